package kata.lazyvectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;

class CostTest {
    @Test
    void buildsInTimeIndependentOfTheDepth() {
        Cost.of(n -> n, n -> {
                    LazyVector two = twos(1);
                    LazyVector deepLeft = two;
                    LazyVector deepRight = two;
                    LazyVector mapped = two;
                    LazyVector joined = two;
                    for (int i = 1; i < n; i++) {
                        deepLeft = deepLeft.plus(two);
                        deepRight = two.plus(deepRight);
                        mapped = mapped.map(x -> x + 2);
                        joined = mapped.times(two);
                    }
                    return deepLeft.get(0) + deepRight.get(0) + joined.get(0);
                })
                .upTo(512)
                .returnsFor(n -> 8.0 * n)
                .growsAtMost(LINEAR)
                .because("n operators should take n steps; store the size, or each check walks down the whole tree");
    }

    @Test
    void computesOnlyWhatIsAskedFor() {
        Gen<Integer> sizes = Numbers.ints(1, 40);
        Gen<Integer> depths = Gen.of(0, 1, 2, 3, 5, 1, 2, 3, 9, 40, 130, 599);
        Search.forAll(80, trial -> {
            int depth = trial.draw("operators around the mapped vector", depths);
            int size = trial.given("size", depth > 9 ? 2 : trial.draw(sizes));
            Calls calls = trial.counter("calls of the mapped function in the last step");
            DoubleUnaryOperator half = calls.doubleOperator(x -> x / 2);
            LazyVector other = twos(size);
            LazyVector built = twos(size).map(x -> half.applyAsDouble(x));
            int first = trial.pick(7);
            for (int i = 0; i < depth; i++) {
                built = switch ((first + i) % 7) {
                    case 0 -> built.plus(other);
                    case 1 -> other.minus(built);
                    case 2 -> built.times(other);
                    case 3 -> built.map(x -> x / 4);
                    case 4 -> other.plus(built);
                    case 5 -> built.minus(other);
                    default -> other.times(built);
                };
            }
            LazyVector vector = built;
            trial.call("size").runs(vector::size);
            calls.areExactly(0).because("building an expression only writes down what to do");
            int index = trial.pick(size);
            // Twice over, because an answer that was remembered is not computed now.
            for (int round = 0; round < 2; round++) {
                for (int asked = 0; asked < 2; asked++) {
                    trial.call("get", index).runs(() -> vector.get(index));
                    calls.areExactly(1).because("each get computes its one element now, and calls the function once");
                    calls.reset();
                }
                trial.call("evaluate").runs(vector::evaluate);
                calls.areExactly(size).because("each evaluate computes all elements now, with one call for each");
                calls.reset();
            }
        });
    }

    @Test
    void buildsInTimeIndependentOfTheLength() {
        Cost.of(
                        n -> List.of(twos(n), twos(n)),
                        pair -> formula(pair.get(0), pair.get(1), 40).get(0))
                .returns(2.0)
                .growsAtMost(CONSTANT)
                .because("an operator keeps references to its operands, and neither computes nor copies them");
    }

    @Test
    void evaluatesIntoOneArray() {
        Cost.of(n -> recipe(n, a -> formula(a, a, 2)), recipe -> recipe.get().evaluate())
                .alsoOn("a plain vector", n -> recipe(n, a -> a))
                .alsoOn("maps only", n -> recipe(n, a -> a.map(x -> x + 1_000).map(x -> x - 1_000)))
                .satisfies((n, values) -> assertEquals(
                        n, DoubleStream.of(values).filter(x -> x == 2).count(), "elements that are 2"))
                .allocatesAtMost(n -> 12 * n)
                .because("take one index through all the operators, and nothing in between needs an array or a box");
    }

    /** The operators are applied as part of the work, so that arrays that they make count too. */
    private static Supplier<LazyVector> recipe(int n, UnaryOperator<LazyVector> operators) {
        LazyVector a = twos(n);
        return () -> operators.apply(a);
    }

    /** Has every operator, between plain vectors and between expressions. From twos it gives twos. */
    private static LazyVector formula(LazyVector a, LazyVector b, int rounds) {
        LazyVector result = a;
        for (int round = 0; round < rounds; round++) {
            result = a.times(b).minus(result.plus(b)).map(x -> x + 2);
        }
        return result.plus(a.minus(b).times(a.plus(a)));
    }

    private static LazyVector twos(int n) {
        double[] values = new double[n];
        Arrays.fill(values, 2);
        return LazyVector.of(values);
    }
}
