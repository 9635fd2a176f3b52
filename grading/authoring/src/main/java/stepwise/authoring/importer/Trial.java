package stepwise.authoring.importer;

import java.util.List;
import java.util.Optional;
import stepwise.engine.Grader;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.catalog.Kata;
import stepwise.engine.compile.Library;
import stepwise.engine.compile.Problem;
import stepwise.engine.submission.Answer;
import stepwise.worker.wire.Event;

/** Compiles and grades a draft as it is at the moment. */
record Trial(Grader grader, Draft draft) {
    Attempt solution() {
        Kata kata = draft.kata();
        return grader.attempt(kata, Answer.of(kata.reference(), kata.modelTests()));
    }

    /** With the example tests. */
    Attempt stub() {
        Kata kata = draft.kata();
        return grader.attempt(kata, Answer.of(kata.stub(), kata.exampleTests()));
    }

    Optional<String> solutionError() {
        return solution().main().errors().stream()
                .findFirst()
                .map(error -> "The solution does not compile: " + describe(error));
    }

    /** Of the solution, or else of the tests against it. */
    Optional<String> compileError() {
        Attempt solution = solution();
        if (!solution.main().succeeded()) {
            return solutionError();
        }
        return solution
                .javac()
                .compile(solution.kata().hiddenTests(), solution.main().classes(), Library.KIT)
                .errors()
                .stream()
                .findFirst()
                .map(error -> "The tests do not compile: " + describe(error))
                .or(() -> solution.obstacles().stream()
                        .findFirst()
                        .map(check -> "The solution cannot run: " + check.message() + "."));
    }

    /** Whether the example tests compile against the stub, as a learner's IDE needs, and pass on the solution. */
    boolean examplesWork() {
        Kata kata = draft.kata();
        Attempt solved = grader.attempt(kata, Answer.of(kata.reference(), kata.exampleTests()));
        Attempt stub = stub();
        if (!stub.main().succeeded()
                || !stub.javac()
                        .compile(kata.exampleTests(), stub.main().classes(), Library.JUNIT)
                        .succeeded()
                || !solved.ownTests().problems().isEmpty()) {
            return false;
        }
        List<Event.Finished> tests = solved.sandbox().run(solved.ownSuite()).tests();
        return !tests.isEmpty() && tests.stream().allMatch(test -> test.status() == Event.Status.PASSED);
    }

    /** On one line, shortened to fit a row. */
    static String inBrief(String message) {
        String line = message.strip().replaceAll("\\s+", " ");
        return line.length() > 160 ? line.substring(0, 160) + " ..." : line.replaceFirst("\\.$", "");
    }

    private static String describe(Problem error) {
        return error.source().fileName() + ": " + inBrief(error.message()) + ".";
    }
}
