package stepwise.engine.result;

import java.util.List;
import java.util.Optional;

/**
 * The grade of one submission.
 *
 * @param adjustments what was done to the files before grading, a sentence each
 * @param layers the layers of isolation that were on
 * @param grade under an assignment, if one was given and no fault struck
 */
public record Result(List<KataResult> katas, List<String> adjustments, List<String> layers, Optional<Grade> grade) {
    public Result {
        katas = List.copyOf(katas);
        adjustments = List.copyOf(adjustments);
        layers = List.copyOf(layers);
    }

    public Result(List<KataResult> katas, List<String> adjustments, List<String> layers) {
        this(katas, adjustments, layers, Optional.empty());
    }

    public Result with(Grade given) {
        return new Result(katas, adjustments, layers, Optional.of(given));
    }

    /** By the assignment's rule; without one, whether every kata is passed. */
    public boolean passed() {
        return grade.map(Grade::passed)
                .orElseGet(() -> katas.stream().allMatch(kata -> kata.status() == KataResult.Status.PASSED));
    }

    public boolean hasError() {
        return katas.stream().anyMatch(kata -> kata.status() == KataResult.Status.ERROR);
    }

    /** Names and scores only: nothing that shows a hidden input, an expected value or what the code printed. */
    public Result brief() {
        return new Result(katas.stream().map(KataResult::brief).toList(), adjustments, layers, grade);
    }
}
