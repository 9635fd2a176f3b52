package stepwise.worker.boot;

/**
 * The time as guest code sees it. It starts at the same instant in every job, and moves when it is read and when
 * {@link Waits} lets time pass, so no outcome depends on the machine's speed or date. Other threads get the real time.
 */
public final class GuestClock {
    /** Noon of 1 January 2026, UTC. */
    private static final long START_SECONDS = 1_767_268_800;

    private static final long MILLI = 1_000_000;
    private static final long SECOND = 1_000 * MILLI;
    private static final long NANOS_PER_READING = 1_000;
    private static final long NANOS_PER_STEP = 10;
    private static final long MOST_IDLE = 10 * SECOND;

    private static long now;
    private static long idleLeft;

    private GuestClock() {}

    /** Begins a test or a case, in which all threads together may wait for ten seconds. */
    public static void renewIdleTime() {
        synchronized (Waits.LOCK) {
            idleLeft = MOST_IDLE;
        }
    }

    public static long nanoTime() {
        if (Waits.current() == null) {
            return System.nanoTime();
        }
        synchronized (Waits.LOCK) {
            now += NANOS_PER_READING;
            return now;
        }
    }

    public static long currentTimeMillis() {
        return Waits.current() == null ? System.currentTimeMillis() : START_SECONDS * 1_000 + nanoTime() / MILLI;
    }

    /** What {@code java.time} asks of the JVM: the nanoseconds since that second of the epoch. */
    public static long nanosSince(long epochSecond) {
        return Waits.current() == null
                ? (System.currentTimeMillis() - epochSecond * 1_000) * MILLI
                : (START_SECONDS - epochSecond) * SECOND + nanoTime();
    }

    static void reset() {
        now = 0;
        idleLeft = MOST_IDLE;
    }

    static long now() {
        return now;
    }

    /** A time that is too far off to come is cut to one that cannot overflow. */
    static long after(long millis, long nanos) {
        synchronized (Waits.LOCK) {
            return now + Math.min(millis, Long.MAX_VALUE / 4 / MILLI) * MILLI + Math.min(nanos, Long.MAX_VALUE / 4);
        }
    }

    /** -1 if that millisecond of the epoch has come. */
    static long nanosUntil(long epochMilli) {
        long current = currentTimeMillis();
        return epochMilli <= current ? -1 : Math.min(epochMilli - current, Long.MAX_VALUE / MILLI) * MILLI;
    }

    static void passSteps(long steps) {
        now += steps * NANOS_PER_STEP;
    }

    /** Returns false if that is more waiting than is left. */
    static boolean skipTo(long deadline) {
        if (deadline - now > idleLeft) {
            return false;
        }
        idleLeft -= deadline - now;
        now = deadline;
        return true;
    }
}
