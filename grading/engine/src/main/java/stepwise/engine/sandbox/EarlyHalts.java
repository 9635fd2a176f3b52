package stepwise.engine.sandbox;

import java.util.Set;
import java.util.function.Supplier;
import stepwise.worker.wire.Runaways;
import stepwise.worker.wire.Runaways.EarlyHalt;

/**
 * Runs a suite so that a loop which has run away once is halted early when it is met again. If the suite shows later that
 * the loop can end on that path, the result is dropped and the suite is run again with that knowledge.
 */
public final class EarlyHalts {
    private EarlyHalts() {}

    /** {@code known} has to come from the same classes of the learner's, with the same probes. */
    public static SuiteResult run(Sandbox sandbox, Suite suite, Set<String> skip, Runaways known) {
        SuiteResult result = sandbox.run(suite, skip, EarlyHalt.ON_KNOWN_PATHS, known);
        // Each repeat starts out knowing of one more path that ends, so there are few.
        return result.runaways().justifyEarlyHalts() ? result : run(sandbox, suite, skip, result.runaways());
    }

    /**
     * For a suite that may run while {@code other} is still being found out. It waits for that only if it meets a long
     * loop that it has not seen end, and its result does not depend on which is ready first.
     */
    public static SuiteResult runBeside(Sandbox sandbox, Suite suite, Supplier<Runaways> other) {
        SuiteResult result = sandbox.run(suite, Set.of(), EarlyHalt.ON_ANY_PATH, Runaways.NONE);
        if (result.runaways().haltedEarly().isEmpty()) {
            return result;
        }
        Runaways all = other.get().withoutEarlyHalts().plus(result.runaways());
        return all.justifyEarlyHalts() ? result : run(sandbox, suite, Set.of(), all);
    }
}
