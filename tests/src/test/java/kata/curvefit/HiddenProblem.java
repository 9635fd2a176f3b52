package kata.curvefit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import kata.curvefit.CurveFit.Sample;
import stepwise.kit.Call;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Trial;

/** The arguments of a fit, and the best parameter from {@code low} to {@code high}. */
record HiddenProblem(
        String formula, Formula family, List<Sample> samples, double low, double high, double precision, double best) {
    /** Stands in for Family, which the stub does not let a lambda implement. */
    interface Formula {
        double at(double x, double y, double parameter);
    }

    private record Slope(String formula, DoubleUnaryOperator of) {}

    private static final Gen<Slope> SLOPES = Gen.of(
            new Slope("d", d -> d),
            new Slope("d * d * d", d -> d * d * d),
            new Slope("max(d, 100 * d)", d -> Math.max(d, 100 * d)),
            new Slope("min(d, 100 * d)", d -> Math.min(d, 100 * d)),
            new Slope("sqrt(abs(d))", d -> Math.sqrt(Math.abs(d))));
    private static final Gen<Double> SCALES = Gen.of(1.0, 1e-3, 1e3).orHard(Gen.of(1e-9, 1e-30, 1e30));
    private static final Gen<Double> BOTTOMS = Numbers.doubles(-10, 10).orHard(Numbers.doubles(-1e6, 1e6));
    private static final Gen<Double> MARGINS =
            Gen.of(1.0, 0.0, 0.1, 0.7, 3.0, 100.0).orHard(Gen.of(1e-8, 1e-4, 1e6));
    /** For one side only: with the bottom in the middle of such a bracket, a textbook golden-section search drifts. */
    private static final Gen<Double> WIDE_MARGINS = MARGINS.orHard(Gen.oneOf(MARGINS, Gen.of(1e15, 1e30)));

    private static final Gen<Double> PRECISIONS = Gen.of(1e-3, 1e-9, 1e-6, 3e-8, 0.02, 0.1, 0.5, 1.0, 50.0);
    private static final Gen<Double> SMALL = Numbers.ints(-90, 90).map(tenths -> tenths / 10.0);
    private static final Gen<List<Sample>> SAMPLES = Gen.from(
                    trial -> new Sample(trial.pick(3), trial.pick(2), trial.draw(SMALL)))
            .lists(1, 8);

    /** One parameter fits exactly, at the bottom of a valley that need not be a parabola. */
    static final Gen<HiddenProblem> EXACT = Gen.from(trial -> {
        Slope slope = trial.draw(SLOPES);
        double scale = trial.draw(SCALES);
        double best = trial.draw(BOTTOMS);
        return new HiddenProblem(
                scale + " * " + slope.formula + ", where d is p - " + best,
                (x, y, p) -> scale * slope.of.applyAsDouble(p - best),
                HiddenModels.atTheOrigin(0),
                best - trial.draw(MARGINS),
                best + trial.draw(WIDE_MARGINS),
                trial.draw(PRECISIONS),
                best);
    });

    /** A family that is linear in its parameter, for which least squares has a closed form. */
    static final Gen<HiddenProblem> NOISY = Gen.from(trial -> {
        Formula family = (x, y, p) -> (1 + x - 4 * y) * p;
        List<Sample> samples = trial.draw(SAMPLES);
        double one = trial.draw(SMALL);
        double other = trial.draw(SMALL);
        double precision = Math.max(1e-5, trial.draw(PRECISIONS));
        return linear("(1 + x - 4 * y) * p", family, samples, Math.min(one, other), Math.max(one, other), precision);
    });

    static final Gen<HiddenProblem> ANY = Gen.oneOf(NOISY, EXACT);

    private static HiddenProblem linear(
            String formula, Formula family, List<Sample> samples, double low, double high, double precision) {
        double products = 0;
        double squares = 0;
        for (Sample sample : samples) {
            double factor = family.at(sample.x(), sample.y(), 1);
            products += factor * sample.value();
            squares += factor * factor;
        }
        double best = Math.max(low, Math.min(high, products / squares));
        return new HiddenProblem(formula, family, samples, low, high, precision, best);
    }

    /** Names the call. The samples are shown as the container that the learner's code gets. */
    Call call(Trial trial, Object container) {
        return trial.call("fit((x, y, p) -> " + formula + ", {}, {}, {}, {})", container, low, high, precision);
    }

    double fitWith(Formula watched) {
        return CurveFit.fit(HiddenModels.family(watched), samples, low, high, precision);
    }

    /** With room for the rounding of the parameter itself. */
    Match closeEnough() {
        return Match.within(precision, 2e-15);
    }
}
