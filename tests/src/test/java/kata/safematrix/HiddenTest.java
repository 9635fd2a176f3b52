package kata.safematrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import stepwise.kit.CollectionContract;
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
    private static final Gen<Double> CELLS = Numbers.doubles().map(cell -> cell.isNaN() ? 1 : cell);
    private static final Gen<double[][]> RECTANGLES = Gen.from(HiddenTest::rectangle);
    private static final CollectionContract<Double> ROWS =
            CollectionContract.of(CELLS).readsOnly();

    /** The task does not say which of 0.0 and -0.0 is the smaller. */
    private static final Match SAME_NUMBER = Match.within(0, 0);

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    @Why("the row comes first and the column second, which only a matrix that is not square can show")
    void readsItsShapeAndItsCells() {
        SafeMatrix matrix = twoByThree();
        assertEquals(2, matrix.rowCount(), "rowCount()");
        assertEquals(3, matrix.columnCount(), "columnCount()");
        assertEquals(4, matrix.get(1, 0), "get(1, 0)");
        assertEquals(3, matrix.get(0, 2), "get(0, 2)");
    }

    @Test
    @Why("cells may be negative, all of them even")
    void findsTheLargestOfNegativeCells() {
        assertExtremes(-4, -1, new double[][] {{-3, -1}, {-4, -2}});
    }

    @Test
    @Why("cells may be infinite, all of them even")
    void findsInfiniteExtremes() {
        assertExtremes(INFINITY, INFINITY, new double[][] {{INFINITY}});
        assertExtremes(-INFINITY, -INFINITY, new double[][] {{-INFINITY}});
        assertExtremes(-INFINITY, INFINITY, new double[][] {{INFINITY, -INFINITY}});
    }

    @Test
    @Why("of refuses no rows, no columns, rows that differ in length and NaN, and leaves the arrays as they are")
    void refusesWhatIsNoRectangleOfNumbers() {
        Search.forAll(trial -> {
            double[][] rows = damaged(trial, trial.draw(RECTANGLES));
            double[][] before = copyOf(rows);
            trial.call("of", (Object) rows).refuses(() -> SafeMatrix.of(rows), IllegalArgumentException.class);
            trial.call("the caller's arrays (after the call)").returns(before, () -> rows);
        });
    }

    @Test
    @Why("min and max are the smallest and the largest cell, and leave the matrix and the caller's arrays as they are")
    void findsTheSmallestAndLargestCell() {
        Search.forAll(trial -> {
            double[][] rows = trial.draw(RECTANGLES);
            double[][] sameRows = rows.clone();
            double[][] before = copyOf(rows);
            SafeMatrix matrix = trial.call("of", (Object) rows).gives(() -> SafeMatrix.of(rows));
            List<Double> all = new ArrayList<>();
            Arrays.stream(before).forEach(row -> all.addAll(listOf(row)));
            for (int calls = 2 + trial.pick(3), kind = trial.pick(2); calls > 0; calls--, kind = 1 - kind) {
                if (kind == 0) {
                    trial.call("min").by(SAME_NUMBER).returns(Collections.min(all), matrix::min);
                } else {
                    trial.call("max").by(SAME_NUMBER).returns(Collections.max(all), matrix::max);
                }
            }
            trial.call("toArray").returns(before, matrix::toArray);
            trial.call("the caller's arrays (after the calls)").returns(before, () -> rows);
            trial.check(
                    Arrays.equals(sameRows, rows),
                    "expected the caller's array to keep its rows, but they were replaced");
        });
    }

    @Test
    @Why("toArray gives each row an array of its own, also where rows are equal")
    void givesRowsThatCanBeWrittenApart() {
        Search.forAll(60, trial -> {
            double[][] rows = trial.draw(RECTANGLES);
            rows[rows.length - 1 - trial.pick(rows.length)] = rows[trial.pick(rows.length)].clone();
            double[][] expected = copyOf(rows);
            double[][] array = trial.call("array = of({}).toArray()", (Object) rows)
                    .gives(() -> SafeMatrix.of(rows).toArray());
            trial.call("array (as returned)").returns(expected, () -> array);
            trial.did("the caller sets array[i][0] = i for each row i");
            for (int row = 0; row < rows.length; row++) {
                array[row][0] = row;
                expected[row][0] = row;
            }
            trial.call("array (after that)").returns(expected, () -> array);
        });
    }

    @Test
    @Why("every read shows the numbers that the matrix was made from, and one out of range is refused at once")
    void readsAnyCellAndAnyRow() {
        Sequences.against("rows", RECTANGLES, HiddenTest::copyOf, SafeMatrix::of)
                .step((trial, rows, matrix) -> {
                    int row = trial.draw(Numbers.indexes(rows.length));
                    int column = trial.draw(Numbers.indexes(rows[0].length));
                    trial.call("get", row, column).agrees(() -> rows[row][column], () -> matrix.get(row, column));
                })
                .step((trial, rows, matrix) -> {
                    int row = trial.draw(Numbers.indexes(rows.length));
                    if (row < 0 || row >= rows.length) {
                        trial.call("row", row).refuses(() -> matrix.row(row), IndexOutOfBoundsException.class);
                        return;
                    }
                    List<Double> view = trial.call("row", row).gives(() -> matrix.row(row));
                    int column = trial.draw(Numbers.indexes(rows[0].length));
                    trial.call("row({}).get({})", row, column).agrees(() -> rows[row][column], () -> view.get(column));
                    trial.later(() -> ROWS.compare(trial, "the earlier row(" + row + ")", listOf(rows[row]), view));
                })
                .step((trial, rows, matrix) -> {
                    // In one flat array, these are the ends of the neighbouring rows.
                    int row = trial.pick(rows.length);
                    int column = trial.pick(2) == 0 ? rows[0].length : -1;
                    trial.call("get", row, column)
                            .refuses(() -> matrix.get(row, column), IndexOutOfBoundsException.class);
                    trial.call("row({}).get({})", row, column)
                            .refuses(() -> matrix.row(row).get(column), IndexOutOfBoundsException.class);
                })
                .run("min", rows -> {}, SafeMatrix::min)
                .run("max", rows -> {}, SafeMatrix::max)
                .observe("rowCount", rows -> rows.length, SafeMatrix::rowCount)
                .observe("columnCount", rows -> rows[0].length, SafeMatrix::columnCount)
                .agree(200);
    }

    @Test
    @Why("a row is a List like any other, and equals any other List with the same numbers")
    void givesARowAsAList() {
        Search.forAll(trial -> {
            double[][] rows = trial.draw("rows", RECTANGLES);
            int row = trial.pick(rows.length);
            List<Double> expected = listOf(rows[row]);
            SafeMatrix matrix = SafeMatrix.of(rows);
            List<Double> view = trial.call("a = row({})", row).gives(() -> matrix.row(row));
            ROWS.exercise(trial, "a", expected, view);
            int other = trial.pick(rows.length);
            List<Double> b = switch (trial.pick(4)) {
                case 0 -> trial.given("b, a LinkedList", new LinkedList<>(listOf(rows[other])));
                case 1 -> trial.call("b = row({})", other).gives(() -> matrix.row(other));
                case 2 ->
                    trial.call("b = of({}).row(0)", (Object) new double[][] {rows[other]})
                            .gives(() ->
                                    SafeMatrix.of(new double[][] {rows[other]}).row(0));
                default -> trial.given("b", List.copyOf(listOf(rows[other])));
            };
            Equality.check(trial, view, b, expected.equals(listOf(rows[other])));
        });
    }

    @Test
    @Exotic
    @Why("lists are equal only if their elements are, and Double.equals tells 0.0 from -0.0 and from 0")
    void comparesARowAsListsDo() {
        List<Double> row =
                SafeMatrix.of(given("rows", new double[][] {{0.0, 1.0}})).row(0);
        assertEquals(List.of(0.0, 1.0), row, "row(0)");
        for (Object other : List.of(
                List.of(-0.0, 1.0), List.of(0, 1), Arrays.asList(0.0, null), new TreeSet<>(List.of(0.0, 1.0)))) {
            assertFalse(row.equals(other), "row(0).equals(" + other + "), whose elements or type differ");
        }
    }

    @Test
    @Exotic
    @Why("a row or column out of range is refused, however far out it is")
    void refusesIndexesThatWrapAround() {
        // The product of each with 2, 3 or 4 overflows to a small number.
        int[] indexes = {Integer.MIN_VALUE, Integer.MIN_VALUE + 1, 1 << 30, 1_431_655_766};
        for (double[][] rows : List.of(new double[2][3], new double[3][2], new double[4][4])) {
            SafeMatrix matrix = SafeMatrix.of(given("rows", rows));
            for (int index : indexes) {
                given("index", index);
                assertThrows(IndexOutOfBoundsException.class, () -> matrix.get(index, 0), "get(index, 0)");
                assertThrows(IndexOutOfBoundsException.class, () -> matrix.get(0, index), "get(0, index)");
                assertThrows(IndexOutOfBoundsException.class, () -> matrix.row(index), "row(index)");
                assertThrows(
                        IndexOutOfBoundsException.class, () -> matrix.row(1).get(index), "row(1).get(index)");
            }
        }
    }

    /** Small, tall or wide; now and then one array serves as two rows. */
    private static double[][] rectangle(Trial trial) {
        int shape = trial.pick(3);
        List<Double> cells = trial.draw(shape == 0 ? CELLS.lists(1, 16) : CELLS.lists(1, 300));
        int side = Math.min(1 + trial.pick(4), cells.size());
        int columns = shape == 2 ? cells.size() / side : side;
        double[][] rows = new double[cells.size() / columns][columns];
        for (int i = 0; i < rows.length * columns; i++) {
            rows[i / columns][i % columns] = cells.get(i);
        }
        if (trial.pick(5) == 4) {
            rows[trial.pick(rows.length)] = rows[0];
        }
        return rows;
    }

    private static double[][] damaged(Trial trial, double[][] rows) {
        int row = trial.pick(2) == 0 ? trial.pick(rows.length) : rows.length - 1;
        int columns = rows[0].length;
        int kind = trial.pick(rows.length == 1 ? 3 : 6);
        switch (kind) {
            case 0 -> rows[row][trial.pick(2) == 0 ? trial.pick(columns) : columns - 1] = Double.NaN;
            case 1 -> {
                return new double[0][];
            }
            case 2 -> Arrays.fill(rows, new double[0]);
            case 3 -> rows[row] = Arrays.copyOf(rows[row], columns + 1);
            case 4 -> rows[row] = Arrays.copyOf(rows[row], trial.pick(columns));
            default -> {
                // The number of cells stays that of a rectangle.
                rows[rows.length - 1] = Arrays.copyOf(rows[rows.length - 1], columns + 1);
                rows[rows.length - 2] = Arrays.copyOf(rows[rows.length - 2], columns - 1);
            }
        }
        return rows;
    }

    private static double[][] copyOf(double[][] rows) {
        double[][] copy = new double[rows.length][];
        Arrays.setAll(copy, row -> rows[row].clone());
        return copy;
    }

    private static List<Double> listOf(double[] row) {
        List<Double> list = new ArrayList<>();
        for (double cell : row) {
            list.add(cell);
        }
        return list;
    }

    private static SafeMatrix twoByThree() {
        return SafeMatrix.of(given("rows", new double[][] {{1, 2, 3}, {4, 5, 6}}));
    }

    private static void assertExtremes(double min, double max, double[][] rows) {
        SafeMatrix matrix = SafeMatrix.of(given("rows", rows));
        assertEquals(min, matrix.min(), "min()");
        assertEquals(max, matrix.max(), "max()");
    }
}
