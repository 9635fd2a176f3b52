package stepwise.engine.sandbox;

import java.time.Duration;
import stepwise.engine.base.TimeLimits;

/**
 * The last backstop, for a worker that can no longer watch itself. It is asked about once a second while the worker is
 * silent, and goes by the processor time that the worker has used, never by the time that has passed: either process may
 * have been suspended, or the machine asleep.
 */
final class Watchdog {
    static final Duration MOST_WORK = TimeLimits.ofSeconds(120);
    static final int MOST_IDLE_LOOKS = 120;

    /** A JVM that does nothing still ticks a little. */
    private static final Duration PROGRESS = Duration.ofSeconds(2);

    /** Steps that the slowest machine takes well within {@link #MOST_WORK}. */
    private static final long SURE_STEPS = 1_000_000_000;

    private final Duration mostWork;
    private final Duration atFirst;
    private Duration atLastProgress;
    private int idleLooks;

    enum Silence {
        /** No reason to end the worker yet. */
        TOLERABLE,

        /** It works and works. That is the test's doing. */
        BUSY,

        /** It does not run, which says nothing about the test. */
        IDLE
    }

    /** For tests with this budget. */
    static Duration mostWorkFor(long steps) {
        return MOST_WORK.multipliedBy(1 + steps / SURE_STEPS);
    }

    Watchdog(Duration usedSoFar, Duration mostWork) {
        this.mostWork = mostWork;
        atFirst = usedSoFar;
        atLastProgress = usedSoFar;
    }

    Silence look(Duration usedSoFar) {
        if (usedSoFar.minus(atFirst).compareTo(mostWork) >= 0) {
            return Silence.BUSY;
        }
        if (usedSoFar.minus(atLastProgress).compareTo(PROGRESS) >= 0) {
            atLastProgress = usedSoFar;
            idleLooks = 0;
        }
        return ++idleLooks > MOST_IDLE_LOOKS ? Silence.IDLE : Silence.TOLERABLE;
    }
}
