package kata.generalcontains;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class ContainmentTest {
    @Test
    void asksACollection() {
        Set<String> tags = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        tags.add("red");
        assertTrue(Containment.contains(tags, "RED"));
        assertFalse(Containment.contains(tags, "blue"));
    }

    @Test
    void scansAPlainIterable() {
        Iterable<String> tags = List.of("red", "green")::iterator;
        assertTrue(Containment.contains(tags, "green"));
        assertFalse(Containment.contains(tags, "blue"));
    }

    @Test
    void searchesArraysAndKeys() {
        assertTrue(Containment.contains(new String[] {"red"}, "red"));
        assertFalse(Containment.contains(new String[] {"red"}, "blue"));
        assertTrue(Containment.containsKey(Map.of("red", "rot"), "red"));
        assertFalse(Containment.containsKey(Map.of("red", "rot"), "rot"));
    }

    @Test
    void takesARefusalForNo() {
        assertFalse(Containment.contains(List.of("red"), null));
        assertFalse(Containment.contains(new TreeSet<Object>(List.of("red")), 7));
    }

    @Test
    void findsTheFirstMatchPastNulls() {
        List<String> tags = Arrays.asList("red", null, "green", "brown");
        assertEquals(Optional.of("green"), Containment.find(tags, tag -> tag.length() > 3));
        assertEquals(Optional.empty(), Containment.find(tags, String::isEmpty));
    }

    @Test
    void letsABugReachTheCaller() {
        Map<String, Integer> ranks = Map.of("red", 1);
        Set<String> tags = new TreeSet<>(Comparator.comparingInt(ranks::get));
        tags.add("red");
        assertThrows(NullPointerException.class, () -> Containment.contains(tags, "blue"));
    }

    @Test
    void countsAKeyThatMapsToNull() {
        assertTrue(Containment.containsKey(Collections.singletonMap("red", null), "red"));
    }
}
