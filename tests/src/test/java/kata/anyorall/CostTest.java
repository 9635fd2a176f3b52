package kata.anyorall;

import static stepwise.kit.Growth.LINEAR;
import static stepwise.kit.Growth.QUADRATIC;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Family;
import stepwise.kit.Search;

class CostTest {
    private static final List<Family<List<Integer>>> ONES = List.of(
            Family.of("an array list of ones", n -> new ArrayList<>(Collections.nCopies(n, 1))),
            Family.of("a linked list of ones", n -> new LinkedList<>(Collections.nCopies(n, 1))));

    @Test
    void existsStopsAtTheFirstSubset() {
        Cost.over(ONES, ones -> SubsetSums.exists(ones, 3))
                .upTo(256)
                .returns(true)
                .growsAtMost(LINEAR)
                .because("the first three ones settle it; listing all subsets to see whether there is one never ends");
    }

    @Test
    void firstStopsAtItsAnswer() {
        Cost.over(ONES, ones -> List.of(SubsetSums.first(ones, 3), SubsetSums.first(ones, 3, found -> true)))
                .upTo(256)
                .returns(Collections.nCopies(2, Optional.of(List.of(1, 1, 1))))
                .growsAtMost(LINEAR)
                .because("once a subset is accepted, every level of the search has to return at once");
    }

    @Test
    void stopsAtAnEarlyAnswerAmongAnyNumbers() {
        Cost.of(
                        CostTest::threeOnesAndThenAnything,
                        numbers -> List.of(
                                SubsetSums.exists(numbers, 3),
                                SubsetSums.first(numbers, 3).isPresent(),
                                SubsetSums.first(numbers, 3, found -> found.size() > 3)
                                        .isPresent()))
                .upTo(256)
                .returns(List.of(true, true, true))
                .growsAtMost(QUADRATIC)
                .because(
                        "the answer lies in the first few numbers, so the sums of all the others need not be worked out");
    }

    @Test
    void asksTheTestNoMoreThanItMust() {
        Search.forAll(trial -> {
            List<Integer> numbers = trial.draw(HiddenModel.NUMBERS);
            long target = HiddenModel.target(trial, numbers);
            List<List<Integer>> all = HiddenModel.all(numbers, target);
            int accepted = 1 + trial.pick(all.size() + 1);
            List<List<Integer>> shown = new ArrayList<>();
            Calls tests = trial.counter("calls of the test");
            Predicate<List<Integer>> wanted =
                    tests.predicate(subset -> shown.add(List.copyOf(subset)) && shown.size() == accepted);
            trial.call("first({}, {}, a test that accepts only in its call number {})", numbers, target, accepted)
                    .runs(() -> SubsetSums.first(numbers, target, wanted));
            List<List<Integer>> expected = all.subList(0, Math.min(accepted, all.size()));
            tests.areExactly(expected.size())
                    .because(
                            "the test sees the subsets with the right sum, each once, and none after the one that it accepts");
            trial.call("the subsets that the test saw (in order)").returns(expected, () -> shown);
        });
    }

    private static List<Integer> threeOnesAndThenAnything(int n) {
        List<Integer> numbers = new ArrayList<>(List.of(1, 1, 1, 0));
        new Random(n).ints(n).forEach(numbers::add);
        return numbers;
    }
}
