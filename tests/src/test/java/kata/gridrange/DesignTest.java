package kata.gridrange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import kata.gridrange.GridRange.Point;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Equality;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("a caller may keep a point, so the iterator cannot reuse it for the next one")
    void leavesAPointAloneOnceItIsHandedOut() {
        Iterator<Point> points =
                GridRange.of(new Point(0, 0, 0), new Point(1, 1, 2)).iterator();
        Point first = points.next();
        points.next();
        assertEquals(0, first.z(), "z of the first point, after a second next()");
    }

    @Test
    @Why("a HashSet has to find a point by its coordinates, which takes equals and hashCode; a record has both")
    void comparesPointsByTheirCoordinates() {
        Gen<List<Integer>> coordinates =
                Numbers.ints(Integer.MIN_VALUE, Integer.MAX_VALUE - 1).lists(3, 3);
        Gen<Integer> changes = Gen.of(0, 1, -1, 31, -31, 1 << 16, 1 << 21, Integer.MIN_VALUE);
        Search.forAll(200, trial -> {
            List<Integer> a = trial.draw("a", coordinates);
            List<Integer> b = new ArrayList<>(a);
            for (int changed = trial.pick(3); changed > 0; changed--) {
                int axis = trial.pick(3);
                b.set(axis, b.get(axis) + trial.draw(changes));
            }
            trial.given("b", b);
            Point from = new Point(a.get(0), a.get(1), a.get(2));
            Point handedOut = GridRange.of(from, new Point(from.x() + 1, from.y() + 1, from.z() + 1))
                    .iterator()
                    .next();
            Equality.check(trial, handedOut, new Point(b.get(0), b.get(1), b.get(2)), a.equals(b));
        });
    }

    @Test
    void cannotBeChangedThroughAnyMethod() {
        AddedApi.ofImmutable(Point.class, () -> new Point(1, 2, 3), DesignTest::parts)
                .because("a point cannot be changed");
        AddedApi.ofImmutable(
                        GridRange.class,
                        () -> GridRange.of(new Point(1, 2, 3), new Point(3, 4, 6)),
                        box -> LongStream.range(0, box.size())
                                .mapToObj(i -> parts(box.get(i)))
                                .toList())
                .because("a range cannot be changed");
    }

    private static List<Integer> parts(Point point) {
        return List.of(point.x(), point.y(), point.z());
    }
}
