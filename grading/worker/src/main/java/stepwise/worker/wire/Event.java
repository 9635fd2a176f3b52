package stepwise.worker.wire;

import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import stepwise.kit.spi.Curve;
import stepwise.kit.spi.Spot;

/**
 * What a worker reports. The grader writes a {@link Job} to the worker's standard input, and reads events from its
 * standard output until that job has ended:
 *
 * <pre>Ready, then for each job: Planned, (Started, Finished) for each test, Ended</pre>
 *
 * <p>Each event is sent as it happens, so that the grader knows the test to blame if the worker dies. A job ends early
 * after a halt; the grader then sends it again, with the finished tests to skip. A test's id is its class's binary name,
 * {@code #}, and its method's name and parameters.
 */
public sealed interface Event {
    /** Sent once, when the meter is in place. */
    record Ready() implements Event {}

    record Planned(List<String> tests) implements Event {}

    record Started(String test) implements Event {}

    /**
     * One test method, with all its invocations if it is parameterized.
     *
     * @param judged whether it came to a verdict on cost
     */
    record Finished(String test, Status status, Failure failure, boolean judged, List<Curve> curves) implements Event {}

    /**
     * The job is over. Planned tests that have not finished need a new job, because state may be spoilt.
     *
     * @param timedOut a test was halted by a limit of real time
     */
    record Ended(BitSet reached, Peaks peaks, boolean timedOut, Condition condition, Runaways runaways)
            implements Event {}

    /**
     * The state that a job has left the worker in.
     *
     * @param doubtful the job met an error of the JVM's that earlier jobs may have caused, and later ones may suffer from
     * @param unfit it holds something that it could not get rid of, and must not run another job
     */
    record Condition(boolean doubtful, boolean unfit) {}

    enum Status {
        PASSED,
        FAILED,
        /** An assumption did not hold. */
        ABORTED,
        /** Disabled. */
        SKIPPED
    }

    /**
     * Why a test failed. A text that does not apply is empty.
     *
     * @param frames the learner's stack frames, innermost first, each with its method as callee
     * @param hotSpots where the steps of a failed cost check started
     * @param row which run of a parameterized, repeated or dynamic test it was
     */
    record Failure(
            String message,
            String expected,
            String actual,
            List<String> details,
            List<String> input,
            List<Spot> frames,
            List<Spot> hotSpots,
            String output,
            String why,
            String row) {
        public static final Failure NONE = of("");

        public static Failure of(String message) {
            return new Failure(message, "", "", List.of(), List.of(), List.of(), List.of(), "", "", "");
        }

        public Failure in(String failedRow) {
            return new Failure(message, expected, actual, details, input, frames, hotSpots, output, why, failedRow);
        }

        public Failure at(UnaryOperator<Spot> place) {
            return new Failure(
                    message,
                    expected,
                    actual,
                    details,
                    input,
                    frames.stream().map(place).toList(),
                    hotSpots.stream().map(place).toList(),
                    output,
                    why,
                    row);
        }
    }
}
