package stepwise.practice.serve;

import java.util.List;
import java.util.Set;
import stepwise.engine.Concurrency;
import stepwise.engine.Grader;
import stepwise.engine.Settings;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Kata;
import stepwise.practice.serve.edit.Edits;
import stepwise.practice.watch.Regrader;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.Saves;

/** Grades each save, be it the page's or another editor's. What goes wrong is shown in the page, and the loop goes on. */
final class GradingLoop implements AutoCloseable {
    private static final long STACK_BYTES = 8L << 20;

    private final Edits edits;
    private final LiveGrades grades;
    private final Grader grader;
    private final Saves saves;
    private final Regrader regrader;
    private final List<Thread> threads;
    private volatile boolean closed;

    private interface Step {
        void run() throws InterruptedException;
    }

    GradingLoop(Course course, Edits edits, LiveGrades grades, Settings settings, boolean poll) {
        this.edits = edits;
        this.grades = grades;
        Concurrency concurrency =
                Runtime.getRuntime().availableProcessors() > 1 ? Concurrency.TWO_WORKERS : Concurrency.BACKGROUND;
        grader = new Grader(settings.withConcurrency(concurrency).withReferenceCurves());
        saves = new Saves(course.workspace(), poll);
        regrader = new Regrader(grader, course, grades.front(), grades);
        threads = List.of(repeating("grading", regrader::serve), repeating("saves", this::awaitOtherEditors));
        threads.forEach(Thread::start);
    }

    void open(Kata kata) {
        grades.grading(kata);
        regrader.open(kata);
    }

    /** The page's own saves need not wait to be noticed. */
    void saved(Kata kata, Set<String> paths) {
        grades.grading(kata);
        regrader.saved(paths);
    }

    @Override
    public void close() {
        closed = true;
        threads.forEach(Thread::interrupt);
        saves.close();
        grader.close();
    }

    private void awaitOtherEditors() throws InterruptedException {
        Set<String> paths = edits.byOthers(saves.next());
        if (!paths.isEmpty()) {
            try {
                grades.savedElsewhere(edits.kataOf(paths));
            } finally {
                regrader.saved(paths);
            }
        }
    }

    private Thread repeating(String name, Step step) {
        Runnable loop = () -> {
            while (!closed) {
                try {
                    step.run();
                } catch (InterruptedException e) {
                    return;
                } catch (InputException e) {
                    grades.unreadable(String.valueOf(e.getMessage()));
                } catch (RuntimeException | LinkageError | VirtualMachineError e) {
                    grades.unreadable(Fault.describe(e));
                }
            }
        };
        Thread thread = new Thread(null, loop, "serve-" + name, STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }
}
