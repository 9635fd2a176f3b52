package stepwise.worker;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stepwise.kit.spi.Spot;
import stepwise.worker.boot.GuestClock;
import stepwise.worker.boot.Meter;
import stepwise.worker.boot.Waits;

/**
 * Bounds guest code by work and not by time.
 *
 * <ul>
 *   <li>A <b>step</b> is the unit: a call, a round of a loop, an element copied. Those in guest code, as against the
 *       JDK's, are also counted apart, as <b>guest steps</b>.
 *   <li>A <b>count</b> runs over one test, one case or one measured run, and has a <b>limit</b>. The {@link Meter} is
 *       granted the steps a portion at a time, and calls back here when a portion is spent.
 *   <li>A <b>halt</b> ends code that passes its limit or breaks a rule. Until it is lifted, guest code throws at every
 *       further step, so catching the error is no way out, and the test fails even if the error never reaches JUnit.
 * </ul>
 */
final class Budget extends Meter.Trap {
    /** Outside cost checks a big array is cheap, as it is in time, so that a large set-up passes any number of cases. */
    static final int CHEAP_BULK = 5;

    static final long UNLIMITED = Long.MAX_VALUE / 4;

    /** After each portion the guests' clock moves on, and the code may be watched for a loop without end. */
    private static final int PORTION = 100_000;

    /** Granted when the limit falls where an error must not be thrown. */
    private static final int GRACE_STEPS = 5_000;

    private final Frames frames;
    private final LoopPaths paths;
    private final long testSteps;
    private final long guestStepLimit;
    private long limit = UNLIMITED;
    private long granted;
    private long nextWatch;
    private long peakGuestSteps;
    private long peakSteps;
    private boolean flooding;
    private boolean runningAway;
    private @Nullable Profile profile;
    private @Nullable Thread runner;
    private @Nullable Thread inspecting;
    private volatile long otherSteps;
    private volatile boolean haltedDaemon;
    private volatile @Nullable HaltError pending;

    /** {@code testSteps} are for one test, or one random case. */
    Budget(Frames frames, LoopPaths paths, long testSteps, long guestStepLimit) {
        this.testSteps = testSteps;
        this.paths = paths;
        this.frames = frames;
        this.guestStepLimit = Math.min(guestStepLimit, UNLIMITED);
    }

    /** Makes the meter count for this budget, on that thread. */
    void install(Thread thread) {
        // Linking this call loads classes, which takes steps, which would come here again. So link it first.
        onOtherThread(0, false);
        runner = thread;
        Waits.begin(thread);
        Meter.stepsLeft = 0;
        Meter.guestStepsLeft = guestStepLimit;
        Meter.depth = 0;
        Meter.halted = false;
        Meter.trap = this;
        Meter.owner = thread;
    }

    /** No halt, and chance starts over. */
    void beginTest() {
        liftHalt();
        Meter.depth = 0;
        Meter.seeds = 0;
        flooding = false;
        beginCase(UNLIMITED);
    }

    /** A count that measures nothing, with a test's steps or fewer. A halt stays in force. */
    void beginCase(long most) {
        beginCount(Math.min(most, testSteps), CHEAP_BULK, null);
    }

    void liftHalt() {
        pending = null;
        Meter.halted = false;
    }

    /** A halt stays in force. */
    void beginCount(long steps, int bulkShift, @Nullable Profile sampler) {
        peakGuestSteps = Math.max(peakGuestSteps, guestStepLimit - Meter.guestStepsLeft);
        peakSteps = Math.max(peakSteps, spent());
        paths.beginCount(pending != null);
        runningAway = false;
        limit = steps;
        profile = sampler;
        otherSteps = 0;
        granted = sampler == null ? Math.min(steps, PORTION) : sampler.nextInterval();
        // A measured run under a small limit comes after one that ended, and is stopped soon anyway.
        nextWatch = sampler == null && bulkShift == 0 && steps < testSteps ? UNLIMITED : PORTION;
        EndlessLoops.stopWatching();
        GuestClock.renewIdleTime();
        Meter.bulkShift = bulkShift;
        Meter.guestStepsLeft = guestStepLimit;
        Meter.stepsLeft = granted;
    }

