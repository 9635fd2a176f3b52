package stepwise.practice.watch;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import stepwise.engine.base.Text;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.KataResult;
import stepwise.practice.page.KataPages;
import stepwise.report.Palette;
import stepwise.report.TextReport;

/** A grade as the loop shows it: the one thing to fix next, and then the scores. */
record ResultPage(KataResult result, KataPages pages) {
    String render(boolean moreKatas) {
        Palette palette = pages.palette();
        TextReport report = new TextReport(palette, false);
        return switch (result.status()) {
            case NOT_STARTED -> report.kata(result) + task(pages);
            case ERROR -> report.kata(result);
            case PASSED ->
                report.kata(result) + "\n" + palette.good("Passed.")
                        + " Press s to compare with the reference, or run "
                        + palette.accent("kata solution " + result.id()) + "\n"
                        + (moreKatas
                                ? "Press n for the next kata.\n"
                                : "That was the last kata here. `kata update --all` brings in any others.\n");
            case FAILED, NOT_COMPILED -> fixNext(report) + report.kata(scoresOnly());
        };
    }

    static String task(KataPages pages) {
        return pages.files() + pages.readFirst("press `e`") + "\n" + pages.task();
    }

    String allFindings() {
        return new TextReport(pages.palette(), true).kata(result);
    }

    private String fixNext(TextReport report) {
        List<Check> failures = result.failures();
        if (failures.isEmpty()) {
            return "";
        }
        String others = failures.size() == 1 ? "" : "  (1 of " + Text.count(failures.size(), "finding") + ")";
        return pages.palette().bold("Fix this next") + others + "\n" + report.failure(failures.get(0), "  ")
                + (failures.get(0).lesson().isPresent()
                        ? pages.palette().faint("    Press e to read it here.") + "\n"
                        : "")
                + "\n";
    }

    private KataResult scoresOnly() {
        Map<Dimension, DimensionResult> scores = new EnumMap<>(Dimension.class);
        result.dimensions()
                .forEach((dimension, full) -> scores.put(
                        dimension,
                        new DimensionResult(full.status(), full.score(), full.max(), full.summary(), List.of())));
        return new KataResult(result.id(), result.title(), result.status(), result.message(), scores, List.of());
    }
}
