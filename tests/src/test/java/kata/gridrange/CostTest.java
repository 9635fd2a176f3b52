package kata.gridrange;

import static stepwise.kit.Growth.CONSTANT;

import java.util.Iterator;
import java.util.List;
import kata.gridrange.GridRange.Point;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Family;

class CostTest {
    private static final List<Family<GridRange>> ALONG_EACH_AXIS = List.of(
            Family.of("a line along x", n -> line(n, 1, 1)),
            Family.of("a line along y", n -> line(1, n, 1)),
            Family.of("a line along z", n -> line(1, 1, n)));

    @Test
    void reachesAnyPointInConstantTime() {
        Cost.of(
                        CostTest::longOnEachAxis,
                        boxes -> boxes.stream()
                                .map(box -> sum(box.get(box.size() - 1)))
                                .toList())
                .returnsFor(n -> List.of(n + 1, n + 1, n + 1))
                .growsAtMost(CONSTANT)
                .because("division and remainder lead from an index straight to its point");
    }

    @Test
    void startsWithoutBuildingThePoints() {
        Cost.of(
                        n -> n,
                        n -> longOnEachAxis(n).stream()
                                .map(box -> second(box).z())
                                .toList())
                .returns(List.of(1, 1, 1))
                .growsAtMost(CONSTANT)
                .because("a caller who stops at the second point should not pay for all the others");
    }

    @Test
    void reachesTheMiddleInConstantTime() {
        Cost.over(ALONG_EACH_AXIS, box -> sum(box.get(box.size() / 2)))
                .returnsFor(n -> 3_000 + n / 2)
                .growsAtMost(CONSTANT)
                .because("get takes constant time for every index, also far from both ends");
    }

    @Test
    void takesEachStepInConstantTime() {
        Cost.over(ALONG_EACH_AXIS, CostTest::steps)
                .each("step of the iterator", n -> n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> (long) n)
                .growsAtMost(CONSTANT)
                .because("an iterator knows its place, and need not count up to it again");
    }

    @Test
    void skipsAnEmptyRangeAtOnce() {
        Cost.of(
                        n -> List.of(
                                box(n, 1, 0),
                                box(1, n, 0),
                                box(n, 0, 1),
                                box(n, -1, 1),
                                box(n, 1, -1),
                                box(0, n, 1),
                                box(0, 1, n)),
                        boxes -> boxes.stream()
                                .mapToLong(box -> visits(box) + steps(box))
                                .sum())
                .returns(0L)
                .growsAtMost(CONSTANT)
                .because("the outer loops still go round when an inner one, y or z, has nothing to do");
    }

    @Test
    void callsBackWithoutAllocating() {
        Cost.over(ALONG_EACH_AXIS, CostTest::visits)
                .usuallyUpTo(8_192)
                .returnsFor(n -> (long) n)
                .allocationGrowsAtMost(CONSTANT)
                .because("the callback takes three ints so that no object has to be made for a point");
    }

    private static long steps(GridRange box) {
        long count = 0;
        for (Iterator<Point> points = box.iterator(); points.hasNext(); points.next()) {
            count++;
        }
        return count;
    }

    /** Java shares the boxes of small numbers, so these coordinates are large. */
    private static GridRange line(int width, int height, int depth) {
        return GridRange.of(new Point(1_000, 1_000, 1_000), new Point(1_000 + width, 1_000 + height, 1_000 + depth));
    }

    private static List<GridRange> longOnEachAxis(int n) {
        return List.of(box(n, 2, 2), box(2, n, 2), box(2, 2, n));
    }

    private static int sum(Point point) {
        return point.x() + point.y() + point.z();
    }

    private static Point second(GridRange box) {
        Iterator<Point> points = box.iterator();
        points.next();
        return points.next();
    }

    private static long visits(GridRange box) {
        long[] count = {0};
        box.forEachPoint((x, y, z) -> count[0]++);
        return count[0];
    }

    private static GridRange box(int width, int height, int depth) {
        return GridRange.of(new Point(0, 0, 0), new Point(width, height, depth));
    }
}
