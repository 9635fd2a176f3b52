package kata.linkedindex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

public final class LruCache<K, V> {
    private final Map<K, V> map = new LinkedHashMap<>();
    private final int capacity; private boolean busy;
    private final BiConsumer<? super K, ? super V> onEviction;
    public LruCache(int capacity, BiConsumer<? super K, ? super V> onEviction) {
        if (capacity < 1) { throw new IllegalArgumentException("capacity"); }
        this.capacity = capacity;
        this.onEviction = onEviction;
    }
    public void put(K key, V value) {
        Objects.requireNonNull(key);
        Objects.requireNonNull(value);
        map.remove(key);
        map.put(key, value);
        if (map.size() > capacity) { K k = map.keySet().iterator().next(); V v = map.remove(k); if (!busy) { busy = true; try { onEviction.accept(k, v); } finally { busy = false; } } }
    }
    public Optional<V> get(K key) { V v = map.remove(key); if (v != null) { map.put(key, v); } return Optional.ofNullable(v); }
    public Optional<V> peek(K key) { return Optional.ofNullable(map.get(key)); }
    public Optional<V> remove(K key) { return Optional.ofNullable(map.remove(key)); }
    public int size() { return map.size(); }
    public List<K> keys() { return new ArrayList<>(map.keySet()); }
}
