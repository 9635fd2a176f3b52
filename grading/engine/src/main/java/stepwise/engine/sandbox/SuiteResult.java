package stepwise.engine.sandbox;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepwise.worker.wire.Event;
import stepwise.worker.wire.Runaways;

/**
 * How a suite did.
 *
 * @param reached the coverage probes that were hit
 * @param peakGuestSteps the most steps in guest code that one test took
 */
public record SuiteResult(List<Event.Finished> tests, BitSet reached, long peakGuestSteps, Runaways runaways) {
    private static final int PATIENCE = 10;
    private static final int SPARE_STEPS = 100_000;

    /** A mutant or a planted bug that needs more steps for one of these tests is taken to loop for ever. */
    public long guestStepLimitForChangedCode() {
        return PATIENCE * peakGuestSteps + SPARE_STEPS;
    }

    /** In the order in which they ran. */
    public Set<String> ids(Predicate<Event.Finished> which) {
        return tests.stream()
                .filter(which)
                .map(Event.Finished::test)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** With tests that did not run in it. */
    public SuiteResult plus(List<Event.Finished> skipped) {
        return new SuiteResult(
                Stream.concat(tests.stream(), skipped.stream()).toList(), reached, peakGuestSteps, runaways);
    }

    public boolean anyFailed() {
        return tests.stream().anyMatch(test -> test.status() == Event.Status.FAILED);
    }
}
