package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import stepwise.engine.base.Fault;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.Evidence.Curve;
import stepwise.engine.result.Evidence.Point;
import stepwise.engine.result.Place;
import stepwise.engine.result.Verdict;

class ReferenceCurvesTest {
    private static final Check FAILED = Check.failed("is fast", "too slow", Place.NOWHERE, "");
    private static final Verdict OWN = verdict(FAILED, curve("sorted", "quadratic", 900));
    private static final Verdict REFERENCE =
            verdict(Check.passed("is fast"), curve("shuffled", "n log n", 70), curve("sorted", "linear", 30));

    private final String key = "test-" + UUID.randomUUID();

    @Test
    void measuresOnceAndPairsCurvesByFamily() {
        Curve first = beside(() -> REFERENCE);
        assertThat(first.referenceMeasured()).isEqualTo("linear");
        assertThat(first.reference()).containsExactly(new Point(8, 30, false));
        assertThat(beside(() -> {
                    throw new AssertionError("measured again");
                }))
                .isEqualTo(first);
    }

    @Test
    void aFaultCostsOnlyTheComparisonAndIsNotKept() {
        assertThat(ReferenceCurves.addTo(OWN, key, () -> {
                    throw new Fault("the worker died");
                }))
                .isEqualTo(OWN);
        assertThat(ReferenceCurves.addTo(OWN, key, () -> OWN)).isEqualTo(OWN);
        assertThat(beside(() -> REFERENCE).referenceMeasured()).isEqualTo("linear");
    }

    private Curve beside(Supplier<Verdict> measure) {
        return ReferenceCurves.addTo(OWN, key, measure)
                .checks()
                .get(0)
                .evidence()
                .curves()
                .get(0);
    }

    private static Verdict verdict(Check check, Curve... curves) {
        return Verdict.ofChecks(List.of(check.with(Evidence.NONE.withCurves(Arrays.asList(curves)))), "cost check");
    }

    private static Curve curve(String family, String measured, long steps) {
        return new Curve(
                "steps", "linear", 1, measured, family, "", List.of(new Point(8, steps, false)), List.of(), "");
    }
}
