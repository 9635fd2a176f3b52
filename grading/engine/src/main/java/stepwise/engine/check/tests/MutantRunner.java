package stepwise.engine.check.tests;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.result.Dimension;
import stepwise.engine.sandbox.Suite;
import stepwise.engine.sandbox.SuiteResult;
import stepwise.kit.spi.Effort;
import stepwise.worker.wire.Event;

/** Runs a suite on mutants. It has run on the unchanged code, and only the tests that passed there take part. */
public final class MutantRunner {
    private final Attempt attempt;
    private final Suite suite;
    private final SuiteResult baseline;
    private final Set<String> skip;

    MutantRunner(Attempt attempt, Suite suite, SuiteResult baseline) {
        this.attempt = attempt;
        this.suite = suite;
        this.baseline = baseline;
        skip = baseline.ids(test -> test.status() != Event.Status.PASSED);
    }

    /** The hidden tests of a dimension, with their whole search. */
    public static MutantRunner hidden(Attempt attempt, Dimension dimension) {
        return new MutantRunner(attempt, attempt.hiddenSuite(dimension), attempt.hiddenResult(dimension));
    }

    boolean reaches(Mutant mutant) {
        return attempt.probes()
                .reached(baseline.reached(), mutant.className(), mutant.place().line());
    }

    boolean kills(Mutant mutant) {
        return killer(mutant, Set.of()).isPresent();
    }

    /** The same as {@link #kills}, but sooner if searches are long: a tame run finds the test that is worth its search. */
    public boolean killsTryingTameFirst(Mutant mutant) {
        return reaches(mutant)
                && (firstFailure(changed(mutant).at(Effort.TAME), skip)
                                .flatMap(test -> killer(mutant, allBut(test)))
                                .isPresent()
                        || kills(mutant));
    }

    /** The id of the first test to fail on the mutant, other than these. */
    Optional<String> killer(Mutant mutant, Set<String> others) {
        Set<String> without = new HashSet<>(skip);
        without.addAll(others);
        return reaches(mutant) ? firstFailure(changed(mutant), without) : Optional.empty();
    }

    /** One test on the mutant, with its whole failure. */
    SuiteResult run(Mutant mutant, String test) {
        return attempt.sandbox().run(changed(mutant), allBut(test), baseline.guestStepLimitForChangedCode());
    }

    private Optional<String> firstFailure(Suite changed, Set<String> without) {
        return attempt.sandbox().firstFailure(changed, without, baseline.guestStepLimitForChangedCode());
    }

    private Suite changed(Mutant mutant) {
        return suite.with(mutant.guarded().get());
    }

    private Set<String> allBut(String id) {
        return baseline.ids(test -> !test.test().equals(id));
    }
}
