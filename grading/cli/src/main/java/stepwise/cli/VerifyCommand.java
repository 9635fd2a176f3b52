package stepwise.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.authoring.verify.Flaw;
import stepwise.authoring.verify.Verifier;
import stepwise.engine.Concurrency;
import stepwise.engine.Grader;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.report.Palette;
import stepwise.report.TextReport;

@Command(
        description = "Check that katas are fit to ship. For kata authors.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata verify min-element --verbose", "  kata verify --pack our-katas"})
final class VerifyCommand implements Callable<Integer> {
    private static final int MOST_JOBS = 4;

    private final Console console;
    private final Queue<Grader> idle = new ConcurrentLinkedQueue<>();

    @Parameters(paramLabel = "ID", description = "The katas (default: all; with --pack, all of the pack).")
    List<String> ids = new ArrayList<>();

    @Option(
            names = {"-v", "--verbose"},
            description = "Also show the feedback that each wrong answer gets.")
    boolean verbose;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many katas to check at once (default: one per core, up to 4).")
    int jobs = Math.min(MOST_JOBS, Runtime.getRuntime().availableProcessors());

    @Mixin
    GradingOptions grading = new GradingOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    VerifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        List<Kata> katas = chosen();
        ExecutorService threads = Executors.newFixedThreadPool(Math.max(1, jobs));
        int fit = 0;
        try {
            for (Future<Outcome> pending : katas.stream()
                    .map(kata -> threads.submit(() -> verify(kata)))
                    .toList()) {
                console.out().print(pending.get().report());
                console.flush();
                fit += pending.get().fit() ? 1 : 0;
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new Fault(Fault.describe(Objects.requireNonNullElse(e.getCause(), e)), e);
        } finally {
            threads.shutdownNow();
            idle.forEach(Grader::close);
        }
        console.out().println(fit + " of " + Text.count(katas.size(), "kata") + " fit to ship");
        return fit == katas.size() ? Exit.OK : Exit.FAULT;
    }

    private List<Kata> chosen() {
        Catalog catalog = common.catalog(console);
        if (!ids.isEmpty()) {
            return ids.stream().distinct().map(catalog::get).toList();
        }
        return common.packs.stream()
                .map(pack -> Catalog.ofPack(console.resolve(pack)))
                .reduce(Catalog::plus)
                .orElse(catalog)
                .all();
    }

    private Outcome verify(Kata kata) {
        Grader polled = idle.poll();
        Grader grader =
                polled != null ? polled : new Grader(grading.settings().withConcurrency(Concurrency.ONE_THREAD));
        Palette palette = console.palette();
        StringBuilder details = new StringBuilder();
        try {
            List<Flaw> flaws = Verifier.verify(grader, kata, (answer, result) -> {
                if (verbose) {
                    details.append("      wrong answer `")
                            .append(Text.line(answer))
                            .append("`:\n");
                    result.failures().stream()
                            .limit(2)
                            .forEach(
                                    check -> details.append(new TextReport(palette, false).failure(check, "        ")));
                }
            });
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

    private record Outcome(boolean fit, String report) {}
}
