package stepwise.worker.wire;

import java.util.List;
import java.util.Map;
import java.util.Set;
import stepwise.kit.spi.Effort;
import stepwise.kit.spi.Literals;

/**
 * Tests to run, in a class loader of their own.
 *
 * @param classes all guest classes, instrumented, by binary name
 * @param learnerClasses those that the learner wrote; only their stack frames are reported
 * @param skip ids of tests not to run
 * @param guestStepLimit steps in guest code that one test may take
 * @param probes how many coverage probes the classes hold
 * @param known what earlier jobs have shown about the loops of the same code
 */
public record Job(
        Map<String, byte[]> classes,
        Set<String> learnerClasses,
        List<String> testClasses,
        Set<String> skip,
        boolean stopAtFirstFailure,
        long guestStepLimit,
        int probes,
        Literals literals,
        Effort effort,
        Runaways.EarlyHalt earlyHalt,
        Runaways known,
        Setup setup) {}
