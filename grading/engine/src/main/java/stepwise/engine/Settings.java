package stepwise.engine;

import stepwise.engine.compile.Javac;
import stepwise.engine.sandbox.Isolation;
import stepwise.engine.score.Weights;

/**
 * How to grade. None of it ever comes from a submission.
 *
 * @param release the Java release that the learner's code may use
 * @param releaseFixed otherwise, code that is newer is graded as the release of the running JDK
 * @param referenceCurves also measure the reference solution, for a report that shows both
 */
public record Settings(
        int release,
        boolean releaseFixed,
        Isolation isolation,
        Weights weights,
        boolean referenceCurves,
        Concurrency concurrency) {
    public static final Settings STANDARD =
            new Settings(Javac.KATA_RELEASE, false, Isolation.AUTO, Weights.STANDARD, false, Concurrency.BACKGROUND);

    /** With a fixed release. */
    public Settings(
            int release, Isolation isolation, Weights weights, boolean referenceCurves, Concurrency concurrency) {
        this(release, true, isolation, weights, referenceCurves, concurrency);
    }

    public Settings withRelease(int fixed) {
        return new Settings(fixed, true, isolation, weights, referenceCurves, concurrency);
    }

    public Settings withWeights(Weights other) {
        return new Settings(release, releaseFixed, isolation, other, referenceCurves, concurrency);
    }

    public Settings withReferenceCurves() {
        return new Settings(release, releaseFixed, isolation, weights, true, concurrency);
    }

    public Settings withConcurrency(Concurrency other) {
        return new Settings(release, releaseFixed, isolation, weights, referenceCurves, other);
    }
}
