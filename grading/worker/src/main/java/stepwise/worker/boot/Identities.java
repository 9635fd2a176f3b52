package stepwise.worker.boot;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** Repeatable identity hashes for guests' objects. Like {@link Meter}, it calls nothing that is instrumented. */
public final class Identities {
    /** It never grows, since what a guest is seen to allocate must not depend on when entries were collected. */
    private static final @Nullable Entry[] BUCKETS = new Entry[1 << 16];

    private Identities() {}

    /** Stands in for {@link System#identityHashCode}. Other objects may already be in the JDK's tables, and keep theirs. */
    public static int of(@Nullable Object object) {
        int real = System.identityHashCode(object);
        return object != null && Meter.isGuest(object.getClass()) ? lookUp(object, real & (BUCKETS.length - 1)) : real;
    }

    private static synchronized int lookUp(Object object, int bucket) {
        Entry previous = null;
        for (Entry entry = BUCKETS[bucket]; entry != null; entry = entry.next) {
            if (entry.refersTo(object)) {
                return entry.hash;
            }
            if (!entry.refersTo(null)) {
                previous = entry;
            } else if (previous == null) {
                BUCKETS[bucket] = entry.next;
            } else {
                previous.next = entry.next;
            }
        }
        Entry added = new Entry(object, BUCKETS[bucket]);
        BUCKETS[bucket] = added;
        return added.hash;
    }

    /** Public, because the grader packs it into the agent's jar. */
    public static final class Entry extends WeakReference<Object> {
        final int hash = Meter.identity(0);

        @Nullable
        Entry next;

        Entry(Object object, @Nullable Entry next) {
            super(object);
            this.next = next;
        }
    }
}
