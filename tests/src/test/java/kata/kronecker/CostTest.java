package kata.kronecker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Family;

class CostTest {
    /** Two factors, whose product has n elements. */
    private static final List<Family<List<FlatTensor>>> FACTORS = List.of(
            Family.of("a large table times a small one", n -> List.of(twos(2, n / 32), twos(4, 4))),
            Family.of("a small table times a large one", n -> List.of(twos(2, 1), twos(2, n / 4))),
            Family.of("a column times one element", n -> List.of(twos(n, 1), twos(1, 1))),
            Family.of("one element times a column", n -> List.of(twos(1, 1), twos(n, 1))),
            Family.of("one axis", n -> List.of(twos(n / 2), twos(2))),
            Family.of("four axes", n -> List.of(twos(2, n / 16, 2, 1), twos(1, 2, 1, 2))));

    @Test
    void readsAnElementInConstantTime() {
        Cost.of(n -> twos(2, n / 2), tensor -> tensor.get(1, 3))
                .alsoOn("many rows", n -> twos(n / 4, 4))
                .alsoOn("a product", n -> twos(2, n / 2).kronecker(FlatTensor.of(new int[] {1, 1}, 1)))
                .returns(2.0)
                .growsAtMost(CONSTANT)
                .because("the time of get does not depend on the number of elements");
        Cost.of(
                        n -> Map.entry(twos(n / 4, 4), n / 4 - 1),
                        lastRow -> lastRow.getKey().get(lastRow.getValue(), 3))
                .returns(2.0)
                .growsAtMost(CONSTANT)
                .because("the time of get does not depend on the number of elements, nor on the index");
    }

    @Test
    void multipliesInTimeLinearInTheResult() {
        Cost.over(FACTORS, factors -> factors.get(0).kronecker(factors.get(1)))
                .usuallyUpTo(8_192)
                .satisfies(CostTest::assertFours)
                .growsAtMost(LINEAR)
                .because("each element of the result is one multiplication, so nothing may be copied for it");
    }

    @Test
    void multipliesWithoutAnObjectPerElement() {
        Cost.over(FACTORS, factors -> factors.get(0).kronecker(factors.get(1)))
                .upTo(8_192)
                .satisfies(CostTest::assertFours)
                .allocatesAtMost(n -> 24 * n + 4_096)
                .because("24 bytes for each element leave no room for a box, or for an index array as get(i, j) makes");
    }

    @Test
    void zipsWithoutBoxing() {
        Cost.of(
                        n -> List.of(twos(2, n / 2), twos(2, n / 2)),
                        pair -> pair.get(0).zipWith(pair.get(1), (x, y) -> x + y))
                .alsoOn("a column", n -> List.of(twos(n, 1), twos(n, 1)))
                .upTo(8_192)
                .satisfies(CostTest::assertFours)
                .allocatesAtMost(n -> 24 * n + 4_096)
                .because("a BiFunction needs three boxes for each pair, and a DoubleBinaryOperator none");
    }

    private static FlatTensor twos(int... shape) {
        double[] values = new double[IntStream.of(shape).reduce(1, (a, b) -> a * b)];
        Arrays.fill(values, 2);
        return FlatTensor.of(shape, values);
    }

    private static void assertFours(int count, FlatTensor tensor) {
        assertEquals(
                count,
                DoubleStream.of(tensor.values()).filter(value -> value == 4).count(),
                "elements that are 4");
    }
}
