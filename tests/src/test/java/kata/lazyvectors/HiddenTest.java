package kata.lazyvectors;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    @Test
    @Why("each element of the result depends only on the elements with the same index")
    void evaluatesASumOfProducts() {
        LazyVector sum = of(1, 2).times(of(3, 4)).plus(of(5, 6).times(of(7, 8)));
        assertVector("a * b + c * d", sum, 38, 56);
        assertVector("half of that", sum.map(x -> x / 2), 19, 28);
    }

    @Test
    @Why("with minus, the order of the operands and their grouping both matter")
    void subtractsTheArgument() {
        LazyVector a = of(10, 20);
        LazyVector b = of(3, 4);
        assertVector("a - b", a.minus(b), 7, 16);
        assertVector("a - (b - a)", a.minus(b.minus(a)), 17, 36);
    }

    @Test
    @Why("a later map works on the result of an earlier one")
    void mapsInOrder() {
        assertVector("add 1, then square", of(1, 2).map(x -> x + 1).map(x -> x * x), 4, 9);
    }

    @Test
    @Why("a factor of 0 is no reason to skip the other: it may be infinite or NaN, and the caller should see that")
    void takesNoShortcutForAFactorOfZero() {
        LazyVector zeros = of(0, 0);
        LazyVector others = of(Double.POSITIVE_INFINITY, Double.NaN);
        assertVector("a * b", zeros.times(others), Double.NaN, Double.NaN);
        assertVector("b * a", others.times(zeros), Double.NaN, Double.NaN);
    }

    @Test
    @Why(
            "each element is what plain double arithmetic gives, however vectors are shared, and other indexes are refused")
    void agreesWithEagerArithmeticOnAnyExpression() {
        Search.forAll(600, trial -> {
            int size = (1 + trial.pick(4)) % 4;
            List<HiddenExpression> made = new ArrayList<>(List.of(HiddenExpression.plain(trial, "a", size)));
            for (int steps = trial.pick(8); steps > 0; steps--) {
                String name = String.valueOf((char) ('a' + made.size()));
                made.add(
                        trial.pick(4) == 3
                                ? HiddenExpression.plain(trial, name, size)
                                : anyOf(trial, made).extended(trial, name, anyOf(trial, made)));
                if (trial.pick(4) == 3) {
                    anyOf(trial, made).compare(trial);
                }
            }
            made.get(made.size() - 1).compare(trial);
            anyOf(trial, made).compare(trial);
        });
    }

    @Test
    @Why("combining vectors of different sizes is an IllegalArgumentException, also if one is empty or has one element")
    void refusesDifferentSizes() {
        HiddenSizes.assertRefused(LazyVector::evaluate, ".evaluate()");
    }

    @Test
    @Why("a vector may be long, and an expression may be 600 operators deep, on either side")
    void computesLongVectorsAndDeepExpressions() {
        double[] counting = IntStream.range(0, 10_007).asDoubleStream().toArray();
        given("a", "0, 1, 2, ..., 10006");
        LazyVector a = LazyVector.of(counting);
        assertArrayEquals(
                DoubleStream.of(counting).map(x -> x - (x * x - (x + 1))).toArray(),
                a.minus(a.times(a).minus(a.map(x -> x + 1))).evaluate(),
                "a - (a * a - a.map(x -> x + 1))");
        LazyVector step = of(1, 2);
        LazyVector left = step;
        LazyVector right = step;
        LazyVector mapped = step;
        for (int depth = 0; depth < 600; depth++) {
            left = left.minus(step);
            right = step.plus(right);
            mapped = mapped.map(x -> x + 1);
        }
        assertVector("v.minus(v).minus(v)..., 600 deep", left, -599, -1_198);
        assertVector("v.plus(v.plus(...)), 600 deep", right, 601, 1_202);
        assertVector("600 times map(x -> x + 1)", mapped, 601, 602);
    }

    /** The latest is the plainest choice. */
    private static HiddenExpression anyOf(Trial trial, List<HiddenExpression> made) {
        return made.get(made.size() - 1 - trial.pick(made.size()));
    }

    private static void assertVector(String what, LazyVector vector, double... expected) {
        assertEquals(expected.length, vector.size(), "size() of " + what);
        assertEquals(Arrays.toString(expected), Arrays.toString(vector.evaluate()), "evaluate() of " + what);
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], vector.get(i), "get(" + i + ") of " + what);
        }
    }

    private static LazyVector of(double... values) {
        return LazyVector.of(given("vector", values));
    }
}
