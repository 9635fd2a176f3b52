package stepwise.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.Spoilers;

@Command(
        description = "Show one more hint.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata hint", "  kata hint min-element --number 2"})
final class HintCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "ID", arity = "0..1", description = "The kata (default: the one that you are working on).")
    @Nullable
    String id;

    @Option(
            names = "--number",
            paramLabel = "N",
            description = "Show the hints up to this one. Outside a workspace, nothing counts them for you.")
    @Nullable
    Integer number;

    @Mixin
    WorkspaceOption where = new WorkspaceOption();

    @Mixin
    CommonOptions common = new CommonOptions();

    HintCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Catalog catalog = where.catalog(console, common);
        Optional<Course> course = where.find(console, catalog);
        Kata kata = where.kata(console, catalog, course, id);
        int count = number == null ? Spoilers.nextHint(kata, course) : Spoilers.hintsUpTo(number, kata, course);
        console.out().println(console.pages(kata).hints(count));
        console.say(
                count == kata.about().hints().size()
                        ? "There are no more hints. If you are still stuck: kata solution " + kata.id() + " --spoil"
                        : "For one more: kata hint " + kata.id()
                                + (course.isPresent() ? "" : " --number " + (count + 1)));
        return Exit.OK;
    }
}
