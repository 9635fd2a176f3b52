package stepwise.worker.boot;

import org.jspecify.annotations.Nullable;

/** What is known of a thread of guest code. They form a list, because the JDK's collections are instrumented. */
public final class GuestThread {
    final Thread thread;
    volatile @Nullable GuestThread next;

    /** As {@link Meter#depth} is for the thread that runs the tests. */
    int depth;

    boolean waiting;
    long deadline;

    @Nullable
    Object monitor;

    /** Its place in the order in which waits began. */
    long turn;

    boolean permit;
    boolean notified;

    /** Something has happened that may end its wait, and it has yet to look. */
    boolean woken;

    GuestThread(Thread thread, @Nullable GuestThread next) {
        this.thread = thread;
        this.next = next;
    }
}
