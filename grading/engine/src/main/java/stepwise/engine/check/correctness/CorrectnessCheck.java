package stepwise.engine.check.correctness;

import java.util.List;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.base.Fault;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.Verdict;

/** Whether the code is right: the share of the hidden tests that it passes. */
public final class CorrectnessCheck {
    private CorrectnessCheck() {}

    public static Verdict run(Attempt attempt) {
        List<Check> checks = attempt.hiddenChecks(Dimension.CORRECTNESS);
        int skipped = attempt.unrunHiddenTests(Dimension.CORRECTNESS).size();
        if (checks.isEmpty()) {
            throw new Fault("The kata has no hidden tests" + (skipped == 0 ? ". Add" : " that run. Enable")
                    + " some, and run `kata verify " + attempt.kata().id() + "`.");
        }
        Verdict verdict = Verdict.ofChecks(checks, "hidden test");
        return skipped == 0
                ? verdict
                : new Verdict(
                        verdict.earned(), verdict.possible(), verdict.summary() + ", " + skipped + " skipped", checks);
    }
}
