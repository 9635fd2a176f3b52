package stepwise.cli;

import picocli.CommandLine.Option;
import stepwise.report.Visibility;

/** When Gradescope shows the results. */
final class VisibilityOption {
    @Option(
            names = "--visibility",
            paramLabel = "visible|after_due_date|after_published|hidden",
            description = "When Gradescope shows learners their results (default: visible).")
    Visibility when = Visibility.VISIBLE;
}
