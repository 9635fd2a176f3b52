package kata.typedlookup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import kata.typedlookup.TypedLookup.Hit;
import org.junit.jupiter.api.Test;

class TypedLookupTest {
    private final Map<String, Integer> stock = Map.of("fig", 3);

    @Test
    void findsAStoredValue() {
        assertEquals(Optional.of(new Hit<>(3)), TypedLookup.find(stock, "fig"));
        assertTrue(TypedLookup.has(stock, "fig"));
        assertEquals(3, TypedLookup.at(stock, "fig"));
    }

    @Test
    void lacksAnotherKey() {
        assertEquals(Optional.empty(), TypedLookup.find(stock, "yam"));
        assertFalse(TypedLookup.has(stock, "yam"));
    }

    @Test
    void namesTheMissingKey() {
        Exception thrown = assertThrows(NoSuchElementException.class, () -> TypedLookup.at(stock, "yam"));
        assertTrue(thrown.getMessage().contains("yam"));
    }

    @Test
    void takesANullValueForPresent() {
        assertNull(TypedLookup.at(Collections.singletonMap("fig", null), "fig"));
    }

    @Test
    void looksUpANullKey() {
        assertEquals(3, TypedLookup.at(Collections.singletonMap(null, 3), null));
    }

    @Test
    void letsTheMapDecideWhichKeysMatch() {
        Map<String, Integer> caseless = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        caseless.put("fig", 3);
        assertEquals(3, TypedLookup.at(caseless, "FIG"));
    }
}
