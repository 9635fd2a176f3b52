package stepwise.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.practice.watch.Notices;
import stepwise.practice.watch.Watch;
import stepwise.practice.workspace.Course;

@Command(
        description = "Grade on each save, and show the one thing to fix next.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata watch", "  kata watch min-element", "  kata watch --poll"})
final class WatchCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "ID",
            arity = "0..1",
            description = "The kata to start with (default: the one that you are working on).")
    @Nullable
    String id;

    @Option(names = "--poll", description = "Look for saves ten times a second, where file events do not arrive.")
    boolean poll;

    @Mixin
    WorkspaceOption where = new WorkspaceOption();

    @Mixin
    GradingOptions grading = new GradingOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    WatchCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Catalog catalog = where.catalog(console, common);
        Notices notices = new Notices(console::complain);
        Course course = new Course(where.require(console), catalog, grading.settings(), notices);
        List<Kata> katas = course.katas();
        if (katas.isEmpty()) {
            throw new InputException("This workspace has no kata to watch. `kata update --all` brings them in.");
        }
        Kata first = id == null
                ? where.kataAtHand(console, course).orElse(katas.get(0))
                : course.requireHere(catalog.get(id));
        new Watch(course, notices, console.out(), console.palette())
                .run(first, grading.settings(), console.isTerminal(), poll);
        return Exit.OK;
    }
}
