package stepwise.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepwise.engine.catalog.Catalog;
import stepwise.practice.page.CoursePages;
import stepwise.practice.workspace.AssignedKatas;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.Update;

@Command(
        description = "Bring new and corrected katas into the workspace. Files that you changed stay as they are.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata update", "  kata update --track search", "  kata update --add min-element"})
final class UpdateCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--add", paramLabel = "ID", split = ",", description = "Also bring in these katas.")
    List<String> ids = new ArrayList<>();

    @Option(names = "--track", paramLabel = "TRACK", split = ",", description = "Also bring in these tracks.")
    List<String> tracks = new ArrayList<>();

    @Option(names = "--all", description = "Bring in every kata.")
    boolean all;

    @Mixin
    WorkspaceOption where = new WorkspaceOption();

    @Mixin
    CommonOptions common = new CommonOptions();

    UpdateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Catalog catalog = where.catalog(console, common);
        Course course = where.require(console, catalog);
        Update update = Update.of(course.workspace(), catalog, AssignedKatas.chosen(catalog, all, tracks, ids));
        common.rememberPacksIn(course.workspace(), console);
        console.out().print(new CoursePages(course, console.palette()).changes(update));
        return Exit.OK;
    }
}
