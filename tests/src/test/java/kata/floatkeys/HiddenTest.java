package kata.floatkeys;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.forRandomCases;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import stepwise.kit.Equality;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private static final double ODD_NAN = Double.longBitsToDouble(0xfff8_0000_0000_0123L);
    private static final Gen<Double> NOT_FINITE =
            Gen.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    @Why("keys with the same numbers are equal, and have equal hash codes")
    void matchesKeysWithTheSameNumbers() {
        assertSameKey(new double[] {1.5, -2, INFINITY}, new double[] {1.5, -2, INFINITY});
        assertSameKey(new double[0], new double[0]);
        assertArrayEquals(new double[] {1.5, -2}, new VectorKey(1.5, -2).toArray(), "toArray()");
    }

    @Test
    @Why("0.0 and -0.0 are the same number")
    void takesBothZerosForOneNumber() {
        assertSameKey(new double[] {1.5, 0.0}, new double[] {1.5, -0.0});
    }

    @Test
    @Why("nearness is not transitive and no hash code can follow it, so it has no place in equals")
    void allowsNoToleranceInEquals() {
        assertOtherKey(new double[] {0.3}, new double[] {0.1 + 0.2});
        assertOtherKey(new double[] {0}, new double[] {Double.MIN_VALUE});
    }

    @Test
    @Why("near means within the tolerance on each axis, the tolerance itself included")
    void findsWhatIsWithinTheTolerance() {
        NearbyIndex<String> towns = new NearbyIndex<>(given("tolerance", 0.5));
        after("add Ash at (1, 1) and Elm at (2, 1)");
        towns.add(1, 1, "Ash");
        towns.add(2, 1, "Elm");
        assertEquals(List.of("Ash", "Elm"), towns.near(1.5, 1.25), "near(1.5, 1.25)");
        assertEquals(List.of("Ash"), towns.near(0.75, 1), "near(0.75, 1)");
        assertEquals(List.of("Ash"), towns.near(0.5, 1.5), "near(0.5, 1.5)");
        assertEquals(List.of(), towns.near(1, 1.625), "near(1, 1.625)");
    }

    @Test
    @Why("a point within the tolerance is near, wherever the borders of any cells may lie")
    void findsAcrossTheBorderOfACell() {
        NearbyIndex<String> towns = new NearbyIndex<>(given("tolerance", 1.0));
        after("add Ash at (0.125, -0.125)");
        towns.add(0.125, -0.125, "Ash");
        assertEquals(List.of("Ash"), towns.near(-0.125, 0.125), "near(-0.125, 0.125)");
    }

    @Test
    @Why("values come in the order of adding, not cell by cell, and none replaces another")
    void listsValuesInTheOrderOfAdding() {
        NearbyIndex<Double> index = new NearbyIndex<>(given("tolerance", 1.0));
        List<Double> places = given("each added at (it, it)", List.of(0.5, -0.75, 0.5, 1.0, -0.25));
        places.forEach(place -> index.add(place, place, place));
        assertEquals(places, index.near(0, 0), "near(0, 0)");
    }

    @Test
    @Why("keys are equal when their numbers are, in order; the zeros are one number, and so are all NaNs")
    void comparesKeysNumberByNumber() {
        Gen<Double> numbers = Numbers.doubles().orHard(Gen.oneOf(Numbers.doubles(), Gen.of(-0.0, Double.NaN, ODD_NAN)));
        Gen<List<Double>> vectors = numbers.lists(0, 70);
        Search.forAll(400, trial -> {
            double[] first =
                    trial.draw(vectors).stream().mapToDouble(number -> number).toArray();
            double[] second = alike(trial, first, numbers);
            VectorKey a = trial.call("a = new VectorKey", (Object) first).gives(() -> new VectorKey(first.clone()));
            VectorKey b = trial.call("b = new VectorKey", (Object) second).gives(() -> new VectorKey(second.clone()));
            Equality.check(trial, a, b, Match.within(0, 0).test(first, second));
            trial.call("a.toArray()").quietly().by(Match.within(0, 0)).returns(first, a::toArray);
            trial.call("a.equals(a.toArray())").returns(false, () -> a.equals(a.toArray()));
        });
    }

    @Test
    @Why("near lists, in the order of adding, every value that is at most the tolerance away on each axis")
    void agreesWithAScanOfEveryPoint() {
        // A few binary digits each, so that all arithmetic is exact and no solution is judged by how it rounds.
        Gen<Integer> digits = Gen.of(1, 3, 5);
        Gen<Integer> scales = Numbers.ints(-3, 3).orHard(Numbers.ints(-900, 900));
        Gen<Long> origins = Gen.of(0L).orHard(Numbers.longs(-1L << 40, 1L << 40));
        Gen<Integer> quarters = Numbers.ints(-10, 10);
        Gen<Double> nudges = Gen.of(0.0).orHard(Gen.of(0.0, 0x1p-40, -0x1p-40));
        Function<Trial, Gen<Double>> axis = start -> {
            long origin = start.draw(origins);
            return Gen.from(trial -> origin + trial.draw(quarters) / 4.0 + (origin == 0 ? trial.draw(nudges) : 0));
        };
        callsOn(Gen.from(trial -> {
                    double tolerance = Math.scalb((double) trial.draw(digits), trial.draw(scales));
                    return new Model(
                            trial.given("tolerance", tolerance),
                            axis.apply(trial).map(x -> x * tolerance),
                            axis.apply(trial).map(y -> y * tolerance),
                            true);
                }))
                .agree();
    }

    @Test
    @Why("the tolerance may be any finite number above 0, and coordinates any finite numbers")
    void findsPointsAtAnyScale() {
        Gen<Double> tolerances = Numbers.doubles(Double.MIN_VALUE, Double.MAX_VALUE);
        Gen<Double> origins = Numbers.finiteDoubles();
        Gen<Double> offsets = Gen.of(0.0, 0.3, -0.6, 0.99, -0.99, 1.7, -2.4);
        BiFunction<Double, Double, Gen<Double>> axis = (origin, tolerance) ->
                Gen.oneOf(offsets.map(offset -> origin + offset * tolerance), Gen.of(origin), origins);
        callsOn(Gen.from(trial -> {
                    double tolerance = trial.draw("tolerance", tolerances);
                    return new Model(
                            tolerance,
                            axis.apply(trial.draw(origins), tolerance),
                            axis.apply(trial.draw(origins), tolerance),
                            false);
                }))
                .agree(120);
    }

    @Test
    @Exotic
    @Why("a distance of exactly the tolerance is near, and the next larger double is not")
    void drawsTheLimitAtTheLastBit() {
        Gen<Double> tolerances = Gen.oneOf(Gen.of(1.0, 0.5, 0.1, 3.0), Numbers.doubles(1e-200, 1e200));
        Search.forAll(100, trial -> {
            double tolerance = trial.draw("tolerance", tolerances);
            boolean beyond = trial.pick(2) == 0;
            // Measured from 0, a distance is exact in whichever way a solution works it out.
            double offset = (beyond ? Math.nextUp(tolerance) : tolerance) * (1 - 2 * trial.pick(2));
            double[] at = new double[4];
            at[trial.pick(at.length)] = offset;
            NearbyIndex<String> index = new NearbyIndex<>(tolerance);
            trial.call("add", at[0], at[1], "Ash").runs(() -> index.add(at[0], at[1], "Ash"));
            trial.call("near", at[2], at[3])
                    .returns(beyond ? List.of() : List.of("Ash"), () -> index.near(at[2], at[3]));
        });
    }

    @Test
    @Why("the tolerance has to be finite and above 0")
    void refusesAnUnusableTolerance() {
        for (double bad : new double[] {0, -0.0, -1, -Double.MIN_VALUE, Double.NaN, INFINITY, -INFINITY}) {
            assertThrows(IllegalArgumentException.class, () -> new NearbyIndex<String>(bad), "tolerance " + bad);
        }
    }

    @Test
    @Exotic
    @Why("different keys are not equal, even if they have the same hash code")
    void tellsKeysWithOneHashCodeApart() {
        // Among 300,000 keys, two are all but sure to share a hash code, however good the hash is.
        // They are made in batches, each with a step budget of its own, so that a key may be costly to make.
        int batches = 600;
        int batchSize = 500;
        // By the low bits of a hash code, the latest key that had them. Boxing this many would be slow.
        int[] serials = new int[1 << 19];
        int[] hashes = new int[serials.length];
        AtomicInteger batchesDone = new AtomicInteger();
        AtomicBoolean found = new AtomicBoolean();
        forRandomCases(batches, unused -> {
            int first = 1 + batchSize * batchesDone.getAndIncrement();
            for (int serial = first; serial < first + batchSize && !found.get(); serial++) {
                int hash = new VectorKey(scattered(serial)).hashCode();
                int slot = hash & (serials.length - 1);
                int earlier = hashes[slot] == hash ? serials[slot] : 0;
                hashes[slot] = hash;
                serials[slot] = serial;
                if (earlier != 0) {
                    VectorKey a = new VectorKey(given("numbers of a", scattered(earlier)));
                    VectorKey b = new VectorKey(given("numbers of b", scattered(serial)));
                    assertFalse(a.equals(b), "a.equals(b)");
                    found.set(true);
                }
            }
        });
    }

    private static void assertSameKey(double[] a, double[] b) {
        VectorKey first = new VectorKey(given("first", a));
        VectorKey second = new VectorKey(given("second", b));
        assertTrue(first.equals(second), "first.equals(second)");
        assertTrue(first.hashCode() == second.hashCode(), "their hash codes are equal");
    }

    private static void assertOtherKey(double[] a, double[] b) {
        VectorKey first = new VectorKey(given("first", a));
        VectorKey second = new VectorKey(given("second", b));
        assertFalse(first.equals(second) || second.equals(first), "first.equals(second), or the reverse");
    }

    /** The same numbers in their other forms, or with the smallest of differences. */
    private static double[] alike(Trial trial, double[] original, Gen<Double> numbers) {
        double[] copy = original.clone();
        int change = trial.pick(8);
        if (change == 7 || copy.length == 0) {
            return Arrays.copyOf(copy, copy.length + trial.pick(2));
        }
        int at = copy.length - 1 - trial.pick(copy.length);
        switch (change) {
            case 0, 1 -> Arrays.setAll(copy, i -> copy[i] == 0 || Double.isNaN(copy[i]) ? otherForm(copy[i]) : copy[i]);
            case 2 -> copy[at] = Math.nextUp(copy[at]);
            case 3 -> copy[at] = -copy[at];
            case 4 -> copy[at] = trial.draw(numbers);
            // Double.hashCode is the same for both.
            case 5 -> copy[at] = Double.longBitsToDouble(Double.doubleToLongBits(copy[at]) ^ 0x4000_0000_4000_0000L);
            default -> {
                copy[at] = original[0];
                copy[0] = original[at];
            }
        }
        return copy;
    }

    private static double otherForm(double zeroOrNan) {
        return zeroOrNan == 0 ? -zeroOrNan : ODD_NAN;
    }

    private static Sequences<Model, NearbyIndex<Integer>> callsOn(Gen<Model> models) {
        return Sequences.from(models, model -> new NearbyIndex<Integer>(model.tolerance))
                .step(HiddenTest::add)
                .often()
                .step((trial, model, index) -> {
                    boolean inX = trial.pick(2) == 0;
                    double x = trial.draw(inX ? NOT_FINITE : model.xs);
                    double y = trial.draw(inX ? model.ys : NOT_FINITE);
                    if (trial.pick(2) == 0) {
                        trial.call("add", x, y, -1).refuses(() -> index.add(x, y, -1), IllegalArgumentException.class);
                    } else {
                        trial.call("near", x, y).refuses(() -> index.near(x, y), IllegalArgumentException.class);
                    }
                })
                .observe((trial, model, index) -> near(trial, model, index, trial.draw(model.xs), trial.draw(model.ys)))
                .observe((trial, model, index) -> {
                    if (!model.points.isEmpty()) {
                        Point point = trial.draw(Gen.among(model.points));
                        near(trial, model, index, point.x() == 0 ? -point.x() : point.x(), point.y());
                    }
                })
                .upTo(140);
    }

    private static void add(Trial trial, Model model, NearbyIndex<Integer> index) {
        Point point =
                new Point(trial.draw(model.xs), trial.draw(model.ys), trial.pick(3) == 2 ? 0 : model.points.size());
        trial.call("add", point.x(), point.y(), point.value())
                .actsLike(() -> model.add(point), () -> index.add(point.x(), point.y(), point.value()));
    }

    private static void near(Trial trial, Model model, NearbyIndex<Integer> index, double x, double y) {
        if (model.decides(x, y)) {
            trial.call("near", x, y).agrees(() -> model.near(x, y), () -> index.near(x, y));
        }
    }

    private record Point(double x, double y, int value) {}

    private static final class Model {
        private final double tolerance;
        private final Gen<Double> xs;
        private final Gen<Double> ys;
        private final boolean exact;
        private final List<Point> points = new ArrayList<>();

        Model(double tolerance, Gen<Double> xs, Gen<Double> ys, boolean exact) {
            this.tolerance = tolerance;
            this.xs = xs;
            this.ys = ys;
            this.exact = exact;
        }

        void add(Point point) {
            requireFinite(point.x(), point.y());
            points.add(point);
        }

        List<Integer> near(double x, double y) {
            requireFinite(x, y);
            List<Integer> values = new ArrayList<>();
            for (Point point : points) {
                if (Math.abs(point.x() - x) <= tolerance && Math.abs(point.y() - y) <= tolerance) {
                    values.add(point.value());
                }
            }
            return values;
        }

        /** Whether no point is so close to the limit that rounding could put it on either side. */
        boolean decides(double x, double y) {
            return exact || points.stream().allMatch(point -> isClear(point.x(), x) && isClear(point.y(), y));
        }

        private boolean isClear(double a, double b) {
            double rounding = 4 * Math.ulp(Math.max(tolerance, Math.max(Math.abs(a), Math.abs(b))));
            return a == b || Math.abs(Math.abs(a - b) - tolerance) > rounding;
        }

        private static void requireFinite(double x, double y) {
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                throw new IllegalArgumentException();
            }
        }
    }

    /** Different for each serial number. */
    private static double[] scattered(int serial) {
        long mixed = serial * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
        return new double[] {serial, mixed};
    }
}
