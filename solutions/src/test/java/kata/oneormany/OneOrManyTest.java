package kata.oneormany;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OneOrManyTest {
    @Test
    void loopsOverOneValue() {
        assertIterableEquals(List.of("Ada"), OneOrMany.one("Ada"));
    }

    @Test
    void joinsAndMaps() {
        Iterable<String> names = OneOrMany.concat(List.of(OneOrMany.one("Ada"), List.of("Alan", "Grace")));
        assertIterableEquals(List.of(3, 4, 5), OneOrMany.map(names, String::length));
    }

    @Test
    void yieldsOnlyWhatIsThere() {
        assertIterableEquals(List.of(), OneOrMany.ofNullable(null));
        assertIterableEquals(List.of("Ada"), OneOrMany.ofOptional(Optional.of("Ada")));
    }

    @Test
    void showsAMapsValuesButCannotRemoveThem() {
        Map<String, Integer> stock = new HashMap<>();
        Iterable<Integer> counts = OneOrMany.valuesOf(stock);
        stock.put("figs", 3);
        Iterator<Integer> iterator = counts.iterator();
        assertEquals(3, iterator.next());
        assertThrows(UnsupportedOperationException.class, iterator::remove);
    }

    @Test
    void passesOverEmptyPartsWithoutHasNext() {
        Iterator<Integer> iterator = OneOrMany.<Integer>concat(List.of(List.of(), List.of(), List.of(1)))
                .iterator();
        assertEquals(1, iterator.next());
        assertThrows(NoSuchElementException.class, iterator::next);
    }

    @Test
    void joinsAgainForASecondLoop() {
        Iterable<Integer> joined = OneOrMany.concat(List.of(List.of(1), List.of(2)));
        assertIterableEquals(List.of(1, 2), joined);
        assertIterableEquals(List.of(1, 2), joined);
    }
}
