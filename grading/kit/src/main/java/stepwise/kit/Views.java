package stepwise.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on the collections that a solution hands out. {@link #assertUnmodifiable} and {@link #assertIsolated}
 * try every mutator, at every depth. The other two try a few, and need a collection with an element or more.
 *
 * <pre>{@code
 * assertUnmodifiable("children()", node.children());
 * assertIsolated("toArray()", matrix::toArray);
 * }</pre>
 */
public final class Views {
    private Views() {}

    /** Every attempt to change it throws {@link UnsupportedOperationException}. For tasks that say "unmodifiable". */
    public static void assertReadOnly(String what, Collection<?> view) {
        assertEquals(List.of(), tamper(view), what + " should be unmodifiable; these calls were not refused");
    }

    public static void assertReadOnly(String what, Map<?, ?> view) {
        assertEquals(List.of(), tamper(view), what + " should be unmodifiable; these calls were not refused");
    }

    /** Changing what the getter returned does not change what it returns next. A copy passes, as does a view. */
    public static void assertNoLeak(String what, Supplier<? extends Collection<?>> getter) {
        List<?> before = new ArrayList<>(getter.get());
        tamper(getter.get());
        assertEquals(before, new ArrayList<>(getter.get()), "changing the result of " + what + " changed its owner");
    }

    /**
     * No collection, map, entry or iterator in {@code value} accepts a change. It may be empty. Its innermost elements
     * must not be mutable containers of the caller's own.
     */
    public static void assertUnmodifiable(String what, Object value) {
        for (Write write : writes(what, value)) {
            if (write.kind() == Write.Kind.CONTAINER && write.attempt() == Write.Outcome.DONE) {
                throw new AssertionError(what + " should be unmodifiable, but " + write.code() + " was not refused");
            }
        }
    }

    /** No write to what the getter returned, at any depth, changes what it returns next. Copies and views pass. */
    public static void assertIsolated(String what, Supplier<?> getter) {
        assertIsolated(what, getter, getter);
    }

    /** No write to what {@code shared} gives, a result or an argument that was passed earlier, changes {@code state}. */
    public static void assertIsolated(String what, Supplier<?> shared, Supplier<?> state) {
        String before = Snapshot.of(state.get());
        int count = writes(what, shared.get()).size();
        // From the inside out, as clearing a container would hide what it held.
        for (int i = count - 1; i >= 0; i--) {
            List<Write> writes = writes(what, shared.get());
            if (i < writes.size() && writes.get(i).attempt() != Write.Outcome.REFUSED) {
                String after = Snapshot.attempt(state);
                if (!after.equals(before)) {
                    throw new AssertionError(
                            writes.get(i).code() + " changed its owner, from " + before + " to " + after);
                }
            }
        }
    }

    private static List<Write> writes(String what, @Nullable Object value) {
        Reachable reachable = new Reachable(null);
        reachable.walk(value, what, 0);
        return reachable.writes();
    }

    private static <T> List<String> tamper(Collection<T> view) {
        assertFalse(view.isEmpty(), "expected some elements, found none");
        List<String> allowed = new ArrayList<>();
        T first = view.iterator().next();
        if (view instanceof List<T> list) {
            attempt("set", allowed, () -> list.set(list.size() - 1, first));
        }
        attempt("add", allowed, () -> view.add(first));
        attempt("iterator().remove", allowed, () -> {
            Iterator<T> iterator = view.iterator();
            iterator.next();
            iterator.remove();
        });
        attempt("clear", allowed, view::clear);
        return allowed;
    }

    private static <K, V> List<String> tamper(Map<K, V> view) {
        assertFalse(view.isEmpty(), "expected some entries, found none");
        List<String> allowed = new ArrayList<>();
        Map.Entry<K, V> first = view.entrySet().iterator().next();
        attempt("Entry.setValue", allowed, () -> first.setValue(first.getValue()));
        attempt("put", allowed, () -> view.put(first.getKey(), first.getValue()));
        attempt("clear", allowed, view::clear);
        return allowed;
    }

    private static void attempt(String call, List<String> allowed, Runnable change) {
        try {
            change.run();
            allowed.add(call);
        } catch (UnsupportedOperationException refused) {
            // As it should be.
        }
    }
}
