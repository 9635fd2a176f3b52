package stepwise.kit;

import java.util.function.IntToLongFunction;

/**
 * How many operations the work of a cost check does.
 *
 * @param name one of them, such as "eviction", or empty if the work is judged as a whole
 * @param degree the power of n that their number grows with
 */
record Operations(String name, IntToLongFunction count, int degree) {
    static final Operations WHOLE = new Operations("", n -> 1, 0);

    static Operations of(String name, IntToLongFunction count, Sizes sizes) {
        int n = sizes.largest();
        double exponent =
                Math.log((double) count.applyAsLong(n) / count.applyAsLong(n / Sizes.FACTOR)) / Math.log(Sizes.FACTOR);
        if (name.isBlank()
                || count.applyAsLong(sizes.smallest()) < 1
                || !(exponent > -0.05 && Math.abs(exponent - Math.rint(exponent)) < 0.05)) {
            throw new IllegalArgumentException("each(\"" + name + "\", ...) needs a name, and a count of 1 or more that"
                    + " is fixed or in proportion to a power of n, such as n -> 500 or n -> 2 * n");
        }
        return new Operations(name, count, (int) Math.rint(exponent));
    }

    long at(int n) {
        return Math.max(1, count.applyAsLong(n));
    }

    /** The 48 of 48 n operations. */
    double factor(int n) {
        return at(n) / Math.pow(n, degree);
    }
}
