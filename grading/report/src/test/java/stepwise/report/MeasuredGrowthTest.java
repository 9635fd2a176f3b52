package stepwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.Evidence.Curve;
import stepwise.engine.result.Evidence.Point;
import stepwise.engine.result.Place;
import stepwise.engine.result.Result;

class MeasuredGrowthTest {
    @Test
    void everyReportNamesTheGrowthOfAPassingCheck() {
        Result result = Results.of(Results.passed());
        assertThat(new TextReport(Palette.PLAIN, false).render(result))
                .contains("is cheap: constant allocation; unclear growth for each merge (reference: n log n)\n");
        assertThat(HtmlReport.render(result, "Your grade"))
                .contains("yours: constant", "yours: unclear, on sorted numbers", "reference: n log n");
        assertThat(JsonReport.render(result).replaceAll("\\s*:\\s*", ":"))
                .contains("\"measured\":\"constant\"", "\"each\":\"merge\"", "\"referenceMeasured\":\"n log n\"");
    }

    @Test
    void leavesOutTheFamiliesThatStoppedEarly() {
        List<Curve> curves = List.of(
                curve("shuffled", "logarithmic", 5), curve("sorted", "unclear", 3), curve("equal", "constant", 5));
        assertThat(MeasuredGrowth.of(Check.passed("is fast").with(Evidence.NONE.withCurves(curves))))
                .isEqualTo("logarithmic time for each lookup (reference: constant);"
                        + " constant time for each lookup (reference: constant)");
    }

    @Test
    void aFailureOfGrowthGivesTheReferences() {
        Check failed = Check.failed("is fast", "too slow", Place.NOWHERE, "");
        List<Curve> curves = List.of(curve("", "linear", 3));
        TextReport report = new TextReport(Palette.PLAIN, false);
        assertThat(report.failure(
                        failed.with(Evidence.details(List.of("n = 8: 9 steps")).withCurves(curves)), ""))
                .contains("The reference measures constant.");
        assertThat(report.failure(failed.with(Evidence.NONE.withCurves(curves)), ""))
                .doesNotContain("reference");
    }

    private static Curve curve(String family, String measured, int sizes) {
        List<Point> points = IntStream.rangeClosed(1, sizes)
                .mapToObj(n -> new Point(n, n, false))
                .toList();
        return new Curve("steps", "constant", 0, measured, family, "lookup", points, points, "constant");
    }
}
