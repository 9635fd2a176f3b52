package kata.curvefit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import kata.curvefit.CurveFit.Family;
import kata.curvefit.CurveFit.Sample;
import kata.curvefit.CurveFit.Surface;
import org.junit.jupiter.api.Test;
import stepwise.kit.Call;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Widened FIT = Widened.method(CurveFit.class, "fit");

    @Test
    @Why("the error is 0 at the true parameter; a shrinking bracket gets there in time, and a fine grid does not")
    void recoversTheWidthOrTheHeightOfASpot() {
        List<Sample> spot = spot(5, 0.15);
        assertEquals(0.15, CurveFit.fit(CurveFit.gaussian().withHeight(5), spot, 0.05, 1, 1e-9), 1e-9, "the width");
        assertEquals(5, CurveFit.fit(CurveFit.gaussian().withWidth(0.15), spot, 0, 100, 1e-6), 1e-6, "the height");
    }

    @Test
    @Why("squared differences are least at the mean; plain distances would be least at the median")
    void minimisesTheSquaredDifferences() {
        assertEquals(4, fitLevel(-20, 10, 1e-5, 1, 2, 9), 1e-5);
    }

    @Test
    @Why("when the error only rises or only falls, the best parameter is an end of the bracket")
    void findsTheBottomAtEitherEnd() {
        assertEquals(0.1, fitLevel(0.1, 0.7, 1e-5, -3), 1e-5);
        assertEquals(0.7, fitLevel(0.1, 0.7, 1e-5, 3), 1e-5);
        assertEquals(7, fitLevel(7, 7, 1e-5, 3), 1e-5);
    }

    @Test
    @Why("the Gaussian is height * exp(-(x * x + y * y) / (2 * width * width))")
    void followsTheFormulaOfTheGaussian() {
        Gen<Double> numbers = Numbers.ints(-40, 40).map(quarters -> quarters / 4.0);
        Gen<Double> widths = numbers.filter(width -> Math.abs(width) >= 0.5);
        Gen<Double> units = Gen.of(1.0).orHard(Gen.of(1e-9, 1e9, 1e-30, 1e30));
        Search.forAll(100, trial -> {
            double unit = trial.draw(units);
            double x = unit * trial.draw(numbers);
            double y = unit * trial.draw(numbers);
            double height = trial.draw(units) * trial.draw(numbers);
            double width = unit * trial.draw(widths);
            double expected = height * Math.exp(-(x * x + y * y) / (2 * width * width));
            Match close = Match.within(0, 1e-9);
            Surface bell = CurveFit.gaussian();
            trial.call("gaussian().at", x, y, height, width)
                    .by(close)
                    .returns(expected, () -> bell.at(x, y, height, width));
            trial.call("gaussian().withHeight({}).at({}, {}, {})", height, x, y, width)
                    .by(close)
                    .returns(expected, () -> bell.withHeight(height).at(x, y, width));
            trial.call("gaussian().withWidth({}).at({}, {}, {})", width, x, y, height)
                    .by(close)
                    .returns(expected, () -> bell.withWidth(width).at(x, y, height));
        });
    }

    @Test
    @Why("a family gives what its surface gives, with the held value and the parameter each in its own place")
    void putsEachArgumentInItsPlace() {
        Gen<List<Double>> arguments = Numbers.doubles(-1e12, 1e12).lists(4, 4);
        Search.forAll(60, trial -> {
            Surface surface = trial.given(
                    "surface", trial.named("1000 * x + 100 * y + 10 * height + width", HiddenModels.digits()));
            List<Double> drawn = trial.draw(arguments);
            double x = drawn.get(0);
            double y = drawn.get(1);
            double held = drawn.get(2);
            Family widths = trial.call("widths = surface.withHeight", held).gives(() -> surface.withHeight(held));
            Family heights = trial.call("heights = surface.withWidth", held).gives(() -> surface.withWidth(held));
            for (double free : drawn) {
                trial.call("widths.at", x, y, free).returns(surface.at(x, y, held, free), () -> widths.at(x, y, free));
                trial.call("heights.at", x, y, free)
                        .returns(surface.at(x, y, free, held), () -> heights.at(x, y, free));
            }
        });
    }

    @Test
    @Why("the answer is within the precision of the best parameter, and no parameter outside the bounds is tried")
    void findsTheBottomOfAnyValley() {
        Search.forAll(trial -> {
            HiddenProblem problem = trial.draw(HiddenProblem.ANY);
            double[] tried = {problem.low(), problem.high()};
            problem.call(trial, problem.samples())
                    .by(problem.closeEnough())
                    .returns(
                            problem.best(),
                            () -> problem.fitWith((x, y, p) -> {
                                tried[0] = Math.min(tried[0], p);
                                tried[1] = Math.max(tried[1], p);
                                return problem.family().at(x, y, p);
                            }));
            trial.check(tried[0] == problem.low(), "the family was called with {}, below low", tried[0]);
            trial.check(tried[1] == problem.high(), "the family was called with {}, above high", tried[1]);
        });
    }

    @Test
    @Why("every sample counts once, in a collection of any kind and size, and the collection stays as it is")
    void fitsALevelToAnyCollection() {
        Gen<Input<Collection<Sample>, Sample>> inputs = Inputs.collections(
                Numbers.ints(-9, 9).map(value -> new Sample(0, 0, value)).lists(1, 300));
        Family level = HiddenModels.flat(parameter -> parameter);
        Search.forAll(80, trial -> {
            Input<Collection<Sample>, Sample> samples = trial.draw(inputs);
            trial.assume(!samples.elements().isEmpty());
            double mean = samples.elements().stream()
                    .mapToDouble(Sample::value)
                    .average()
                    .orElseThrow();
            trial.call("fit((x, y, p) -> p, {}, -10, 10, 1e-4)", samples)
                    .by(Match.within(1e-4, 0))
                    .returns(mean, () -> FIT.call(level, samples.get(), -10.0, 10.0, 1e-4));
            samples.assertUnchanged();
        });
    }

    @Test
    @Why("fit has to end with a good answer, though a bracket between neighbouring doubles cannot shrink")
    void endsWhenThePrecisionCannotBeReached() {
        Gen<Double> bottoms = Gen.of(1_000.3, 0.0, 0.1, -1.0, -7.7, 2.0);
        Gen<Double> margins = Gen.of(1.0, 0.0, 0.3, 1_000.0);
        Gen<Double> precisions = Gen.of(Double.MIN_VALUE, 1e-17, 1e-300, 1e-13);
        Search.forAll(40, trial -> {
            double best = trial.draw(bottoms);
            double low = best - trial.draw(margins);
            double high = best + trial.draw(margins);
            double precision = trial.draw(precisions);
            List<Sample> samples = HiddenModels.atTheOrigin(best);
            trial.call("fit((x, y, p) -> p, {}, {}, {}, {})", samples, low, high, precision)
                    .by(Match.within(1e-9, 0))
                    .returns(best, () -> CurveFit.fit(levelWithin(low, high), samples, low, high, precision));
        });
    }

    @Test
    @Why("no samples, a bound that is not finite, low above high and a precision not above 0 are each refused")
    void refusesBadArguments() {
        Gen<Double> numbers = Gen.oneOf(
                Gen.of(1.0, 0.0, -1.0, -0.0, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY),
                Numbers.doubles(-1e6, 1e6));
        Family level = HiddenModels.flat(parameter -> parameter);
        Search.forAll(trial -> {
            List<Sample> samples = trial.pick(5) == 4 ? List.of() : HiddenModels.atTheOrigin(3);
            double low = trial.draw(numbers);
            double high = trial.pick(3) == 0 ? low : trial.draw(numbers);
            double precision = trial.draw(numbers);
            Call call = trial.call("fit((x, y, p) -> p, {}, {}, {}, {})", samples, low, high, precision);
            if (samples.isEmpty()
                    || !Double.isFinite(low)
                    || !Double.isFinite(high)
                    || low > high
                    || !(precision > 0)) {
                call.refuses(() -> CurveFit.fit(level, samples, low, high, precision), IllegalArgumentException.class);
            } else {
                call.runs(() -> CurveFit.fit(level, samples, low, high, precision));
            }
        });
    }

    @Test
    @Exotic
    @Why("a bound may be any finite number; only the distance between the two can be too large")
    void acceptsHugeBoundsThatAreNotFarApart() {
        // The result is left open: the textbook middle, (low + high) / 2, overflows here.
        after("fit (x, y, p) -> 3 to [3.0], from 1e308 to 1e308, precision 1");
        assertDoesNotThrow(
                () -> CurveFit.fit(HiddenModels.flat(parameter -> 3), HiddenModels.atTheOrigin(3), 1e308, 1e308, 1));
    }

    @Test
    @Why("if the family returns NaN or an infinity, for any sample and at any stage, fit throws an ArithmeticException")
    void throwsWhenTheModelIsNotFinite() {
        Gen<Double> notFinite = Gen.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        Search.forAll(100, trial -> {
            // A first fit shows where this solution looks, so that the second can have its one bad value there.
            HiddenProblem problem = trial.draw(HiddenProblem.NOISY);
            List<double[]> asked = new ArrayList<>();
            problem.call(trial, problem.samples())
                    .quietly()
                    .runs(() -> problem.fitWith((x, y, p) -> {
                        asked.add(new double[] {x, y, p});
                        return problem.family().at(x, y, p);
                    }));
            if (asked.isEmpty()) {
                return;
            }
            int place = trial.pick(asked.size());
            double[] spot = asked.get(trial.pick(2) == 0 ? place : asked.size() - 1 - place);
            double bad = trial.draw(notFinite);
            trial.did("the family is changed to return {} for ({}, {}, {})", bad, spot[0], spot[1], spot[2]);
            problem.call(trial, problem.samples())
                    .refuses(
                            () -> problem.fitWith((x, y, p) -> x == spot[0] && y == spot[1] && p == spot[2]
                                    ? bad
                                    : problem.family().at(x, y, p)),
                            ArithmeticException.class);
        });
    }

    private static double fitLevel(double low, double high, double precision, double... values) {
        after("fit (x, y, p) -> p to " + Arrays.toString(values) + ", from " + low + " to " + high + ", precision "
                + precision);
        return CurveFit.fit(levelWithin(low, high), HiddenModels.atTheOrigin(values), low, high, precision);
    }

    private static Family levelWithin(double low, double high) {
        return HiddenModels.flat(parameter -> {
            if (!(low <= parameter && parameter <= high)) {
                throw new AssertionError("the family was called with " + parameter + ", outside the bounds");
            }
            return parameter;
        });
    }

    private static List<Sample> spot(double height, double width) {
        after("9 exact samples of a Gaussian with height " + height + " and width " + width);
        List<Sample> samples = new ArrayList<>();
        for (double x : new double[] {-0.2, 0, 0.1}) {
            for (double y : new double[] {-0.1, 0, 0.3}) {
                samples.add(new Sample(x, y, height * Math.exp(-(x * x + y * y) / (2 * width * width))));
            }
        }
        return samples;
    }
}
