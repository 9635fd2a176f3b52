package stepwise.authoring.verify;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import stepwise.engine.Concurrency;
import stepwise.engine.Grader;
import stepwise.engine.Settings;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult;
import stepwise.report.Palette;
import stepwise.report.TextReport;

/** Verifies several katas at once, and reports on them in the order given. */
public final class Verification {
    private final Settings settings;
    private final Palette palette;
    private final boolean verbose;
    private final Queue<Grader> idle = new ConcurrentLinkedQueue<>();

    /** With {@code verbose}, a kata's report also has the feedback that each wrong answer gets. */
    public Verification(Settings settings, Palette palette, boolean verbose) {
        this.settings = settings.withConcurrency(Concurrency.ONE_THREAD);
        this.palette = palette;
        this.verbose = verbose;
    }

    /** Returns whether all are fit to ship. */
    public boolean run(List<Kata> katas, int jobs, PrintWriter out) throws InterruptedException {
        ExecutorService threads = Executors.newFixedThreadPool(Math.max(1, jobs));
        int fit = 0;
        try {
            for (Future<Outcome> pending : katas.stream()
                    .map(kata -> threads.submit(() -> verify(kata)))
                    .toList()) {
                out.print(pending.get().report());
                out.flush();
                fit += pending.get().fit() ? 1 : 0;
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new Fault(Fault.describe(Objects.requireNonNullElse(e.getCause(), e)), e);
        } finally {
            threads.shutdownNow();
            idle.forEach(Grader::close);
            idle.clear();
        }
        out.println(fit + " of " + Text.count(katas.size(), "kata") + " fit to ship");
        return fit == katas.size();
    }

    private Outcome verify(Kata kata) {
        Grader polled = idle.poll();
        Grader grader = polled != null ? polled : new Grader(settings);
        StringBuilder details = new StringBuilder();
        try {
            List<Flaw> flaws = verbose
                    ? Verifier.verify(grader, kata, (answer, result) -> details.append(feedback(answer, result)))
                    : Verifier.verify(grader, kata);
            flaws.forEach(flaw -> details.append("      ")
                    .append(flaw.condition())
                    .append(": ")
                    .append(Text.plain(flaw.message()).replace("\n", "\n        "))
                    .append('\n'));
            return new Outcome(
                    flaws.isEmpty(),
                    (flaws.isEmpty() ? palette.good("ok    ") : palette.bad("FAIL  ")) + kata.id() + "\n" + details);
        } finally {
            idle.add(grader);
        }
    }

    private String feedback(String answer, KataResult result) {
        StringBuilder text = new StringBuilder("      wrong answer `" + Text.line(answer) + "`:\n");
        result.failures().stream()
                .limit(2)
                .forEach(check -> text.append(new TextReport(palette, false).failure(check, "        ")));
        return text.toString();
    }

    private record Outcome(boolean fit, String report) {}
}
