package stepwise.kit;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The sizes that a cost check runs at, each {@link #FACTOR} times the one before.
 *
 * @param extensible whether one more size may follow, to settle a close call
 */
record Sizes(List<Integer> values, boolean extensible) {
    /** A power of two, so that a table that doubles is equally full at every size. */
    static final int FACTOR = 4;

    static final int MOST = 5;

    static Sizes standard() {
        return usuallyUpTo(32_768);
    }

    static Sizes usuallyUpTo(int largest) {
        return new Sizes(upTo(largest).values, true);
    }

    static Sizes upTo(int largest) {
        if (largest < 16) {
            throw new IllegalArgumentException("upTo(" + largest + ") leaves too few sizes; give 16 or more");
        }
        List<Integer> descending = IntStream.iterate(largest, n -> n >= 2, n -> n / FACTOR)
                .limit(MOST)
                .boxed()
                .toList();
        return new Sizes(descending.stream().sorted().toList(), false);
    }

    int smallest() {
        return values.get(0);
    }

    int largest() {
        return values.get(values.size() - 1);
    }
}
