package kata.eigenvalues;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<Double> SCALES =
            Gen.of(1.0).orHard(Gen.of(1e-100, 1e99, 1e-20, 1e20, 0x1p-300, 0x1p300, 0.1));
    /** Few small values make pivots of 0, repeated eigenvalues, and eigenvalues near the ends of the interval. */
    private static final Gen<Gen<Double>> ENTRIES = Gen.oneOf(
            SCALES.map(scale -> Gen.of(0.0, 1.0, -1.0, 2.0, -0.0, -3.0).map(entry -> entry * scale)),
            SCALES.map(scale -> Gen.of(scale, -scale, 0.0)),
            SCALES.map(scale -> Numbers.doubles(-9, 9).map(entry -> entry * scale)),
            Gen.of(Numbers.doubles(-1e100, 1e100)));

    @Test
    @Why("k counts from 0 and from the smallest: eigenvalue k is below x when more than k eigenvalues are")
    void findsBothEigenvaluesOfASmallMatrix() {
        assertEigenvalues(row(2, 2), row(1), 1, 3);
        assertEigenvalues(row(4, -2), row(4), -4, 6);
    }

    @Test
    @Why("with nothing beside the diagonal, the eigenvalues are its entries, sorted and with their repeats")
    void countsRepeatedEigenvalues() {
        assertEigenvalues(row(5, 2, 5, -3), row(0, 0, 0), -3, 2, 5, 5);
    }

    @Test
    @Why("after a pivot of 0 the formula may divide 0 by 0, and from there on every pivot is NaN")
    void survivesAZeroPivot() {
        assertEigenvalues(row(0, -1, 1), row(0, 0), -1, 0, 1);
        assertEigenvalues(row(0, 0, 0, 0), row(1, 0, 1), -1, -1, 1, 1);
    }

    @Test
    @Why("-0.0 is not below 0, yet dividing by it turns the sign of the next pivot; == 0 catches both zeros")
    void survivesANegativeZeroPivot() {
        assertEigenvalues(row(-0.0, -0.0), row(1), -1, 1);
    }

    @Test
    @Why("a fixed tolerance is too coarse for tiny entries and out of reach for huge ones")
    void worksAtAnyScale() {
        for (double scale : new double[] {1e-100, 1e100}) {
            assertEigenvalues(row(2 * scale, 2 * scale), row(scale), scale, 3 * scale);
        }
    }

    @Test
    @Why("what stands in for a zero pivot has to be tiny next to the entries, and 1e-30 is huge next to 1e-100")
    void survivesAZeroPivotAtAnyScale() {
        double golden = (1 + Math.sqrt(5)) / 2;
        for (double scale : new double[] {1e-100, 1e100}) {
            assertEigenvalues(row(0, scale), row(scale), (1 - golden) * scale, golden * scale);
            assertEigenvalues(row(scale, 0), row(scale), (1 - golden) * scale, golden * scale);
        }
    }

    @Test
    @Why("a product of 400 pivots would overflow; only their signs are needed")
    void matchesTheClosedFormForALargeMatrix() {
        after("400 rows, with 1000 on the diagonal and beside it");
        SymmetricTridiagonal matrix = SymmetricTridiagonal.of(filled(400, 1_000), filled(399, 1_000));
        for (int k : new int[] {0, 250, 399}) {
            assertEquals(closedForm(400, 1_000, 1_000, k), matrix.eigenvalue(k), 1e-6, "eigenvalue(" + k + ")");
        }
    }

    @Test
    @Why("e[i] belongs between the rows i and i + 1; only entries that differ show a slip of the index")
    void pairsEachOffDiagonalEntryWithItsRows() {
        assertEigenvalues(row(7, 2, 2), row(0, 1), 1, 3, 7);
        // The Clement matrix, whose eigenvalues are whole numbers two apart.
        assertEigenvalues(filled(5, 0), row(2, Math.sqrt(6), Math.sqrt(6), 2), -4, -2, 0, 2, 4);
    }

    @Test
    @Why("eigenvalue(k) is the k-th smallest to within m times 1e-9, whatever was asked before; any other k is refused")
    void findsAnyEigenvalueOfAnyMatrix() {
        Search.forAll(300, trial -> {
            Gen<Double> entries = trial.draw(ENTRIES);
            double[] d = unboxed(trial.draw(entries.lists(1, 70)));
            double[] e = unboxed(trial.draw(entries.lists(d.length - 1, d.length - 1)));
            List<Integer> asked = trial.draw(Numbers.indexes(d.length).lists(0, 3));
            asked.addAll(List.of(d.length - 1, 0));
            compare(trial, d, e, asked);
        });
    }

    @Test
    @Why("d needs an entry, e has to be exactly one shorter, and no entry of either may be NaN or infinite")
    void refusesArraysThatAreNoMatrix() {
        Gen<Double> entries = Gen.of(0.0, 1.0, -2.0);
        Gen<Double> notFinite = Gen.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        Search.forAll(trial -> {
            double[] d = unboxed(trial.draw(entries.lists(0, 5)));
            int length = trial.pick(3) == 0 || d.length == 0 ? trial.pick(7) : d.length - 1;
            double[] e = unboxed(trial.draw(entries.lists(length, length)));
            if (length == d.length - 1) {
                int place = trial.pick(d.length + length);
                (place < d.length ? d : e)[place % d.length] = trial.draw(notFinite);
            }
            trial.call("of", d, e).refuses(() -> SymmetricTridiagonal.of(d, e), IllegalArgumentException.class);
        });
    }

    @Test
    @Why("the answer is within m times 1e-9, also where tiny entries are all that keeps eigenvalues apart")
    void tellsCloseEigenvaluesApart() {
        Gen<Double> tiny = Gen.of(1e-3, 1e-8, 3e-9, 1e-7, 1e-6, 1e-5, 1e-4);
        Gen<Double> large = Gen.of(1.0, 0.0, -1.0);
        Search.forAll(trial -> {
            double scale = trial.draw(SCALES);
            double gap = trial.draw(tiny);
            double[] d = new double[2 + trial.pick(3)];
            double[] e = new double[d.length - 1];
            double common = trial.draw(large);
            Arrays.setAll(d, i -> scale * ((trial.pick(4) == 3 ? trial.draw(large) : common) + gap * trial.pick(3)));
            Arrays.setAll(e, i -> scale * (trial.pick(4) == 3 ? trial.draw(large) : gap * (1 - trial.pick(3))));
            compare(trial, d, e, IntStream.range(0, d.length).boxed().toList());
        });
    }

    private static void compare(Trial trial, double[] d, double[] e, List<Integer> asked) {
        double m = largest(d, e);
        trial.assume(m == 0 || m >= 1e-100 && m <= 1e100);
        SymmetricTridiagonal matrix = trial.call("of", d, e).gives(() -> SymmetricTridiagonal.of(d.clone(), e.clone()));
        trial.call("size").quietly().returns(d.length, matrix::size);
        for (int k : asked) {
            trial.call("eigenvalue", k)
                    .by(Match.within(1.001e-9 * m, 0))
                    .agrees(() -> m * eigenvalueOverM(d, e, m == 0 ? 1 : m, k), () -> matrix.eigenvalue(k));
        }
    }

    /** The method of the task, on a matrix that is scaled down to entries from -1 to 1. */
    private static double eigenvalueOverM(double[] d, double[] e, double m, int k) {
        Objects.checkIndex(k, d.length);
        double x = -4;
        for (double step = 4; step > 1e-13; step /= 2) {
            int below = 0;
            double pivot = 1;
            for (int i = 0; i < d.length; i++) {
                double beside = i == 0 ? 0 : e[i - 1] / m;
                pivot = d[i] / m - (x + step) - beside * beside / (pivot == 0 ? Double.MIN_NORMAL : pivot);
                below += pivot < 0 ? 1 : 0;
            }
            x += below > k ? 0 : step;
        }
        return x;
    }

    private static double largest(double[] d, double[] e) {
        return DoubleStream.concat(DoubleStream.of(d), DoubleStream.of(e))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    private static double[] unboxed(List<Double> entries) {
        return entries.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static void assertEigenvalues(double[] d, double[] e, double... expected) {
        double largest = largest(d, e);
        SymmetricTridiagonal matrix = matrix(d, e);
        assertEquals(expected.length, matrix.size(), "size()");
        for (int k = 0; k < expected.length; k++) {
            assertEquals(expected[k], matrix.eigenvalue(k), 1e-9 * largest, "eigenvalue(" + k + ")");
        }
    }

    private static SymmetricTridiagonal matrix(double[] d, double[] e) {
        after("of(" + Arrays.toString(d) + ", " + Arrays.toString(e) + ")");
        return SymmetricTridiagonal.of(d, e);
    }

    private static double closedForm(int n, double a, double b, int k) {
        return a - 2 * Math.abs(b) * Math.cos((k + 1) * Math.PI / (n + 1));
    }

    private static double[] filled(int n, double value) {
        return DoubleStream.generate(() -> value).limit(n).toArray();
    }

    private static double[] row(double... entries) {
        return entries;
    }
}
