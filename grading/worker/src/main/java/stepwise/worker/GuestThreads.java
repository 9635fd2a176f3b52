package stepwise.worker;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import stepwise.worker.boot.GuestClock;
import stepwise.worker.boot.Meter;
import stepwise.worker.boot.Waits;

/** The threads of guest code: the runner, and all that it starts. None may outlive its test. */
final class GuestThreads {

    /** On the guests' clock. A thread that runs meets its step limit sooner. */
    private static final int GRACE_MILLIS = 1_000;

    /** Of real time, for halted threads to unwind. It decides only whether the worker is kept. */
    private static final int UNWINDING_POLLS = 1_000;

    private final ThreadGroup group = new ThreadGroup("guests") {
        @Override
        public void uncaughtException(Thread thread, Throwable thrown) {
            // Describing it could run the learner's code. Whoever joins the thread sees that its work is missing.
            Fitness.note(thrown);
        }
    };
    private final AtomicInteger created = new AtomicInteger();
    private volatile int mostAlive;
    private volatile int peak;
    private int createdBeforeTest;
    private volatile StackTraceElement[] lastBirth = {};

    /** The JDK asks an inheritable variable for a value in the creator of each new thread, which shows where that is. */
    @SuppressWarnings("ThreadLocalUsage") // There is one GuestThreads in a worker.
    private final InheritableThreadLocal<@Nullable Budget> births = new InheritableThreadLocal<>() {
        @Override
        protected @Nullable Budget childValue(@Nullable Budget budget) {
            created.incrementAndGet();
            lastBirth = new Throwable().getStackTrace();
            if (budget != null && group.activeCount() > mostAlive) {
                throw budget.haltHere(Halt.THREAD_FLOOD, String.valueOf(mostAlive));
            }
            return budget;
        }
    };

    Thread newRunner(Runnable job, Budget budget, long stackBytes, int mostThreads) {
        mostAlive = mostThreads;
        peak = 0;
        createdBeforeTest = 0;
        created.set(0);
        Runnable watched = () -> {
            births.set(budget);
            job.run();
        };
        return new Thread(group, watched, "main", stackBytes);
    }

    /** The most that one test of this job created. How many of them were alive at once may be a matter of chance. */
    int peak() {
        return peak;
    }

    boolean hasStartedAny() {
        return created.get() > 0;
    }

    /**
     * Whether each of these threads is kept out of a synchronized block by a guest thread. The caller holds the lock of
     * {@link Waits}, and all other guest threads wait, so none of the monitors is about to be given up.
     */
    static boolean areLockedOut(Thread[] threads) {
        long[] ids = new long[threads.length];
        for (int i = 0; i < ids.length; i++) {
            if (threads[i].getState() != Thread.State.BLOCKED) {
                return false;
            }
            ids[i] = threads[i].getId();
        }
        // Asking for a frame makes the JVM look at all threads in one instant.
        return ids.length == 0
                || Arrays.stream(ManagementFactory.getThreadMXBean().getThreadInfo(ids, 1))
                        .allMatch(info -> info != null
                                && info.getThreadState() == Thread.State.BLOCKED
                                && info.getLockInfo() != null
                                && Waits.keeps(
                                        info.getLockOwnerId(),
                                        info.getLockInfo().getIdentityHashCode()));
    }

    /** Called by the runner after a test. Waits for threads that are about to end, and halts the test if one is not. */
    void settle(Budget budget) {
        if (!hasStartedAny()) {
            return;
        }
        peak = Math.max(peak, created.get() - createdBeforeTest);
        createdBeforeTest = created.get();
        Thread.interrupted();
        boolean sound = budget.pendingHalt() == null;
        if (sound && (!awaitOthers() || budget.pendingHalt() != null)) {
            budget.liftHalt();
            budget.halt(Halt.STRAY_THREAD, "", lastBirth);
        }
    }

    /** Returns whether all guest threads are gone. */
    boolean endStrays() throws InterruptedException {
        Meter.halted = true;
        for (int poll = 0; poll < UNWINDING_POLLS; poll++) {
            synchronized (Waits.LOCK) {
                Waits.LOCK.notifyAll();
                Thread[] busy = Waits.busy();
                if (areLockedOut(busy)) {
                    return busy.length == 0;
                }
            }
            Thread.sleep(1);
        }
        return false;
    }

    private boolean awaitOthers() {
        GuestClock.renewIdleTime();
        try {
            for (Thread thread : alive()) {
                if (!isCurrent(thread)) {
                    thread.join(GRACE_MILLIS);
                    if (thread.isAlive()) {
                        return false;
                    }
                }
            }
        } catch (InterruptedException | HaltError e) {
            return false;
        }
        return alive().stream().allMatch(GuestThreads::isCurrent);
    }

    @SuppressWarnings("ReferenceEquality") // Thread.equals could be the learner's own code.
    private static boolean isCurrent(Thread thread) {
        return thread == Thread.currentThread();
    }

    private List<Thread> alive() {
        Thread[] threads = new Thread[2 * mostAlive];
        return new ArrayList<>(Arrays.asList(threads).subList(0, group.enumerate(threads)));
    }
}
