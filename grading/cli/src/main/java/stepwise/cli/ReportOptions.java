package stepwise.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepwise.report.output.Format;
import stepwise.report.output.ReportWriter;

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

    @Mixin
    FeedbackOption feedback = new FeedbackOption();

    @Mixin
    VisibilityOption visibility = new VisibilityOption();

    @Option(
            names = {"-v", "--verbose"},
            description = "Show every failure in full.")
    boolean verbose;

    /** Whether the user left the choice of reports to the command. */
    boolean isDefault() {
        return formats.isEmpty() && out == null;
    }

    /** The {@code submission} is absolute. */
    ReportWriter writer(Console console, Path submission) {
        return new ReportWriter(
                new ReportWriter.Request(formats, Optional.ofNullable(out), verbose, visibility.when),
                submission,
                console.workingDirectory(),
                console.out(),
                console.palette());
    }

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Format.names().iterator();
        }
    }
}
