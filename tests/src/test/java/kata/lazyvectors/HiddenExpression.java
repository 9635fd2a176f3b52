package kata.lazyvectors;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.function.ThrowingSupplier;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Trial;

/** A vector, the numbers that eager arithmetic gives for it, and the name that a failure calls it by. */
record HiddenExpression(String name, LazyVector vector, double[] values) {
    private record Mapping(String formula, DoubleUnaryOperator function) {}

    private static final Gen<Double> ELEMENTS = Gen.oneOf(
            Numbers.doubles(), Gen.of(0.0, 1.0, 0.1, -0.0, -1.0, Double.POSITIVE_INFINITY, Double.NaN, 1e308));
    private static final Gen<Mapping> MAPPINGS = Gen.of(
            new Mapping("x + 1", x -> x + 1),
            new Mapping("x * x", x -> x * x),
            new Mapping("1 / x", x -> 1 / x),
            new Mapping("7", x -> 7));

    static HiddenExpression plain(Trial trial, String name, int size) {
        double[] values = new double[size];
        boolean allAlike = trial.pick(4) == 3;
        Arrays.setAll(values, i -> allAlike && i > 0 ? values[0] : trial.draw(ELEMENTS));
        LazyVector vector = trial.call(name + " = of", (Object) values).gives(() -> LazyVector.of(values.clone()));
        return new HiddenExpression(name, vector, values);
    }

    /** The result of any operation with this vector on the left. */
    HiddenExpression extended(Trial trial, String result, HiddenExpression other) {
        return switch (trial.pick(5)) {
            case 0 ->
                derive(
                        trial,
                        result,
                        "plus(" + other.name,
                        () -> vector.plus(other.vector),
                        i -> values[i] + other.values[i]);
            case 1 ->
                derive(
                        trial,
                        result,
                        "minus(" + other.name,
                        () -> vector.minus(other.vector),
                        i -> values[i] - other.values[i]);
            case 2 ->
                derive(
                        trial,
                        result,
                        "times(" + other.name,
                        () -> vector.times(other.vector),
                        i -> values[i] * other.values[i]);
            case 3 -> {
                Mapping mapping = trial.draw(MAPPINGS);
                yield derive(
                        trial,
                        result,
                        "map(x -> " + mapping.formula,
                        () -> vector.map(x -> mapping.function.applyAsDouble(x)),
                        i -> mapping.function.applyAsDouble(values[i]));
            }
            default ->
                derive(
                        trial,
                        result,
                        "map(x -> x - " + other.name + ".get(0)",
                        () -> vector.map(x -> x - other.vector.get(0)),
                        i -> values[i] - other.values[0]);
        };
    }

    void compare(Trial trial) {
        trial.call(name + ".size()").quietly().returns(values.length, vector::size);
        int index = trial.draw(Numbers.indexes(values.length));
        trial.call(name + ".get", index).agrees(() -> values[index], () -> vector.get(index));
        trial.call(name + ".evaluate()").returns(values, vector::evaluate);
    }

    private HiddenExpression derive(
            Trial trial, String result, String call, ThrowingSupplier<LazyVector> actual, IntToDoubleFunction model) {
        double[] expected = new double[values.length];
        Arrays.setAll(expected, model);
        return new HiddenExpression(
                result, trial.call(result + " = " + name + "." + call + ")").gives(actual), expected);
    }
}
