package kata.uniquepriorityqueue;

import java.util.*;

public final class UniquePriorityQueue<T> {
    private final TreeMap<T, LinkedHashSet<T>> ties;
    private final Set<T> queued = new HashSet<>();

    public UniquePriorityQueue(Comparator<? super T> order) {
        ties = new TreeMap<>(order);
    }

    public boolean offer(T item) {
        if (!queued.add(Objects.requireNonNull(item))) {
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
        return queued.contains(Objects.requireNonNull(item));
    }

    public boolean remove(T item) {
        if (!queued.remove(Objects.requireNonNull(item))) {
            return false;
        }
        Iterator<LinkedHashSet<T>> buckets = ties.values().iterator();
        LinkedHashSet<T> bucket = buckets.next();
        while (!bucket.remove(item)) {
            bucket = buckets.next();
        }
        buckets.remove();
        if (!bucket.isEmpty()) {
            ties.put(bucket.iterator().next(), bucket);
        }
        return true;
    }

    public int size() {
        return queued.size();
    }
}
