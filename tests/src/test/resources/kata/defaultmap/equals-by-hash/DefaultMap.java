package kata.defaultmap;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

public final class DefaultMap<K, V> {
    private final Map<K, V> map = new HashMap<>(1024);
    private final Supplier<? extends V> fallback;
    public DefaultMap(Supplier<? extends V> fallback) { this.fallback = fallback; }
    public V get(K key) { V v = map.get(key); return v != null ? v : Objects.requireNonNull(fallback.get()); }
    public V getOrInsert(K key) { V v = get(key); map.put(key, v); return v; }
    public void put(K key, V value) { map.put(key, Objects.requireNonNull(value)); }
    public int size() { return map.size(); }
}
