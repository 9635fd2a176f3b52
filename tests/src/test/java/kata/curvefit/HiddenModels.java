package kata.curvefit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import kata.curvefit.CurveFit.Family;
import kata.curvefit.CurveFit.Sample;
import kata.curvefit.CurveFit.Surface;

/** Anonymous classes, because the stub's models are not yet fit for lambdas. */
final class HiddenModels {
    private HiddenModels() {}

    /** A family that has the same value at every point. */
    static Family flat(DoubleUnaryOperator valueForParameter) {
        return family((x, y, parameter) -> valueForParameter.applyAsDouble(parameter));
    }

    static Family family(HiddenProblem.Formula formula) {
        return new Family() {
            @Override
            public double at(double x, double y, double parameter) {
                return formula.at(x, y, parameter);
            }
        };
    }

    /** With arguments from 0 to 9, the digits of the value show which argument went where. */
    static Surface digits() {
        return new Surface() {
            @Override
            public double at(double x, double y, double height, double width) {
                return 1_000 * x + 100 * y + 10 * height + width;
            }
        };
    }

    static List<Sample> atTheOrigin(double... values) {
        return DoubleStream.of(values)
                .mapToObj(value -> new Sample(0, 0, value))
                .toList();
    }
}
