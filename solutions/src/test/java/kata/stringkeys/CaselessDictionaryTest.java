package kata.stringkeys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class CaselessDictionaryTest {
    private final CaselessDictionary<Integer> prices = new CaselessDictionary<>();

    @Test
    void keepsTheFirstSpellingAndTheLastValue() {
        prices.put("iPad", 5);
        prices.put("IPAD", 7);
        assertEquals(Optional.of(7), prices.get("ipad"));
        assertEquals(Optional.of("iPad"), prices.spelling("ipad"));
        assertEquals(Optional.empty(), prices.spelling("fig"));
        assertEquals(1, prices.size());
    }

    @Test
    void removesAWordOnce() {
        prices.put("fig", 1);
        assertTrue(prices.remove("FIG"));
        assertFalse(prices.remove("fig"));
    }

    @Test
    void keepsWordsOfDifferentLengthsApart() {
        prices.put("stra\u00dfe", 1);
        prices.put("STRASSE", 2);
        assertEquals(2, prices.size());
    }

    @Test
    void refusesANullValue() {
        assertThrows(NullPointerException.class, () -> prices.put("fig", null));
    }
}
