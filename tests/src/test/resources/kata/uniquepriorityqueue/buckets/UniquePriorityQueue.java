package kata.uniquepriorityqueue;

import java.util.*;

public final class UniquePriorityQueue<T> {
    private final TreeMap<T, LinkedHashSet<T>> ties;
    private final Map<T, T> stored = new HashMap<>();

    public UniquePriorityQueue(Comparator<? super T> order) {
        ties = new TreeMap<>(order);
    }

    public boolean offer(T item) {
        if (stored.putIfAbsent(Objects.requireNonNull(item), item) != null) {
            return false;
        }
        return ties.computeIfAbsent(item, score -> new LinkedHashSet<>()).add(item);
    }

    public Optional<T> peek() {
        return Optional.ofNullable(ties.firstEntry()).map(bucket -> bucket.getValue().iterator().next());
    }

    public Optional<T> poll() {
        return peek().filter(this::remove);
    }

    public boolean contains(T item) {
        return stored.containsKey(Objects.requireNonNull(item));
    }

    public boolean remove(T item) {
        T queued = stored.remove(Objects.requireNonNull(item));
        if (queued != null) {
            // The bucket's key has to be an item that is still queued, since any other may change.
            LinkedHashSet<T> bucket = ties.remove(queued);
            bucket.remove(queued);
            if (!bucket.isEmpty()) {
                ties.put(bucket.iterator().next(), bucket);
            }
        }
        return queued != null;
    }

    public int size() {
        return stored.size();
    }
}
