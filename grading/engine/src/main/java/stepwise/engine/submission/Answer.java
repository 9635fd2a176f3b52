package stepwise.engine.submission;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepwise.engine.base.Source;
import stepwise.engine.result.Check;

/**
 * What a submission holds for one kata.
 *
 * @param mainProblems what keeps the code from being compiled, such as two files for one class
 * @param testProblems the same for the learner's tests
 */
public record Answer(List<Source> main, List<Source> tests, List<Check> mainProblems, List<Check> testProblems) {
    static final String ONE_FILE_EACH = "one file for each class";

    public static final Answer NONE = of(List.of(), List.of());

    public Answer {
        main = List.copyOf(main);
        tests = List.copyOf(tests);
        mainProblems = List.copyOf(mainProblems);
        testProblems = List.copyOf(testProblems);
    }

    public static Answer of(List<Source> main, List<Source> tests) {
        return new Answer(main, tests, List.of(), List.of());
    }

    public List<Source> sources() {
        return Stream.concat(main.stream(), tests.stream()).toList();
    }

    /** What the grader could not decide, and a person can: which of two files is meant. */
    public Optional<String> doubt() {
        return Stream.concat(mainProblems.stream(), testProblems.stream())
                .filter(problem -> problem.name().equals(ONE_FILE_EACH))
                .map(Check::message)
                .findFirst();
    }
}
