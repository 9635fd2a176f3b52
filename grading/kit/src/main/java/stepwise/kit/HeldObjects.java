package stepwise.kit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stepwise.kit.spi.Heap;
import stepwise.kit.spi.Probe;

/** The objects that one object keeps alive. Unlike a reading of the garbage collector, this is the same in every run. */
final class HeldObjects {
    private final Heap heap = Probe.current().heap();

    /** For each object, the one before it on a shortest path. The root has itself. */
    private final IdentityHashMap<Object, Object> holders = new IdentityHashMap<>();

    private HeldObjects() {}

    static HeldObjects from(@Nullable Object root) {
        HeldObjects reachable = new HeldObjects();
        if (root != null) {
            reachable.walk(root);
        }
        return reachable;
    }

    private void walk(Object root) {
        Deque<Object> waiting = new ArrayDeque<>();
        holders.put(root, root);
        for (Object next = root; next != null; next = waiting.poll()) {
            Object holder = next;
            heap.forEachReference(holder, (field, held) -> {
                if (holders.putIfAbsent(held, holder) == null) {
                    waiting.add(held);
                }
            });
        }
    }

    boolean contains(Object object) {
        return holders.containsKey(object);
    }

    long bytes() {
        return bytesBeyond(new HeldObjects());
    }

    long bytesBeyond(HeldObjects others) {
        long bytes = 0;
        for (Object object : holders.keySet()) {
            bytes += others.holders.isEmpty() || !others.contains(object) ? heap.sizeOf(object) : 0;
        }
        return bytes;
    }

    /** The fields that lead from the root to one of these objects, such as {@code Stack.items}. */
    @SuppressWarnings("ReferenceEquality") // It is about this very object, and equals may be the learner's.
    Deque<String> pathTo(Object object) {
        Deque<String> path = new ArrayDeque<>();
        for (Object held = object; holderOf(held) != held; held = holderOf(held)) {
            IdentityHashMap<Object, String> fields = new IdentityHashMap<>();
            heap.forEachReference(holderOf(held), (field, target) -> fields.putIfAbsent(target, field));
            String field = fields.getOrDefault(held, "");
            path.addFirst(field.isEmpty() ? "an array" : field);
        }
        return path;
    }

    private Object holderOf(Object object) {
        return Objects.requireNonNull(holders.get(object));
    }
}
