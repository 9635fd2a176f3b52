package kata.safematrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Views.assertUnmodifiable;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Why;

class DesignTest {
    private static final int[][] SHAPES = {{2, 2}, {1, 1}, {1, 3}, {3, 1}, {5, 4}, {2, 70}};

    @Test
    @Why("writing to the arrays that were passed to of, outer or inner, does not change the matrix")
    void copiesTheArraysThatItIsGiven() {
        forEachShape((rows, matrix) -> overwrite("rows", rows));
    }

    @Test
    @Why("each caller of toArray needs arrays of their own, down to the rows")
    void copiesTheArraysThatItHandsOut() {
        forEachShape((rows, matrix) -> {
            overwrite("toArray()", matrix.toArray());
            overwrite("a second toArray()", matrix.toArray());
        });
    }

    @Test
    @Why("a row's list is unmodifiable: set, add and the like throw UnsupportedOperationException")
    void givesUnmodifiableRows() {
        for (double[][] rows : List.of(new double[][] {{2, 1}, {4, 3}}, new double[][] {{1}})) {
            SafeMatrix matrix = SafeMatrix.of(given("rows", rows));
            assertUnmodifiable("the last row", matrix.row(rows.length - 1));
        }
    }

    @Test
    void offersNoWayToChangeAMatrix() {
        AddedApi.ofImmutable(SafeMatrix.class, () -> SafeMatrix.of(counting(2, 3)), DesignTest::state)
                .invariant(
                        "no cell is NaN",
                        matrix -> !Arrays.deepToString(matrix.toArray()).contains("NaN"))
                .because("whoever can reach an array of the matrix can write to it");
    }

    private static void forEachShape(BiConsumer<double[][], SafeMatrix> writes) {
        for (int[] shape : SHAPES) {
            double[][] rows = given("rows", counting(shape[0], shape[1]));
            SafeMatrix matrix = SafeMatrix.of(rows);
            writes.accept(rows, matrix);
            assertEquals(state(SafeMatrix.of(counting(shape[0], shape[1]))), state(matrix), "the matrix afterwards");
        }
    }

    private static void overwrite(String name, double[][] rows) {
        given("every cell and every row is overwritten in", name);
        Arrays.stream(rows).forEach(row -> Arrays.fill(row, -9));
        Arrays.fill(rows, new double[] {99});
    }

    private static String state(SafeMatrix matrix) {
        return "toArray " + Arrays.deepToString(matrix.toArray())
                + ", rows "
                + IntStream.range(0, matrix.rowCount()).mapToObj(matrix::row).toList()
                + ", get(0, 0) " + matrix.get(0, 0) + ", min " + matrix.min() + ", max " + matrix.max()
                + ", columns " + matrix.columnCount();
    }

    private static double[][] counting(int rows, int columns) {
        double[][] cells = new double[rows][columns];
        for (int i = 0; i < rows * columns; i++) {
            cells[i / columns][i % columns] = i + 1;
        }
        return cells;
    }
}
