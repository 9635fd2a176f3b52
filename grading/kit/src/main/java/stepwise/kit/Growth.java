package stepwise.kit;

/**
 * How cost may grow with n. {@link Cost.Bound#growsAtMost} forgives a log factor, so there {@link #LINEAR} and
 * {@link #LINEARITHMIC} accept the same code. {@link Cost.Bound#growsStrictlyAtMost} tells them apart.
 */
public enum Growth {
    CONSTANT("constant", 0, false),
    LOGARITHMIC("logarithmic", 0, true),
    LINEAR("linear", 1, false),
    LINEARITHMIC("n log n", 1, true),
    QUADRATIC("quadratic", 2, false),
    CUBIC("cubic", 3, false);

    final String words;
    final int degree;
    final boolean log;

    Growth(String words, int degree, boolean log) {
        this.words = words;
        this.degree = degree;
        this.log = log;
    }
}
