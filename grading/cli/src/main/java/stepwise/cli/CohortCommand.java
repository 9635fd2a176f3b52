package stepwise.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.classroom.cohort.Assignment;
import stepwise.classroom.cohort.Cohort;
import stepwise.classroom.cohort.Shard;
import stepwise.classroom.download.Platform;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.terminal.ClassSummary;
import stepwise.classroom.terminal.CohortProgress;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;

@Command(
        description = "Grade a whole class. Run it again to go on after a stop, or to grade what has changed.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kata cohort submissions.zip --out graded --only min-element",
            "  kata cohort clones --out graded --assignment week-1.toml --roster class.csv",
            "  kata cohort submissions.zip late.zip --out graded --overrides overrides.csv",
            "  kata cohort clones --out part-2 --shard 2/3"
        })
final class CohortCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "A folder with a folder or zip for each learner, or a download from Canvas, Moodle,"
                    + " Blackboard or Brightspace. Name late work after it.")
    List<Path> submissions = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the results.")
    Path out = Path.of("");

    @Option(
            names = "--only",
            paramLabel = "ID",
            split = ",",
            description = "The katas that count (default: all that anyone started).")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--assignment",
            paramLabel = "FILE",
            description = "A TOML file with katas, weights, pass mark and due date.")
    @Nullable
    Path assignmentFile;

    @Option(names = "--jobs", paramLabel = "N", description = "How many to grade at once (default: one per core).")
    int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--shard", paramLabel = "I/N", description = "Grade only part I of N, for `kata merge` to join.")
    String shard = Shard.WHOLE.toString();

    @Option(
            names = "--layout",
            paramLabel = "KIND",
            description = "folders, canvas, moodle, blackboard or brightspace (default: told from the names).")
    @Nullable
    Platform layout;

    @Mixin
    TableOptions tables = new TableOptions();

    @Mixin
    FeedbackOption feedback = new FeedbackOption();

    @Mixin
    GradingOptions grading = new GradingOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    CohortCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (jobs < 1) {
            throw new InputException("--jobs takes 1 or more, and not " + jobs + ".");
        }
        Shard part = Shard.parse(shard);
        Catalog catalog = common.catalog(console);
        Assignment assignment =
                assignmentFile == null ? Assignment.PLAIN : Assignment.read(console.resolve(assignmentFile), catalog);
        Cohort cohort = new Cohort(catalog, assignment.only(only), grading.settings(), feedback.isBrief());
        Gradebook book;
        try (CohortProgress progress = new CohortProgress(part, console.err(), console.isTerminal())) {
            book = cohort.grade(
                    submissions.stream().map(console::resolve).toList(),
                    Optional.ofNullable(layout),
                    tables.tables(console),
                    part,
                    console.resolve(out),
                    jobs,
                    progress);
        }
        console.out().print(ClassSummary.render(book, out, console.workingDirectory(), console.palette()));
        return Exit.of(book);
    }
}
