package kata.kronecker;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class FlatTensorTest {
    private final FlatTensor table = FlatTensor.of(new int[] {2, 3}, 1, 2, 3, 4, 5, 6);

    @Test
    void checksEachIndexAgainstItsAxis() {
        assertEquals(6, table.get(1, 2));
        assertThrows(IndexOutOfBoundsException.class, () -> table.get(0, 4));
        assertThrows(IllegalArgumentException.class, () -> table.get(1));
    }

    @Test
    void zipsPairsInOrder() {
        assertArrayEquals(
                new double[] {9, 18, 27, 36, 45, 54},
                table.zipWith(table, (x, y) -> 10 * x - y).values());
    }

    @Test
    void multipliesShapesThatAreNotSquare() {
        FlatTensor product = table.kronecker(FlatTensor.of(new int[] {2, 2}, 1, 10, 100, 1000));
        assertArrayEquals(new int[] {4, 6}, product.shape());
        assertEquals(20, product.get(0, 3));
        assertEquals(6000, product.get(3, 5));
        assertEquals(400, product.get(3, 0));
    }

    @Test
    void refusesShapesThatDoNotFit() {
        FlatTensor row = FlatTensor.of(new int[] {6}, 1, 2, 3, 4, 5, 6);
        assertThrows(IllegalArgumentException.class, () -> table.zipWith(row, Double::sum));
        assertThrows(IllegalArgumentException.class, () -> table.kronecker(row));
        assertThrows(IllegalArgumentException.class, () -> FlatTensor.of(new int[] {2}, 1));
        assertThrows(IllegalArgumentException.class, () -> FlatTensor.of(new int[] {0}));
        assertThrows(IllegalArgumentException.class, () -> FlatTensor.of(new int[] {}, 1));
    }

    @Test
    void keepsItsValuesToItself() {
        table.values()[0] = 9;
        assertEquals(1, table.get(0, 0));
    }

    @Test
    void givesTheOperatorItsOwnElementFirst() {
        FlatTensor five = FlatTensor.of(new int[] {1}, 5);
        assertEquals(
                3,
                five.zipWith(FlatTensor.of(new int[] {1}, 2), (x, y) -> x - y).get(0));
    }
}
