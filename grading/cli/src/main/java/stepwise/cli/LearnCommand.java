package stepwise.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import stepwise.engine.catalog.Catalog;
import stepwise.practice.page.LessonPages;

@Command(
        description = "List the lessons, or show one.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata learn", "  kata learn wildcards", "  kata learn type erasure", "  kata learn min-element"})
final class LearnCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "TOPIC", description = "A lesson; or a concept or a kata, for its lessons.")
    List<String> words = new ArrayList<>();

    @Mixin
    WorkspaceOption where = new WorkspaceOption();

    @Mixin
    CommonOptions common = new CommonOptions();

    LearnCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Catalog catalog = where.catalog(console, common);
        catalog.lessons().problems().forEach(console::complain);
        LessonPages pages = new LessonPages(catalog, console.palette(), console.proseWidth());
        String topic = String.join(" ", words).strip();
        console.out()
                .print(
                        topic.isEmpty()
                                ? pages.list(where.find(console, catalog)
                                        .flatMap(course -> where.kataAtHand(console, course)))
                                : pages.topic(topic));
        return Exit.OK;
    }
}
