package stepwise.kit.search;

/** Ends a case that says nothing about the learner's code. */
public final class Discard extends Error {
    private static final long serialVersionUID = 1L;

    /** Whether the generators are to blame, in which case too many of these are a fault of the test. */
    final boolean wasted;

    /** For input that the task does not allow. */
    public Discard() {
        this(true);
    }

    private Discard(boolean wasted) {
        super("this case cannot be tried", null, false, false);
        this.wasted = wasted;
    }

    /** For input that the learner's signatures do not take. */
    public static Discard forSignature() {
        return new Discard(false);
    }
}
