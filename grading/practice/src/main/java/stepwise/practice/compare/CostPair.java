package stepwise.practice.compare;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence.Curve;
import stepwise.engine.result.Evidence.Point;

/**
 * What the learner's code and the reference cost in one check.
 *
 * @param curve both sets of points and their growth in words, on the input that costs the learner's code most
 * @param yours the point at the largest size that both were run with
 * @param reference the reference's point at that size
 */
public record CostPair(String check, Curve curve, Point yours, Point reference) {
    /** A family of input that was run further says more than one that stopped early. */
    private static final Comparator<CostPair> MOST_TELLING =
            Comparator.<CostPair>comparingInt(pair -> pair.yours.n()).thenComparingLong(pair -> pair.yours.value());

    /** What was counted, such as "steps for each lookup at n = 8,192". */
    public String subject() {
        return (curve.unit().equals("bytes") ? "bytes allocated" : curve.unit())
                + (curve.each().isEmpty() ? "" : " for each " + curve.each())
                + String.format(Locale.ROOT, " at n = %,d", yours.n())
                + (curve.family().isEmpty() ? "" : ", on " + curve.family());
    }

    /** One for each thing that the check measures. */
    static List<CostPair> of(Check check) {
        Map<List<String>, CostPair> pairs = new LinkedHashMap<>();
        for (Curve curve : check.evidence().curves()) {
            for (Point own : curve.points()) {
                curve.reference().stream()
                        .filter(other -> other.n() == own.n())
                        .forEach(other -> pairs.merge(
                                List.of(curve.unit(), curve.each(), curve.bound()),
                                new CostPair(check.name(), curve, own, other),
                                BinaryOperator.maxBy(MOST_TELLING)));
            }
        }
        return List.copyOf(pairs.values());
    }
}
