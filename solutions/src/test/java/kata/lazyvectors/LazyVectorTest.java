package kata.lazyvectors;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LazyVectorTest {
    private final LazyVector a = LazyVector.of(2, 3);
    private final LazyVector b = LazyVector.of(5, 7);

    @Test
    void combinesElementByElement() {
        LazyVector expression = a.times(b).plus(a).minus(b);
        assertEquals(2, expression.size());
        assertArrayEquals(new double[] {7, 17}, expression.evaluate());
    }

    @Test
    void mapsOnlyTheElementThatIsAskedFor() {
        List<Double> seen = new ArrayList<>();
        LazyVector halves = b.map(x -> {
            seen.add(x);
            return x / 2;
        });
        assertEquals(3.5, halves.get(1));
        assertEquals(List.of(7.0), seen);
    }

    @Test
    void refusesAnotherSizeAtOnce() {
        assertThrows(IllegalArgumentException.class, () -> a.plus(LazyVector.of(1)));
    }

    @Test
    void multipliesZeroByInfinity() {
        assertEquals(
                Double.NaN,
                LazyVector.of(0).times(LazyVector.of(Double.POSITIVE_INFINITY)).get(0));
    }

    @Test
    void copiesItsNumbers() {
        double[] numbers = {1};
        LazyVector vector = LazyVector.of(numbers);
        numbers[0] = 9;
        assertEquals(1, vector.get(0));
    }
}
