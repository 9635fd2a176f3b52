package kata.duplicatebykey;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
    void findsTwoWithOneKey() {
        assertEquals(Optional.of(new Collision<>(2, -2)), Duplicates.first(List.of(1, 2, -2), Math::abs));
    }
}
