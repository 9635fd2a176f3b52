package stepwise.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.classroom.overview.Overview;

@Command(
        description = "Show a class over several assignments: who is falling behind, and on which concepts.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata overview week-1 week-2", "  kata overview graded/* --out term.html"})
final class OverviewCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "DIR",
            arity = "1..*",
            description = "The folders that `kata cohort` wrote, from first to last.")
    List<Path> folders = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "The page to write (default: overview.html).")
    Path out = Path.of("overview.html");

    @Mixin
    CommonOptions common = new CommonOptions();

    OverviewCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Overview overview = new Overview(
                folders.stream().map(console::resolve).toList(), common.catalog(console), console.resolve(out));
        overview.write();
        console.out().print(overview.summary(out));
        return Exit.OK;
    }
}
