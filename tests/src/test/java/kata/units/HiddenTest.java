package kata.units;

import static kata.units.Quantity.FOOT;
import static kata.units.Quantity.GRAM;
import static kata.units.Quantity.KILOGRAM;
import static kata.units.Quantity.KILOMETRE;
import static kata.units.Quantity.METRE;
import static kata.units.Quantity.POUND;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import stepwise.kit.Call;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Tracked;
import stepwise.kit.Trial;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Widened SUM = Widened.method(Quantity.class, "sum");

    /** No chain of these in a case leaves the range of a double. */
    private static final Gen<Double> SIZES = Gen.oneOf(Gen.of(1.0, 2.0, 0.5, 1000.0), Numbers.doubles(0.001, 1000))
            .orHard(Gen.of(1e-18, 1e-12, 1e-7, 1 + 1e-7, 1 - 1e-8, 1.0 / 3, 1e10, 1e19));

    private static final Gen<Double> AMOUNTS =
            Gen.oneOf(SIZES, SIZES.map(size -> -size), Numbers.ints(-2, 2).map(Integer::doubleValue));

    @Test
    @Why("of multiplies by the size of its unit, and in divides by the size of its own")
    void convertsLengths() {
        assertClose(2000, Quantity.of(2, KILOMETRE).in(METRE), "2 kilometres in metres");
        assertClose(3.048, Quantity.of(10, FOOT).in(METRE), "10 feet in metres");
        assertClose(10_000, Quantity.of(3.048, KILOMETRE).in(FOOT), "3.048 kilometres in feet");
    }

    @Test
    @Why("masses use the same arithmetic as lengths, with sizes of their own")
    void convertsMasses() {
        assertClose(3000, Quantity.of(3, KILOGRAM).in(GRAM), "3 kilograms in grams");
        assertClose(907.18474, Quantity.of(2, POUND).in(GRAM), "2 pounds in grams");
        assertClose(100, Quantity.of(45.359237, KILOGRAM).in(POUND), "45.359237 kilograms in pounds");
    }

    @Test
    @Why("amounts can be added only once they are in the same unit")
    void addsAcrossUnits() {
        assertClose(
                2500, Quantity.of(2, KILOMETRE).plus(Quantity.of(500, METRE)).in(METRE), "2 km + 500 m in metres");
        assertClose(
                -0.5,
                Quantity.of(500, GRAM).plus(Quantity.of(-1, KILOGRAM)).in(KILOGRAM),
                "500 g + -1 kg in kilograms");
    }

    @Test
    @Why("there is no first element to take a unit from, and none is needed: zero is zero in all of them")
    void sumsNothingToZero() {
        var noLengths = List.of(Quantity.of(1, METRE)).subList(0, 0);
        var noMasses = List.of(Quantity.of(1, GRAM)).subList(0, 0);
        assertClose(0, Quantity.sum(noLengths).in(FOOT), "no lengths in feet");
        assertClose(2, Quantity.sum(noMasses).plus(Quantity.of(2, POUND)).in(POUND), "no masses + 2 lb in pounds");
    }

    @Test
    @Why("the factor is relative to the unit that is scaled, which need not be the base unit")
    void scalesAnyUnit() {
        var mile = FOOT;
        mile = mile.scaled(5280);
        assertClose(1609.344, Quantity.of(1, mile).in(METRE), "1 mile of 5280 feet in metres");
        assertClose(16, Quantity.of(2, mile).in(mile.scaled(0.125)), "2 miles in eighths of a mile");
    }

    @Test
    @Why("scaled takes every factor that is positive and finite, and no other, on any unit")
    void refusesAUnitWithoutAProperSize() {
        var units = List.of(METRE, KILOMETRE, FOOT, KILOGRAM, GRAM, POUND, FOOT.scaled(5280));
        List<String> names = List.of("METRE", "KILOMETRE", "FOOT", "KILOGRAM", "GRAM", "POUND", "mile");
        for (double extreme : new double[] {Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE}) {
            assertDoesNotThrow(() -> METRE.scaled(extreme), "METRE.scaled(" + extreme + ")");
        }
        Gen<Double> factors = Gen.oneOf(
                Numbers.doubles(), Gen.of(0.0, -0.0, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY));
        Search.forAll(trial -> {
            int which = trial.pick(units.size());
            double factor = trial.draw(factors);
            Call scaled = trial.call(names.get(which) + ".scaled", factor);
            if (factor > 0 && Double.isFinite(factor)) {
                // The task is silent on a unit whose size is too large or too small for a double.
                trial.assume(which == 0 || factor > 1e-290 && factor < 1e290);
                scaled.runs(() -> units.get(which).scaled(factor));
            } else {
                scaled.refuses(() -> units.get(which).scaled(factor), IllegalArgumentException.class);
            }
        });
    }

    @Test
    @Why("any calculation is right to one part in a billion, in any unit, and leaves its operands unchanged")
    void calculatesWithLengths() {
        new Dimension<>(
                        List.of(METRE, KILOMETRE, FOOT),
                        List.of("METRE", "KILOMETRE", "FOOT"),
                        List.of(1.0, 1000.0, 0.3048),
                        () -> Quantity.of(0, METRE))
                .search(
                        (amount, unit) -> Quantity.of(amount, unit),
                        (q, unit) -> q.in(unit),
                        (a, b) -> a.plus(b),
                        (q, factor) -> q.times(factor),
                        (unit, factor) -> unit.scaled(factor));
    }

    @Test
    @Why("any calculation is right to one part in a billion, in any unit, and leaves its operands unchanged")
    void calculatesWithMasses() {
        new Dimension<>(
                        List.of(KILOGRAM, GRAM, POUND),
                        List.of("KILOGRAM", "GRAM", "POUND"),
                        List.of(1.0, 0.001, 0.45359237),
                        () -> Quantity.of(0, GRAM))
                .search(
                        (amount, unit) -> Quantity.of(amount, unit),
                        (q, unit) -> q.in(unit),
                        (a, b) -> a.plus(b),
                        (q, factor) -> q.times(factor),
                        (unit, factor) -> unit.scaled(factor));
    }

    @Test
    @Why("a quantity is a value, however many steps or elements went into it")
    void addsThousandsOfQuantities() {
        var foot = Quantity.of(1, FOOT);
        var total = Quantity.of(0, METRE);
        var unit = FOOT;
        for (int i = 0; i < 6_000; i++) {
            total = total.plus(foot).times(1);
            unit = unit.scaled(i % 2 == 0 ? 2 : 0.5);
        }
        assertClose(6_000, total.in(unit), "a foot added 6,000 times, in feet that were doubled and halved as often");
        assertClose(6_000, Quantity.sum(Collections.nCopies(6_000, foot)).in(FOOT), "the sum of 6,000 feet");
    }

    /** Rounding is relative to {@code scale}, the size of the terms, since they may cancel out. */
    private record Known<T>(String name, T actual, double base, double scale) {
        @Override
        public String toString() {
            return name;
        }
    }

    /** The stub's types have no parameter and a solution's have, so they are inferred as U and Q, and never named. */
    private record Dimension<U, Q>(List<U> units, List<String> names, List<Double> sizes, Supplier<Q> zero) {
        void search(
                BiFunction<Double, U, Q> of,
                BiFunction<Q, U, Double> in,
                BinaryOperator<Q> plus,
                BiFunction<Q, Double, Q> times,
                BiFunction<U, Double, U> scaled) {
            Search.forAll(500, trial -> {
                List<Known<U>> known = new ArrayList<>();
                for (int i = 0; i < units.size(); i++) {
                    known.add(new Known<>(names.get(i), units.get(i), sizes.get(i), 0));
                }
                for (int more = trial.pick(4); more > 0; more--) {
                    Known<U> unit = known.get(trial.pick(known.size()));
                    double factor = trial.draw(SIZES);
                    String name = unit + ".scaled(" + factor + ")";
                    known.add(new Known<>(
                            name,
                            trial.call(name).quietly().gives(() -> scaled.apply(unit.actual(), factor)),
                            unit.base() * factor,
                            0));
                }
                List<Known<Q>> made = new ArrayList<>(List.of(new Known<>("zero", zero.get(), 0, 0)));
                for (int steps = 1 + trial.pick(7); steps > 0; steps--) {
                    String name = "q" + made.size();
                    Known<Q> a = made.get(made.size() - 1 - trial.pick(made.size()));
                    switch (made.size() == 1 ? 0 : trial.pick(5)) {
                        case 0, 1 -> {
                            Known<U> unit = known.get(trial.pick(known.size()));
                            double amount = trial.draw(AMOUNTS);
                            Q q = trial.call(name + " = of(" + amount + ", " + unit + ")")
                                    .gives(() -> of.apply(amount, unit.actual()));
                            made.add(new Known<>(name, q, amount * unit.base(), Math.abs(amount * unit.base())));
                        }
                        case 2 -> {
                            Known<Q> b = made.get(trial.pick(made.size()));
                            Q q = trial.call(name + " = " + a + ".plus(" + b + ")")
                                    .gives(() -> plus.apply(a.actual(), b.actual()));
                            made.add(new Known<>(name, q, a.base() + b.base(), a.scale() + b.scale()));
                        }
                        case 3 -> {
                            double factor = trial.draw(AMOUNTS);
                            Q q = trial.call(name + " = " + a + ".times", factor)
                                    .gives(() -> times.apply(a.actual(), factor));
                            made.add(new Known<>(name, q, a.base() * factor, a.scale() * Math.abs(factor)));
                        }
                        default -> made.add(sum(trial, name, made));
                    }
                    if (trial.pick(2) == 1) {
                        assertReads(trial, made.get(made.size() - 1), known, in);
                    }
                }
                made.forEach(quantity -> assertReads(trial, quantity, known, in));
            });
        }

        private Known<Q> sum(Trial trial, String name, List<Known<Q>> made) {
            List<Known<Q>> terms = trial.draw(Gen.among(made).lists(0, 40));
            List<Q> quantities = terms.stream().map(Known::actual).toList();
            List<Q> list = new ArrayList<>(quantities);
            int kind = trial.pick(3);
            Iterable<Q> items = kind == 0
                    ? list
                    : kind == 1 ? quantities : Tracked.of(quantities).once();
            Q total = trial.call(name + " = sum("
                            + List.of("an ArrayList", "an unmodifiable list", "a one-pass Iterable")
                                    .get(kind) + " of " + terms + ")")
                    .gives(() -> SUM.call(items));
            trial.check(list.equals(quantities), "sum changed the list that it was given");
            list.clear();
            return new Known<>(
                    name,
                    total,
                    terms.stream().mapToDouble(Known::base).sum(),
                    terms.stream().mapToDouble(Known::scale).sum());
        }

        private void assertReads(Trial trial, Known<Q> quantity, List<Known<U>> known, BiFunction<Q, U, Double> in) {
            Known<U> unit = known.get(trial.pick(known.size()));
            trial.call(quantity + ".in(" + unit + ")")
                    .by(Match.within(1e-9 * quantity.scale() / unit.base(), 0))
                    .returns(quantity.base() / unit.base(), () -> in.apply(quantity.actual(), unit.actual()));
        }
    }

    private static void assertClose(double expected, double found, String what) {
        assertEquals(expected, found, Math.abs(expected) * 1e-9, what);
    }
}
