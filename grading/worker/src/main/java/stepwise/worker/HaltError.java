package stepwise.worker;

/** Unwinds halted code. */
final class HaltError extends Error {
    private static final long serialVersionUID = 1L;

    final Halt why;
    final String detail;
    final StackTraceElement[] trace;

    HaltError(Halt why, String detail, StackTraceElement[] trace) {
        super("stopped by the grader", null, false, false);
        this.why = why;
        this.detail = detail;
        this.trace = trace;
    }
}
