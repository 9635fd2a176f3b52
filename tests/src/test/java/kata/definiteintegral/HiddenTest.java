package kata.definiteintegral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import stepwise.kit.Call;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    @Test
    @Why("the method sees only values of f, so it has to work for any smooth curve")
    void matchesKnownAreas() {
        assertArea(4.0 / 3, "1 - x * x", x -> 1 - x * x, -1, 1, 1e-9);
        assertArea(2, "sin(x)", Math::sin, 0, Math.PI, 1e-9);
        assertArea(Math.exp(1) - Math.exp(3), "exp(x)", Math::exp, 3, 1, 1e-9);
        assertArea(Math.PI, "4 / (1 + x * x)", x -> 4 / (1 + x * x), 0, 1, 1e-10);
    }

    @Test
    @Why("no fixed number of slices suits every curve; keep refining until the estimates agree")
    void refinesAsFarAsASteepCurveNeeds() {
        assertArea(Math.log(50), "1 / x", x -> 1 / x, 0.02, 1, 1e-10);
    }

    @Test
    @Why("the first few samples can all land on zeros, so agreement means little until there are more")
    void doesNotTrustEarlyAgreement() {
        for (int humps : new int[] {2, 4}) {
            assertArea(humps * Math.PI / 2, "sin(x) * sin(x)", x -> Math.pow(Math.sin(x), 2), 0, humps * Math.PI, 1e-8);
        }
        assertArea(-8 * Math.PI, "x * sin(x)", x -> x * Math.sin(x), 0, 8 * Math.PI, 1e-6);
    }

    @Test
    @Why("an integral that runs inside another must not disturb it, so keep the work out of static fields")
    void integratesAnIntegral() {
        DoubleUnaryOperator inner = x -> DefiniteIntegral.integrate(y -> x * y, 0, 2, 1e-9);
        assertArea(9, "the integral of x * y for y from 0 to 2", inner, 0, 3, 1e-6);
    }

    @Test
    @Why("the answer is the signed area to within the tolerance, whatever the size, place and direction of the curve")
    void findsTheAreaUnderAnySmoothCurve() {
        Search.forAll(200, trial -> {
            HiddenIntegral integral = HiddenIntegral.draw(trial);
            integral.call(trial)
                    .by(Match.within(10 * integral.tolerance(), 0))
                    .returns(integral.area(), () -> integral.integrate(integral.f()));
        });
    }

    @Test
    @Why("f is never called outside the bounds, not even by a rounding error: 0.3 + (0.9 - 0.3) is above 0.9")
    void staysWithinTheBounds() {
        Gen<Double> bounds =
                Numbers.ints(-30, 30).map(tenths -> tenths / 10.0).orHard(Gen.of(1e-20, -1e-9, Math.PI, 1.0 / 3));
        Search.forAll(200, trial -> {
            double from = trial.draw(bounds);
            double to = trial.draw(bounds);
            trial.call("integrate(x -> exp(x), {}, {}, 1e-5)", from, to)
                    .by(Match.within(1e-4, 0))
                    .returns(
                            Math.exp(to) - Math.exp(from),
                            () -> DefiniteIntegral.integrate(
                                    x -> Math.exp(within(trial, from, to, x)), from, to, 1e-5));
        });
    }

    @Test
    @Exotic
    @Why("a bound may be any finite number; only the distance between the two can be too large")
    void acceptsHugeBoundsThatAreNotFarApart() {
        // Only equal bounds: between others of this size the textbook middle, (a + b) / 2, overflows.
        assertArea(0, "1", x -> 1, Double.MAX_VALUE, Double.MAX_VALUE, 1e-9);
    }

    @Test
    @Why("if f returns NaN or an infinity, at any point and in any round, integrate throws an ArithmeticException")
    void throwsWhenTheCurveIsNotFinite() {
        assertThrows(ArithmeticException.class, () -> integrate("1 / x", x -> 1 / x, 0, 1, 1e-9));
        Gen<Double> notFinite = Gen.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        // A first integral shows where this solution looks, so that later ones can have their one bad value there.
        List<Double> asked = new ArrayList<>();
        DefiniteIntegral.integrate(
                x -> {
                    asked.add(x);
                    return Math.exp(x);
                },
                0,
                3,
                1e-6);
        Gen<Double> points = Gen.oneOf(
                Gen.of(Collections.min(asked), Collections.max(asked), asked.get(asked.size() - 1)), Gen.among(asked));
        Search.forAll(30, trial -> {
            double point = trial.draw(points);
            double bad = trial.draw(notFinite);
            trial.call("integrate(x -> x == {} ? {} : exp(x), 0, 3, 1e-6)", point, bad)
                    .refuses(
                            () -> DefiniteIntegral.integrate(x -> x == point ? bad : Math.exp(x), 0, 3, 1e-6),
                            ArithmeticException.class);
        });
    }

    @Test
    @Why("a sum that does not settle is an ArithmeticException; the last estimate would only look like an answer")
    void throwsWhenTheSumDoesNotSettle() {
        assertThrows(ArithmeticException.class, () -> integrate("random noise", HiddenNoise::at, 1, 2, 1e-10));
        assertThrows(
                ArithmeticException.class,
                () -> integrate("1 / abs(x - 1.0 / 3)", x -> 1 / Math.abs(x - 1.0 / 3), 0, 1, 1e-3));
    }

    @Test
    @Why(
            "bounds have to be finite and the tolerance above 0, for equal bounds too; those then give 0 without a call of f")
    void checksItsArgumentsBeforeAnyShortcut() {
        Gen<Double> numbers = Gen.oneOf(
                Gen.of(1.0, 0.0, -1.0, -0.0, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY),
                Numbers.doubles(-1e6, 1e6));
        Search.forAll(trial -> {
            double from = trial.draw(numbers);
            double to = switch (trial.pick(3)) {
                case 0 -> from;
                case 1 -> -from;
                default -> trial.draw(numbers);
            };
            double tolerance = trial.draw(numbers);
            Call call = trial.call("integrate(f, {}, {}, {})", from, to, tolerance);
            if (!Double.isFinite(from) || !Double.isFinite(to) || !(tolerance > 0)) {
                call.refuses(
                        () -> DefiniteIntegral.integrate(x -> 1.0, from, to, tolerance),
                        IllegalArgumentException.class);
            } else if (from == to) {
                boolean[] called = {false};
                call.by(Match.within(0, 0))
                        .returns(
                                0.0,
                                () -> DefiniteIntegral.integrate(
                                        x -> {
                                            called[0] = true;
                                            return 1.0;
                                        },
                                        from,
                                        to,
                                        tolerance));
                trial.check(!called[0], "f was called, though the bounds are equal");
            }
        });
    }

    private static double within(Trial trial, double from, double to, double x) {
        if (!(Math.min(from, to) <= x && x <= Math.max(from, to))) {
            trial.check(false, "integrating from {} to {} called f with {}", from, to, x);
        }
        return x;
    }

    private static void assertArea(
            double area, String formula, DoubleUnaryOperator f, double from, double to, double tolerance) {
        assertEquals(area, integrate(formula, f, from, to, tolerance), 10 * tolerance);
    }

    private static double integrate(String formula, DoubleUnaryOperator f, double from, double to, double tolerance) {
        after("integrate(x -> " + formula + ", " + from + ", " + to + ", " + tolerance + ")");
        return DefiniteIntegral.integrate(x -> f.applyAsDouble(x), from, to, tolerance);
    }
}
