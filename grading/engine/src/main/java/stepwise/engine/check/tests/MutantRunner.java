package stepwise.engine.check.tests;

import java.util.Set;
import java.util.stream.Collectors;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.result.Dimension;
import stepwise.engine.sandbox.Suite;
import stepwise.engine.sandbox.SuiteResult;
import stepwise.worker.wire.Event;

/** A suite that has run on the unchanged code, and can now tell whether it notices a mutant. */
public final class MutantRunner {
    private final Attempt attempt;
    private final Suite suite;
    private final SuiteResult baseline;
    private final long tickLimit;
    private final Set<String> failing;

    MutantRunner(Attempt attempt, Suite suite, SuiteResult baseline) {
        this.attempt = attempt;
        this.suite = suite;
        this.baseline = baseline;
        tickLimit = baseline.tickLimitForChangedCode();
        failing = baseline.tests().stream()
                .filter(test -> test.status() != Event.Status.PASSED)
                .map(Event.Finished::test)
                .collect(Collectors.toSet());
    }

    /** The hidden tests of a dimension; of them, those that the unchanged code passes. */
    public static MutantRunner hidden(Attempt attempt, Dimension dimension) {
        return new MutantRunner(attempt, attempt.hiddenSuite(dimension), attempt.hiddenResult(dimension));
    }

    boolean reaches(Mutant mutant) {
        return attempt.probes()
                .reached(baseline.reached(), mutant.className(), mutant.place().line());
    }

    public boolean kills(Mutant mutant) {
        return reaches(mutant)
                && attempt.sandbox().anyFails(suite.with(mutant.guarded().get()), failing, tickLimit);
    }
}
