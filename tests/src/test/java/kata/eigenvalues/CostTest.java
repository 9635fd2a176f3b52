package kata.eigenvalues;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Growth.LINEAR;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;

class CostTest {

    @Test
    void findsOneEigenvalueInLinearTime() {
        Cost.of(n -> List.of(filled(n, 2), filled(n - 1, -1)), CostTest::threeEigenvalues)
                .alsoOn("a diagonal of one value", n -> List.of(filled(n, 2), filled(n - 1, 0)))
                .alsoOn("a falling diagonal", n -> List.of(falling(n), filled(n - 1, 0)))
                .usuallyUpTo(2_048)
                .satisfies(
                        (n, found) -> assertEquals(2, found, 0.5, "the mean of the first, middle and last eigenvalue"))
                .growsAtMost(LINEAR)
                .because("all but three numbers of a row are 0, and one count of the pivots is one pass over the rest");
    }

    private static double threeEigenvalues(List<double[]> bands) {
        SymmetricTridiagonal matrix = SymmetricTridiagonal.of(bands.get(0), bands.get(1));
        return (matrix.eigenvalue(0) + matrix.eigenvalue(matrix.size() / 2) + matrix.eigenvalue(matrix.size() - 1)) / 3;
    }

    private static double[] falling(int n) {
        return IntStream.range(0, n).mapToDouble(i -> 3 - 2.0 * i / n).toArray();
    }

    private static double[] filled(int n, double value) {
        double[] entries = new double[n];
        Arrays.fill(entries, value);
        return entries;
    }
}
