package kata.smallmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class SmallMapTest {
    private final Map<String, Integer> sizes = new SmallMap<>(Map.of("s", 36, "m", 38, "l", 40));

    @Test
    void growsFromNothing() {
        Map<String, Integer> grown = new SmallMap<>(0);
        grown.putAll(sizes);
        assertEquals(Map.of("s", 36, "m", 38, "l", 40), grown);
        assertEquals(3, grown.entrySet().size());
        assertThrows(IllegalArgumentException.class, () -> new SmallMap<String, Integer>(-1));
    }

    @Test
    void returnsTheOldValue() {
        assertEquals(36, sizes.put("s", 34));
        assertEquals(34, sizes.remove("s"));
        assertNull(sizes.remove("s"));
        assertNull(sizes.get("s"));
    }

    @Test
    void takesNoEmptySlotForANullKey() {
        sizes.remove("m");
        assertFalse(sizes.containsKey(null));
        sizes.put(null, null);
        assertTrue(sizes.containsKey(null));
    }

    @Test
    void removesWhileItIterates() {
        List<Integer> visited = new ArrayList<>();
        sizes.values().removeIf(size -> visited.add(size) && size != 38);
        assertEquals(3, visited.size());
        assertEquals(Map.of("m", 38), sizes);
        sizes.put("s", 36);
        sizes.keySet().removeIf(key -> true);
        assertTrue(sizes.isEmpty());
    }

    @Test
    void writesThroughAnEntry() {
        Map<String, Integer> one = new SmallMap<>(Map.of("s", 36));
        assertEquals(36, one.entrySet().iterator().next().setValue(34));
        assertEquals(34, one.get("s"));
    }

    @Test
    void refusesMisuseOfAnIterator() {
        Iterator<String> keys = new SmallMap<String, Integer>(1).keySet().iterator();
        assertThrows(IllegalStateException.class, keys::remove);
        assertThrows(NoSuchElementException.class, keys::next);
    }
}
