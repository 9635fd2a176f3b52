package stepwise.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.practice.workspace.Course;

@Command(
        description = "Start a kata again. A copy of your work is kept.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata reset min-element"})
final class ResetCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "ID", description = "The kata.")
    String id = "";

    @Mixin
    WorkspaceOption where = new WorkspaceOption();

    @Mixin
    CommonOptions common = new CommonOptions();

    ResetCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Catalog catalog = where.catalog(console, common);
        Course course = where.require(console, catalog);
        Kata kata = catalog.get(id);
        Optional<Path> copy = course.reset(kata);
        console.say(kata.id() + " is as it was handed out.");
        console.say(copy.map(folder -> "A copy of your work is in " + folder)
                .orElse("There was no work of yours to keep a copy of."));
        return Exit.OK;
    }
}
