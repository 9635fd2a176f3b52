package kata.definiteintegral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;

import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Search;

class CostTest {
    @Test
    void reachesTenDigitsInFewCalls() {
        String why =
                "halving the slices cuts the error of Simpson's rule to a 16th, and that of trapezoids to a quarter";
        calls("exp(x)", Math::exp, 1, Math.E - 1, 1e-10).areAtMost(5_000).because(why);
        calls("sin(x)", Math::sin, Math.PI, 2, 1e-10).areAtMost(5_000).because(why);
    }

    @Test
    void doesLessForALooseTolerance() {
        String why = "a fixed, tiny step makes every caller pay for digits that they did not ask for";
        calls("exp(x)", Math::exp, 1, Math.E - 1, 1e-3).areAtMost(200).because(why);
        calls("sin(x)", Math::sin, Math.PI, 2, 1e-3).areAtMost(200).because(why);
    }

    @Test
    void evaluatesNoPointTwice() {
        Search.forAll(50, trial -> {
            HiddenIntegral integral = HiddenIntegral.draw(trial);
            Set<Double> seen = new HashSet<>();
            Calls repeats = trial.counter("calls of f with an x that it had before");
            integral.call(trial)
                    .runs(() -> integral.integrate(x -> {
                        if (!seen.add(x)) {
                            repeats.add();
                        }
                        return integral.f().applyAsDouble(x);
                    }));
            repeats.areExactly(0).because("neighbouring slices share an end, and a finer round has all the old points");
        });
    }

    @Test
    void givesUpInTime() {
        assertGivesUp("random noise", HiddenNoise::at, 1e-10);
        // This one never gets deep: it would settle after some millions of calls.
        assertGivesUp("sin(1e6 * x * x)", x -> Math.sin(1e6 * x * x), 1e-10);
    }

    private static void assertGivesUp(String formula, DoubleUnaryOperator curve, double tolerance) {
        after("integrate(x -> " + formula + ", 1, 2, " + tolerance + ")");
        Calls calls = Calls.of("calls of " + formula);
        DoubleUnaryOperator f = calls.doubleOperator(curve);
        assertThrows(
                ArithmeticException.class, () -> DefiniteIntegral.integrate(x -> f.applyAsDouble(x), 1, 2, tolerance));
        calls.areAtMost(100_000).because("some sums never settle, and the caller should hear of it soon");
    }

    private static Calls calls(String formula, DoubleUnaryOperator curve, double to, double area, double tolerance) {
        Calls calls = Calls.of("calls of " + formula + " at a tolerance of " + tolerance);
        DoubleUnaryOperator f = calls.doubleOperator(curve);
        double found = DefiniteIntegral.integrate(x -> f.applyAsDouble(x), 0, to, tolerance);
        assertEquals(area, found, 10 * tolerance, "the area under " + formula + " from 0 to " + to);
        return calls;
    }
}
