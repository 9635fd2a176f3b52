package stepwise.kit;

import static stepwise.kit.Experiment.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import stepwise.kit.Experiment.Sample;
import stepwise.kit.Limit.Unit;
import stepwise.kit.spi.CostFailure;
import stepwise.kit.spi.Curve;
import stepwise.kit.spi.Curve.Point;
import stepwise.kit.spi.Probe;
import stepwise.kit.spi.Spot;

/**
 * Climbs through the sizes for one family of input and judges the growth between the largest two. The margins are
 * excess exponents: 0 is exactly the bound, a log factor adds about 0.1, a square root 0.5, and a factor of n adds 1.
 */
final class Ladder {
    static final double CLEARLY_WITHIN = 0.25;
    static final double CLEARLY_BEYOND = 0.6;
    private static final double LIMIT = 0.4;

    /** Any run may take this many steps, so that a solution may switch strategy at some size. */
    private static final long FREE_STEPS = 20_000_000;

    /** A run this long that grew within the bound has shown enough. */
    private static final long ENOUGH_STEPS = 100_000_000;

    /** A further family of input climbs at least to here. */
    private static final int EARLIEST_STOP = 512;

    /** Above this exponent the ladder's sizes are too far apart to tell a power from exponential growth. */
    private static final double STEEP = 3.3;

    private final Experiment<?, ?> experiment;
    private final Limit limit;
    private final Counts counts;
    private final ExtraSizes extraSizes;
    private long steps;

    Ladder(Experiment<?, ?> experiment, Limit limit) {
        this.experiment = experiment;
        this.limit = limit;
        counts = new Counts(limit.unit().noise, limit.operations());
        extraSizes = new ExtraSizes(experiment, limit, counts);
    }

    /**
     * Returns the curve if it is within the limit.
     *
     * @param first the ladder of the check's first family, which may be this one
     */
    Curve climb(Sizes sizes, Ladder first) {
        Sample warmUp = experiment.warmUp(sizes.smallest());
        if (warmUp.stopped()) {
            throw stoppedAt(warmUp, sizes.smallest(), Experiment.OPEN_BUDGET);
        }
        for (int n : sizes.values()) {
            if (counts.size() > 2 && excess(0) <= CLEARLY_WITHIN && (steps > ENOUGH_STEPS || isNoWorseThan(first))) {
                break;
            }
            runAt(n);
        }
        if (sizes.extensible() && excess(0) > CLEARLY_WITHIN && !clearlyBeyondTwice()) {
            runAt(sizes.largest() * Sizes.FACTOR);
        }
        if (excess(0) > LIMIT) {
            if (!extraSizes.showJump()) {
                throw tooFast();
            }
            return curve(words(Trend.UNCLEAR), counts.points());
        }
        Trend trend = limit.growth().log ? counts.trend() : extraSizes.settleLog(counts.trend());
        if (limit.strict() && !limit.growth().log && trend.equals(new Trend(limit.degree(), true))) {
            if (levelsOff(sizes)) {
                return curve(words(new Trend(limit.degree(), false)), counts.points());
            }
            throw failure(words(trend), "measured " + words(trend), counts.points(), 4);
        }
        return curve(words(trend), counts.points());
    }

    /** A large first table that begins to resize can rise as evenly as a log for three sizes, but not for one more. */
    private boolean levelsOff(Sizes sizes) {
        if (!sizes.extensible() || counts.point(0).n() > sizes.largest()) {
            return false;
        }
        runAt(counts.point(0).n() * Sizes.FACTOR);
        return !extraSizes.riseAtTheTop();
    }

    /** Whether a further family has shown enough: it has stopped getting dearer, and costs about what the first did. */
    private boolean isNoWorseThan(Ladder first) {
        if (first.counts.size() <= counts.size() || counts.point(0).n() < EARLIEST_STOP) {
            return false;
        }
        double[] marginals = counts.marginals(limit.degree());
        boolean level = limit.growth().log
                ? marginals[0] <= 1.3 * marginals[1]
                : marginals[0] <= 1.1 * marginals[1] && !(limit.strict() && counts.rises(limit.degree(), 0));
        long firstCost = first.counts.points().get(counts.size() - 1).value();
        return level && counts.point(0).value() <= 2 * firstCost + limit.unit().noise;
    }

    private void runAt(int n) {
        long budget = budget();
        Sample sample = experiment.measure(limit.unit(), n, budget);
        if (sample.stopped()) {
            throw stoppedAt(sample, n, budget);
        }
        steps = sample.steps();
        counts.add(n, sample.value());
    }

