package stepwise.kit;

/**
 * Numbers, small ones and hard ones: the ends of the range, both sides of the boxing cache and of narrower types,
 * neighbours too close for a double, partners whose sum or product only just overflows, and the learner's own constants.
 * Give the whole range that the task allows. Both ends of a range count.
 */
public final class Numbers {
    private static final Gen<Integer> INTS = ints(Integer.MIN_VALUE, Integer.MAX_VALUE);

    /** Indexes that overflow back into range when a small number is added to them or multiplies them. */
    private static final int[] WRAPPING = {
        Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE + 1, 1 << 30, 1_431_655_766, -(1 << 30)
    };

    private Numbers() {}

    public static Gen<Integer> ints() {
        return INTS;
    }

    public static Gen<Integer> ints(int min, int max) {
        requireRange(min <= max);
        return Gen.from(trial -> (int) trial.choices.integer(min, max));
    }

    public static Gen<Long> longs() {
        return longs(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    public static Gen<Long> longs(long min, long max) {
        requireRange(min <= max);
        return Gen.from(trial -> trial.choices.integer(min, max));
    }

    /** Every double: NaN, the infinities and both zeros too. */
    public static Gen<Double> doubles() {
        return doubles(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public static Gen<Double> finiteDoubles() {
        return doubles(-Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** Of every scale within the range, often all of one scale, or close together far from 0. */
    public static Gen<Double> doubles(double min, double max) {
        requireRange(min <= max);
        return Gen.from(trial -> trial.choices.decimal(min, max));
    }

    /** Mostly from 0 to {@code size - 1}; otherwise just outside, or any int. */
    public static Gen<Integer> indexes(int size) {
        return Gen.from(trial -> switch (trial.choices.index(4, trial.propose(0, 0, 0, 0, 0, 0, 0, 1, 2, 3))) {
            case 0 -> size == 0 ? 0 : trial.anyBelow(size);
            case 1 -> size;
            case 2 -> -1;
            default -> trial.takesHard() ? WRAPPING[trial.anyBelow(WRAPPING.length)] : trial.draw(INTS);
        });
    }

    private static void requireRange(boolean ordered) {
        if (!ordered) {
            throw new IllegalArgumentException("a range needs min <= max");
        }
    }
}
