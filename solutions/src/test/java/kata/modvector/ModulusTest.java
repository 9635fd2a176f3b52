package kata.modvector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import kata.modvector.Modulus.Residues;
import org.junit.jupiter.api.Test;

class ModulusTest {
    private final Modulus seven = Modulus.of(7);
    private final Residues a = seven.vector(10, -1, 5);

    @Test
    void computesElementByElement() {
        assertArrayEquals(new int[] {3, 6, 5}, a.toArray());
        assertArrayEquals(
                new int[] {0, 3, 2}, a.plus(Modulus.of(7).vector(4, 4, 4)).toArray());
        assertArrayEquals(new int[] {2, 1, 4}, a.times(a).toArray());
        assertArrayEquals(new int[] {5, 6, 3}, a.pow(5).toArray());
    }

    @Test
    void staysExactAtTheLargestModulus() {
        Residues minusOne = Modulus.of(Integer.MAX_VALUE).vector(-1);
        assertArrayEquals(new int[] {1}, minusOne.times(minusOne).toArray());
    }

    @Test
    void raisesToThePowerOfZero() {
        assertArrayEquals(new int[] {1}, seven.vector(0).pow(0).toArray());
        assertArrayEquals(new int[] {0}, Modulus.of(1).vector(5).pow(0).toArray());
    }

    @Test
    void refusesWhatHasNoMeaning() {
        assertThrows(IllegalArgumentException.class, () -> Modulus.of(0));
        assertThrows(IllegalArgumentException.class, () -> a.pow(-1));
        assertThrows(IllegalArgumentException.class, () -> a.plus(seven.vector(1)));
        assertThrows(IllegalArgumentException.class, () -> a.times(Modulus.of(5).vector(1, 2, 3)));
    }

    @Test
    void keepsItsRemaindersToItself() {
        a.toArray()[0] = 99;
        assertArrayEquals(new int[] {3, 6, 5}, a.toArray());
    }
}