    private long budget() {
        if (counts.size() == 0 || limit.unit() != Unit.STEPS) {
            return Math.max(Experiment.OPEN_BUDGET, steps * Sizes.FACTOR * 2);
        }
        if (clearlyBeyondTwice()) {
            return Math.max(FREE_STEPS, steps);
        }
        return Math.max(FREE_STEPS, (long) (steps * Math.pow(Sizes.FACTOR, limit.degree() + CLEARLY_BEYOND)));
    }

    private boolean clearlyBeyondTwice() {
        return counts.size() > 2 && excess(0) > CLEARLY_BEYOND && excess(1) > CLEARLY_BEYOND;
    }

    /** By how much the exponent passes the bound's, between two sizes; {@code back} 0 is the largest two. */
    private double excess(int back) {
        return counts.exponent(back) - limit.degree();
    }

    private CostFailure tooFast() {
        Trend trend = limit.unit() == Unit.STEPS && counts.exponent(0) > STEEP
                ? extraSizes.steepTrend(counts.point(0).n())
                : Trend.UNCLEAR;
        String measured = words(isBeyond(trend) ? trend : trendBeyond());
        return failure(measured, "measured " + measured, counts.points(), 2);
    }

    private CostFailure stoppedAt(Sample sample, int n, long budget) {
        List<Point> points = new ArrayList<>(counts.points());
        boolean grewTooFast = counts.size() > 1 && excess(0) > CLEARLY_BEYOND;
        Trend trend = Trend.UNCLEAR;
        if (limit.unit() == Unit.STEPS && sample.steps() >= budget) {
            points.add(new Point(n, budget, true));
            boolean foreseen = grewTooFast
                    && counts.exponent(0) <= STEEP
                    && steps * Math.pow(Sizes.FACTOR, counts.exponent(0) + LIMIT) >= budget;
            trend = foreseen ? trend : extraSizes.steepTrend(n - 1);
        }
        trend = !isBeyond(trend) && grewTooFast ? trendBeyond() : trend;
        steps = budget;
        return isBeyond(trend)
                ? failure(words(trend), "measured " + words(trend), points, 2, n)
                : failure(
                        "too costly to measure",
                        format("but n = %,d %s", n, Experiment.howStopped(sample.reading(), budget)),
                        points,
                        2,
                        n);
    }

    private boolean isBeyond(Trend trend) {
        return trend.power() > limit.degree() + LIMIT;
    }

    /** For counts that broke the limit between the two largest sizes, whatever the smaller ones show. */
    private Trend trendBeyond() {
        Trend trend = counts.trend();
        return isBeyond(trend) ? trend : Trend.near(counts.exponent(0));
    }

    private String words(Trend trend) {
        return trend.words(limit.operations().degree());
    }

    private CostFailure failure(String measured, String found, List<Point> points, int shown) {
        return failure(measured, found, points, shown, counts.point(0).n());
    }

    /** Shows the last {@code shown} points: as few as it takes to see the growth. */
    private CostFailure failure(String measured, String found, List<Point> points, int shown, int n) {
        boolean aboutWork = limit.unit() == Unit.STEPS || limit.unit() == Unit.ALLOCATED;
        List<Spot> spots = aboutWork ? experiment.profile(n, steps) : List.of();
        Curve curve = curve(measured, points);
        Probe.current().judged(List.of(curve));
        String unit = curve.unit() + (curve.each().isEmpty() ? "" : " each");
        List<String> details = new ArrayList<>();
        if (!points.isEmpty()) {
            details.add(curve.points().stream()
                    .skip(Math.max(0, points.size() - shown))
                    .map(p -> format("n = %,d: %s%,d %s", p.n(), p.stopped() ? "over " : "", p.value(), unit))
                    .collect(Collectors.joining("    ")));
        }
        if (!spots.isEmpty()) {
            details.add("Most steps start at " + spots.get(0) + ".");
        }
        return experiment.failure(limit.expected() + ", " + found, details, spots);
    }

    private Curve curve(String measured, List<Point> totals) {
        Operations operations = limit.operations();
        List<Point> points = new ArrayList<>();
        for (Point total : totals) {
            points.add(new Point(
                    total.n(), Math.round((double) total.value() / operations.at(total.n())), total.stopped()));
        }
        Growth growth = limit.growth();
        return new Curve(
                limit.unit().word,
                growth.words,
                growth.degree,
                measured,
                experiment.family(),
                operations.name(),
                points);
    }
}
