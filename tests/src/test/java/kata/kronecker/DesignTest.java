package kata.kronecker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Views;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("the caller still holds the arrays, and that includes one passed as variable arguments")
    void copiesTheArraysThatItIsGiven() {
        int[] shape = {1, 2};
        double[] values = {5, 6};
        FlatTensor tensor = FlatTensor.of(shape, values);
        after("of(shape, values), and then shape[0] = 9 and values[0] = 9");
        shape[0] = 9;
        values[0] = 9;
        assertUnchanged(tensor);
    }

    @Test
    @Why("no array is shared with a caller, whichever way the tensor was made")
    void doesNotLeakItsArrays() {
        FlatTensor made = FlatTensor.of(new int[] {1, 2}, 5, 6);
        for (FlatTensor tensor :
                List.of(made, made.zipWith(made, (x, y) -> x), made.kronecker(FlatTensor.of(new int[] {1, 1}, 1)))) {
            Views.assertIsolated("shape()", tensor::shape);
            Views.assertIsolated("values()", tensor::values);
        }
    }

    @Test
    @Why("a tensor never changes, even if the operator that made it would answer differently later")
    void keepsWhatTheOperatorGave() {
        FlatTensor tensor = FlatTensor.of(new int[] {1, 2}, 5, 6);
        double[] rate = {0};
        after("[5, 6] is zipped with itself by (x, y) -> x + rate[0] * y, and then rate[0] goes from 0 to 1");
        FlatTensor zipped = tensor.zipWith(tensor, (x, y) -> x + rate[0] * y);
        rate[0] = 1;
        assertUnchanged(zipped);
    }

    @Test
    void cannotBeChangedThroughAnyMethod() {
        AddedApi.ofImmutable(
                        FlatTensor.class,
                        () -> FlatTensor.of(new int[] {2, 2}, 5, 6, 7, 8),
                        tensor -> List.of(tensor.shape(), tensor.values()))
                .and(() -> FlatTensor.of(new int[] {3}, 5, 6, 7))
                .arguments(new int[] {2, 2}, new double[] {1, 2, 3, 4})
                .invariant(
                        "the lengths multiply to the number of values",
                        tensor -> IntStream.of(tensor.shape()).reduce(1, (a, b) -> a * b) == tensor.values().length)
                .because("a tensor is immutable, and shares no array with a caller in either direction");
    }

    private static void assertUnchanged(FlatTensor tensor) {
        assertEquals("[1, 2]", Arrays.toString(tensor.shape()), "shape()");
        assertEquals("[5.0, 6.0]", Arrays.toString(tensor.values()), "values()");
    }
}
