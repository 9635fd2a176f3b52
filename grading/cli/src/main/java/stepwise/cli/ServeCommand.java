package stepwise.cli;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.practice.serve.PracticeServer;
import stepwise.practice.workspace.Course;

@Command(
        description = "Practise in the browser: tasks, lessons, an editor, and a grade on each save.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata serve", "  kata serve --dir my-katas --port 0 --no-open"})
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    private final Console console;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on 127.0.0.1; 0 takes a free one (default: " + PracticeServer.USUAL_PORT
                    + ", or a free one if that is taken).")
    @Nullable
    Integer port;

    @Option(names = "--no-open", description = "Print the link, and open no browser.")
    boolean noOpen;

    @Option(names = "--poll", description = "Look for saves ten times a second, where file events do not arrive.")
    boolean poll;

    @Mixin
    WorkspaceOption where = new WorkspaceOption();

    @Mixin
    GradingOptions grading = new GradingOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (port != null && (port < 0 || port > LAST_PORT)) {
            throw new InputException(
                    "There is no port " + port + ". Give --port a number from 0 to " + LAST_PORT + ".");
        }
        Catalog catalog = where.catalog(console, common);
        Course course = new Course(where.require(console), catalog, grading.settings(), console::complain);
        List<Kata> katas = course.katas();
        if (katas.isEmpty()) {
            throw new InputException("This workspace has no kata to show. `kata update --all` brings them in.");
        }
        Kata first = course.current().orElse(katas.get(0));
        OptionalInt wanted = port == null ? OptionalInt.empty() : OptionalInt.of(port);
        try (PracticeServer server = new PracticeServer(course, first, grading.settings(), wanted, poll)) {
            server.runUntilStopped(() -> {
                console.say(server.link());
                console.say("Serving " + course.workspace().root() + " to this machine only. Ctrl-C stops it.");
                console.flush();
                if (!noOpen) {
                    server.openBrowser();
                }
            });
        }
        return Exit.OK;
    }
}
