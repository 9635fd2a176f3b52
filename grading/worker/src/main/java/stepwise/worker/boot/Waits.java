package stepwise.worker.boot;

import java.time.Duration;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.locks.AbstractQueuedSynchronizer;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for every way in which guest code can wait or wake a thread. Waits run on the {@link GuestClock}, which jumps
 * to the next deadline as soon as every guest thread waits. So a sleep takes no time, a time limit never runs out because
 * the machine is slow, and a wait that nobody can end is known at once. Other threads wait as usual.
 *
 * <p>Like {@link Meter}, it calls nothing that is instrumented.
 */
@SuppressWarnings("ReferenceEquality") // equals could be the learner's own code.
public final class Waits {
    /** Guards all guest threads' state and the clock. While it is held, no wait begins or ends. */
    public static final Object LOCK = new Object();

    static final long NEVER = Long.MAX_VALUE;

    private static final int FRAMES_OF_A_LOCK = 10;

    private static volatile @Nullable GuestThread first;
    private static long turns;

    private Waits() {}

    /** Begins a job, whose one thread so far is this. */
    public static void begin(Thread runner) {
        synchronized (LOCK) {
            first = new GuestThread(runner, null);
            GuestClock.reset();
        }
    }

    public static @Nullable GuestThread current() {
        return find(Thread.currentThread());
    }

    /** Called just before a thread starts. The JDK's own service threads are in other groups. */
    public static void starting(Thread thread) {
        if (current() != null
                && (thread.getThreadGroup() == Thread.currentThread().getThreadGroup()
                        || thread instanceof ForkJoinWorkerThread)) {
            // A pool would replace each halted thread with a new one.
            throwIfHalted();
            synchronized (LOCK) {
                turns++;
                first = new GuestThread(thread, first);
            }
        }
    }

    public static void sleep(long millis) throws InterruptedException {
        sleep(millis, 0);
    }

    public static void sleep(Duration duration) throws InterruptedException {
        if (!duration.isNegative()) {
            sleep(
                    duration.getSeconds() > Integer.MAX_VALUE ? Long.MAX_VALUE : duration.toMillis(),
                    duration.getNano() % 1_000_000);
        }
    }

    public static void sleep(long millis, int nanos) throws InterruptedException {
        GuestThread self = current();
        if (self == null || !isValid(millis, nanos)) {
            Thread.sleep(millis, nanos);
        } else if (await(self, GuestClock.after(millis, nanos), null, false)) {
            throw new InterruptedException("sleep interrupted");
        }
    }

    public static void waitOn(Object monitor) throws InterruptedException {
        waitOn(monitor, 0, 0);
    }

    public static void waitOn(Object monitor, long millis) throws InterruptedException {
        waitOn(monitor, millis, 0);
    }

    @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
    public static void waitOn(Object monitor, long millis, int nanos) throws InterruptedException {
        GuestThread self = current();
        if (self == null || !isValid(millis, nanos) || !Thread.holdsLock(monitor)) {
            monitor.wait(millis, nanos);
        } else if (await(self, millis == 0 && nanos == 0 ? NEVER : GuestClock.after(millis, nanos), monitor, false)) {
            throw new InterruptedException();
        }
    }

    /** Wakes the thread that has waited longest, as the JVM does. */
    public static void notifyOne(Object monitor) {
        monitor.notifyAll();
        synchronized (LOCK) {
            GuestThread longest = null;
            for (GuestThread each = first; each != null; each = each.next) {
                if (each.monitor == monitor && !each.notified && (longest == null || each.turn < longest.turn)) {
                    longest = each;
                }
            }
            if (longest != null) {
                longest.notified = true;
                longest.woken = true;
            }
        }
    }

    public static void notifyEach(Object monitor) {
        monitor.notifyAll();
        synchronized (LOCK) {
            for (GuestThread each = first; each != null; each = each.next) {
                each.notified |= each.monitor == monitor;
                each.woken |= each.monitor == monitor;
            }
        }
    }

    /** Called before the JVM's own park. Returns the nanoseconds that it is to take: 0 is for ever, and -1 not at all. */
    public static long park(boolean absolute, long time) {
        long nanos = absolute ? GuestClock.nanosUntil(time) : time;
        GuestThread self = current();
        if (self == null || nanos < 0 || isForTheCollector()) {
            return nanos;
        }
        if (await(self, nanos == 0 ? NEVER : GuestClock.after(0, nanos), null, true)) {
            self.thread.interrupt();
        }
        return -1;
    }

    public static void unparking(@Nullable Object thread) {
        wake(thread, true);
    }

    public static void interrupting(Thread thread) {
        wake(thread, false);
    }

    /** The guest threads that are not known to wait. The caller holds the {@link #LOCK}. */
    public static Thread[] busy() {
        forgetEnded();
        int count = 0;
        for (GuestThread each = first; each != null; each = each.next) {
            count += isIdle(each) ? 0 : 1;
        }
        Thread[] busy = new Thread[count];
        for (GuestThread each = first; each != null && count > 0; each = each.next) {
            if (!isIdle(each)) {
                busy[--count] = each.thread;
            }
        }
        return busy;
    }

