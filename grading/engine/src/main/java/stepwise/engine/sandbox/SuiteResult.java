package stepwise.engine.sandbox;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepwise.worker.wire.Event;
import stepwise.worker.wire.Peaks;
import stepwise.worker.wire.Runaways;

/**
 * How a suite did.
 *
 * @param reached the coverage probes that were hit
 */
public record SuiteResult(List<Event.Finished> tests, BitSet reached, Peaks peaks, Runaways runaways) {
    private static final int PATIENCE = 10;
    private static final int SPARE_STEPS = 100_000;

    /** A mutant or a planted bug that needs more steps for one of these tests is taken to loop for ever. */
    public long guestStepLimitForChangedCode() {
        return PATIENCE * peaks.guestSteps() + SPARE_STEPS;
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
        return new SuiteResult(Stream.concat(tests.stream(), skipped.stream()).toList(), reached, peaks, runaways);
    }

    /** With another run's word on the tests that ran in it. */
    public SuiteResult updatedBy(SuiteResult later) {
        BitSet both = (BitSet) reached.clone();
        both.or(later.reached);
        List<Event.Finished> latest = tests.stream()
                .map(test -> later.tests.stream()
                        .filter(again -> again.test().equals(test.test()))
                        .findFirst()
                        .orElse(test))
                .toList();
        return new SuiteResult(latest, both, peaks.max(later.peaks), runaways);
    }

    public boolean anyFailed() {
        return tests.stream().anyMatch(test -> test.status() == Event.Status.FAILED);
    }
}
