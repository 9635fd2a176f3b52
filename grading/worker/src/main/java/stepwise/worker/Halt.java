package stepwise.worker;

/** Why the worker ended a test, in the learner's terms. {@code %s} stands for a detail. */
enum Halt {
    STEPS("did not finish within its step budget: a loop that never ends, or far too much work"),
    DEPTH("overflowed the stack: recursion that never ends, or goes thousands of calls deep"),
    BLOCKED("waited or slept for too long, and was stopped"),
    EXIT("called %s, which would end the whole program; return a value or throw an exception instead"),
    STANDARD_INPUT("read standard input; a kata's input comes as arguments, and nobody is there to type"),
    FORBIDDEN("used %s"),
    FLOOD("printed without end; remove the print statement or the loop around it"),
    THREAD_FLOOD("started more than %s threads"),
    STRAY_THREAD("left a thread running; join it, or shut down its executor, before you return");

    private final String pattern;

    Halt(String pattern) {
        this.pattern = pattern;
    }

    String describe(String detail) {
        return pattern.replace("%s", detail);
    }
}
