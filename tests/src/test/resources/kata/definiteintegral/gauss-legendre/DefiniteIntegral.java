package kata.definiteintegral;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

public final class DefiniteIntegral {
    private DefiniteIntegral() {}

    public static double integrate(DoubleUnaryOperator f, double from, double to, double tolerance) {
        if (!(Double.isFinite(from) && Double.isFinite(to) && tolerance > 0)) throw new IllegalArgumentException();
        if (from == to) return 0;
        double last = Double.NaN;
        for (int n = 8; n <= 16_384; n *= 2) {
            double h = (to - from) / n, off = h / Math.sqrt(12);
            double sum = h / 2 * IntStream.range(0, n)
                    .mapToDouble(i -> from + (i + 0.5) * h)
                    .map(m -> f.applyAsDouble(m - off) + f.applyAsDouble(m + off))
                    .sum();
            if (!Double.isFinite(sum)) throw new ArithmeticException("not finite");
            if (Math.abs(sum - last) < tolerance) return sum;
            last = sum;
        }
        throw new ArithmeticException("no convergence");
    }
}
