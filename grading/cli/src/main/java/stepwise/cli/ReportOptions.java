package stepwise.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import stepwise.engine.Settings;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;
import stepwise.engine.result.Result;
import stepwise.report.CiReport;
import stepwise.report.ClassroomReport;
import stepwise.report.GitHubReport;
import stepwise.report.GitLabReport;
import stepwise.report.GradescopeReport;
import stepwise.report.HtmlReport;
import stepwise.report.JUnitReport;
import stepwise.report.JsonReport;
import stepwise.report.MarkdownReport;
import stepwise.report.Palette;
import stepwise.report.TextReport;

/** Which reports to write, and where. */
final class ReportOptions {
    @Option(
            names = "--format",
            paramLabel = "F[=FILE]",
            completionCandidates = FormatNames.class,
            description = "One of ${COMPLETION-CANDIDATES} (default: text). Repeat it as F=FILE to write several.")
    private List<String> formats = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the report here and not to standard output.")
    private @Nullable Path out;

    @Option(names = "--feedback", paramLabel = "full|brief", description = "brief gives names and scores only.")
    Feedback feedback = Feedback.FULL;

    @Option(
            names = {"-v", "--verbose"},
            description = "Show every failure in full.")
    boolean verbose;

    private final List<Job> jobs = new ArrayList<>();

    /** Whether the user left the choice of reports to the command. */
    boolean isDefault() {
        return formats.isEmpty() && out == null;
    }

    /** The settings, plus whatever the chosen reports need measured. */
    Settings adjust(Settings settings) {
        boolean plots = feedback == Feedback.FULL && formats.stream().anyMatch(given -> format(given) == Format.HTML);
        return plots ? settings.withReferenceCurves() : settings;
    }

    /** Refuses, before any work is done, what could not be written afterwards. The {@code submission} is absolute. */
    void prepare(Console console, Path submission) {
        List<String> wanted = new ArrayList<>(formats.isEmpty() ? List.of("text") : formats);
        if (out != null && wanted.stream().allMatch(given -> given.contains("="))) {
            throw new InputException("Every --format names its own file, so --out has nothing to write. Leave it out.");
        }
        jobs.clear();
        for (String given : wanted) {
            add(format(given), destination(given, console), submission, console);
        }
        if (out == null && jobs.stream().noneMatch(job -> job.to().isStandardOutput())) {
            add(Format.TEXT, Destination.STANDARD_OUTPUT, submission, console);
        }
    }

    void write(Result full, Console console) {
        if (jobs.isEmpty()) {
            prepare(console, console.workingDirectory());
        }
        Result result = feedback.filter(full);
        deliver(job -> Optional.of(job.render().apply(result)), console);
    }

    /** Tells the CI systems why the submission cannot be read, and returns the exception to throw. */
    InputException unreadable(InputException cause, int assigned, Console console) {
        String why = Text.line(String.valueOf(cause.getMessage()));
        deliver(job -> job.ci().map(report -> report.unreadable(why, assigned)), console);
        // The message names the learner's files, and a runner reads commands from standard error too.
        return new InputException(GitHubReport.inert(why), cause);
    }

    /** One report that cannot be written does not cost the others. */
    private void deliver(Function<Job, Optional<String>> content, Console console) {
        List<String> failures = new ArrayList<>();
        for (Job job : jobs) {
            try {
                content.apply(job).ifPresent(report -> job.write(report, console));
            } catch (InputException e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        }
        if (!failures.isEmpty()) {
            throw new InputException(String.join("\n", failures));
        }
    }

    private void add(Format format, Destination to, Path submission, Console console) {
        if (jobs.stream().anyMatch(job -> job.to().path().equals(to.path()))) {
            throw new InputException("Two reports would go to "
                    + (to.isStandardOutput() ? "standard output" : to.given())
                    + ". Give each its own file, as in --format junit=report.xml.");
        }
        if (to.path().equals(Repository.real(submission))) {
            throw new InputException(to.given() + " is the submission itself. Name another file for the report.");
        }
        Palette palette = to.isStandardOutput() ? console.palette() : Palette.PLAIN;
        Path here = console.workingDirectory();
        jobs.add(
                switch (format) {
                    case TEXT -> Job.of(to, new TextReport(palette, verbose)::render);
                    case JSON -> Job.of(to, JsonReport::render);
                    case HTML -> Job.of(to, result -> HtmlReport.render(result, "Your grade"));
                    case MARKDOWN -> Job.forCi(to, new MarkdownReport(), false);
                    case JUNIT -> Job.forCi(to, new JUnitReport(Repository.pathTo(submission, here)), false);
                    case GITHUB -> Job.forCi(to, new GitHubReport(Repository.pathTo(submission, here), verbose), false);
                    case GITLAB -> Job.forCi(to, new GitLabReport(Repository.pathTo(submission, here)), false);
                    case GRADESCOPE -> Job.forCi(to, new GradescopeReport(), false);
                    case CLASSROOM50 -> Job.forCi(to, new ClassroomReport(System.getenv(), Instant.now()), false);
                });
        String summary = format == Format.GITHUB ? System.getenv().getOrDefault("GITHUB_STEP_SUMMARY", "") : "";
        if (!summary.isEmpty()) {
            jobs.add(Job.forCi(Destination.of(Path.of(summary), console), new MarkdownReport(), true));
        }
    }

    private Destination destination(String given, Console console) {
        if (!given.contains("=")) {
            return out == null ? Destination.STANDARD_OUTPUT : Destination.of(out, console);
        }
        String file = given.substring(given.indexOf('=') + 1);
        if (file.isEmpty()) {
            throw new InputException("--format " + given + " names no file. Put one after the =, or leave the = out.");
        }
        try {
            return Destination.of(Path.of(file), console);
        } catch (InvalidPathException e) {
            throw new InputException("Cannot write " + file + ": " + e.getReason() + ". Name another file.", e);
        }
    }

    private static Format format(String given) {
        return Format.named(given.split("=", -1)[0]);
    }

    private record Job(Destination to, Function<Result, String> render, Optional<CiReport> ci, boolean appends) {
        static Job of(Destination to, Function<Result, String> render) {
            return new Job(to, render, Optional.empty(), false);
        }

        static Job forCi(Destination to, CiReport report, boolean appends) {
            return new Job(to, report::render, Optional.of(report), appends);
        }

        void write(String report, Console console) {
            if (appends) {
                to.append(report);
            } else {
                to.write(report, console);
            }
        }
    }

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Format.names().iterator();
        }
    }
}
