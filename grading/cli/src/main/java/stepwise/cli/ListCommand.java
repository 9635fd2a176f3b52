package stepwise.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.About;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.practice.page.Overview;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.Progress;
import stepwise.report.Json;

@Command(
        description = "List the katas by track, with your progress.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata list", "  kata list --all", "  kata list --format json"})
final class ListCommand implements Callable<Integer> {
    private static final String LEGEND = "The numbers give the order to learn in, and * marks the core path.";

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
        Catalog catalog = common.catalog(console);
        Optional<Course> course = where.find(console, catalog);
        if (format == Format.JSON) {
            console.out().print(json(catalog.all().stream().map(Kata::about).toList()));
        } else if (course.isPresent()) {
            printProgress(course.get());
        } else {
            console.out().println(new Overview(catalog.all(), console.palette()).catalog());
            console.say(LEGEND);
            console.next("kata init DIR");
        }
        return Exit.OK;
    }

    private void printProgress(Course course) {
        List<Kata> here = course.katas();
        List<Kata> every = course.catalog().all();
        Progress progress = course.progress();
        String current = course.current().map(Kata::id).orElse("");
        console.out().println(new Overview(all ? every : here, console.palette()).byTrack(here, progress, current));
        console.say(LEGEND);
        if (every.size() > here.size()) {
            console.say("Not in this workspace: " + Text.count(every.size() - here.size(), "kata") + ". See "
                    + (all ? "`kata update --help`." : "`kata list --all`."));
        }
        console.out().println(new Overview(here, console.palette()).bar(progress));
    }

    private static String json(List<About> katas) {
        return Json.write(json -> {
            json.writeStartArray();
            for (About kata : katas) {
                json.writeStartObject();
                json.writeStringField("id", kata.id());
                json.writeStringField("title", kata.title());
                json.writeStringField("track", kata.track());
                json.writeStringField("difficulty", kata.difficulty());
                json.writeBooleanField("core", kata.core());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    enum Format {
        TEXT,
        JSON
    }
}
