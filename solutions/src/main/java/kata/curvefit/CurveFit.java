package kata.curvefit;

import java.util.Collection;
import java.util.function.DoubleUnaryOperator;

/** Least-squares fitting of one parameter, by golden-section search. */
public final class CurveFit {
    /** The share of the bracket that a round keeps. With this ratio, one probe is in place for the next round. */
    private static final double KEPT = 0.618_033_988_749_894_9;

    public record Sample(double x, double y, double value) {}

    /** A model with two parameters. */
    @FunctionalInterface
    public interface Surface {
        double at(double x, double y, double height, double width);

        default Family withHeight(double height) {
            return (x, y, width) -> at(x, y, height, width);
        }

        default Family withWidth(double width) {
            return (x, y, height) -> at(x, y, height, width);
        }
    }

    /** A model with one parameter left to choose. */
    @FunctionalInterface
    public interface Family {
        double at(double x, double y, double parameter);
    }

    private CurveFit() {}

    public static Surface gaussian() {
        return (x, y, height, width) -> height * Math.exp(-(x * x + y * y) / (2 * width * width));
    }

    /** The parameter with the least squared error, if the error has one valley from {@code low} to {@code high}. */
    public static double fit(Family family, Collection<Sample> samples, double low, double high, double precision) {
        if (samples.isEmpty()) {
            throw new IllegalArgumentException("there are no samples to fit");
        }
        if (!Double.isFinite(high - low) || low > high) {
            throw new IllegalArgumentException("there is no finite bracket from " + low + " up to " + high);
        }
        if (!(precision > 0)) {
            throw new IllegalArgumentException("the precision must be above 0, but is " + precision);
        }
        return minimise(parameter -> error(family, samples, parameter), low, high, precision);
    }

    private static double error(Family family, Collection<Sample> samples, double parameter) {
        double sum = 0;
        for (Sample sample : samples) {
            double predicted = family.at(sample.x(), sample.y(), parameter);
            if (!Double.isFinite(predicted)) {
                throw new ArithmeticException("the model gives " + predicted + " for the parameter " + parameter);
            }
            double miss = predicted - sample.value();
            sum += miss * miss;
        }
        return sum;
    }

    private static double minimise(DoubleUnaryOperator error, double low, double high, double precision) {
        // The bracket's ends, in either order: best is the probe so far, and lies closer to near than to far.
        double near = low;
        double far = high;
        double best = far + KEPT * (near - far);
        double least = error.applyAsDouble(best);
        // The width is tracked apart from the ends, which stop moving once they are neighbouring doubles.
        for (double width = high - low; width > precision; width *= KEPT) {
            // Measured from best, not from near, or rounding errors in the ratio would grow with every round.
            double probe = far + KEPT * (best - far);
            double probed = error.applyAsDouble(probe);
            if (probed < least) {
                near = best;
                best = probe;
                least = probed;
            } else {
                far = near;
                near = probe;
            }
        }
        return best;
    }
}
