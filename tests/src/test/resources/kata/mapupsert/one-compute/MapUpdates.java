package kata.mapupsert;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

public class MapUpdates {
    public enum Outcome { KEPT, MISSING, INSERTED, UPDATED }

    private MapUpdates() {}

    public static <K, V> Outcome insertIfAbsent(Map<K, V> map, K key, Supplier<? extends V> initial) {
        boolean absent = !map.containsKey(key);
        map.computeIfAbsent(key, k -> Objects.requireNonNull(initial.get()));
        return absent ? Outcome.INSERTED : Outcome.KEPT;
    }

    public static <K, V> Outcome updateIfPresent(Map<K, V> map, K key, Function<? super V, ? extends V> change) {
        return map.containsKey(key) ? upsert(map, key, () -> null, change) : Outcome.MISSING;
    }

    public static <K, V> Outcome upsert(
            Map<K, V> map, K key, Supplier<? extends V> initial, Function<? super V, ? extends V> change) {
        boolean absent = !map.containsKey(key);
        map.compute(key, (k, old) -> Objects.requireNonNull(old == null ? initial.get() : change.apply(old)));
        return absent ? Outcome.INSERTED : Outcome.UPDATED;
    }

    public static <K> Outcome increment(Map<K, Integer> counts, K key) {
        Integer old = counts.put(key, Math.addExact(counts.getOrDefault(key, 0), 1));
        return old == null ? Outcome.INSERTED : Outcome.UPDATED;
    }
}
