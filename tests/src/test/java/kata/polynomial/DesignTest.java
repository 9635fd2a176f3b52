package kata.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.List;
import kata.polynomial.SparsePolynomial.Term;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Views;
import stepwise.kit.Why;

class DesignTest {

    @Test
    @Why("the list given to of is no way in, also when it is empty or canonical already")
    void keepsItsOwnTerms() {
        for (List<Term> original :
                List.of(List.<Term>of(), List.of(new Term(3, 2)), List.of(new Term(3, 2), new Term(1, 0)))) {
            List<Term> terms = given("terms", new ArrayList<>(original));
            SparsePolynomial p = SparsePolynomial.of(terms);
            terms.add(0, new Term(5, 7));
            assertEquals(original, p.terms(), "terms(), after the caller has added a term to the list");
        }
    }

    @Test
    @Why("the list from terms() is no way in, whichever way the polynomial was made")
    void doesNotLeakItsTerms() {
        SparsePolynomial p = sample();
        SparsePolynomial zero = SparsePolynomial.of(new ArrayList<>());
        Views.assertIsolated("p.terms()", p::terms);
        Views.assertIsolated("zero.terms()", zero::terms);
        Views.assertIsolated("p.plus(p).terms()", p.plus(p)::terms);
        Views.assertIsolated("p.times(p).terms()", p.times(p)::terms);
        Views.assertIsolated("p.times(zero).terms()", p.times(zero)::terms);
    }

    @Test
    void cannotBeChangedThroughAnyMethod() {
        AddedApi.ofImmutable(SparsePolynomial.class, DesignTest::sample, SparsePolynomial::terms)
                .arguments(new Term(3, 2), new Term(0, 5), new Term(4, 2))
                .invariant(
                        "its terms are canonical",
                        p -> p.terms()
                                .equals(SparsePolynomial.of(new ArrayList<>(p.terms()))
                                        .terms()))
                .because("a polynomial never changes, and it makes no difference how it was built");
    }

    private static SparsePolynomial sample() {
        return SparsePolynomial.of(new ArrayList<>(List.of(new Term(3, 2), new Term(1, 0))));
    }
}
