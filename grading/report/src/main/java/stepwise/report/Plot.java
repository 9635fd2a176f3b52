package stepwise.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepwise.engine.result.Evidence.Curve;
import stepwise.engine.result.Evidence.Point;

/** Where things go in a log-log plot of cost against size, on which every power of n is a straight line. */
final class Plot {
    static final int WIDTH = 380;
    static final int HEIGHT = 230;
    static final int LEFT = 46;
    static final int RIGHT = 358;
    static final int TOP = 22;
    static final int BOTTOM = 192;

    private static final int MOST_TICKS = 6;

    final Curve curve;
    final List<Integer> sizes;

    /** The common logarithm of the bound's height at a size. */
    private final IntToDoubleFunction bound;

    private final int lowestPower;
    private final int powersPerTick;
    private final int steps;

    record Mark(int x, int y, boolean stopped) {}

    record Tick(int at, String label) {}

    /**
     * A bound has a slope and no height. It is drawn from the learner's first point, to show how a failing curve leaves
     * it, and is lifted clear of a curve that {@code passed}. The curve has a point at least.
     */
    Plot(Curve curve, boolean passed) {
        this.curve = curve;
        List<Point> all = Stream.concat(curve.points().stream(), curve.reference().stream())
                .toList();
        sizes = all.stream().map(Point::n).distinct().sorted().toList();
        boolean logFactor = curve.bound().contains("log");
        IntToDoubleFunction shape = n -> curve.degree() * log(n) + (logFactor ? Math.log10(log(n + 1L) + 0.01) : 0);
        double lift = curve.points().stream()
                .limit(passed ? Long.MAX_VALUE : 1)
                .mapToDouble(point -> log(point.value()) - shape.applyAsDouble(point.n()))
                .max()
                .orElseThrow();
        bound = n -> lift + shape.applyAsDouble(n);

        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        all.forEach(point -> heights.accept(log(point.value())));
        sizes.forEach(n -> heights.accept(bound.applyAsDouble(n)));
        lowestPower = (int) Math.floor(heights.getMin() + 1e-9);
        double powers = Math.max(2, heights.getMax() - lowestPower);
        powersPerTick = (int) Math.ceil(powers / MOST_TICKS);
        steps = (int) Math.ceil(powers / powersPerTick);
    }

    List<Mark> own() {
        return marks(curve.points());
    }

    List<Mark> reference() {
        return marks(curve.reference());
    }

    List<Mark> bound() {
        return sizes.stream()
                .map(n -> new Mark(x(n), y(bound.applyAsDouble(n)), false))
                .toList();
    }

    List<Tick> sizeTicks() {
        List<Tick> ticks = new ArrayList<>();
        for (int n : sizes) {
            if (ticks.isEmpty() || x(n) - ticks.get(ticks.size() - 1).at() >= (RIGHT - LEFT) / MOST_TICKS) {
                ticks.add(new Tick(x(n), number(n)));
            }
        }
        return ticks;
    }

    List<Tick> costTicks() {
        List<Tick> ticks = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            int power = lowestPower + step * powersPerTick;
            ticks.add(new Tick(y(power), powerOfTen(power)));
        }
        return ticks;
    }

    boolean wasStopped() {
        return curve.points().stream().anyMatch(Point::stopped);
    }

    /** For those who cannot see it. */
    String description() {
        Point first = curve.points().get(0);
        Point last = curve.points().get(curve.points().size() - 1);
        return "Your code takes " + cost(curve.points(), first.n()) + " " + curve.unit() + " at n = "
                + number(first.n())
                + ", and " + cost(curve.points(), last.n()) + " at n = " + number(last.n()) + ". The bound is "
                + curve.bound() + ".";
    }

    /** Empty if that size was not run. */
    static String cost(List<Point> points, int n) {
        return points.stream()
                .filter(point -> point.n() == n)
                .map(point -> (point.stopped() ? "over " : "") + number(point.value()))
                .findFirst()
                .orElse("");
    }

    static String polyline(List<Mark> marks) {
        return marks.stream().map(mark -> mark.x() + "," + mark.y()).collect(Collectors.joining(" "));
    }

    static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    private List<Mark> marks(List<Point> points) {
        return points.stream()
                .map(point -> new Mark(x(point.n()), y(log(point.value())), point.stopped()))
                .toList();
    }

    private int x(int n) {
        double span = log(sizes.get(sizes.size() - 1)) - log(sizes.get(0));
        double share = span == 0 ? 0.5 : (log(n) - log(sizes.get(0))) / span;
        return (int) Math.round(LEFT + share * (RIGHT - LEFT));
    }

    private int y(double power) {
        return (int) Math.round(BOTTOM - (power - lowestPower) / (steps * powersPerTick) * (BOTTOM - TOP));
    }

    private static String powerOfTen(int power) {
        List<String> suffixes = List.of("", "k", "M", "G", "T");
        return power < 0 || power / 3 >= suffixes.size()
                ? "1e" + power
                : "1" + "0".repeat(power % 3) + suffixes.get(power / 3);
    }

    /** Code that allocates nothing is drawn at 1. */
    private static double log(long value) {
        return Math.log10((double) Math.max(1, value));
    }
}
