package stepwise.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence.Curve;

/** The growth that a cost check measured, in words, beside the reference's. */
final class MeasuredGrowth {
    private MeasuredGrowth() {}

    /** The curves that tell something: of further families of input, those that ran as far as the one before. */
    static List<Curve> curves(Check check) {
        List<Curve> shown = new ArrayList<>();
        Curve full = null;
        for (Curve curve : check.evidence().curves()) {
            boolean stoppedEarly = check.passed()
                    && full != null
                    && !curve.family().isEmpty()
                    && curve.unit().equals(full.unit())
                    && curve.points().size() < full.points().size();
            if (!stoppedEarly) {
                shown.add(curve);
                full = curve;
            }
        }
        return shown;
    }

    /** For all the curves of a check that passed; empty if it has none. */
    static String of(Check check) {
        return curves(check).stream().map(MeasuredGrowth::of).distinct().collect(Collectors.joining("; "));
    }

    /** Such as "logarithmic time for each lookup (reference: constant)". */
    private static String of(Curve curve) {
        String subject = switch (curve.unit()) {
            case "steps" -> "time";
            case "bytes" -> "allocation";
            default -> "memory";
        };
        return curve.measured() + " " + (curve.measured().equals("unclear") ? "growth" : subject)
                + (curve.each().isEmpty() ? "" : " for each " + curve.each())
                + (curve.referenceMeasured().isEmpty() ? "" : " (reference: " + curve.referenceMeasured() + ")");
    }

    /** For a check that failed on its last curve; empty if it failed on something else, or there is no reference. */
    static String referenceOfFailure(Check check) {
        List<Curve> curves = check.evidence().curves();
        if (curves.isEmpty() || check.evidence().details().stream().noneMatch(line -> line.startsWith("n = "))) {
            return "";
        }
        String measured = curves.get(curves.size() - 1).referenceMeasured();
        return measured.isEmpty() || measured.equals("unclear") ? "" : "The reference measures " + measured + ".";
    }
}
