package stepwise.kit.search;

import java.util.ArrayList;
import java.util.List;

/** Which doubles are worth trying. Only arithmetic that gives the same bits on every machine is used. */
final class DecimalProposals {
    private static final int KINDS = 8;
    private static final double[] EDGES = {
        0.0,
        -0.0,
        -0.0,
        1,
        -1,
        Double.NaN,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Double.MIN_VALUE,
        -Double.MIN_VALUE,
        Double.MIN_NORMAL
    };
    private static final double[] SCALES = {
        1e-300, 1e-200, 1e-160, 1e-100, 1e-50, 1e-30, 1e-20, 1e-15, 1e-12, 1e-9, 1e-6, 1e-3, 1e3, 1e6, 1e9, 1e12, 1e15,
        1e20, 1e30, 1e50, 1e100, 1e160, 1e200, 1e300
    };
    private static final double[] OFFSETS = {1e3, 1e6, 1e9, 0x1p24, 0x1p31, 0x1p32, 1.7e12, 1e15, 0x1p53, 0x1p63};

    private final List<Double> earlier = new ArrayList<>();

    static boolean fits(double value, double min, double max) {
        return Double.isNaN(value) ? Double.isInfinite(min) && Double.isInfinite(max) : value >= min && value <= max;
    }

    void remember(double value) {
        earlier.add(value);
    }

    double next(Bias bias, double min, double max) {
        Dice dice = bias.dice;
        if (!earlier.isEmpty() && bias.repeats()) {
            double again = earlier.get(dice.below(earlier.size()));
            if (fits(again, min, max)) {
                return again;
            }
        }
        boolean hard = dice.percent(bias.hard);
        for (int tries = 0; tries < 6; tries++) {
            int kind = bias.theme >= 0 && tries < 2 ? bias.theme % KINDS : dice.below(KINDS);
            double value = hard ? hard(bias, kind, min, max) : plain(bias);
            if (fits(value, min, max)) {
                return value;
            }
            if (fits(-value, min, max)) {
                return -value;
            }
        }
        double share = dice.below(9) / 8.0;
        double between = Math.max(min, -Double.MAX_VALUE) * (1 - share) + Math.min(max, Double.MAX_VALUE) * share;
        return Math.max(min, Math.min(max, between));
    }

    private static double plain(Bias bias) {
        long spread = bias.spread();
        int parts = bias.dice.oneOf(1, 1, 1, 2, 4, 10);
        return (double) bias.dice.between(-spread * parts, spread * parts) / parts;
    }

    private double hard(Bias bias, int kind, double min, double max) {
        Dice dice = bias.dice;
        long choice = bias.theme > 0 ? bias.salt : dice.bits() >>> 1;
        return switch (kind) {
            case 0 -> dice.percent(25) ? (dice.percent(50) ? min : max) : EDGES[dice.below(EDGES.length)];
            case 1, 2 -> plain(bias) * scale(choice, min, max);
            case 3 -> OFFSETS[(int) (choice % OFFSETS.length)] * ((choice & 64) == 0 ? 1 : -1) + plain(bias);
            case 4 -> beside(dice, earlier.isEmpty() ? plain(bias) : earlier.get(dice.below(earlier.size())));
            case 5 -> {
                List<Double> literals = bias.literals.decimals();
                double literal = literals.isEmpty() ? plain(bias) : literals.get(dice.below(literals.size()));
                yield dice.percent(40) ? literal : beside(dice, literal);
            }
            case 6 -> (2 * dice.fraction() - 1) * scale(dice.bits() >>> 1, min, max);
            default -> (2 * dice.fraction() - 1) * bias.spread();
        };
    }

    /** One that leaves small numbers within the range, if there is one. */
    private static double scale(long choice, double min, double max) {
        for (long tries = 0; tries < SCALES.length; tries++) {
            double scale = SCALES[(int) ((choice % SCALES.length + 7 * tries) % SCALES.length)];
            if (fits(scale, min, max) || fits(-scale, min, max)) {
                return scale;
            }
        }
        return 1;
    }

    private static double beside(Dice dice, double value) {
        return switch (dice.below(7)) {
            case 0 -> Math.nextUp(value);
            case 1 -> Math.nextDown(value);
            case 2 -> -value;
            case 3 -> value / 2;
            case 4 -> value * 2;
            case 5 -> value * (1 + 1e-9);
            default -> value + 1e-12;
        };
    }
}
