package kata.floatkeys;

import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LOGARITHMIC;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Families;
import stepwise.kit.Family;

class CostTest {
    private static final double TOLERANCE = 0x1p-20;

    @Test
    void computesTheHashOnce() {
        Cost.of(
                        n -> hashed(IntStream.range(0, n).asDoubleStream().toArray()),
                        hashed -> hashed.getKey().hashCode() == hashed.getValue())
                .alsoOn("a key of zeros", n -> hashed(new double[n]))
                .alsoOn("a key whose Arrays.hashCode is 0", n -> {
                    double[] numbers = new double[n];
                    numbers[n - 1] = Double.longBitsToDouble(Integer.toUnsignedLong(-Arrays.hashCode(numbers)));
                    return hashed(numbers);
                })
                .each("call of hashCode", n -> 1)
                .usuallyUpTo(2_048)
                .returns(true)
                .growsAtMost(CONSTANT)
                .because("a key that cannot change has one hash code for life, whatever that is, so it can be kept");
    }

    @Test
    void spreadsKeysThatDifferByLittle() {
        Cost.over(
                        List.of(
                                vectors("keys that differ by 1e-9 in the last number", 3, 2, i -> i * 1e-9),
                                vectors(
                                        "keys that differ in the last bits of the first number",
                                        3,
                                        0,
                                        i -> 1 + i * Math.ulp(1.0)),
                                vectors("long keys that differ in the last number", 40, 39, i -> i),
                                vectors("long keys that differ in the middle", 40, 21, i -> i * 1e-300)),
                        vectors -> {
                            Set<VectorKey> keys = new HashSet<>();
                            vectors.forEach(vector -> keys.add(new VectorKey(vector)));
                            return keys.size();
                        })
                .each("key", n -> n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because("keys spread in a HashMap only if the hash takes in every bit of every number");
    }

    @Test
    void searchesOnlyTheNeighbourhood() {
        findEach(
                Family.mapAll(
                        Families.points((x, y) -> new double[] {8.0 * x, 8.0 * y}),
                        points -> new Plane(TOLERANCE, points)),
                "few points lie near each other, so a call has few to look at, however they are arranged");
    }

    @Test
    void staysFastWhenPointsAreNearlyInLine() {
        findEach(
                List.of(rows("points close to the axes", TOLERANCE, 0, 0x1p-14)),
                "add and near stay fast when the points lie close to one horizontal or vertical line");
    }

    @Test
    void staysFastFarFromTheOrigin() {
        findEach(
                List.of(
                        rows("coordinates of 9e14 tolerances", TOLERANCE, 9e14, 0),
                        rows("coordinates of -9e14 tolerances", 0x1p30, -9e14, 0),
                        rows("a tolerance of 1e-30", 1e-30, 0, 0)),
                "add and near stay fast at any tolerance, for coordinates up to 10^15 times as large");
    }

    private static Map.Entry<VectorKey, Integer> hashed(double[] numbers) {
        VectorKey key = new VectorKey(numbers);
        return Map.entry(key, key.hashCode());
    }

    private static Family<List<double[]>> vectors(String name, int length, int place, IntToDoubleFunction number) {
        return Family.of(
                name,
                n -> IntStream.range(0, n)
                        .mapToObj(i -> {
                            double[] vector = new double[length];
                            vector[place] = number.applyAsDouble(i);
                            return vector;
                        })
                        .toList());
    }

    /** A row along each axis from start on, in which each point is one drift further off the axis. */
    private static Family<Plane> rows(String name, double tolerance, double start, double drift) {
        return Family.of(
                name,
                n -> new Plane(
                        tolerance,
                        IntStream.range(0, n)
                                .mapToObj(i -> {
                                    double along = start + 8 * (i + 1);
                                    return i % 2 == 0
                                            ? new double[] {along, i * drift}
                                            : new double[] {i * drift, along};
                                })
                                .toList()));
    }

    private static void findEach(List<Family<Plane>> planes, String why) {
        Cost.over(planes, plane -> {
                    double unit = plane.tolerance();
                    NearbyIndex<Integer> index = new NearbyIndex<>(unit);
                    int found = 0;
                    for (double[] point : plane.points()) {
                        index.add(point[0] * unit, point[1] * unit, 0);
                        found += index.near(point[0] * unit, (point[1] + 0.5) * unit)
                                .size();
                    }
                    return found;
                })
                .each("call", n -> 2L * n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because(why);
    }

    /** Its points are measured in tolerances. */
    private record Plane(double tolerance, List<double[]> points) {}
}
