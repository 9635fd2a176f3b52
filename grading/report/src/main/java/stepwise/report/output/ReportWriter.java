package stepwise.report.output;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
import stepwise.report.Visibility;
import stepwise.report.Worth;

/** Writes the reports that a user asked for, each to its destination. */
public final class ReportWriter {
    private final Request request;
    private final Path here;
    private final PrintWriter standardOutput;
    private final Palette palette;
    private final List<Job> jobs = new ArrayList<>();

    /**
     * What the user asked for.
     *
     * @param formats each as {@code F} or {@code F=FILE}; none means text
     * @param out the file for a format that names none
     */
    public record Request(List<String> formats, Optional<Path> out, boolean verbose, Visibility visibility) {}

    /**
     * Refuses, before any work is done, what could not be written afterwards.
     *
     * @param submission absolute
     * @param here the working directory
     * @param palette for standard output; files get no colour
     */
    public ReportWriter(Request request, Path submission, Path here, PrintWriter standardOutput, Palette palette) {
        this.request = request;
        this.here = here;
        this.standardOutput = standardOutput;
        this.palette = palette;
        List<String> wanted = request.formats().isEmpty() ? List.of("text") : request.formats();
        if (request.out().isPresent() && wanted.stream().allMatch(given -> given.contains("="))) {
            throw new InputException("Every --format names its own file, so --out has nothing to write. Leave it out.");
        }
        for (String given : wanted) {
            add(format(given), destination(given), submission);
        }
        if (request.out().isEmpty() && jobs.stream().noneMatch(job -> job.to().isStandardOutput())) {
            add(Format.TEXT, Destination.STANDARD_OUTPUT, submission);
        }
    }

    /** Whether a report shows the measured growth, beside which the reference's belongs. */
    public boolean showsGrowth() {
        return request.formats().isEmpty()
                || request.formats().stream()
                        .map(ReportWriter::format)
                        .anyMatch(List.of(Format.TEXT, Format.JSON, Format.HTML)::contains);
    }

    public void write(Result result) {
        deliver(job -> Optional.of(job.render().apply(result)));
    }

    /** Tells the CI systems why the submission cannot be read, and returns the exception to throw. */
    public InputException unreadable(InputException cause, Worth worth) {
        String why = Text.line(String.valueOf(cause.getMessage()));
        deliver(job -> job.ci().map(report -> report.unreadable(why, worth)));
        // The message names the learner's files, and a runner reads commands from standard error too.
        return new InputException(GitHubReport.inert(why), cause);
    }

    /** One report that cannot be written does not cost the others. */
    private void deliver(Function<Job, Optional<String>> content) {
        List<String> failures = new ArrayList<>();
        for (Job job : jobs) {
            try {
                content.apply(job).ifPresent(report -> job.write(report, standardOutput));
            } catch (InputException e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        }
        if (!failures.isEmpty()) {
            throw new InputException(String.join("\n", failures));
        }
    }

    private void add(Format format, Destination to, Path submission) {
        if (jobs.stream().anyMatch(job -> job.to().path().equals(to.path()))) {
            throw new InputException("Two reports would go to "
                    + (to.isStandardOutput() ? "standard output" : to.given())
                    + ". Give each its own file, as in --format junit=report.xml.");
        }
        if (to.path().equals(Repository.real(submission))) {
            throw new InputException(to.given() + " is the submission itself. Name another file for the report.");
        }
        Palette colours = to.isStandardOutput() ? palette : Palette.PLAIN;
        boolean verbose = request.verbose();
        jobs.add(
                switch (format) {
                    case TEXT -> Job.of(to, new TextReport(colours, verbose)::render);
                    case JSON -> Job.of(to, JsonReport::render);
                    case HTML -> Job.of(to, result -> HtmlReport.render(result, "Your grade"));
                    case MARKDOWN -> Job.forCi(to, new MarkdownReport(), false);
                    case JUNIT -> Job.forCi(to, new JUnitReport(Repository.pathTo(submission, here)), false);
                    case GITHUB -> Job.forCi(to, new GitHubReport(Repository.pathTo(submission, here), verbose), false);
                    case GITLAB -> Job.forCi(to, new GitLabReport(Repository.pathTo(submission, here)), false);
                    case GRADESCOPE -> Job.forCi(to, new GradescopeReport(request.visibility()), false);
                    case CLASSROOM50 -> Job.forCi(to, new ClassroomReport(System.getenv(), Instant.now()), false);
                });
        String summary = format == Format.GITHUB ? System.getenv().getOrDefault("GITHUB_STEP_SUMMARY", "") : "";
        if (!summary.isEmpty()) {
            jobs.add(Job.forCi(Destination.of(Path.of(summary), here), new MarkdownReport(), true));
        }
    }

    private Destination destination(String given) {
        if (!given.contains("=")) {
            return request.out().map(file -> Destination.of(file, here)).orElse(Destination.STANDARD_OUTPUT);
        }
        String file = given.substring(given.indexOf('=') + 1);
        if (file.isEmpty()) {
            throw new InputException("--format " + given + " names no file. Put one after the =, or leave the = out.");
        }
        try {
            return Destination.of(Path.of(file), here);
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

        void write(String report, PrintWriter standardOutput) {
            if (appends) {
                to.append(report);
            } else {
                to.write(report, standardOutput);
            }
        }
    }
}
