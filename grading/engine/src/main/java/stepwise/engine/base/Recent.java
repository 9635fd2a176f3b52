package stepwise.engine.base;

import com.google.common.base.Suppliers;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The values most recently asked for, up to a fixed number, so that memory stays level however many pass through.
 * Guava's cache does the same, but building the first one adds over 20 ms to every start, even from a class-data archive.
 */
public final class Recent<V> {
    private final int capacity;
    private final Map<String, Supplier<V>> values = new LinkedHashMap<>(16, 0.75f, true);

    public Recent(int capacity) {
        this.capacity = capacity;
    }

    public void forget(String key) {
        synchronized (values) {
            values.remove(key);
        }
    }

    public V get(String key, Supplier<V> make) {
        Supplier<V> value;
        synchronized (values) {
            value = values.computeIfAbsent(key, missing -> Suppliers.memoize(make::get));
            if (values.size() > capacity) {
                values.remove(values.keySet().iterator().next());
            }
        }
        try {
            return value.get();
        } catch (RuntimeException | Error e) {
            // The next to ask brings their own way to make it.
            synchronized (values) {
                values.remove(key, value);
            }
            throw e;
        }
    }
}
