package stepwise.worker.boot;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * The counters that instrumented code calls: the JDK's, and the guests' (the learner's classes and the tests).
 *
 * <p>This runs at every step, so it is plain static fields, and it calls nothing that is itself instrumented. All
 * decisions are the {@link Trap}'s. Learner code cannot name this class: the allow-list does not include it.
 */
public final class Meter {
    /** The name of the class loaders of guest code. */
    public static final String GUEST = "guest";

    /** A limit in frames and not in bytes, so that it is the same for interpreted and compiled code. */
    public static final int MAX_DEPTH = 5_000;

    /** The thread that runs the tests. Only it touches {@link #fuel}, {@link #ticks} and {@link #depth}. */
    public static @Nullable Thread owner;

    /** Steps until the trap is called. */
    public static long fuel;

    /** Steps in guest code until the trap is called. Unlike fuel, not disturbed by class loading. */
    public static long ticks;

    /** Elements copied or allocated cost 1 step per 2^bulkShift. */
    public static int bulkShift;

    public static int depth;
    public static long seeds;

    /** For each coverage probe, the {@link #caseNumber} in which it was last hit, or 0. */
    public static int[] reached = new int[0];

    public static int caseNumber = 1;
    public static volatile boolean stopped;
    public static Trap trap = new Trap();

    private Meter() {}

    /** A method entry or backward jump in the JDK. */
    public static void step() {
        if (Thread.currentThread() != owner) {
            trap.onOtherThread(1, false);
        } else if (--fuel < 0) {
            trap.onLimit(false);
        }
    }

    /** Work on this many elements that is done without a loop in bytecode. */
    public static void bulk(int elements) {
        if (elements > 0) {
            charge(elements >> bulkShift);
        }
    }

    public static void charge(int steps) {
        if (Thread.currentThread() != owner) {
            trap.onOtherThread(steps, false);
            return;
        }
        fuel -= steps;
        if (fuel < 0) {
            trap.onLimit(false);
        }
    }

    /** A new array of one or more dimensions. */
    public static void allocated(@Nullable Object array) {
        if (array != null) {
            bulk(Array.getLength(array));
        }
    }

    public static void allocatedDeep(@Nullable Object array) {
        allocated(array);
        if (array instanceof Object[] rows && rows.length > 0 && rows[0] != null) {
            for (Object row : rows) {
                allocatedDeep(row);
            }
        }
    }

    /** A method entry in guest code. Returns the depth of the new frame. */
    public static int enter() {
        if (Thread.currentThread() != owner) {
            trap.onOtherThread(1, true);
            return 0;
        }
        tick();
        if (++depth > MAX_DEPTH) {
            trap.onTooDeep();
        }
        return depth;
    }

    /** A backward jump in guest code. It also mends the depth after an exception, which passes no return. */
    public static void loop(int frame) {
        if (Thread.currentThread() != owner) {
            trap.onOtherThread(1, true);
        } else {
            depth = frame;
            tick();
        }
    }

    public static void leave(int frame) {
        if (Thread.currentThread() == owner) {
            depth = frame - 1;
        }
    }

    public static void reach(int probe) {
        reached[probe] = caseNumber;
    }

    /** Stands in for every source of chance, and repeats itself in each test. */
    public static long seed() {
        return ++seeds * 0x9E3779B97F4A7C15L;
    }

    /** Stands in for the identity hash of a guest's object, given the one it has so far or 0. */
    public static int identity(int current) {
        return current != 0 ? current : (int) (seed() >>> 33) + 1;
    }

    public static int enumHash(Enum<?> constant) {
        return isGuest(constant.getDeclaringClass()) ? constant.name().hashCode() : System.identityHashCode(constant);
    }

    @SuppressWarnings({"ReferenceEquality", "StringEquality"
    }) // The name is this very constant, and equals is instrumented.
    static boolean isGuest(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader != null && loader.getName() == GUEST;
    }

    private static void tick() {
        fuel--;
        ticks--;
        if ((fuel | ticks) < 0 || stopped) {
            trap.onLimit(true);
        }
    }

    /** Decides what happens when a counter runs out. Each method may throw to end the running code. */
    public static class Trap {
        public void onLimit(boolean inGuest) {}

        public void onTooDeep() {}

        public void onOtherThread(int steps, boolean inGuest) {}
    }
}
