package kata.oneof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class OneOfTest {
    @Test
    void comparesByEquals() {
        assertTrue(OneOf.isOneOf(1000, null, 1000));
        assertFalse(OneOf.isOneOf(1000, 1, 2));
    }

    @Test
    void makesAPredicateThatTakesNullsAndRepeats() {
        Predicate<String> weekend = OneOf.oneOf("sat", "sun", "sat", null);
        assertTrue(weekend.test(null));
        assertFalse(weekend.test("mon"));
    }

    @Test
    void findsBothExtremes() {
        assertEquals(1, OneOf.min(3, 1, 4, 2));
        assertEquals(4, OneOf.max(3, 1, 4, 2));
    }

    @Test
    void keepsTheFirstOfATie() {
        BigDecimal first = new BigDecimal("1.0");
        assertSame(first, OneOf.min(first, new BigDecimal("1.00")));
        assertSame(first, OneOf.max(first, new BigDecimal("1.00")));
    }

    @Test
    void findsNullAmongTheCandidates() {
        assertTrue(OneOf.isOneOf(null, "sat", null));
    }

    @Test
    void keepsItsCandidatesWhenTheArrayChanges() {
        String[] days = {"sat", "sun"};
        Predicate<String> weekend = OneOf.oneOf(days);
        days[0] = "mon";
        assertFalse(weekend.test("mon"));
    }
}
