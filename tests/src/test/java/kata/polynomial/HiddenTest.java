package kata.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.polynomial.SparsePolynomial.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingSupplier;
import stepwise.kit.Call;
import stepwise.kit.Equality;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Widened OF = Widened.method(SparsePolynomial.class, "of");
    private static final Gen<Long> SMALL = Numbers.longs(-3, 3);
    private static final Gen<Long> LARGE = Gen.oneOf(
            SMALL,
            Numbers.longs(),
            Gen.of(1L, -1L).orHard(Gen.of(Long.MIN_VALUE, Long.MAX_VALUE, 1L << 62, -1L << 32, 1L << 31)));
    private static final Gen<Integer> LOW = Numbers.ints(0, 4);
    private static final Gen<Integer> HIGH = Numbers.ints(0, Integer.MAX_VALUE);
    private static final Gen<List<Term>> FEW_TERMS = Gen.oneOf(
            terms(SMALL, LOW).lists(0, 5),
            terms(LARGE, LOW).lists(0, 3),
            terms(SMALL, HIGH).lists(0, 4),
            terms(LARGE, HIGH).lists(1, 1));
    private static final Gen<List<Term>> TAME_TERMS =
            terms(Numbers.longs(-1L << 60, 1L << 60), Gen.oneOf(LOW, HIGH)).lists(0, 5);

    /** A polynomial, its canonical terms, and the name that a failure calls it by. */
    private record Known(String name, SparsePolynomial polynomial, List<Term> terms) {}

    @Test
    @Why("the canonical form has each exponent once, from high to low, however the terms came in")
    void sortsAndMergesTerms() {
        assertEquals(
                List.of(new Term(7, 5), new Term(5, 2), new Term(-5, 0)),
                of(new Term(3, 2), new Term(-5, 0), new Term(7, 5), new Term(2, 2))
                        .terms());
    }

    @Test
    @Why("a zero can be given, or can appear when terms are merged, so drop zeros last")
    void keepsNoZeroTerms() {
        assertEquals(List.of(new Term(1, 0)), of(new Term(0, 3), new Term(1, 0)).terms());
        assertEquals(List.of(), of(new Term(4, 2), new Term(-4, 2)).terms());
    }

    @Test
    @Why("the result of an operation has to be as canonical as the result of of()")
    void dropsTermsThatCancelInSumsAndProducts() {
        SparsePolynomial p = of(new Term(1, 0), new Term(1, 1));
        SparsePolynomial q = of(new Term(1, 1), new Term(-1, 0));
        assertEquals(List.of(new Term(2, 1)), p.plus(q).terms(), "the sum");
        assertEquals(List.of(new Term(1, 2), new Term(-1, 0)), p.times(q).terms(), "the product");
        assertEquals(8, p.times(q).evaluate(3), 1e-8, "the product at 3");
    }

    @Test
    @Why("an array or a loop with a place for every power cannot reach two billion")
    void handlesAHugeDegree() {
        SparsePolynomial p = of(new Term(1, 1_000_000_000), new Term(1, 0));
        assertEquals(
                List.of(new Term(1, 2_000_000_000), new Term(2, 1_000_000_000), new Term(1, 0)),
                p.times(p).terms(),
                "its square");
        assertEquals(-2, of(new Term(2, Integer.MAX_VALUE)).evaluate(-1), 1e-9, "at -1");
    }

    @Test
    @Why("+ and * wrap around in silence, while Math.addExact and Math.multiplyExact throw")
    void throwsOnOverflow() {
        SparsePolynomial large = of(new Term(Long.MAX_VALUE, 1));
        SparsePolynomial high = of(new Term(1, Integer.MAX_VALUE));
        assertThrows(ArithmeticException.class, () -> large.plus(large), "the first plus itself");
        assertThrows(ArithmeticException.class, () -> large.times(large), "the first times itself");
        assertThrows(ArithmeticException.class, () -> high.times(high), "the second times itself");
        assertThrows(
                ArithmeticException.class,
                () -> of(new Term(Long.MIN_VALUE, 1), new Term(-1, 1)),
                "of(), on the last terms shown");
    }

    @Test
    @Why("of gives the canonical terms of the sum, for a collection of any kind, and leaves that collection as it is")
    void sumsAnyCollectionOfTerms() {
        Gen<Input<Collection<Term>, Term>> inputs =
                Inputs.collections(Gen.oneOf(FEW_TERMS, terms(SMALL, HIGH).lists()));
        Search.forAll(trial -> {
            Input<Collection<Term>, Term> terms = trial.draw(inputs);
            known(trial, "p", HiddenSum.of(terms.elements()), trial.call("p = of", terms), () -> OF.call(terms.get()));
            terms.assertUnchanged();
        });
    }

    @Test
    @Why("sums and products are exact and canonical, or throw if a coefficient or exponent does not fit; operands stay")
    void addsAndMultipliesExactly() {
        Search.forAll(400, trial -> {
            List<Known> made = new ArrayList<>();
            for (String name : List.of("p", "q")) {
                List<Term> terms = trial.draw(FEW_TERMS);
                known(
                                trial,
                                name,
                                HiddenSum.of(terms),
                                trial.call(name + " = of", terms),
                                () -> SparsePolynomial.of(terms))
                        .ifPresent(made::add);
            }
            for (int step = 0; step < 3 && !made.isEmpty(); step++) {
                Known a = made.get(trial.pick(made.size()));
                Known b = made.get(made.size() - 1 - trial.pick(made.size()));
                if (a.terms.size() * b.terms.size() <= 30) {
                    combine(trial, "r" + step, a, b).ifPresent(made::add);
                }
            }
            for (Known known : made) {
                trial.call(known.name + ".terms()").quietly().returns(known.terms, known.polynomial::terms);
                double size = known.terms.stream()
                        .mapToDouble(term -> Math.abs((double) term.coefficient()))
                        .sum();
                int x = 1 - 2 * trial.pick(2);
                trial.call(known.name + ".evaluate", x)
                        .quietly()
                        .by(Match.within(1e-9 * size, 0))
                        .returns(
                                known.terms.stream()
                                        .mapToDouble(term -> term.coefficient() * Math.pow(x, term.exponent()))
                                        .sum(),
                                () -> known.polynomial.evaluate(x));
            }
        });
    }

    @Test
    @Why("the value is the sum of the terms at x, to nine digits; x^0 is 1, and the zero polynomial is 0 everywhere")
    void evaluatesAtAnyPoint() {
        Gen<List<Term>> polynomials = Gen.oneOf(
                TAME_TERMS, terms(Numbers.longs(-9, 9), Numbers.ints(0, 70)).lists(0, 6));
        Gen<Double> points = Gen.oneOf(Gen.of(2.0, 0.0, 1.0, -1.0, -0.5, 0.1, 10.0, -3.0, 1.001), Numbers.doubles());
        Search.forAll(trial -> {
            List<Term> terms = HiddenSum.of(trial.draw(polynomials)).terms();
            SparsePolynomial p = trial.call("of", terms).gives(() -> SparsePolynomial.of(terms));
            for (int asked = 0; asked < 3; asked++) {
                double x = trial.draw(points);
                double value = 0;
                double size = Double.isFinite(x) || terms.isEmpty() ? 0 : Double.NaN;
                for (Term term : terms) {
                    double part = term.coefficient() * Math.pow(x, term.exponent());
                    value += part;
                    // Repeated squaring loses a digit for each digit of the exponent, unless x is 1 or -1.
                    size += Math.abs(part) * (Math.abs(x) == 1 ? 1 : Math.max(1, term.exponent() / 1e6));
                }
                // Terms that cancel leave fewer digits than they had, and those that overflow leave none.
                if (size < 1e300) {
                    trial.call("evaluate", x)
                            .by(Match.within(1e-9 * size + 1e-280, 0))
                            .returns(value, () -> p.evaluate(x));
                }
            }
        });
    }

    @Test
    @Why("a negative exponent gets an IllegalArgumentException, whatever its coefficient and wherever it stands")
    void refusesANegativeExponent() {
        Gen<Integer> negative = Numbers.ints(Integer.MIN_VALUE, -1);
        Gen<List<Term>> others = terms(SMALL, LOW).lists(0, 3);
        Search.forAll(trial -> {
            List<Term> terms = trial.draw("other terms", others);
            int place = trial.given("place among them", trial.pick(terms.size() + 1));
            long coefficient = trial.draw(SMALL);
            int exponent = trial.draw(negative);
            trial.call("of(the terms with new Term({}, {}))", coefficient, exponent)
                    .refuses(
                            () -> {
                                terms.add(place, new Term(coefficient, exponent));
                                SparsePolynomial.of(terms);
                            },
                            IllegalArgumentException.class);
        });
    }

    @Test
    @Why("two polynomials are equal, with one hash code, exactly when their canonical terms are the same")
    void comparesByCanonicalTerms() {
        Search.forAll(trial -> {
            List<Term> a = trial.draw("the terms of a", TAME_TERMS);
            List<Term> b = new ArrayList<>(a);
            if (!b.isEmpty()) {
                Term old = b.remove(trial.pick(b.size()));
                long c = old.coefficient();
                int e = old.exponent();
                b.addAll(
                        switch (trial.pick(7)) {
                            case 0 -> List.of(new Term(c - 1, e), new Term(0, 9), new Term(1, e));
                            case 1 -> List.of();
                            case 2 -> List.of(new Term(c + 1, e));
                            case 3 -> List.of(new Term(c, e ^ 1));
                            // The usual hash codes cannot tell these two from the old term.
                            case 4 -> List.of(new Term(c ^ 0x1_0000_0001L, e));
                            case 5 -> List.of(e >= 31 ? new Term(c + 1, e - 31) : new Term(c - 1, e + 31));
                            default -> List.of(old);
                        });
            }
            trial.given("the terms of b", b);
            boolean equal = HiddenSum.of(a).terms().equals(HiddenSum.of(b).terms());
            Equality.check(trial, SparsePolynomial.of(a), builtFrom(trial, b), equal);
        });
    }

    @Test
    @Why("sums and products of many terms are as exact and canonical as those of few")
    void addsAndMultipliesManyTerms() {
        Gen<Long> units = Gen.of(1L, (1L << 28) + 1);
        Search.forAll(8, trial -> {
            List<Known> made = new ArrayList<>();
            for (String name : List.of("p", "q")) {
                long unit = trial.draw(units);
                int gap = 1 + trial.pick(2);
                List<Term> terms = IntStream.range(0, 33 + trial.pick(8))
                        .mapToObj(i -> new Term(i % 3 == 0 ? -unit : unit, gap * i))
                        .toList();
                known(
                                trial,
                                name,
                                HiddenSum.of(terms),
                                trial.call(name + " = of", terms),
                                () -> SparsePolynomial.of(terms))
                        .ifPresent(made::add);
            }
            combine(trial, "r", made.get(0), made.get(1));
        });
    }

    @Test
    @Exotic
    @Why(
            "a coefficient that only just fits in a long is exact, and one that only just does not is an ArithmeticException")
    void drawsTheLineAtTheEndsOfALong() {
        List<Long> edges = List.of(
                1L,
                -1L,
                2L,
                -2L,
                Long.MIN_VALUE,
                Long.MAX_VALUE,
                1L << 62,
                -1L << 62,
                1L << 32,
                -1L << 31,
                3_037_000_500L);
        Search.forAll(50, trial -> {
            Known p = constant("p", trial.draw("the constant p", Gen.among(edges)));
            for (long edge : edges) {
                Known q = constant("(the constant " + edge + ")", edge);
                HiddenSum sum = HiddenSum.of(List.of(p.terms.get(0), q.terms.get(0)));
                known(
                        trial,
                        "p.plus" + q.name,
                        sum,
                        trial.call("p.plus" + q.name).quietly(),
                        () -> p.polynomial.plus(q.polynomial));
                HiddenSum product = HiddenSum.product(p.terms, q.terms);
                known(
                        trial,
                        "p.times" + q.name,
                        product,
                        trial.call("p.times" + q.name).quietly(),
                        () -> p.polynomial.times(q.polynomial));
            }
        });
    }

    private static Known constant(String name, long value) {
        List<Term> terms = List.of(new Term(value, 0));
        return new Known(name, SparsePolynomial.of(terms), terms);
    }

    private static SparsePolynomial builtFrom(Trial trial, List<Term> terms) {
        int cut = trial.pick(terms.size() + 1);
        return switch (trial.pick(3)) {
            case 0 -> SparsePolynomial.of(terms);
            case 1 ->
                trial.call("b = of({}).plus(of(the other terms))", terms.subList(0, cut))
                        .gives(() -> SparsePolynomial.of(terms.subList(0, cut))
                                .plus(SparsePolynomial.of(terms.subList(cut, terms.size()))));
            default ->
                trial.call("b = of(its terms).times(the constant 1)")
                        .gives(() -> SparsePolynomial.of(terms).times(SparsePolynomial.of(List.of(new Term(1, 0)))));
        };
    }

    private static Optional<Known> combine(Trial trial, String name, Known a, Known b) {
        if (trial.pick(2) == 0) {
            HiddenSum sum = HiddenSum.of(
                    Stream.concat(a.terms.stream(), b.terms.stream()).toList());
            return known(
                    trial,
                    name,
                    sum,
                    trial.call(name + " = " + a.name + ".plus(" + b.name + ")"),
                    () -> a.polynomial.plus(b.polynomial));
        }
        HiddenSum product = HiddenSum.product(a.terms, b.terms);
        return known(
                trial,
                name,
                product,
                trial.call(name + " = " + a.name + ".times(" + b.name + ")"),
                () -> a.polynomial.times(b.polynomial));
    }

    private static Optional<Known> known(
            Trial trial, String name, HiddenSum model, Call call, ThrowingSupplier<SparsePolynomial> actual) {
        return model.check(call, actual).map(found -> {
            List<Term> terms = model.terms();
            trial.call(name + ".terms()").quietly().returns(terms, found::terms);
            return new Known(name, found, terms);
        });
    }

    private static Gen<Term> terms(Gen<Long> coefficients, Gen<Integer> exponents) {
        return Gen.from(trial -> new Term(trial.draw(coefficients), trial.draw(exponents)));
    }

    private static SparsePolynomial of(Term... terms) {
        return SparsePolynomial.of(given("terms", List.of(terms)));
    }
}
