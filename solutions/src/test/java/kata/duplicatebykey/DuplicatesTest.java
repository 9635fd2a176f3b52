package kata.duplicatebykey;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kata.duplicatebykey.Duplicates.Collision;
import org.junit.jupiter.api.Test;

class DuplicatesTest {
    @Test
    void findsNothingWhenAllKeysDiffer() {
        assertEquals(Optional.empty(), Duplicates.first(List.of(1, 2, 3), Math::abs));
    }

    @Test
    void prefersTheCollisionThatEndsFirst() {
        assertEquals(Optional.of(new Collision<>(2, -2)), Duplicates.first(List.of(1, 2, -2, -1), Math::abs));
    }

    @Test
    void remembersANullElement() {
        List<String> items = Arrays.asList(null, "null");
        assertEquals(Optional.of(new Collision<>(null, "null")), Duplicates.first(items, String::valueOf));
    }

    @Test
    void comparesKeysWithEquals() {
        assertEquals(
                Optional.of(new Collision<>("fig", "yam")),
                Duplicates.first(List.of("fig", "yam"), word -> List.of(word.length())));
        assertEquals(Optional.empty(), Duplicates.first(List.of("Aa", "BB"), word -> word));
    }

    @Test
    void letsNullBeAKey() {
        assertEquals(Optional.of(new Collision<>(1, 2)), Duplicates.first(List.of(1, 2), number -> null));
    }
}