    /** What the code of this count has thrown, if anything. */
    void noteThrown(@Nullable Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            paths.ranOutOfMemory();
        }
    }

    long spent() {
        return granted - Meter.stepsLeft + otherSteps;
    }

    long peakSteps() {
        return peakSteps;
    }

    long peakGuestSteps() {
        return peakGuestSteps;
    }

    @Nullable
    HaltError pendingHalt() {
        return pending;
    }

    /** Such a thread may be one that the JDK shares between all callers, and was unwound from the middle of its work. */
    boolean hasHaltedADaemon() {
        return haltedDaemon;
    }

    Frames frames() {
        return frames;
    }

    /** If the steps run out now, printing is to blame. */
    void blamePrinting() {
        flooding = true;
    }

    /** The learner's frames on this thread. Looking costs the learner nothing. */
    List<Spot> caller() {
        if (!Thread.currentThread().equals(Meter.owner)) {
            return List.of();
        }
        long stepsLeft = Meter.stepsLeft;
        Meter.stepsLeft = UNLIMITED;
        try {
            return frames.of(new Throwable().getStackTrace());
        } finally {
            Meter.stepsLeft = stepsLeft;
        }
    }

    /** Halts the test, unless it is halted already, and returns the error to throw. */
    synchronized HaltError halt(Halt why, String detail, StackTraceElement[] trace) {
        HaltError first = pending;
        if (first == null) {
            first = new HaltError(why, detail, trace);
            pending = first;
        }
        Meter.halted = true;
        return first;
    }

    HaltError haltHere(Halt why, String detail) {
        return halt(why, detail, new Throwable().getStackTrace());
    }

    @Override
    public void onLimit(boolean inGuest) {
        HaltError halted = pending;
        if (halted != null && inGuest) {
            throw halted;
        }
        long used = granted - Meter.stepsLeft;
        long next = GRACE_STEPS;
        int depth = Meter.depth;
        Meter.stepsLeft = UNLIMITED;
        Meter.depth = 0;
        try {
            Profile sampler = profile;
            if (sampler != null) {
                sampler.sample(new Throwable().getStackTrace(), used);
            }
            runningAway |= halted == null && sampler == null && paths.isRunningAway(used);
            if (halted == null && !runningAway && used <= limit && Meter.guestStepsLeft >= 0) {
                afterPortion(used);
                next = sampler == null ? Math.min(PORTION, limit - used) : sampler.nextInterval();
                return;
            }
            if (used > limit && limit >= testSteps) {
                paths.ranOutOfSteps();
            }
            StackTraceElement[] trace = new Throwable().getStackTrace();
            if (inGuest || Frames.safeToUnwind(trace, true)) {
                throw halt(flooding ? Halt.FLOOD : Halt.STEPS, "", trace);
            }
        } finally {
            granted = used + next;
            Meter.stepsLeft = next;
            Meter.depth = depth;
        }
    }

    private void afterPortion(long used) {
        Waits.stepsTaken(PORTION);
        if (used >= nextWatch) {
            nextWatch = 4 * used;
            EndlessLoops.watch(used);
        }
    }

    /** The JDK's own recursion gets the error that it would get from the JVM, and may catch it. */
    @Override
    @SuppressWarnings("ReferenceEquality") // Thread.equals could be the learner's own code.
    public void onTooDeep(boolean inGuest) {
        if (inGuest) {
            throw haltHere(Halt.DEPTH, "");
        }
        boolean onRunner = Thread.currentThread() == Meter.owner;
        int depth = Meter.depth;
        if (onRunner) {
            Meter.depth = 0;
        }
        try {
            StackOverflowError error = new StackOverflowError(Fitness.COUNTED_OVERFLOW);
            if (Frames.safeToUnwind(error.getStackTrace(), true)) {
                throw error;
            }
        } finally {
            if (onRunner) {
                Meter.depth = depth;
            }
        }
    }

    @Override
    public void onBlocked() {
        halt(Halt.BLOCKED, "", runner == null ? new StackTraceElement[0] : runner.getStackTrace());
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Thread.equals could be the learner's own code.
    public void onHaltedWait() {
        haltedDaemon |= Thread.currentThread().isDaemon() && Thread.currentThread() != runner;
        throw halt(Halt.STRAY_THREAD, "", new StackTraceElement[0]);
    }

    @Override
    public void onOtherThread(int steps, boolean inGuest) {
        if ((inGuest || Waits.current() != null) && countGuestThread(steps, inGuest)) {
            Waits.stepsTaken(PORTION);
        }
    }

    /** Returns whether this completes a portion. */
    @SuppressWarnings("ReferenceEquality") // Thread.equals could be the learner's own code.
    private synchronized boolean countGuestThread(int steps, boolean inGuest) {
        if (inspecting == Thread.currentThread()) {
            return false;
        }
        long before = otherSteps;
        otherSteps = before + steps;
        if (!Meter.halted && otherSteps <= limit) {
            return before / PORTION != otherSteps / PORTION;
        }
        inspecting = Thread.currentThread();
        try {
            StackTraceElement[] trace = new Throwable().getStackTrace();
            if (inGuest || Frames.safeToUnwind(trace, false)) {
                throw halt(Halt.STEPS, "", trace);
            }
            return false;
        } finally {
            inspecting = null;
        }
    }
}
