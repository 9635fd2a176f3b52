package stepwise.practice.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import stepwise.engine.Grader;
import stepwise.engine.Settings;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.submission.Answer;
import stepwise.practice.workspace.Course;

/**
 * A learner's code beside the reference. It gives the answer away, so ask {@code Spoilers} first. Its texts are the
 * learner's and the author's, so a page has to escape them.
 *
 * @param status that of the learner's code as it is now, which need not be the code that passed
 * @param files the reference's in their order, and then those that only the learner has; no tests
 * @param costs empty if the kata measures no growth, or the code does not run
 * @param notes on the reference, in Markdown; empty if there are none
 */
public record Comparison(KataResult.Status status, List<FilePair> files, List<CostPair> costs, String notes) {
    public Comparison {
        files = List.copyOf(files);
        costs = List.copyOf(costs);
    }

    /**
     * For a kata that was passed and has not been reset. If the code cannot be read or measured, {@code notices} hears
     * why, and there is none: the reference can still be shown by itself.
     */
    public static Optional<Comparison> inWorkspace(
            Course course, Kata kata, Settings settings, Consumer<String> notices) {
        if (!course.progress().of(kata).passedOnce()) {
            return Optional.empty();
        }
        try {
            Answer answer = course.workspace()
                    .submission(course.catalog(), List.of(kata))
                    .answerTo(kata);
            if (!Course.differsFromStub(kata, answer)) {
                return Optional.empty();
            }
            try (Grader grader = new Grader(settings)) {
                return Optional.of(measure(grader, kata, answer));
            }
        } catch (InputException | Fault e) {
            notices.accept("Your code is left out. " + e.getMessage());
            return Optional.empty();
        }
    }

    /** Measures both. The reference's figures come from the cache after the first time. */
    public static Comparison measure(Grader grader, Kata kata, Answer answer) {
        KataResult result = grader.grade(grader.attempt(kata, answer), Set.of(Dimension.COMPLEXITY));
        return of(kata, answer.main(), grader.besideReference(kata, result));
    }

    /** {@code result} has the reference's curves, from {@link Grader#besideReference} or from the grader's settings. */
    public static Comparison of(Kata kata, List<Source> code, KataResult result) {
        List<Source> unpaired = new ArrayList<>(code);
        List<FilePair> files = new ArrayList<>();
        for (Source reference : kata.reference()) {
            Optional<Source> own = unpaired.stream()
                    .filter(source -> source.name().equals(reference.name()))
                    .findFirst();
            own.ifPresent(unpaired::remove);
            files.add(new FilePair(own, Optional.of(reference)));
        }
        unpaired.forEach(own -> files.add(new FilePair(Optional.of(own), Optional.empty())));
        List<CostPair> costs = result.dimension(Dimension.COMPLEXITY).checks().stream()
                .flatMap(check -> CostPair.of(check).stream())
                .toList();
        return new Comparison(result.status(), files, costs, kata.notes());
    }
}
