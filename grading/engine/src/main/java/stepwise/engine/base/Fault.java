package stepwise.engine.base;

/** A fault in the grader or in a kata: exit code 3, and never charged to the learner. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Fault(String message) {
        super(message);
    }

    public Fault(String message, Throwable cause) {
        super(message, cause);
    }

    /** For the user: a fault's own message, or else the exception that nobody expected. */
    public static String describe(Throwable thrown) {
        return thrown instanceof Fault ? String.valueOf(thrown.getMessage()) : "The grader failed: " + thrown;
    }
}
