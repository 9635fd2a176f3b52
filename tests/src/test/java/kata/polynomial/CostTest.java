package kata.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Growth.LINEARITHMIC;
import static stepwise.kit.Growth.LOGARITHMIC;
import static stepwise.kit.Growth.QUADRATIC;

import java.util.LinkedList;
import java.util.List;
import java.util.stream.IntStream;
import kata.polynomial.SparsePolynomial.Term;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Families;
import stepwise.kit.Family;

class CostTest {
    @Test
    void costsNoMoreForAHigherDegree() {
        Cost.of(n -> List.of(new Term(1, 2 * n), new Term(1, 0)), terms -> {
                    SparsePolynomial p = SparsePolynomial.of(terms);
                    SparsePolynomial sum = p.times(p).plus(p);
                    return sum.evaluate(1) + sum.evaluate(-1) + sum.evaluate(0.5) + sum.evaluate(0);
                })
                .satisfies((n, value) -> assertEquals(16, value, 1e-2, "the sum of the values at 1, -1, 0.5 and 0"))
                .growsAtMost(LOGARITHMIC)
                .because("x^2n + 1 has two terms for any n; the powers in between need neither room nor time");
    }

    @Test
    void multipliesInTimeNearTheNumberOfProducts() {
        // No two products share an exponent, so the result is as long as it can be.
        Cost.of(
                        n -> List.of(SparsePolynomial.of(powers(n, 1)), SparsePolynomial.of(powers(n, n))),
                        factors -> factors.get(0).times(factors.get(1)))
                .upTo(128)
                .satisfies((n, product) -> assertEquals(n * n, product.terms().size(), "the number of terms"))
                .growsAtMost(QUADRATIC)
                .because("each call of plus copies the result so far; gather all products and merge them once");
    }

    @Test
    void multipliesByAShortFactorInTimeNearTheNumberOfTerms() {
        SparsePolynomial two = SparsePolynomial.of(powers(2, 1));
        Cost.of(
                        n -> SparsePolynomial.of(powers(n, 3)),
                        p -> p.times(two).terms().size() + two.times(p).terms().size())
                .usuallyUpTo(2_048)
                .returnsFor(n -> 4 * n)
                .growsAtMost(LINEARITHMIC)
                .because("with two terms in either factor there are only 2n products to sort");
    }

    @Test
    void buildsAndAddsInTimeNearTheNumberOfTerms() {
        Cost.over(Family.mapAll(Families.distinctNumbers(), CostTest::withExponents), terms -> {
                    SparsePolynomial p = SparsePolynomial.of(terms);
                    return p.plus(p).evaluate(1);
                })
                .alsoOn("a linked list", n -> new LinkedList<>(powers(n, 3)))
                .usuallyUpTo(2_048)
                .satisfies((n, value) -> assertEquals(2.0 * n, value, 1e-9 * n, "p.plus(p).evaluate(1)"))
                .growsAtMost(LINEARITHMIC)
                .because(
                        "of, plus and evaluate take n log n steps at most; a map or a sort brings equal exponents together");
    }

    @Test
    void dropsAndInterleavesTermsInTimeNearTheirNumber() {
        Cost.of(
                        n -> List.of(
                                powers(n, 2),
                                powers(n, 3).stream()
                                        .map(term -> new Term(-1, term.exponent()))
                                        .toList()),
                        lists -> {
                            SparsePolynomial added =
                                    SparsePolynomial.of(lists.get(0)).plus(SparsePolynomial.of(lists.get(1)));
                            SparsePolynomial merged = SparsePolynomial.of(
                                    lists.stream().flatMap(List::stream).toList());
                            return added.evaluate(1) + merged.evaluate(1);
                        })
                .usuallyUpTo(2_048)
                .satisfies((n, value) -> assertEquals(0, value, 1e-9 * n, "the value at 1"))
                .growsAtMost(LINEARITHMIC)
                .because("of and plus take n log n steps at most, also when a third of the terms cancel");
    }

    private static List<Term> withExponents(List<Integer> numbers) {
        return numbers.stream()
                .map(number -> new Term(1, number & Integer.MAX_VALUE))
                .toList();
    }

    private static List<Term> powers(int count, int gap) {
        return IntStream.range(0, count).mapToObj(i -> new Term(1, i * gap)).toList();
    }
}
