package kata.gridrange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import kata.gridrange.GridRange.Point;
import org.junit.jupiter.api.Test;

class GridRangeTest {
    private final GridRange box = GridRange.of(new Point(1, -2, 5), new Point(3, 0, 7));

    @Test
    void visitsTheSamePointsInBothWays() {
        List<Point> iterated = new ArrayList<>();
        box.forEach(iterated::add);
        List<Point> called = new ArrayList<>();
        box.forEachPoint((x, y, z) -> called.add(new Point(x, y, z)));
        assertEquals(8, box.size());
        assertEquals(List.of(new Point(1, -2, 5), new Point(1, -2, 6), new Point(1, -1, 5)), iterated.subList(0, 3));
        assertEquals(iterated, called);
    }

    @Test
    void checksTheIndex() {
        assertEquals(new Point(2, -1, 6), box.get(7));
        assertThrows(IndexOutOfBoundsException.class, () -> box.get(8));
    }

    @Test
    void overflowsOnlyWhenNoAxisIsEmpty() {
        Point lowest = new Point(Integer.MIN_VALUE, Integer.MIN_VALUE, 0);
        assertEquals(
                0,
                GridRange.of(lowest, new Point(Integer.MAX_VALUE, Integer.MAX_VALUE, 0))
                        .size());
        assertThrows(
                ArithmeticException.class,
                () -> GridRange.of(lowest, new Point(Integer.MAX_VALUE, Integer.MAX_VALUE, 1)));
    }

    @Test
    void isEmptyWithAFlatAxis() {
        assertEquals(0, GridRange.of(new Point(0, 0, 0), new Point(2, 0, 2)).size());
    }
}
