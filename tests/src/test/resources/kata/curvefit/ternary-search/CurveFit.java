package kata.curvefit;

import java.util.ArrayList;
import java.util.List;

public final class CurveFit {
    public record Sample(double x, double y, double value) {}

    public interface Surface {
        double at(double x, double y, double height, double width);

        default Family withHeight(double height) {
            return new Fixed(this, height, true);
        }

        default Family withWidth(double width) {
            return new Fixed(this, width, false);
        }
    }

    public interface Family {
        double at(double x, double y, double parameter);
    }

    private record Fixed(Surface surface, double held, boolean isHeight) implements Family {
        public double at(double x, double y, double p) {
            return isHeight ? surface.at(x, y, held, p) : surface.at(x, y, p, held);
        }
    }

    private CurveFit() {}

    public static Surface gaussian() {
        return (x, y, h, w) -> h / Math.exp(Math.pow(Math.hypot(x, y) / w, 2) / 2);
    }

    public static double fit(Family f, Iterable<? extends Sample> samples, double lo, double hi, double eps) {
        List<Sample> all = new ArrayList<>();
        samples.forEach(all::add);
        if (all.isEmpty() || !Double.isFinite(hi - lo) || lo > hi || !(eps > 0)) throw new IllegalArgumentException();
        while (hi - lo > eps) {
            double a = lo + (hi - lo) / 3, b = hi - (hi - lo) / 3;
            if (a == lo || b == hi) break;
            if (error(f, all, a) < error(f, all, b)) hi = b; else lo = a;
        }
        return (lo + hi) / 2;
    }

    private static double error(Family f, List<Sample> all, double p) {
        double sum = all.stream().mapToDouble(s -> Math.pow(f.at(s.x(), s.y(), p) - s.value(), 2)).sum();
        if (!Double.isFinite(sum)) throw new ArithmeticException();
        return sum;
    }
}
