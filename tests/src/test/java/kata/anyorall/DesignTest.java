package kata.anyorall;

import static stepwise.kit.Cases.given;
import static stepwise.kit.Views.assertUnmodifiable;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.Search;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("a subset that could be changed would no longer be sure to have its sum")
    void returnsUnmodifiableSubsets() {
        List<Integer> numbers = given("numbers", List.of(1, 4, 5, 0));
        for (long target : new long[] {5, 0, 10}) {
            given("target", target);
            assertUnmodifiable(
                    "the subset from first", SubsetSums.first(numbers, target).orElseThrow());
            assertUnmodifiable(
                    "the subset from first with a test",
                    SubsetSums.first(numbers, target, found -> true).orElseThrow());
            for (List<Integer> subset : SubsetSums.all(numbers, target)) {
                assertUnmodifiable("the subset " + subset + " from all", subset);
            }
        }
        assertUnmodifiable(
                "the empty subset of no numbers, from first",
                SubsetSums.first(List.of(), 0).orElseThrow());
        assertUnmodifiable(
                "the empty subset of no numbers, from all",
                SubsetSums.all(List.of(), 0).get(0));
    }

    @Test
    @Why("every subset that is returned is unmodifiable, whatever its size and however it was found")
    void returnsUnmodifiableSubsetsOfAnyNumbers() {
        Search.forAll(100, trial -> {
            List<Integer> numbers = trial.draw("numbers", HiddenModel.NUMBERS);
            long target = trial.given("target", HiddenModel.target(trial, numbers));
            List<List<Integer>> all = SubsetSums.all(numbers, target);
            if (!all.isEmpty()) {
                List<Integer> some = all.get(trial.pick(all.size()));
                SubsetSums.first(numbers, target).ifPresent(it -> assertUnmodifiable("the subset from first", it));
                SubsetSums.first(numbers, target, some::equals)
                        .ifPresent(it -> assertUnmodifiable("the subset " + it + " from first with a test", it));
                assertUnmodifiable("the subset " + some + " from all", some);
            }
        });
    }
}
