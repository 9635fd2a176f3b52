package stepwise.kit.search;

import java.util.List;

/** Which whole numbers are worth trying. */
final class IntegerProposals {
    private static final int REMEMBERED = 256;
    private static final int FEW = 16;
    private static final int KINDS = 11;

    /** Where a cache of boxes, a narrower type, a square or the precision of a float or a double ends. */
    private static final long[] BORDERS = {
        1L << 7,
        1L << 7,
        1L << 8,
        1L << 15,
        46_341,
        1L << 16,
        1L << 24,
        1L << 30,
        1L << 31,
        1L << 31,
        3_037_000_500L,
        1L << 32,
        1L << 53,
        1L << 53,
        1L << 62,
        32,
        64
    };

    private long[] earlier = new long[8];
    private int count;
    private int edges;

    void remember(long value) {
        if (count == earlier.length && count < REMEMBERED) {
            long[] more = new long[REMEMBERED];
            System.arraycopy(earlier, 0, more, 0, count);
            earlier = more;
        }
        earlier[count++ % REMEMBERED] = value;
    }

    long next(Bias bias, long min, long max) {
        Dice dice = bias.dice;
        if (bias.edgeCase >= 0 && bias.hard == 100 && (max - min < 0 || max - min > FEW)) {
            return pairedEdge(bias.edgeCase, min, max);
        }
        if (count > 0 && bias.repeats()) {
            long again = earlier(dice) + dice.oneOf(0, 0, 0, 0, 0, 0, 1, -1);
            if (again >= min && again <= max) {
                return again;
            }
        }
        if (dice.percent(bias.hard)) {
            for (int tries = 0; tries < 4; tries++) {
                int kind = bias.theme >= 0 && tries == 0 ? bias.theme % KINDS : dice.below(KINDS);
                long value = hard(bias, kind, min, max);
                if (value >= min && value <= max) {
                    return value;
                }
            }
        }
        if (max - min >= 0 && max - min <= FEW) {
            return dice.between(min, max);
        }
        long centre = Math.max(min, Math.min(max, 0));
        long low = centre - min >= 0 && centre - min < bias.spread() ? min : centre - bias.spread();
        long high = max - centre >= 0 && max - centre < bias.spread() ? max : centre + bias.spread();
        return dice.between(low, high);
    }

    /** The edges lie on a line modulo 7, a new one in each case. So in 49 cases, two numbers are every pair of edges. */
    private long pairedEdge(int edgeCase, long min, long max) {
        int line = edgeCase * 19 % 49;
        long[] values = {min, max, -1, 0, 1, min + 1, max - 1};
        long value = values[(line % 7 + line / 7 * edges++) % 7];
        return value >= min && value <= max ? value : min + 2;
    }

    private long hard(Bias bias, int kind, long min, long max) {
        Dice dice = bias.dice;
        long choice = bias.theme > 0 ? bias.salt : dice.bits() >>> 1;
        long sign = dice.percent(30) ? -1 : 1;
        long near = dice.between(-bias.spread(), bias.spread());
        return switch (kind) {
            case 0 -> edge(dice, min, max);
            case 1 -> sign * BORDERS[dice.below(BORDERS.length)] + dice.oneOf(-1, 0, 0, 1);
            // Close together, but far from 0.
            case 2, 9 -> ((choice & 192) == 0 && min < 0 ? -1 : 1) * base(choice, max) + near;
            case 3, 10 -> (choice & 1) == 0 || min >= 0 ? max - Math.abs(near) : min + Math.abs(near);
            // Alike in all their low bits.
            case 4 -> near << (max > Integer.MAX_VALUE ? 4 << (choice % 4) : 4 << (choice % 3));
            case 5 -> literal(bias, min, max);
            case 6 -> count == 0 ? min : partner(dice, earlier(dice), min, max);
            case 7 -> sign * (1L << dice.below(max > Integer.MAX_VALUE ? 63 : 31)) + dice.oneOf(-1, 0, 0, 1);
            default -> dice.between(min, max) >> dice.oneOf(0, 0, 0, 1, 8, 16);
        };
    }

    /** For longs, often one past which a double cannot tell neighbours apart. */
    private static long base(long choice, long max) {
        return max > 1L << 53 && (choice & 256) == 0 ? 1L << 53 : BORDERS[(int) (choice % BORDERS.length)];
    }

    private static long edge(Dice dice, long min, long max) {
        return switch (dice.below(14)) {
            case 0, 1, 2 -> min;
            case 3, 4, 5 -> max;
            case 6 -> min + 1;
            case 7 -> max - 1;
            case 8, 9 -> -1;
            case 10 -> 0;
            case 11, 12 -> 1;
            default -> 2;
        };
    }

    private static long literal(Bias bias, long min, long max) {
        List<Long> literals = bias.literals.integers();
        if (literals.isEmpty()) {
            return edge(bias.dice, min, max);
        }
        long literal = literals.get(bias.dice.below(literals.size()));
        return literal * bias.dice.oneOf(1, 1, 1, 1, -1, 2) + bias.dice.oneOf(-1, 0, 0, 1);
    }

    /** A number whose sum or product with {@code other} is 0, only just fits or only just overflows; or a look-alike. */
    private static long partner(Dice dice, long other, long min, long max) {
        long end = dice.percent(50) ? max : min;
        return switch (dice.below(5)) {
            case 0 -> -other;
            case 1 -> end - other + dice.oneOf(-1, 0, 1);
            case 2, 3 -> other == 0 ? end : end / other + dice.oneOf(-1, 0, 1);
            default -> other + (1L << dice.oneOf(8, 16, 31, 32, 32));
        };
    }

    private long earlier(Dice dice) {
        return earlier[dice.below(Math.min(count, REMEMBERED))];
    }
}
