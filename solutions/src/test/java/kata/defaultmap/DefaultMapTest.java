package kata.defaultmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class DefaultMapTest {
    private final AtomicInteger next = new AtomicInteger(42);
    private final DefaultMap<String, Integer> ids = new DefaultMap<>(next::getAndIncrement);

    @Test
    void storesADefaultOnlyWhenAskedTo() {
        assertEquals(42, ids.get("a"));
        assertEquals(0, ids.size());
        assertEquals(43, ids.getOrInsert("a"));
        assertEquals(43, ids.get("a"));
        assertEquals(1, ids.size());
    }

    @Test
    void prefersAStoredValue() {
        ids.put("a", 7);
        assertEquals(7, ids.getOrInsert("a"));
        assertEquals(42, next.get());
    }

    @Test
    void keepsAKeyApartFromTheCallersBits() {
        BitSet bits = new BitSet();
        VisitKey key = new VisitKey(3, bits);
        bits.set(1);
        key.visited().set(2);
        assertEquals(new BitSet(), key.visited());
        assertEquals(new VisitKey(3, new BitSet()), key);
    }

    @Test
    void refusesANullValue() {
        assertThrows(NullPointerException.class, () -> ids.put("a", null));
        assertEquals(0, ids.size());
    }
}
