package kata.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import kata.polynomial.SparsePolynomial.Term;
import org.junit.jupiter.api.Test;

class SparsePolynomialTest {
    private final SparsePolynomial p = of(new Term(1, 0), new Term(1, 1));
    private final SparsePolynomial q = of(new Term(1, 1), new Term(-1, 0));

    @Test
    void dropsTermsThatCancel() {
        assertEquals(List.of(new Term(2, 1)), p.plus(q).terms());
        assertEquals(List.of(new Term(1, 2), new Term(-1, 0)), p.times(q).terms());
    }

    @Test
    void evaluatesAHugeDegree() {
        assertEquals(7, of(new Term(3, 2), new Term(-5, 0)).evaluate(2), 1e-9);
        assertEquals(-2, of(new Term(2, Integer.MAX_VALUE)).evaluate(-1), 1e-9);
    }

    @Test
    void comparesByCanonicalTerms() {
        assertEquals(of(new Term(2, 1)), p.plus(q));
        assertEquals(of(new Term(2, 1)).hashCode(), p.plus(q).hashCode());
        assertNotEquals(p, q);
        assertNotEquals(p.hashCode(), q.hashCode());
    }

    @Test
    void refusesWhatItCannotHold() {
        assertThrows(IllegalArgumentException.class, () -> of(new Term(1, -1)));
        assertThrows(ArithmeticException.class, () -> p.times(of(new Term(1, Integer.MAX_VALUE))));
    }

    @Test
    void refusesACoefficientBeyondALong() {
        SparsePolynomial large = of(new Term(Long.MAX_VALUE, 1));
        assertThrows(ArithmeticException.class, () -> large.plus(large));
    }

    private static SparsePolynomial of(Term... terms) {
        return SparsePolynomial.of(List.of(terms));
    }
}
