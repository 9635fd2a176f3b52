package kata.eigenvalues;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class SymmetricTridiagonalTest {
    @Test
    void matchesTheClosedFormForConstantDiagonals() {
        SymmetricTridiagonal matrix = SymmetricTridiagonal.of(new double[] {2, 2, 2}, new double[] {-3, -3});
        assertEquals(3, matrix.size());
        for (int k = 0; k < 3; k++) {
            assertEquals(2 + (k - 1) * 3 * Math.sqrt(2), matrix.eigenvalue(k), 1e-9);
        }
    }

    @Test
    void survivesAZeroPivot() {
        SymmetricTridiagonal matrix = SymmetricTridiagonal.of(new double[] {0, -1, 1}, new double[] {0, 0});
        assertEquals(-1, matrix.eigenvalue(0), 1e-9);
        assertEquals(0, matrix.eigenvalue(1), 1e-9);
    }

    @Test
    void refusesBadInput() {
        double[] one = {1};
        assertThrows(IllegalArgumentException.class, () -> SymmetricTridiagonal.of(one, one));
        assertThrows(IllegalArgumentException.class, () -> SymmetricTridiagonal.of(new double[] {1, Double.NaN}, one));
        assertThrows(
                IndexOutOfBoundsException.class,
                () -> SymmetricTridiagonal.of(one, new double[0]).eigenvalue(1));
    }

    @Test
    void copiesItsArrays() {
        double[] diagonal = {5, 5};
        SymmetricTridiagonal matrix = SymmetricTridiagonal.of(diagonal, new double[] {2});
        diagonal[0] = 0;
        assertEquals(3, matrix.eigenvalue(0), 5e-9);
    }
}
