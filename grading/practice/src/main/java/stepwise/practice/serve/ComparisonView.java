package stepwise.practice.serve;

import java.util.Locale;
import java.util.Optional;
import stepwise.engine.result.Evidence;
import stepwise.practice.compare.Comparison;
import stepwise.practice.compare.CostPair;

/** The learner's code beside the reference. There is no {@code comparison} until the code has been graded. */
record ComparisonView(KataView about, Optional<Comparison> comparison) {
    static ComparisonView of(KataView view) {
        return new ComparisonView(
                view,
                view.result()
                        .map(result -> Comparison.of(
                                view.kata(),
                                result.sources().stream()
                                        .filter(source -> !source.path().startsWith("src/test/"))
                                        .toList(),
                                result)));
    }

    static String count(Evidence.Point point) {
        return (point.stopped() ? "over " : "") + String.format(Locale.ROOT, "%,d", point.value());
    }

    /** In percent of the larger of the two. */
    static long share(Evidence.Point point, CostPair cost) {
        long most = Math.max(cost.yours().value(), cost.reference().value());
        return Math.max(1, Math.round(100.0 * point.value() / Math.max(1, most)));
    }
}
