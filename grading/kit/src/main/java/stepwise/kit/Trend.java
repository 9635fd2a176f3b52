package stepwise.kit;

import static stepwise.kit.Experiment.format;

/**
 * The growth that some counts show.
 *
 * @param power the exponent of n: infinite for exponential growth, and NaN if the counts do not tell
 * @param log whether a log factor comes on top
 */
record Trend(double power, boolean log) {
    static final Trend UNCLEAR = new Trend(Double.NaN, false);
    static final Trend EXPONENTIAL = new Trend(Double.POSITIVE_INFINITY, false);

    private static final double NEARLY_WHOLE = 0.3;

    /** The nearest whole power, if there is one near. */
    static Trend near(double exponent) {
        return new Trend(isNear(exponent, Math.rint(exponent)) ? Math.rint(exponent) : exponent, false);
    }

    static boolean isNear(double exponent, double whole) {
        return Math.abs(exponent - whole) <= NEARLY_WHOLE;
    }

    boolean isClear() {
        return !Double.isNaN(power);
    }

    /** In words, for one of n to the power {@code shared} operations. */
    String words(int shared) {
        if (!isClear()) {
            return "unclear";
        }
        if (Double.isInfinite(power)) {
            return "exponential";
        }
        if (power < shared) {
            return Growth.CONSTANT.words;
        }
        for (Growth growth : Growth.values()) {
            if (growth.degree == power - shared && growth.log == log) {
                return growth.words;
            }
        }
        return log ? format("n^%.0f log n", power - shared) : format("about n^%.1f", power - shared);
    }
}
