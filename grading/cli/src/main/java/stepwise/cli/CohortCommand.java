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
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.roster.Platform;
import stepwise.classroom.roster.Roster;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Catalog;

@Command(
        description = "Grade a whole class. Run it again to go on after a stop, or to grade what has changed.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kata cohort submissions.zip --out graded --only min-element",
            "  kata cohort clones --out graded --assignment week-1.toml",
            "  kata cohort clones --out part-2 --shard 2/3"
        })
final class CohortCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "PATH",
            description = "A folder with a folder or zip for each learner, or a download from Canvas or Moodle.")
    Path submissions = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the results.")
    Path out = Path.of("");

    @Option(
            names = "--only",
            paramLabel = "ID",
            split = ",",
            description = "The katas that count (default: all that anyone started).")
    List<String> only = new ArrayList<>();

    @Option(names = "--assignment", paramLabel = "FILE", description = "A TOML file with katas, weights and pass mark.")
    @Nullable
    Path assignmentFile;

    @Option(names = "--jobs", paramLabel = "N", description = "How many to grade at once (default: one per core).")
    int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--shard", paramLabel = "I/N", description = "Grade only part I of N, for `kata merge` to join.")
    String shard = Shard.WHOLE.toString();

    @Option(
            names = "--layout",
            paramLabel = "folders|canvas|moodle",
            description = "How the submissions are named (default: told from the names).")
    @Nullable
    Platform layout;

    @Option(
            names = "--feedback",
            paramLabel = "full|brief",
            description = "brief gives names and scores only in the learners' reports.")
    Feedback feedback = Feedback.FULL;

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
        Cohort cohort = new Cohort(catalog, assignment.only(only), grading.settings(), feedback == Feedback.BRIEF);
        Gradebook book;
        try (Progress progress = new Progress(part)) {
            book = cohort.grade(
                    console.resolve(submissions),
                    Optional.ofNullable(layout),
                    part,
                    console.resolve(out),
                    jobs,
                    progress);
        }
        return ClassSummary.print(book, out, console);
    }

    private final class Progress implements Cohort.Listener, AutoCloseable {
        private final Shard part;
        private ProgressBar bar = bar(0);

        Progress(Shard part) {
            this.part = part;
        }

        @Override
        public void starting(Roster roster, int learners) {
            roster.notes().forEach(note -> console.progress(Text.line(note)));
            String source = switch (roster.platform()) {
                case CANVAS -> " in a Canvas download";
                case MOODLE -> " in a Moodle download";
                case FOLDERS -> "";
            };
            console.progress("Found " + Text.count(roster.handIns().size(), "learner") + source + "."
                    + (part.equals(Shard.WHOLE) ? "" : " Part " + part + " has " + learners + " of them."));
            bar = bar(learners);
        }

        @Override
        public void finished(boolean graded) {
            bar.advance(graded);
        }

        @Override
        public void close() {
            bar.clear();
            if (bar.kept() > 0) {
                console.progress("Kept " + Text.count(bar.kept(), "result") + " from before.");
            }
        }

        private ProgressBar bar(int learners) {
            return new ProgressBar(console.err(), console.isTerminal(), learners, System::nanoTime);
        }
    }
}
