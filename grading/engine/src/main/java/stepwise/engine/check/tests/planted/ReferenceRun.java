package stepwise.engine.check.tests.planted;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stepwise.engine.sandbox.Sandbox;
import stepwise.engine.sandbox.Suite;
import stepwise.engine.sandbox.SuiteResult;
import stepwise.worker.wire.Event;

/**
 * The learner's tests on the reference. Only those that pass here can catch a planted bug.
 *
 * @param tests the linked tests, without any code to test
 * @param result of a run of just those that pass
 * @param skip the ids of the others
 * @param leftOut why, for each test that passes on the learner's code and not here
 */
record ReferenceRun(Suite tests, SuiteResult result, Set<String> skip, Map<String, String> leftOut) {
    static final String FAILS = "fails on the reference solution, so it expects something that the task does not state";
    private static final String NOT_LOADED = "is in a class that cannot be loaded without your own additions";

    /** {@code own} is the suite on the learner's code, and {@code onOwn} how it did there. */
    static ReferenceRun of(
            TestLinker.Linked linked, Map<String, byte[]> reference, Suite own, SuiteResult onOwn, Sandbox sandbox) {
        List<String> runnable =
                own.testClasses().stream().filter(linked.classes()::containsKey).toList();
        Suite tests = new Suite(linked.classes(), linked.classes().keySet(), runnable, own.probes(), own.environment());
        Map<String, String> reasons = new HashMap<>();
        SuiteResult result;
        int known;
        // A test that is left out may have prepared the ground for another. So the rest run again without it, just as
        // they will on the planted bugs.
        do {
            known = reasons.size();
            result = sandbox.run(tests.with(reference), reasons.keySet(), Long.MAX_VALUE);
            for (Event.Finished test : result.tests()) {
                if (test.status() == Event.Status.FAILED) {
                    reasons.put(
                            test.test(),
                            Stops.reasonOf(test.failure(), linked.reasons()).orElse(FAILS));
                }
            }
        } while (reasons.size() > known);
        Set<String> ran = result.ids(test -> true);
        Map<String, String> leftOut = new HashMap<>();
        for (Event.Finished test : onOwn.tests()) {
            if (test.status() == Event.Status.PASSED && !ran.contains(test.test())) {
                leftOut.put(test.test(), reasons.getOrDefault(test.test(), NOT_LOADED));
            }
        }
        return new ReferenceRun(tests, result, reasons.keySet(), leftOut);
    }
}
