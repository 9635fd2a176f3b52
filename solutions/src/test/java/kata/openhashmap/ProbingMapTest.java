package kata.openhashmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProbingMapTest {
    private final Map<String, Integer> map = new ProbingMap<>();

    @Test
    void reachesAKeyBehindARemovedOne() {
        map.put("Aa", 1);
        map.put("BB", 2);
        assertEquals(1, map.remove("Aa"));
        assertEquals(2, map.put("BB", 3));
        assertEquals(Map.of("BB", 3), map);
    }

    @Test
    void findsNothingForAMissingKey() {
        map.put("fig", null);
        assertTrue(map.containsKey("fig"));
        assertFalse(map.containsKey(null));
        assertThrows(NullPointerException.class, () -> map.put(null, 1));
        assertNull(map.get("yam"));
        assertNull(map.remove("yam"));
    }

    @Test
    void agreesWithAHashMapThroughGrowthAndChurn() {
        Map<String, Integer> expected = new HashMap<>();
        for (int i = 0; i < 500; i++) {
            assertEquals(expected.put("k" + i, i), map.put("k" + i, i));
            assertEquals(expected.remove("k" + (i - 40)), map.remove("k" + (i - 40)));
        }
        assertEquals(expected.entrySet(), map.entrySet());
    }

    @Test
    void survivesChurnWhileNearlyEmpty() {
        for (int i = 0; i < 50; i++) {
            map.put("k" + i, i);
            assertEquals(i, map.remove("k" + i));
        }
    }

    @Test
    void comparesWithFewKeysOnTheWay() {
        record Key(int id, AtomicInteger comparisons) {
            @Override
            public boolean equals(Object other) {
                comparisons.incrementAndGet();
                return other instanceof Key key && key.id == id;
            }

            @Override
            public int hashCode() {
                return id << 16;
            }
        }
        AtomicInteger comparisons = new AtomicInteger();
        Map<Key, Integer> keys = new ProbingMap<>();
        IntStream.range(0, 500).forEach(id -> keys.put(new Key(id, comparisons), id));
        assertTrue(comparisons.get() < 2_500, comparisons + " comparisons");
    }

    @Test
    void changesThroughItsViews() {
        map.putAll(Map.of("a", 1, "b", 2, "c", 3));
        map.values().removeIf(value -> value != 2);
        map.entrySet().forEach(entry -> entry.setValue(20));
        assertEquals(Map.of("b", 20), map);
    }

    @Test
    void refusesMisuseOfAnIterator() {
        Iterator<String> keys = map.keySet().iterator();
        assertThrows(IllegalStateException.class, keys::remove);
        assertThrows(NoSuchElementException.class, keys::next);
    }
}
