package stepwise.engine.submission;

import stepwise.engine.base.InputException;

/** A part of a submission cannot be read. That refuses the submission only if the answer is found nowhere else. */
final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String cause;

    /** {@code cause} is a sentence without its full stop. */
    Unreadable(String cause, String remedy) {
        super(cause + ". " + remedy);
        this.cause = cause;
    }

    static Unreadable tooMuch(String what) {
        return new Unreadable("The submission " + what, "Hand in only the project's src folder.");
    }

    /** Whether the archive that holds this path can be read on. */
    boolean concernsOnly(String path) {
        return cause.startsWith(path + " ") || cause.startsWith(path + "/");
    }

    String asNote(String path) {
        return "Ignored " + path + ": "
                + (cause.startsWith(path + " ")
                        ? "it" + cause.substring(path.length())
                        : cause.replaceFirst("^The", "the"))
                + ".";
    }

    InputException asRefusal() {
        return new InputException(String.valueOf(getMessage()), this);
    }
}
