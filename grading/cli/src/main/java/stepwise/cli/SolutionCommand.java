package stepwise.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.Spoilers;

@Command(
        description = "Show the reference solution and its notes, once you have passed the kata.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata solution min-element", "  kata solution min-element --spoil --tests"})
final class SolutionCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "ID", description = "The kata.")
    String id = "";

    @Option(names = "--spoil", description = "Show it although the kata is not passed.")
    boolean spoil;

    @Option(names = "--tests", description = "Show the model tests too.")
    boolean tests;

    @Mixin
    WorkspaceOption where = new WorkspaceOption();

    @Mixin
    CommonOptions common = new CommonOptions();

    SolutionCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Catalog catalog = common.catalog(console);
        Kata kata = catalog.get(id);
        Optional<Course> course = where.find(console, catalog);
        if (!spoil) {
            Spoilers.requirePassed(kata, course);
        }
        console.out().print(console.pages(kata).solution(tests));
        return Exit.OK;
    }
}
