package kata.definiteintegral;

import java.util.function.DoubleUnaryOperator;
import stepwise.kit.Call;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Trial;

/**
 * An integral for which the task expects an answer, and its exact area. A curve is a shape over t from 0 to 1, stretched
 * over the bounds. No shape lets two estimates agree by luck once there are sixteen slices.
 */
record HiddenIntegral(String formula, DoubleUnaryOperator f, double from, double to, double tolerance, double area) {
    /** Its values are from -1 to 1. */
    private record Shape(String formula, DoubleUnaryOperator at, double mean) {}

    private static final Gen<Shape> SHAPES = Gen.oneOf(
            Numbers.ints(0, 5).map(k -> new Shape("pow(t, " + k + ")", t -> power(t, k), 1.0 / (k + 1))),
            Numbers.ints(1, 15).map(k -> new Shape("exp(-" + k + " * t)", t -> Math.exp(-k * t), -Math.expm1(-k) / k)),
            Numbers.ints(1, 4)
                    .map(k -> new Shape(
                            "pow(sin(" + k + " * PI * t), 2)", t -> power(Math.sin(k * Math.PI * t), 2), 0.5)),
            Numbers.ints(1, 12).map(k -> new Shape("sin(" + k + " * t)", t -> Math.sin(k * t), (1 - Math.cos(k)) / k)),
            Numbers.ints(1, 9)
                    .map(k -> new Shape("1 / (1 + " + k + " * t)", t -> 1 / (1 + k * t), Math.log(1 + k) / k)));
    private static final Gen<Double> TENTHS = Numbers.ints(-30, 30).map(tenths -> tenths / 10.0);
    private static final Gen<Double> UNITS = Gen.of(1.0).orHard(Gen.of(1e-3, 1e3, 1e-13, 1e9, 1e-30, 1e30));
    private static final Gen<Double> OFFSETS = Gen.of(0.0).orHard(Gen.of(1e3, -1e3, 1e6, -1e6));
    private static final Gen<Double> HEIGHTS = Gen.of(1.0, -1.0, 1e3, -1e6).orHard(Gen.of(1e-4, 1e9, -1e15));
    private static final Gen<Double> TOLERANCES = Gen.of(1e-3, 1e-6, 1e-8, 1e-10, 1e-5, 0.1);

    private static final Gen<HiddenIntegral> ANY = Gen.from(trial -> {
        Shape shape = trial.draw(SHAPES);
        double unit = trial.draw(UNITS);
        double offset = trial.draw(OFFSETS);
        double from = unit * (offset + trial.draw(TENTHS));
        double drawn = unit * (offset + trial.draw(TENTHS));
        double to = drawn == from ? from + unit : drawn;
        double width = to - from;
        double height = trial.draw(HEIGHTS) / unit;
        // No method can be more exact than the rounding of its sum, and of each x.
        double rounding = 1e-11 * Math.abs(width) + 1e3 * Math.ulp(Math.abs(from) + Math.abs(to));
        return new HiddenIntegral(
                height + " * " + shape.formula + ", where t is (x - from) / (to - from)",
                x -> height * shape.at.applyAsDouble((x - from) / width),
                from,
                to,
                Math.max(trial.draw(TOLERANCES), Math.abs(height) * rounding),
                height * width * shape.mean);
    });

    Call call(Trial trial) {
        return trial.call("integrate(f, {}, {}, {})", from, to, tolerance);
    }

    static HiddenIntegral draw(Trial trial) {
        HiddenIntegral integral = trial.draw(ANY);
        trial.given("f(x)", trial.named(integral.formula, integral.f));
        return integral;
    }

    double integrate(DoubleUnaryOperator watched) {
        return DefiniteIntegral.integrate(x -> watched.applyAsDouble(x), from, to, tolerance);
    }

    private static double power(double base, int exponent) {
        return exponent == 0 ? 1 : base * power(base, exponent - 1);
    }
}
