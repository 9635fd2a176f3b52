package kata.mapupsert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashMap;
import java.util.Map;
import kata.mapupsert.MapUpdates.Outcome;
import org.junit.jupiter.api.Test;

class MapUpdatesTest {
    private final Map<String, String> notes = new HashMap<>(Map.of("mon", "gym"));

    @Test
    void insertsOnlyUnderANewKey() {
        assertEquals(Outcome.KEPT, MapUpdates.insertIfAbsent(notes, "mon", () -> "nap"));
        assertEquals(Outcome.INSERTED, MapUpdates.insertIfAbsent(notes, "tue", () -> "nap"));
        assertEquals(Map.of("mon", "gym", "tue", "nap"), notes);
    }

    @Test
    void updatesOnlyUnderAKnownKey() {
        assertEquals(Outcome.UPDATED, MapUpdates.updateIfPresent(notes, "mon", old -> old + "!"));
        assertEquals(Outcome.MISSING, MapUpdates.updateIfPresent(notes, "tue", old -> old + "!"));
        assertEquals(Map.of("mon", "gym!"), notes);
    }

    @Test
    void keepsTheOldValueWhenTheNewOneIsNull() {
        assertThrows(NullPointerException.class, () -> MapUpdates.updateIfPresent(notes, "mon", old -> null));
        assertEquals(Map.of("mon", "gym"), notes);
    }

    @Test
    void countsFromOne() {
        Map<String, Integer> counts = new HashMap<>();
        assertEquals(Outcome.INSERTED, MapUpdates.increment(counts, "the"));
        assertEquals(Outcome.UPDATED, MapUpdates.increment(counts, "the"));
        assertEquals(Map.of("the", 2), counts);
    }

    @Test
    void refusesToOverflowACount() {
        Map<String, Integer> counts = new HashMap<>(Map.of("the", Integer.MAX_VALUE));
        assertThrows(ArithmeticException.class, () -> MapUpdates.increment(counts, "the"));
    }

    @Test
    void buildsNoValueForAKnownKey() {
        assertEquals(Outcome.KEPT, MapUpdates.insertIfAbsent(notes, "mon", () -> {
            throw new AssertionError("initial was called");
        }));
    }
}
