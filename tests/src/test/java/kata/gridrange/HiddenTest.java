package kata.gridrange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import kata.gridrange.GridRange.Point;
import org.junit.jupiter.api.Test;
import stepwise.kit.Call;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.IteratorContract;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private static final int MIN = Integer.MIN_VALUE;
    private static final int MAX = Integer.MAX_VALUE;
    private static final Gen<Integer> COORDINATES = Numbers.ints();
    private static final Gen<Integer> LENGTHS = Gen.of(1, 2, 3, 2, 1, 4, 3, 0, -1);
    private static final Gen<Axis> SHORT = Gen.from(trial -> Axis.at(trial.draw(COORDINATES), trial.draw(LENGTHS)));
    private static final Gen<Axis> LONG = Gen.from(trial -> {
        int one = trial.draw(COORDINATES);
        int other = trial.draw(COORDINATES);
        return new Axis(Math.min(one, other), Math.max(one, other));
    });
    private static final Gen<Axis> ANY = Gen.oneOf(
            SHORT,
            LONG,
            Gen.of(
                    new Axis(MIN, MAX),
                    new Axis(0, MAX),
                    new Axis(MIN, 0),
                    new Axis(-1, 65_535),
                    new Axis(0, 1 << 21),
                    new Axis(MAX, MIN)));

    private record Axis(int from, int to) {
        static Axis at(int from, long length) {
            return new Axis(from, (int) Math.max(MIN, Math.min(MAX, from + length)));
        }

        long length() {
            return Math.max(0, (long) to - from);
        }
    }

    /** The model. Points are lists, because the stub's have no equals. */
    private record Box(Axis x, Axis y, Axis z) {
        static Box draw(Trial trial, Gen<Axis> axes) {
            return new Box(trial.draw(axes), trial.draw(axes), trial.draw(axes));
        }

        long size() {
            return BigInteger.valueOf(x.length())
                    .multiply(BigInteger.valueOf(y.length()))
                    .multiply(BigInteger.valueOf(z.length()))
                    .longValueExact();
        }

        List<Integer> get(long index) {
            long row = index / z.length();
            return List.of((int) (x.from + row / y.length()), (int) (y.from + row % y.length()), (int)
                    (z.from + index % z.length()));
        }

        List<List<Integer>> first(long most) {
            return LongStream.range(0, Math.min(most, size()))
                    .mapToObj(this::get)
                    .toList();
        }

        GridRange make() {
            return GridRange.of(new Point(x.from, y.from, z.from), new Point(x.to, y.to, z.to));
        }

        Call call(Trial trial) {
            return trial.call("of(({}, {}, {}), ({}, {}, {}))", x.from, y.from, z.from, x.to, y.to, z.to);
        }
    }

    /** Ends a walk over a range that is too large to finish. */
    private static final class SeenEnough extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    @Test
    @Why("z is the innermost loop, so it changes fastest, and the upper corner is left out")
    void visitsPointsInTheOrderOfTheLoops() {
        assertPoints(
                List.of("(0, 0, 0)", "(0, 0, 1)", "(0, 0, 2)", "(1, 0, 0)", "(1, 0, 1)", "(1, 0, 2)"),
                box(0, 0, 0, 2, 1, 3));
    }

    @Test
    @Why("if any one of the loops does not run, no point is visited, not even the first")
    void isEmptyWhenAnyAxisIs() {
        assertPoints(List.of(), box(0, 0, 0, 0, 2, 2));
        assertPoints(List.of(), box(0, 0, 0, 2, 0, 2));
        assertPoints(List.of(), box(0, 0, 0, 2, 2, 0));
    }

    @Test
    @Why("two negative lengths multiply to a positive size, unless each is first raised to 0")
    void isEmptyWhenAxesAreReversed() {
        assertPoints(List.of(), box(2, 2, 0, 0, 0, 2));
        assertPoints(List.of(), box(MAX, 0, 0, MIN, 1, 1));
    }

    @Test
    @Why("int arithmetic wraps before its result is widened, so cast to long first")
    void countsAndIndexesBeyondTheIntRange() {
        GridRange cube = box(0, 0, 0, 100_000, 100_000, 100_000);
        assertEquals(1_000_000_000_000_000L, cube.size(), "size()");
        assertEquals("(12345, 67890, 54321)", show(cube.get(123_456_789_054_321L)), "get(123456789054321)");
        GridRange line = box(0, 0, MIN, 1, 1, MAX);
        assertEquals(4_294_967_295L, line.size(), "size()");
        assertEquals(show(0, 0, MAX - 1), show(line.get(4_294_967_294L)), "the last point");
    }

    @Test
    @Why("a size that has wrapped around is a wrong answer that looks right; Math.multiplyExact throws instead")
    void refusesASizeBeyondTheLongRange() {
        assertThrows(ArithmeticException.class, () -> box(0, 0, 0, 1 << 22, 1 << 22, 1 << 22));
        assertThrows(ArithmeticException.class, () -> box(MIN, MIN, 0, MAX, MAX, 1));
    }

    @Test
    @Why("the size is 0, which fits, even though the product of the two other lengths does not")
    void letsOneEmptyAxisBeatTwoHugeOnes() {
        assertEquals(0, box(MIN, MIN, 0, MAX, MAX, 0).size());
        assertEquals(0, box(MIN, 0, MIN, MAX, 0, MAX).size());
        assertEquals(0, box(0, MIN, MIN, 0, MAX, MAX).size());
    }

    @Test
    @Exotic
    @Why("a size of Long.MAX_VALUE fits in a long, and one of 2^63 does not")
    void drawsTheLineAtTheLargestLong() {
        assertEquals(Long.MAX_VALUE, box(0, 0, 0, 454_279, 31_252_369, 649_657).size(), "size()");
        assertThrows(ArithmeticException.class, () -> box(0, 0, 0, 1 << 21, 1 << 21, 1 << 21));
    }

    @Test
    @Why("size, get, the iterator and forEachPoint describe the same three loops, and a size beyond a long is refused")
    void countsAndIndexesAnyBox() {
        Search.forAll(400, trial -> {
            Box box = Box.draw(trial, ANY);
            box.call(trial).quietly().actsLike(box::size, box::make);
            if ((double) box.x.length() * box.y.length() * box.z.length() >= 0x1p63) {
                return;
            }
            GridRange range = box.call(trial).gives(box::make);
            long size = box.size();
            trial.call("size").quietly().returns(size, range::size);
            long inside = trial.draw(Numbers.longs(0, Math.max(0, size - 1)));
            long rowStart = size / 3 - size / 3 % Math.max(1, box.z.length());
            for (long index :
                    new long[] {inside, size - 1 - inside, rowStart, rowStart - 1, size / 2, trial.draw(Numbers.longs())
                    }) {
                trial.call("get", index)
                        .quietly()
                        .agrees(() -> box.get(Objects.checkIndex(index, size)), () -> parts(range.get(index)));
            }
            long outside = trial.pick(2) == 0 ? size : -1;
            trial.call("get", outside).quietly().refuses(() -> range.get(outside), IndexOutOfBoundsException.class);
            List<List<Integer>> first = box.first(5);
            trial.call("iterator() (at most 5 points)").quietly().returns(first, () -> firstFive(range.iterator()));
            trial.call("forEachPoint(action) (at most 5 points)").returns(first, () -> firstFive(range));
        });
    }

    @Test
    @Why("every point is visited in the order of the loops, however long an axis is")
    void walksALongAxisToItsEnd() {
        Axis two = new Axis(-1, 1);
        Axis far = new Axis(MAX - 300, MAX);
        for (Box box : List.of(new Box(far, two, two), new Box(two, far, two), new Box(two, two, far))) {
            GridRange range = given("axes", box).make();
            Iterator<Point> points = range.iterator();
            List<List<Integer>> called = new ArrayList<>();
            range.forEachPoint((x, y, z) -> called.add(List.of(x, y, z)));
            assertEquals(box.size(), called.size(), "the number of points from forEachPoint");
            for (int index = 0; index < called.size(); index++) {
                int at = index;
                assertEquals(box.get(at), called.get(at), () -> "point " + at + " of forEachPoint");
                assertEquals(box.get(at), parts(points.next()), () -> "point " + at + " of iterator()");
            }
            assertFalse(points.hasNext(), "hasNext() after the last point");
        }
    }

    @Test
    @Why(
            "each iterator, and each forEachPoint, starts at the first point and keeps its own place; past the end, next throws")
    void givesEachIteratorItsOwnPlace() {
        Search.forAll(trial -> {
            Box box = Box.draw(trial, SHORT);
            GridRange range = box.call(trial).gives(box::make);
            List<List<Integer>> points = box.first(Long.MAX_VALUE);
            Iterator<Point> early = trial.call("early = iterator()").gives(range::iterator);
            IteratorContract.over(points).walk(trial, "range", () -> asLists(range.iterator()));
            trial.call("forEachPoint(an action that starts another walk at its first point)")
                    .returns(points, () -> {
                        List<List<Integer>> visited = new ArrayList<>();
                        range.forEachPoint((x, y, z) -> {
                            if (visited.isEmpty()) {
                                range.forEachPoint((a, b, c) -> {});
                                range.iterator().next();
                            }
                            visited.add(List.of(x, y, z));
                        });
                        return visited;
                    });
            trial.call("early.forEachRemaining(action)").returns(points, () -> {
                List<Point> kept = new ArrayList<>();
                early.forEachRemaining(kept::add);
                return kept.stream().map(HiddenTest::parts).toList();
            });
            trial.call("early.next()").refuses(early::next, NoSuchElementException.class);
            if ((Object) range instanceof Iterable<?> iterable) {
                trial.call("forEach(action)").returns(points, () -> {
                    List<List<Integer>> visited = new ArrayList<>();
                    iterable.forEach(point -> visited.add(parts((Point) point)));
                    return visited;
                });
            }
        });
    }

    private static Iterator<List<Integer>> asLists(Iterator<Point> points) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return points.hasNext();
            }

            @Override
            public List<Integer> next() {
                return parts(points.next());
            }

            @Override
            public void forEachRemaining(Consumer<? super List<Integer>> action) {
                points.forEachRemaining(point -> action.accept(parts(point)));
            }
        };
    }

    private static List<List<Integer>> firstFive(Iterator<Point> points) {
        List<List<Integer>> visited = new ArrayList<>();
        while (visited.size() < 5 && points.hasNext()) {
            visited.add(parts(points.next()));
        }
        return visited;
    }

    private static List<List<Integer>> firstFive(GridRange range) {
        List<List<Integer>> visited = new ArrayList<>();
        try {
            range.forEachPoint((x, y, z) -> {
                visited.add(List.of(x, y, z));
                if (visited.size() == 5) {
                    throw new SeenEnough();
                }
            });
        } catch (SeenEnough expected) {
            // The points so far are the answer.
        }
        return visited;
    }

    private static List<Integer> parts(Point point) {
        return List.of(point.x(), point.y(), point.z());
    }

    private static void assertPoints(List<String> expected, GridRange box) {
        assertEquals(expected.size(), box.size(), "size()");
        List<String> iterated = new ArrayList<>();
        box.iterator().forEachRemaining(point -> iterated.add(show(point)));
        assertEquals(expected, iterated, "iterator()");
        List<String> called = new ArrayList<>();
        box.forEachPoint((x, y, z) -> called.add(show(x, y, z)));
        assertEquals(expected, called, "forEachPoint");
        assertEquals(
                expected,
                LongStream.range(0, box.size()).mapToObj(i -> show(box.get(i))).toList(),
                "get");
    }

    private static GridRange box(int x0, int y0, int z0, int x1, int y1, int z1) {
        after("from " + show(x0, y0, z0) + " to " + show(x1, y1, z1));
        return GridRange.of(new Point(x0, y0, z0), new Point(x1, y1, z1));
    }

    private static String show(Point point) {
        return show(point.x(), point.y(), point.z());
    }

    private static String show(int x, int y, int z) {
        return "(" + x + ", " + y + ", " + z + ")";
    }
}
