package kata.safematrix;

import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Family;

class CostTest {
    private static final int READS = 300;

    /** The shortest runs that Arrays.sort merges. */
    private static final int RUN = 128;

    @Test
    void readsACellInConstantTime() {
        Cost.over(Family.mapAll(shapes(), SafeMatrix::of), matrix -> {
                    int found = 0;
                    for (int read = 0; read < READS; read++) {
                        found += matrix.get(read * matrix.rowCount() / READS, read * matrix.columnCount() / READS) > 0
                                ? 1
                                : 0;
                    }
                    return found;
                })
                .each("get", n -> READS)
                .usuallyUpTo(4_096)
                .returns(READS)
                .growsAtMost(CONSTANT)
                .because("an index leads straight to a cell of an array, and a double is handed out by value,"
                        + " so there is nothing to walk or to copy");
    }

    @Test
    void viewsARowWithoutCopyingIt() {
        Cost.over(
                        Family.mapAll(shapes(), SafeMatrix::of),
                        matrix -> matrix.row(matrix.rowCount() / 2).get(matrix.columnCount() / 2) > 0)
                .usuallyUpTo(4_096)
                .returns(true)
                .growsAtMost(CONSTANT)
                .because("a list that reads from your array and cannot write is as safe as"
                        + " a copy, whatever the row's length");
    }

    @Test
    void buildsAndCopiesInLinearTime() {
        Cost.over(runsAndShapes(), rows -> {
                    double[][] copy = SafeMatrix.of(rows).toArray();
                    return copy.length * copy[0].length;
                })
                .usuallyUpTo(8_192)
                .returnsSameAs(rows -> rows.length * rows[0].length)
                .growsStrictlyAtMost(LINEAR)
                .because("each cell has to be checked and copied only once");
    }

    @Test
    void findsTheExtremesInLinearTime() {
        Cost.over(Family.mapAll(runsAndShapes(), SafeMatrix::of), matrix -> List.of(matrix.min(), matrix.max()))
                .usuallyUpTo(8_192)
                .returnsFor(n -> List.of(1.0, 2.0 * n))
                .growsStrictlyAtMost(LINEAR)
                .because("one look at each cell is enough: it takes no sorting, and no fresh copy for each read");
    }

    /** Repeated work may hide in either direction. */
    private static List<Family<double[][]>> shapes() {
        return List.of(
                Family.of("a wide matrix", n -> shuffled(2, n)), Family.of("a tall matrix", n -> shuffled(n, 2)));
    }

    /** On shuffled cells, the cost of Arrays.sort is too uneven to show its log. That of merging runs is even. */
    private static List<Family<double[][]>> runsAndShapes() {
        List<Family<double[][]>> families = new ArrayList<>(shapes());
        families.add(0, Family.of("one row of rising runs", CostTest::risingRuns));
        return families;
    }

    /** Each run rises from 1 to 2n. */
    private static double[][] risingRuns(int n) {
        double[] row = new double[Math.max(RUN, 8 * n)];
        for (int i = 0; i < row.length; i++) {
            row[i] = 1 + i % RUN * (2.0 * n - 1) / (RUN - 1);
        }
        return new double[][] {row};
    }

    /** The cells are 1, 2, 3 and so on, in no order. */
    private static double[][] shuffled(int rows, int columns) {
        double[][] cells = new double[rows][columns];
        List<Integer> numbers = distinctInts(rows * columns);
        for (int i = 0; i < numbers.size(); i++) {
            cells[i / columns][i % columns] = numbers.get(i) + 1;
        }
        return cells;
    }
}
