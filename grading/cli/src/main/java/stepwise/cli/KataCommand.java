package stepwise.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import stepwise.practice.page.CoursePages;
import stepwise.practice.workspace.Course;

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
            "  kata serve --dir my-katas",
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
        WorkspaceOption where = new WorkspaceOption();
        where.find(console, where.catalog(console, new CommonOptions())).ifPresentOrElse(this::orient, this::welcome);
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
        console.out().print(new CoursePages(course, console.palette()).position(console::pages));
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
