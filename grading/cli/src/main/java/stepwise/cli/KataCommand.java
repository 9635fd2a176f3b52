package stepwise.cli;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import stepwise.engine.catalog.Kata;
import stepwise.practice.page.Overview;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.Progress;
import stepwise.practice.workspace.Standing;

/** {@code kata} by itself: where you are, and what to do next. */
@Command(
        name = "kata",
        description = "Java katas, graded on correctness, complexity, design, your own tests and style.",
        mixinStandardHelpOptions = true,
        versionProvider = KataCommand.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kata demo",
            "  kata init my-katas",
            "  kata watch --dir my-katas",
            "  kata grade --help",
            "",
            "Exit codes:",
            "  0 all passed, 1 not all passed, 2 wrong usage or input, 3 a fault of ours"
        })
final class KataCommand implements Callable<Integer> {
    private final Console console;

    KataCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        new WorkspaceOption()
                .find(console, new CommonOptions().catalog(console))
                .ifPresentOrElse(this::orient, this::welcome);
        return Exit.OK;
    }

    private void welcome() {
        console.out().print("""
                Stepwise: Java katas, graded on correctness, complexity, design, your own tests
                and style. This folder is not in a workspace.

                  kata demo        see what the grader says about a flawed answer
                  kata list        see the katas
                  kata init DIR    make a workspace, and start
                  kata --help      all commands
                """);
    }

    private void orient(Course course) {
        Progress progress = course.progress();
        console.say("Workspace " + course.workspace().root());
        console.out().println(new Overview(course.katas(), console.palette()).bar(progress) + "\n");
        Optional<Kata> current = course.current();
        if (current.isEmpty()) {
            console.say("No kata here is left to do.");
            console.next("kata list --all, then kata update --track TRACK");
            return;
        }
        Kata kata = current.get();
        Standing standing = progress.of(kata);
        console.say((standing.started() ? "You are at " : "Up next is ") + kata.id() + ": "
                + kata.about().title() + (standing.started() ? " (" + standing.score() + " / 100)" : ""));
        console.out().print(console.pages(kata).files());
        console.next("kata watch, or " + (standing.started() ? "kata hint" : "kata show"));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version =
                    Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
            return new String[] {
                "Stepwise " + version + ", on Java " + Runtime.version().feature()
            };
        }
    }
}
