package stepwise.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.practice.page.KataPages;
import stepwise.practice.workspace.Course;

@Command(
        description = "Show a kata's task.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata show", "  kata show min-element"})
final class ShowCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "ID", arity = "0..1", description = "The kata (default: the one that you are working on).")
    @Nullable
    String id;

    @Mixin
    WorkspaceOption where = new WorkspaceOption();

    @Mixin
    CommonOptions common = new CommonOptions();

    ShowCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Catalog catalog = where.catalog(console, common);
        Optional<Course> course = where.find(console, catalog);
        Kata kata = where.kata(console, catalog, course, id);
        KataPages pages = console.pages(kata);
        console.out().print(pages.task() + pages.readFirst("`kata learn LESSON`"));
        if (course.isEmpty()) {
            console.next("kata init DIR --only " + kata.id());
        } else if (course.get().has(kata)) {
            console.out().print(pages.files());
        } else {
            console.next("kata update --add " + kata.id());
        }
        return Exit.OK;
    }
}
