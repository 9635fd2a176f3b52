package kata.symmetricequals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.TreeSet;
import kata.symmetricequals.ExactNumber.Decimal;
import kata.symmetricequals.ExactNumber.Fraction;
import kata.symmetricequals.ExactNumber.Whole;
import org.junit.jupiter.api.Test;

class ExactNumberTest {
    @Test
    void treatsAllSpellingsAsOneNumber() {
        List<ExactNumber> twos = List.of(
                new Whole(2), new Fraction(-6, -3), new Decimal(2, 0), new Decimal(2_000_000_000_000_000_000L, 18));
        assertEquals(twos.get(0), twos.get(1));
        assertEquals(1, new HashSet<>(twos).size());
        assertEquals(1, new TreeSet<>(twos).size());
    }

    @Test
    void tellsDifferentNumbersApart() {
        assertNotEquals(new Whole(1), new Fraction(1, 2));
        assertNotEquals(new Whole(1L << 53), new Whole((1L << 53) + 1));
        assertNotEquals(new Whole(1).hashCode(), new Fraction(1, 2).hashCode());
        assertTrue(new Fraction(1, -3).compareTo(new Decimal(-33, 2)) < 0);
    }

    @Test
    void remembersItsSpelling() {
        assertEquals(2, new Whole(2).value());
        assertEquals(6, new Fraction(6, 3).numerator());
        assertEquals(3, new Fraction(6, 3).denominator());
        assertEquals(250, new Decimal(250, 2).digits());
        assertEquals(2, new Decimal(250, 2).places());
    }

    @Test
    void printsInLowestTerms() {
        assertEquals("5/2", new Decimal(250, 2).toString());
    }

    @Test
    void refusesWhatIsNoNumber() {
        assertThrows(IllegalArgumentException.class, () -> new Fraction(1, 0));
        assertThrows(IllegalArgumentException.class, () -> new Decimal(1, 19));
    }
}
