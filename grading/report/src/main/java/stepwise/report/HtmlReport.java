package stepwise.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepwise.engine.base.Build;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.KataResult.Status;
import stepwise.engine.result.Result;

/** The report as one page that works offline and runs no script. The templates are in {@code src/main/jte/report}. */
public final class HtmlReport {
    private static final Page PAGE = new Page("report/result.jte", Build.text(HtmlReport.class, "result.css"), "");

    final Result result;
    final String heading;

    /** Among several katas, those that are not started have only their row in the table. */
    final List<KataSection> sections;

    private HtmlReport(Result result, String heading) {
        this.result = result;
        this.heading = heading;
        sections = result.katas().stream()
                .filter(this::hasSheet)
                .map(KataSection::new)
                .toList();
    }

    /** The {@code heading} says whose work it is, or what. */
    public static String render(Result result, String heading) {
        return PAGE.render(heading, new HtmlReport(result, heading));
    }

    boolean hasSheet(KataResult kata) {
        return kata.status() != Status.NOT_STARTED || result.katas().size() == 1;
    }

    /** The kata to work on. */
    Optional<KataResult> next() {
        return Stream.of(Status.NOT_COMPILED, Status.FAILED, Status.NOT_STARTED)
                .flatMap(status -> result.katas().stream().filter(kata -> kata.status() == status))
                .findFirst();
    }

    boolean isOpen(KataSection section) {
        return sections.size() == 1 || next().filter(section.kata::equals).isPresent();
    }

    static String tone(KataResult kata) {
        return switch (kata.status()) {
            case PASSED -> "good";
            case FAILED, NOT_COMPILED -> "bad";
            case ERROR -> "warn";
            case NOT_STARTED -> "idle";
        };
    }

    static String tone(DimensionResult result) {
        return switch (result.status()) {
            case PASSED -> "good";
            case FAILED -> "bad";
            case SKIPPED -> "idle";
        };
    }
}
