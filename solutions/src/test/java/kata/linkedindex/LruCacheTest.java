package kata.linkedindex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LruCacheTest {
    private final List<String> evicted = new ArrayList<>();
    private final LruCache<String, Integer> cache = new LruCache<>(2, (key, value) -> evicted.add(key + "=" + value));

    @Test
    void evictsTheLeastRecentlyUsed() {
        cache.put("a", 1);
        cache.put("b", 2);
        assertEquals(Optional.of(1), cache.get("a"));
        assertEquals(Optional.of(2), cache.peek("b"));
        cache.put("c", 3);
        assertEquals(List.of("b=2"), evicted);
        assertEquals(List.of("a", "c"), cache.keys());
    }

    @Test
    void reportsNoReplacedOrRemovedEntry() {
        cache.put("a", 1);
        cache.put("a", 2);
        assertEquals(1, cache.size());
        assertEquals(Optional.of(2), cache.remove("a"));
        assertEquals(List.of(), evicted);
    }

    @Test
    void needsRoomForOneEntry() {
        assertThrows(IllegalArgumentException.class, () -> new LruCache<String, Integer>(0, (key, value) -> {}));
        assertEquals(0, new LruCache<String, Integer>(1, (key, value) -> {}).size());
    }

    @Test
    void callsBackWhenThePutIsComplete() {
        LruCache<String, Integer> failing = new LruCache<>(1, (key, value) -> {
            throw new IllegalStateException();
        });
        failing.put("a", 1);
        assertThrows(IllegalStateException.class, () -> failing.put("b", 2));
        assertEquals(List.of("b"), failing.keys());
    }

    @Test
    void refusesANullValue() {
        assertThrows(NullPointerException.class, () -> cache.put("a", null));
    }
}
