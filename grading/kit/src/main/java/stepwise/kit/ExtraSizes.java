package stepwise.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import stepwise.kit.spi.Curve.Point;

/**
 * Settles what a ladder's own sizes leave open, by runs between and below them. It never goes above them. An input
 * need not be valid at these sizes: a run that goes wrong tells nothing.
 */
final class ExtraSizes {
    private static final double[] BETWEEN = {0.75, 0.53, 0.375};

    /** A term of the next power makes each rise 4 times the one before. */
    private static final double SUDDEN_RISE = 6.5;

    private static final long SMALL_RUN = 5_000_000;
    private static final long ALL_SMALL_RUNS = 30_000_000;

    private final Experiment<?, ?> experiment;
    private final Limit limit;
    private final Counts counts;

    ExtraSizes(Experiment<?, ?> experiment, Limit limit, Counts counts) {
        this.experiment = experiment;
        this.limit = limit;
        this.counts = counts;
    }

    /**
     * Decides whether there is a log factor on top of the bound, by three more ladders that are shifted against the
     * first. An array that grows fivefold is a little emptier at each size of one ladder, but not of all four. The cost
     * of a quicksort rises unevenly on each, but evenly on their average.
     */
    Trend settleLog(Trend seen) {
        int power = limit.degree();
        Trend withLog = new Trend(power, true);
        if (seen.equals(withLog)) {
            // Where no verdict hangs on it, the costliest size is spared.
            boolean everywhere = shiftedLadders(counts.size() - (limit.strict() ? 0 : 1)).stream()
                    .allMatch(ladder -> ladder.size() < 3 || ladder.meanRise(power) >= counts.meanRise(power) / 3);
            return new Trend(power, everywhere);
        }
        if (!limit.strict() || counts.size() < Sizes.MOST || !counts.risesOverall(power)) {
            return seen;
        }
        List<Counts> ladders = shiftedLadders(counts.size());
        ladders.add(counts);
        boolean allRise = ladders.stream().allMatch(ladder -> ladder.size() > 3 && ladder.risesOverall(power));
        return allRise && Counts.mean(ladders).trend().equals(withLog) ? withLog : seen;
    }

    /** Whether the marginal cost still rises between the largest sizes, on the average of all four ladders. */
    boolean riseAtTheTop() {
        List<Counts> ladders = shiftedLadders(counts.size());
        ladders.removeIf(ladder -> ladder.size() < counts.size());
        ladders.add(counts);
        Counts mean = Counts.mean(ladders);
        double[] marginals = mean.marginals(limit.degree());
        return marginals[0] - marginals[1] >= mean.meanRise(limit.degree()) / 2;
    }

    private List<Counts> shiftedLadders(int sizes) {
        List<Counts> ladders = new ArrayList<>();
        for (double share : BETWEEN) {
            Counts shifted = counts.emptyCopy();
            for (Point point : counts.points().subList(0, sizes)) {
                int n = (int) (point.n() * share);
                if (n >= 2) {
                    measure(n, Experiment.OPEN_BUDGET).ifPresent(value -> shifted.add(n, value));
                }
            }
            ladders.add(shifted);
        }
        return ladders;
    }

    /** Whether the rise between the two largest sizes is a jump, after growth within the bound, and not growth itself. */
    boolean showJump() {
        return counts.size() > 3
                && counts.exponent(1) - limit.degree() <= Ladder.CLEARLY_WITHIN
                && (isTableFillingUp() || isOneStep());
    }

    /**
     * A large first table is nearly empty at every size but the last, where each operation costs a few times more. A
     * term of a higher power would have announced itself at the sizes before.
     */
    private boolean isTableFillingUp() {
        double[] marginals = counts.marginals(limit.degree());
        return limit.unit() == Limit.Unit.STEPS
                && counts.exponent(0) - limit.degree() < 1
                && marginals[0] - marginals[1] > SUDDEN_RISE * (marginals[1] - marginals[2]);
    }

    /** A first resize or a late set-up lies in one quarter of the way, and the other three are within the bound. */
    private boolean isOneStep() {
        double[] excess = new double[BETWEEN.length + 1];
        Point large = counts.point(0);
        for (int i = 0; i < excess.length; i++) {
            Point small = counts.point(1);
            if (i < BETWEEN.length) {
                int n = (int) (counts.point(0).n() * BETWEEN[i]);
                OptionalLong value = measure(n, Experiment.OPEN_BUDGET);
                if (value.isEmpty()) {
                    return false;
                }
                small = new Point(n, value.getAsLong(), false);
            }
            excess[i] = counts.exponent(small, large) - limit.degree();
            large = small;
        }
        Arrays.sort(excess);
        return excess[2] <= Ladder.CLEARLY_BEYOND && (excess[0] + excess[1] + excess[2]) / 3 <= Ladder.CLEARLY_WITHIN;
    }

    /** The growth of work that is too steep for the ladder, from n = 2, 3, 4, 6, 8, 12 and so on up to {@code top}. */
    Trend steepTrend(int top) {
        List<Point> points = new ArrayList<>();
        long spent = 0;
        for (int n = 2; n <= top && spent < ALL_SMALL_RUNS; n += Integer.highestOneBit(n) / 2) {
            OptionalLong steps =
                    measure(n, SMALL_RUN + (points.isEmpty() ? 0 : points.get(0).value()));
            if (steps.isPresent()) {
                points.add(new Point(n, steps.getAsLong(), false));
            } else if (!points.isEmpty()) {
                break;
            }
            spent += steps.orElse(SMALL_RUN);
        }
        int last = points.size() - 1;
        if (last < 3) {
            return Trend.UNCLEAR;
        }
        // The exponent of a power settles, while that of exponential work doubles when n does.
        double exponent = counts.exponent(points.get(last - 1), points.get(last));
        if (exponent > 4.5 && exponent > 1.4 * counts.exponent(points.get(last - 3), points.get(last - 2))) {
            return Trend.EXPONENTIAL;
        }
        return Trend.near(counts.exponent(points.get(last - 2), points.get(last)));
    }

    private OptionalLong measure(int n, long budget) {
        return experiment.tryToMeasure(limit.unit(), n, budget);
    }
}
