package stepwise.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import stepwise.engine.base.Recent;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.Verdict;

/** Lays the reference solution's measurements beside the learner's. */
final class ReferenceCurves {
    private static final Recent<List<Check>> MEASURED = new Recent<>(100);

    private ReferenceCurves() {}

    /** {@code key} names all that the measurement depends on. */
    static Verdict addTo(Verdict verdict, String key, Supplier<Verdict> measure) {
        List<Check> reference = MEASURED.get(key, () -> measure.get().checks());
        List<Check> checks = verdict.checks().stream()
                .map(check -> reference.stream()
                        .filter(twin -> twin.name().equals(check.name()))
                        .findFirst()
                        .map(twin -> merge(check, twin))
                        .orElse(check))
                .toList();
        return new Verdict(verdict.earned(), verdict.possible(), verdict.summary(), checks);
    }

    private static Check merge(Check check, Check reference) {
        Evidence own = check.evidence();
        List<Evidence.Curve> curves = new ArrayList<>(own.curves());
        for (int i = 0;
                i < Math.min(curves.size(), reference.evidence().curves().size());
                i++) {
            Evidence.Curve curve = curves.get(i);
            curves.set(
                    i,
                    new Evidence.Curve(
                            curve.unit(),
                            curve.bound(),
                            curve.degree(),
                            curve.points(),
                            reference.evidence().curves().get(i).points()));
        }
        return check.with(new Evidence(
                own.input(),
                own.expected(),
                own.actual(),
                own.details(),
                own.frames(),
                own.hotLines(),
                own.output(),
                curves));
    }
}
