package stepwise.worker.boot;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * The counters that instrumented code calls: the JDK's, and the guests' (the learner's classes and the tests).
 *
 * <p>This runs at every step, so it is plain static fields and methods short enough to be inlined, and it calls nothing
 * that is itself instrumented. All decisions are the {@link Trap}'s. Learner code cannot name this class: the allow-list
 * does not include it.
 */
public final class Meter {
    /** The name of the class loaders of guest code. */
    public static final String GUEST = "guest";

    /** Limits in frames and not in bytes, so that they are the same for interpreted and compiled code. */
    public static final int MAX_GUEST_FRAMES = 5_000;

    /** Of the JDK's frames with no guest's between them, as when lists nested in one another are hashed. */
    public static final int MAX_JDK_FRAMES = 16_000;

    private static final int JDK_BITS = 15;
    private static final int JDK_MASK = (1 << JDK_BITS) - 1;

    /** The thread that runs the tests. Only it touches {@link #stepsLeft}, {@link #guestStepsLeft} and {@link #depth}. */
    public static @Nullable Thread owner;

    /** Steps until the trap is called. */
    public static long stepsLeft;

    /** Steps in guest code until the trap is called. Unlike all steps, these are not disturbed by class loading. */
    public static long guestStepsLeft;

    /** Elements copied or allocated cost 1 step per 2^bulkShift. */
    public static int bulkShift;

    /**
     * The guests' frames in the high bits, and in the low ones the JDK's above the last of those. Each frame keeps the
     * value that it found and puts it back, which also mends it after an exception.
     */
    public static int depth;

    public static long seeds;

    /** For each coverage probe, the {@link #stamp} at its last hit, or 0. */
    public static int[] reached = new int[0];

    /** Raised by whoever wants to know which probes are hit from then on. */
    public static int stamp = 1;

    public static volatile boolean halted;
    public static Trap trap = new Trap();

    private Meter() {}

    /** A method entry or backward jump in the JDK. */
    public static void step() {
        if (Thread.currentThread() != owner || --stepsLeft < 0) {
            afterRareStep();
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
        stepsLeft -= steps;
        if (stepsLeft < 0) {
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

    /** A method entry in guest code. Returns the depth outside it. */
    public static int enter() {
        if (Thread.currentThread() != owner) {
            return enterOnOtherThread(true);
        }
        int outside = depth;
        guestStep();
        depth = insideGuest(outside);
        if (outside >> JDK_BITS >= MAX_GUEST_FRAMES) {
            trap.onTooDeep(true);
        }
        return outside;
    }

    /** The entry of a JDK method that could be part of a recursion. Returns the depth outside it. */
    public static int enterJdk() {
        if (Thread.currentThread() != owner) {
            return enterOnOtherThread(false);
        }
        if (--stepsLeft < 0) {
            trap.onLimit(false);
        }
        if ((depth & JDK_MASK) >= MAX_JDK_FRAMES) {
            trap.onTooDeep(false);
        }
        return depth++;
    }

    /** A backward jump in guest code. */
    public static void loop(int outside) {
        if (Thread.currentThread() == owner) {
            depth = (outside | JDK_MASK) + 1;
            guestStep();
        } else {
            loopOnOtherThread(outside);
        }
    }

    /** Guest code goes on where an exception may have left frames without a return. */
    public static void resume(int outside) {
        leave(insideGuest(outside));
    }

    public static void leave(int outside) {
        if (Thread.currentThread() == owner) {
            depth = outside;
        } else {
            leaveOnOtherThread(outside);
        }
    }

    public static int guestFrames() {
        return depth >> JDK_BITS;
    }

    /** Code has caught this. Nothing is called, because the stack or the heap may be full. */
    public static void caught(@Nullable Throwable thrown) {
        if (thrown instanceof VirtualMachineError || thrown instanceof LinkageError) {
            Throwable[] errors = trap.errors;
            int last = trap.errorCount - 1;
            if (last < 0 || errors[last % errors.length] != thrown) {
                errors[(last + 1) % errors.length] = thrown;
                trap.errorCount = last + 2;
            }
        }
    }

    public static void reach(int probe) {
        reached[probe] = stamp;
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

    /** As if the pool already held an equal string. Whether it really does depends on the submissions before. */
    public static String intern(String text) {
        bulk(text.length());
        return new String(text).intern();
    }

    @SuppressWarnings({"ReferenceEquality", "StringEquality"
    }) // The name is this very constant, and equals is instrumented.
    static boolean isGuest(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader != null && loader.getName() == GUEST;
    }

    private static int insideGuest(int outside) {
        return (outside | JDK_MASK) + 1;
    }

    private static void guestStep() {
        if ((--stepsLeft | --guestStepsLeft) < 0 || halted) {
            trap.onLimit(true);
        }
    }

    private static void afterRareStep() {
        if (Thread.currentThread() == owner) {
            trap.onLimit(false);
        } else {
            trap.onOtherThread(1, false);
        }
    }

    private static int enterOnOtherThread(boolean inGuest) {
        trap.onOtherThread(1, inGuest);
        GuestThread self = Waits.current();
        if (self == null) {
            return 0;
        }
        int outside = self.depth;
        if (inGuest ? outside >> JDK_BITS >= MAX_GUEST_FRAMES : (outside & JDK_MASK) >= MAX_JDK_FRAMES) {
            self.depth = 0;
            trap.onTooDeep(inGuest);
        }
        self.depth = inGuest ? insideGuest(outside) : outside + 1;
        return outside;
    }

    private static void loopOnOtherThread(int outside) {
        leaveOnOtherThread(insideGuest(outside));
        trap.onOtherThread(1, true);
    }

    private static void leaveOnOtherThread(int outside) {
        GuestThread self = Waits.current();
        if (self != null) {
            self.depth = outside;
        }
    }

    /** Decides what happens when a counter runs out. Each method may throw to end the running code. */
    public static class Trap {
        /** The latest errors of the JVM's kinds that were caught. */
        public final @Nullable Throwable[] errors = new Throwable[32];

        int errorCount;

        public void onLimit(boolean inGuest) {}

        public void onTooDeep(boolean inGuest) {}

        public void onOtherThread(int steps, boolean inGuest) {}

        /** All guest threads wait, and none will be woken within the time allowed. */
        public void onBlocked() {}

        /** A thread was waiting when its test was halted. */
        public void onHaltedWait() {}
    }
}
