package stepwise.cli;

import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.Row;
import stepwise.engine.result.Result;

/** The exit codes. Scripts rely on them. */
final class Exit {
    static final int OK = 0;
    static final int NOT_PASSED = 1;
    static final int USAGE = 2;
    static final int FAULT = 3;

    private Exit() {}

    static int of(Result result) {
        if (result.hasError()) {
            return FAULT;
        }
        return result.passed() ? OK : NOT_PASSED;
    }

    static int of(Gradebook book) {
        if (!book.rows(Row.Status.ERROR).isEmpty()) {
            return FAULT;
        }
        return book.rows(Row.Status.UNREADABLE).isEmpty()
                        && book.rows(Row.Status.FLAGGED).isEmpty()
                ? OK
                : NOT_PASSED;
    }
}
