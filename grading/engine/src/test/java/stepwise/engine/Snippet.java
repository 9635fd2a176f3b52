package stepwise.engine;

import static stepwise.engine.Fixtures.MIN_ELEMENT;
import static stepwise.engine.Fixtures.REFERENCE;

import java.util.List;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.sandbox.SuiteResult;
import stepwise.engine.submission.Answer;
import stepwise.worker.wire.Event;

/** Runs statements in a worker, as the one test that a learner wrote. */
final class Snippet {
    private Snippet() {}

    static Answer answer(String statements, String members) {
        return Fixtures.answer(REFERENCE, """
                package kata.minelement;
                import static org.junit.jupiter.api.Assertions.*;
                import java.time.*;
                import java.util.*;
                import java.util.concurrent.*;
                import java.util.concurrent.atomic.*;
                import java.util.concurrent.locks.*;
                import java.util.function.*;
                class MinElementTest {
                    @org.junit.jupiter.api.Test void runs() throws Exception { %s }
                    %s
                }
                """.formatted(statements, members));
    }

    static SuiteResult run(Grader grader, String statements, String members) {
        Attempt attempt = grader.attempt(MIN_ELEMENT, answer(statements, members));
        if (!attempt.ownTests().problems().isEmpty()) {
            throw new AssertionError(attempt.ownTests().problems());
        }
        return attempt.sandbox().run(attempt.ownSuite());
    }

    /** The message of the failure; empty if the statements ran through. */
    static String failure(String statements, String members) {
        return failure(run(Fixtures.GRADER, statements, members));
    }

    static String failure(SuiteResult result) {
        List<Event.Finished> failed = result.tests().stream()
                .filter(test -> test.status() != Event.Status.PASSED)
                .toList();
        if (result.tests().isEmpty()) {
            throw new AssertionError("no test ran");
        }
        return failed.isEmpty() ? "" : failed.get(0).failure().message();
    }
}
