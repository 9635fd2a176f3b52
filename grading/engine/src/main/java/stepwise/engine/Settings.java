package stepwise.engine;

import stepwise.engine.compile.Javac;
import stepwise.engine.sandbox.Isolation;
import stepwise.engine.score.Weights;

/**
 * How to grade. None of it ever comes from a submission.
 *
 * @param release the Java release that the learner's code may use
 * @param referenceCurves also measure the reference solution, for a report that shows both
 */
public record Settings(
        int release, Isolation isolation, Weights weights, boolean referenceCurves, Concurrency concurrency) {
    public static final Settings STANDARD =
            new Settings(Javac.KATA_RELEASE, Isolation.AUTO, Weights.STANDARD, false, Concurrency.BACKGROUND);

    public Settings withWeights(Weights other) {
        return new Settings(release, isolation, other, referenceCurves, concurrency);
    }

    public Settings withReferenceCurves() {
        return new Settings(release, isolation, weights, true, concurrency);
    }

    public Settings withConcurrency(Concurrency other) {
        return new Settings(release, isolation, weights, referenceCurves, other);
    }
}
