package stepwise.kit.search;

import stepwise.kit.spi.Literals;

/**
 * What one case leans towards. Bugs need several odd things at once, such as two extreme numbers, or many calls of one
 * kind and none of another. Even odds for every value would hardly ever give that, so each case has odds of its own.
 */
public final class Bias {
    private static final int LONG_EVERY = 20;
    private static final int EDGES_EVERY = 4;
    private static final int[] LONG_SIZES = {35, 140, 18, 0, 26, 70, 20, 50};

    final Dice dice;
    final Literals literals;
    final boolean tame;

    /** The share of values that are hard ones, in percent. */
    int hard;

    /** The kind of hard value that this case prefers, as any number; 0 for the edges of the type, or -1 for none. */
    final int theme;

    /** Makes a theme's base or scale the same for all values of the case. */
    final long salt;

    /** Counts the cases that hold only edges of their ranges; -1 in any other. */
    final int edgeCase;

    private final int nulls;
    private final int size;
    private final int longSize;
    private int repeats;
    private int spread;
    private int longsLeft;

    /** For the case of this number. The first few are tiny. */
    Bias(int number, boolean tame, Literals literals) {
        this.tame = tame;
        this.literals = literals;
        dice = new Dice(number);
        salt = dice.bits() >>> 1;
        edgeCase = !tame && number % EDGES_EVERY == 2 ? number / EDGES_EVERY : -1;
        theme = edgeCase >= 0 || dice.percent(12) ? 0 : dice.percent(60) ? 1 + dice.below(10_000) : -1;
        hard = tame
                ? 0
                : edgeCase >= 0 ? 100 : theme > 0 ? dice.oneOf(0, 40, 70, 100, 100) : dice.oneOf(0, 0, 10, 30, 60);
        nulls = dice.oneOf(0, 10, 20, 45);
        repeats = dice.oneOf(5, 20, 35, 55);
        spread = dice.oneOf(1, 2, 3, 5, 10, tame ? 10 : 100);
        size = number < 12 ? 2 : dice.oneOf(1, 2, 2, 3, 3, 4, 4, 6, 6, 9, 14);
        boolean isLong = !tame && number % LONG_EVERY == LONG_EVERY - 1;
        longsLeft = isLong ? dice.oneOf(1, 2) : 0;
        longSize = LONG_SIZES[number / LONG_EVERY % LONG_SIZES.length];
    }

    public Dice dice() {
        return dice;
    }

    /** Whether to take a hard alternative where a generator has one. */
    public boolean takesHard() {
        return !tame && dice.percent(25 + hard / 2);
    }

    public boolean takesNull() {
        return dice.percent(nulls);
    }

    boolean repeats() {
        return dice.percent(repeats);
    }

    /** Plain numbers lie this close to 0. */
    int spread() {
        return spread;
    }

    /** A weight for one of several alternatives, the same throughout the case. Some get next to none. */
    public int weight(int alternatives, int index) {
        return switch ((int) (Dice.mix(salt + 131L * alternatives + index) & 7)) {
            case 0, 1 -> 1;
            case 7 -> 60;
            default -> 15;
        };
    }

    /** One of so many alternatives, mostly the same throughout the case, so that values of one sort meet. */
    public int favourite(int alternatives) {
        return dice.percent(80)
                ? (int) ((Dice.mix(salt + alternatives) >>> 1) % alternatives)
                : dice.below(alternatives);
    }

    /** A short size. */
    public int size(int min, int max) {
        return (int) Math.min(max, min + (long) Math.max(dice.below(size + 1), dice.below(size + 1)));
    }

    /** A size that makes tables grow, or that passes a threshold in the learner's code; 0 if none is due. */
    public int longSize(int max, int percent) {
        if (longsLeft == 0 || max <= size || !dice.percent(percent)) {
            return 0;
        }
        longsLeft--;
        if (longSize != 0 && longSize < 100 && !literals.integers().isEmpty()) {
            long threshold =
                    literals.integers().get(dice.below(literals.integers().size()));
            if (threshold > size && threshold < max) {
                return (int) threshold + dice.oneOf(0, 1, 1, 2);
            }
        }
        return longSize == 0 ? max : Math.min(max, longSize);
    }

    /** Makes the next {@code count} values mostly differ, as they have to for a structure to grow. */
    public void diversify(int count) {
        spread = Math.max(spread, 4 * count);
        repeats = 2;
        if (count >= 100 || (count > 14 && dice.percent(60))) {
            hard = Math.min(hard, 5);
        }
    }

    /** Makes values come again, so that calls find what earlier ones have stored. */
    public void revisit() {
        repeats = 65;
    }
}