    /** Whether a guest thread has this id, and would keep that monitor until its own wait is over. */
    public static boolean keeps(long threadId, int monitorHash) {
        for (GuestThread each = first; each != null; each = each.next) {
            if (each.thread.getId() == threadId) {
                return each.monitor == null || System.identityHashCode(each.monitor) != monitorHash;
            }
        }
        return false;
    }

    /** No guest thread can go on, so the first deadline comes, or the test is halted. The caller holds the {@link #LOCK}. */
    public static void skipToNextDeadline() {
        long next = NEVER;
        for (GuestThread each = first; each != null; each = each.next) {
            next = isIdle(each) && each.deadline < next ? each.deadline : next;
        }
        if (!GuestClock.skipTo(next)) {
            Meter.trap.onBlocked();
        }
        LOCK.notifyAll();
    }

    /** Lets the time of this many steps pass, if a thread is waiting for it. */
    public static void stepsTaken(long steps) {
        synchronized (LOCK) {
            for (GuestThread each = first; each != null; each = each.next) {
                if (each.waiting && each.deadline != NEVER) {
                    GuestClock.passSteps(steps);
                    LOCK.notifyAll();
                    return;
                }
            }
        }
    }

    /** Grows with every thread that starts and every wait; -1 while there is more than one thread. */
    public static long activity() {
        synchronized (LOCK) {
            forgetEnded();
            GuestThread only = first;
            return only != null && only.next == null ? turns + GuestClock.now() : -1;
        }
    }

    /** Returns whether the wait ended with an interrupt, which is then cleared. */
    private static boolean await(GuestThread self, long deadline, @Nullable Object monitor, boolean parks) {
        synchronized (LOCK) {
            self.waiting = true;
            self.deadline = deadline;
            self.monitor = monitor;
            self.notified = false;
            self.turn = turns++;
            self.woken = true;
        }
        boolean interrupted = false;
        try {
            while (!isOver(self, parks)) {
                if (monitor != null) {
                    // Only this gives the monitor up, and nobody can notify it without taking the monitor.
                    monitor.wait(1);
                }
            }
        } catch (InterruptedException e) {
            interrupted = true;
        } finally {
            synchronized (LOCK) {
                self.waiting = false;
                self.monitor = null;
            }
        }
        throwIfHalted();
        return interrupted;
    }

    /** If it is not, a thread without a monitor waits here until there is news. */
    @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
    private static boolean isOver(GuestThread self, boolean parks) throws InterruptedException {
        synchronized (LOCK) {
            self.woken = true;
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            if (parks && self.permit) {
                self.permit = false;
                return true;
            }
            self.woken = self.notified;
            if (busy().length == 0) {
                skipToNextDeadline();
            }
            if (!isIdle(self)) {
                self.woken = true;
                return true;
            }
            if (self.monitor == null) {
                LOCK.wait();
            }
            return false;
        }
    }

    /** {@code Thread.join} waits on the thread itself, and the JVM ends that wait without a word to this class. */
    private static boolean isIdle(GuestThread each) {
        return each.waiting
                && !each.woken
                && !Meter.halted
                && each.deadline > GuestClock.now()
                && !(each.monitor instanceof Thread joined && find(joined) == null);
    }

    private static void wake(@Nullable Object thread, boolean permit) {
        GuestThread target = find(thread);
        if (target != null) {
            synchronized (LOCK) {
                target.permit |= permit;
                target.woken = true;
                LOCK.notifyAll();
            }
        }
    }

    private static @Nullable GuestThread find(@Nullable Object thread) {
        GuestThread each = first;
        while (each != null && each.thread != thread) {
            each = each.next;
        }
        return each;
    }

    private static void forgetEnded() {
        GuestThread before = null;
        for (GuestThread each = first; each != null; each = each.next) {
            if (each.thread.getState() != Thread.State.TERMINATED) {
                before = each;
            } else if (before == null) {
                first = each.next;
            } else {
                before.next = each.next;
            }
        }
    }

    /** In some JDKs a queue of references has a lock, which the collector's thread may hold, and gives back unseen. */
    private static boolean isForTheCollector() {
        if (LockSupport.getBlocker(Thread.currentThread()) instanceof AbstractQueuedSynchronizer) {
            StackTraceElement[] trace = new Throwable().getStackTrace();
            for (int i = 0; i < trace.length && i < FRAMES_OF_A_LOCK; i++) {
                if (trace[i].getClassName().startsWith("java.lang.ref.")) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isValid(long millis, int nanos) {
        return millis >= 0 && nanos >= 0 && nanos < 1_000_000;
    }

    private static void throwIfHalted() {
        if (Meter.halted) {
            Meter.trap.onHaltedWait();
        }
    }
}
