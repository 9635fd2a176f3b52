package stepwise.kit;

import java.util.ArrayList;
import java.util.List;
import stepwise.kit.spi.Curve.Point;

/**
 * What one piece of work cost at sizes that are each {@link Sizes#FACTOR} times the one before, and the growth that
 * this shows.
 *
 * <p>The idea is the <em>marginal cost</em> of a power k: the added cost from one size to the next, divided by what was
 * added to n^k. A fixed set-up cancels out of it. It is level for cost that grows as n^k. A log factor makes it rise by
 * the same amount at every size, whereas a first resize lifts it once, and amortised growth moves it up and down.
 */
final class Counts {
    /** Marginal costs further apart than this factor belong to another power. */
    private static final double SAME_POWER = 1.45;

    /** A table that starts to resize lifts the marginal cost over two sizes, so it takes three rises to show a log. */
    private static final int FEWEST_RISES = 3;

    private static final int MOST_RISES = 4;
    private static final double EVEN_RISES = 2.6;

    /** A search tree or a heap adds two steps to an operation from one size to the next. */
    private static final double LEAST_RISE = 0.25;

    private static final double LEAST_RELATIVE_RISE = 0.002;

    private final List<Point> points = new ArrayList<>();
    private final double noise;
    private final Operations operations;

    /** {@code noise} is added to both counts of a ratio, so that 8 steps against 16 is not taken for growth. */
    Counts(double noise, Operations operations) {
        this.noise = noise;
        this.operations = operations;
    }

    /** The average size and cost of several ladders, counted from their largest sizes. */
    static Counts mean(List<Counts> ladders) {
        Counts mean = ladders.get(0).emptyCopy();
        for (int back = ladders.stream().mapToInt(Counts::size).min().orElseThrow() - 1; back >= 0; back--) {
            int n = 0;
            long value = 0;
            for (Counts ladder : ladders) {
                n += ladder.point(back).n();
                value += ladder.point(back).value();
            }
            mean.add(n / ladders.size(), value / ladders.size());
        }
        return mean;
    }

    Counts emptyCopy() {
        return new Counts(noise, operations);
    }

    void add(int n, long value) {
        points.add(new Point(n, value, false));
    }

    List<Point> points() {
        return List.copyOf(points);
    }

    int size() {
        return points.size();
    }

    /** {@code back} 0 is the largest size. */
    Point point(int back) {
        return points.get(points.size() - 1 - back);
    }

    /** The exponent of n between two neighbouring sizes; {@code back} 0 is the largest two. */
    double exponent(int back) {
        return exponent(point(back + 1), point(back));
    }

    double exponent(Point small, Point large) {
        return Math.log((large.value() + noise) / (small.value() + noise)) / Math.log((double) large.n() / small.n());
    }

    /** The marginal costs of that power, largest size first. For power 0 they are the costs themselves. */
    double[] marginals(int power) {
        double[] marginals = new double[power == 0 ? size() : size() - 1];
        for (int back = 0; back < marginals.length; back++) {
            marginals[back] = power == 0
                    ? point(back).value()
                    : (point(back).value() - point(back + 1).value())
                            / (Math.pow(point(back).n(), power)
                                    - Math.pow(point(back + 1).n(), power));
        }
        return marginals;
    }

    /** How much the marginal cost rises from one size to the next, on average over the largest sizes. */
    double meanRise(int power) {
        double[] marginals = marginals(power);
        int rises = Math.min(MOST_RISES, marginals.length - 1);
        return (marginals[0] - marginals[rises]) / rises;
    }

    /** Whether the marginal cost rose enough to be a part of a log; {@code back} 0 is the latest rise. */
    boolean rises(int power, int back) {
        double[] marginals = marginals(power);
        return marginals[back] - marginals[back + 1] >= leastRise(power);
    }

    /** Whether the marginal cost rose as a log does on average, if not at every size. */
    boolean risesOverall(int power) {
        return meanRise(power) >= 2 * leastRise(power);
    }

    private double leastRise(int power) {
        return Math.max(LEAST_RISE * operations.factor(point(0).n()), LEAST_RELATIVE_RISE * marginals(power)[0]);
    }

    Trend trend() {
        if (size() < 3) {
            return Trend.UNCLEAR;
        }
        boolean moves = point(0).value() - point(1).value() > Math.max(noise, 2.0 * operations.at(point(0).n()));
        for (int power = 1; moves && power <= 4; power++) {
            if (isLevel(marginals(power), 3)) {
                return withOrWithoutLog(power);
            }
        }
        double whole = Math.max(0, Math.rint(exponent(0)));
        double overTwoSizes = exponent(point(2), point(0));
        if ((Trend.isNear(exponent(0), whole) && Trend.isNear(overTwoSizes, whole)) || exponent(0) < 0) {
            return Trend.isNear(Math.max(0, overTwoSizes), whole) ? withOrWithoutLog((int) whole) : Trend.UNCLEAR;
        }
        if (Math.abs(exponent(0) - exponent(1)) < 0.1) {
            return new Trend(exponent(0), false);
        }
        // A higher power that has only just overtaken a lower one.
        for (int power = 2; moves && power <= 4; power++) {
            if (isLevel(marginals(power), 2)) {
                return new Trend(power, false);
            }
        }
        return Trend.UNCLEAR;
    }

    private static boolean isLevel(double[] marginals, int howMany) {
        for (int back = 1; back < Math.min(howMany, marginals.length); back++) {
            double ratio = marginals[back - 1] / marginals[back];
            if (!(marginals[back] > 0 && ratio <= SAME_POWER && ratio >= 1 / SAME_POWER)) {
                return false;
            }
        }
        return true;
    }

    private Trend withOrWithoutLog(int power) {
        double[] marginals = marginals(power);
        int seen = Math.min(MOST_RISES, marginals.length - 1);
        int rising = 0;
        double least = Double.MAX_VALUE;
        double most = 0;
        for (int back = 0; back < seen; back++) {
            rising += rises(power, back) ? 1 : 0;
            least = Math.min(least, marginals[back] - marginals[back + 1]);
            most = Math.max(most, marginals[back] - marginals[back + 1]);
        }
        if (rising == seen && seen >= FEWEST_RISES && most <= EVEN_RISES * least) {
            return new Trend(power, true);
        }
        return rising >= Math.min(seen, FEWEST_RISES) ? Trend.UNCLEAR : new Trend(power, false);
    }
}
