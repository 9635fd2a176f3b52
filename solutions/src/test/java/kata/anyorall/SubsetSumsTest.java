package kata.anyorall;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SubsetSumsTest {
    private static final List<Integer> NUMBERS = List.of(1, 4, 2, 3, 5);

    @Test
    void listsEverySubsetInOrder() {
        assertEquals(List.of(List.of(1, 4), List.of(2, 3), List.of(5)), SubsetSums.all(NUMBERS, 5));
    }

    @Test
    void goesOnPastAHit() {
        assertEquals(List.of(List.of(), List.of(2, -2)), SubsetSums.all(List.of(2, -2), 0));
    }

    @Test
    void saysWhetherThereIsOne() {
        assertTrue(SubsetSums.exists(NUMBERS, 15));
        assertFalse(SubsetSums.exists(NUMBERS, 16));
    }

    @Test
    void findsTheFirstThatIsWanted() {
        assertEquals(Optional.of(List.of(1, 4)), SubsetSums.first(NUMBERS, 5));
        assertEquals(Optional.of(List.of(5)), SubsetSums.first(NUMBERS, 5, found -> found.size() == 1));
    }

    @Test
    void tellsEqualNumbersApart() {
        assertEquals(List.of(List.of(2), List.of(2)), SubsetSums.all(List.of(2, 2), 2));
    }

    @Test
    void returnsUnmodifiableSubsets() {
        List<Integer> subset = SubsetSums.first(NUMBERS, 5).orElseThrow();
        assertThrows(UnsupportedOperationException.class, () -> subset.add(1));
    }
}
