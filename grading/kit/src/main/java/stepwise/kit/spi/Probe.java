package stepwise.kit.spi;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.function.Executable;

/** The kit's view of the worker. Outside a worker, as in an IDE, notes are dropped and cost checks skipped. */
public class Probe {
    private static Probe current = new Probe();

    protected Probe() {}

    public static Probe current() {
        return current;
    }

    public static void install(Probe probe) {
        current = probe;
    }

    /** Notes a line of input, to be shown if the test fails. */
    public void note(String line) {}

    /** Notes a named input. A name that comes again begins the next input, so the earlier one is forgotten. */
    public void note(String name, String value) {}

    /** Gives the reason to show if the test now fails in any way. */
    public void explain(String why) {}

    /** Forgets the noted input and renews the step budget. */
    public void beginCase() {}

    /** Tells that the test came to a verdict on cost, with the measurements behind it, if any. */
    public void judged(List<Curve> curves) {}

    /** Tells that a count of calls was read, so that what the test does next may depend on it. */
    public void countRead() {}

    /** The learner's line nearest to the top of the stack, if there is one. */
    public List<Spot> caller() {
        return List.of();
    }

    /** Runs {@code work} until it ends or has taken {@code budget} steps; what it throws is passed on. */
    public Reading run(Mode mode, long budget, Executable work) {
        return Assumptions.abort("Cost checks need the meter. Run them with `kata verify`.");
    }

    public Effort effort() {
        return Effort.FULL;
    }

    public Literals literals() {
        return Literals.NONE;
    }

    /** Begins a case and runs it, for at most {@code limit} steps or those of a test. The test goes on however it ends. */
    public Ending attempt(long limit, Executable work) {
        try {
            work.execute();
            return new Ending(null, false, 0, new BitSet());
        } catch (Throwable thrown) {
            return new Ending(thrown, false, 0, new BitSet());
        }
    }

    /** Ends the test with what an {@link #attempt} threw, checked or not. */
    public void failWith(Throwable thrown) {
        Probe.<RuntimeException>rethrow(thrown);
    }

    @SuppressWarnings("unchecked")
    private static <E extends Throwable> void rethrow(Throwable thrown) throws E {
        throw (E) thrown;
    }

    /**
     * How one case ended.
     *
     * @param ranAway it was stopped at its limit of steps or of depth, or for printing without end
     * @param branches the branches of the learner's code that it took
     */
    public record Ending(@Nullable Throwable thrown, boolean ranAway, long steps, BitSet branches) {}

    /** For the checks of memory that is held. */
    public Heap heap() {
        return Assumptions.abort("Checks of memory need the worker. Run them with `kata verify`.");
    }

    public enum Mode {
        /** Only the budget matters. */
        PREPARE,
        /** Every step and every allocated byte counts. */
        MEASURE,
        /** Steps are traced to the learner's lines. */
        PROFILE
    }

    /**
     * What one run cost.
     *
     * @param stopped the run passed its budget
     * @param disturbed the JVM loaded classes meanwhile, so the counts include work that is not the learner's
     * @param spots where the steps started, most first
     */
    public record Reading(long steps, long bytes, boolean stopped, boolean disturbed, List<Spot> spots) {}
}
