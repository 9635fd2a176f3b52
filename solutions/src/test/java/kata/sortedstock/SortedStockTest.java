package kata.sortedstock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class SortedStockTest {
    private final SortedStock<String> stock = new SortedStock<>(Comparator.comparingInt(String::length));

    @Test
    void keepsTheHeaviestFirstAndTiesInArrivalOrder() {
        List.of("tea", "sugar", "tin", "rice", "tea").forEach(stock::add);
        assertEquals(List.of("sugar", "rice", "tea", "tin", "tea"), stock.items());
    }

    @Test
    void saysWhereAnItemWent() {
        assertEquals(0, stock.add("tea"));
        assertEquals(1, stock.add("tin"));
        assertEquals(0, stock.add("sugar"));
    }

    @Test
    void showsALiveReadOnlyView() {
        List<String> view = stock.items();
        stock.add("tea");
        assertEquals(List.of("tea"), view);
        assertThrows(UnsupportedOperationException.class, view::clear);
    }

    @Test
    void refusesNull() {
        assertThrows(NullPointerException.class, () -> stock.add(null));
    }
}
