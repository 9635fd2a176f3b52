package stepwise.practice.watch;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jline.utils.Signals;
import stepwise.engine.Concurrency;
import stepwise.engine.Grader;
import stepwise.engine.Settings;
import stepwise.engine.catalog.Kata;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.Saves;
import stepwise.report.Palette;

/**
 * One run of the loop. Keys, saves and grading each have a thread, so that a key works in the middle of a grade. The
 * caller's thread only waits for the end, and then gives back the terminal and stops the worker.
 */
public final class Watch {
    private static final long STACK_BYTES = 8L << 20;
    private static final int CLEAN_UP_SECONDS = 10;

    private final Course course;
    private final Notices notices;
    private final PrintWriter out;
    private final Palette palette;
    private final BlockingQueue<Integer> keys = new LinkedBlockingQueue<>();
    private final CompletableFuture<Boolean> over = new CompletableFuture<>();

    /** {@code notices} is where the course puts its own. */
    public Watch(Course course, Notices notices, PrintWriter out, Palette palette) {
        this.course = course;
        this.notices = notices;
        this.out = out;
        this.palette = palette;
    }

    /** Takes over the process's signals, and returns when the learner quits or the process is told to end. */
    public void run(Kata first, Settings settings, boolean onTerminal, boolean poll) {
        // Not a shutdown hook: that would race with JLine's own, which closes the terminal without restoring the
        // screen.
        List.of("INT", "TERM", "HUP").forEach(signal -> Signals.register(signal, this::quit));
        notices.hold();
        Concurrency concurrency =
                Runtime.getRuntime().availableProcessors() > 1 ? Concurrency.TWO_WORKERS : Concurrency.BACKGROUND;
        try (Grader grader = new Grader(settings.withConcurrency(concurrency));
                Saves saves = new Saves(course.workspace(), poll);
                Display display = display(onTerminal)) {
            Presenter presenter = new Presenter(course, first, display, palette, notices);
            Regrader regrader = new Regrader(grader, course, first, presenter);
            presenter.grading(first);
            repeat("grading", regrader::serve);
            repeat("saves", () -> regrader.saved(saves.next()));
            repeat("keys", () -> presenter.press(keys.take(), regrader));
            over.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private Display display(boolean onTerminal) {
        Optional<Screen> screen = onTerminal ? Screen.open(this::press) : Optional.empty();
        if (screen.isPresent()) {
            start("input", screen.get()::listen);
            return screen.get();
        }
        Transcript transcript = new Transcript(out, this::press);
        start("input", () -> transcript.listen(System.in));
        return transcript;
    }

    private void press(int key) {
        if (key == 'q' || key == 'Q') {
            quit();
        } else {
            keys.add(key);
        }
    }

    /** Output that nobody reads can block the way out, so there is a deadline. */
    private void quit() {
        over.complete(true);
        CompletableFuture.delayedExecutor(CLEAN_UP_SECONDS, TimeUnit.SECONDS).execute(() -> System.exit(0));
    }

    private void repeat(String name, Step step) {
        start(name, () -> {
            while (!over.isDone()) {
                step.run();
            }
        });
    }

    /** What goes wrong on any thread ends the loop. After the end, it is only the noise of things being closed. */
    private void start(String name, Step step) {
        Runnable task = () -> {
            try {
                step.run();
            } catch (InterruptedException e) {
                over.completeExceptionally(e);
            }
        };
        Thread thread = new Thread(null, task, "watch-" + name, STACK_BYTES);
        thread.setUncaughtExceptionHandler((failed, failure) -> over.completeExceptionally(failure));
        thread.setDaemon(true);
        thread.start();
    }

    private interface Step {
        void run() throws InterruptedException;
    }
}
