package kata.functiontable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class FunctionTableTest {
    @Test
    void runsAnActionOnEachCall() {
        AtomicInteger clicks = new AtomicInteger();
        FunctionTable<Integer> menu = FunctionTable.of(List.of(() -> 0, clicks::incrementAndGet));
        assertEquals(1, menu.call(1));
        assertEquals(2, menu.call(1));
    }

    @Test
    void givesEachSegmentItsOwnIndex() {
        FunctionTable<Integer> curve = FunctionTable.segments(4, i -> 2 * (i + i * i));
        assertEquals(4, curve.size());
        assertEquals(
                List.of(0, 4, 12, 24),
                curve.actions().stream().map(Supplier::get).toList());
    }

    @Test
    void computesASegmentOnceEvenIfItIsNull() {
        List<Integer> computed = new ArrayList<>();
        FunctionTable<String> table = FunctionTable.segments(3, i -> {
            computed.add(i);
            return null;
        });
        assertNull(table.call(2));
        assertNull(table.actions().get(2).get());
        assertEquals(List.of(2), computed);
    }

    @Test
    void allowsNoSegmentsButNotFewer() {
        assertEquals(0, FunctionTable.segments(0, i -> i).size());
        assertThrows(IllegalArgumentException.class, () -> FunctionTable.segments(-1, i -> i));
    }

    @Test
    void triesASegmentAgainAfterAnException() {
        AtomicInteger divisor = new AtomicInteger();
        FunctionTable<Integer> table = FunctionTable.segments(1, i -> 6 / divisor.getAndIncrement());
        assertThrows(ArithmeticException.class, () -> table.call(0));
        assertEquals(6, table.call(0));
    }
}
