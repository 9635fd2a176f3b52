package kata.definiteintegral;

import java.util.function.DoubleUnaryOperator;

public final class DefiniteIntegral {
    private final DoubleUnaryOperator f;
    private int calls;

    private DefiniteIntegral(DoubleUnaryOperator f) {
        this.f = f;
    }

    public static double integrate(DoubleUnaryOperator f, double a, double b, double eps) {
        if (!Double.isFinite(a) || !Double.isFinite(b) || Double.isNaN(eps) || eps <= 0) {
            throw new IllegalArgumentException();
        }
        if (a == b) return 0;
        if (a > b) return -integrate(f, b, a, eps);
        DefiniteIntegral run = new DefiniteIntegral(f);
        return run.split(a, b, run.at(a), run.at((a + b) / 2), run.at(b), eps, 0);
    }

    private double split(double a, double b, double fa, double fm, double fb, double eps, int depth) {
        double m = (a + b) / 2, fl = at((a + m) / 2), fr = at((m + b) / 2);
        double whole = (b - a) * (fa + 4 * fm + fb) / 6;
        double halves = (b - a) * (fa + 4 * fl + 2 * fm + 4 * fr + fb) / 12;
        if (depth >= 2 && Math.abs(halves - whole) <= 15 * eps) return halves;
        if (depth > 40) throw new ArithmeticException("no convergence");
        return split(a, m, fa, fl, fm, eps / 2, depth + 1) + split(m, b, fm, fr, fb, eps / 2, depth + 1);
    }

    private double at(double x) {
        if (++calls > 100_000) throw new ArithmeticException("no convergence");
        double y = f.applyAsDouble(x);
        if (!Double.isFinite(y)) throw new ArithmeticException("not finite");
        return y;
    }
}
