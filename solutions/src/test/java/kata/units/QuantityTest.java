package kata.units;

import static kata.units.Quantity.FOOT;
import static kata.units.Quantity.GRAM;
import static kata.units.Quantity.KILOGRAM;
import static kata.units.Quantity.KILOMETRE;
import static kata.units.Quantity.METRE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class QuantityTest {
    @Test
    void addsLengthsInDifferentUnits() {
        var walk = Quantity.of(2, KILOMETRE).plus(Quantity.of(500, METRE));
        assertEquals(2500, walk.in(METRE), 1e-6);
    }

    @Test
    void convertsMasses() {
        assertEquals(3000, Quantity.of(3, KILOGRAM).in(GRAM), 1e-6);
    }

    @Test
    void multipliesAndSums() {
        var walk = Quantity.of(2.5, KILOMETRE);
        assertEquals(7.5, Quantity.sum(List.of(walk, walk.times(2))).in(KILOMETRE), 1e-9);
    }

    @Test
    void makesNewUnits() {
        assertEquals(1609.344, Quantity.of(1, FOOT.scaled(5280)).in(METRE), 1e-6);
    }

    @Test
    void refusesAUnitWithoutAProperSize() {
        assertThrows(IllegalArgumentException.class, () -> METRE.scaled(0));
        assertThrows(IllegalArgumentException.class, () -> METRE.scaled(Double.NaN));
    }

    @Test
    void multipliesByANegativeFactor() {
        assertEquals(-6, Quantity.of(2, METRE).times(-3).in(METRE), 1e-9);
    }
}
