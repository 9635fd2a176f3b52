package stepwise.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepwise.engine.catalog.Catalog;
import stepwise.practice.page.CatalogPages;
import stepwise.practice.page.CoursePages;
import stepwise.practice.workspace.Course;

@Command(
        description = "List the katas by track, with your progress.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata list", "  kata list --all", "  kata list --format json"})
final class ListCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "json is the whole catalog, in learning order (default: text).")
    Format format = Format.TEXT;

    @Option(names = "--all", description = "Also list the katas that are not in this workspace.")
    boolean all;

    @Mixin
    WorkspaceOption where = new WorkspaceOption();

    @Mixin
    CommonOptions common = new CommonOptions();

    ListCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Catalog catalog = where.catalog(console, common);
        Optional<Course> course = where.find(console, catalog);
        if (format == Format.JSON) {
            console.out().print(CatalogPages.json(catalog));
        } else if (course.isPresent()) {
            console.out().print(new CoursePages(course.get(), console.palette()).list(all));
        } else {
            console.out().print(CatalogPages.text(catalog, console.palette()));
        }
        return Exit.OK;
    }

    enum Format {
        TEXT,
        JSON
    }
}
