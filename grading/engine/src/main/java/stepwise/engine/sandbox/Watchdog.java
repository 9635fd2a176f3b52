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

    Watchdog(Duration usedSoFar) {
        atFirst = usedSoFar;
        atLastProgress = usedSoFar;
    }

    Silence look(Duration usedSoFar) {
        if (usedSoFar.minus(atFirst).compareTo(MOST_WORK) >= 0) {
            return Silence.BUSY;
        }
        if (usedSoFar.minus(atLastProgress).compareTo(PROGRESS) >= 0) {
            atLastProgress = usedSoFar;
            idleLooks = 0;
        }
        return ++idleLooks > MOST_IDLE_LOOKS ? Silence.IDLE : Silence.TOLERABLE;
    }
}
