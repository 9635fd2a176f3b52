package kata.anyorall;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<Input<List<Integer>, Integer>> INPUTS = Inputs.lists(HiddenModel.NUMBERS);

    private static final List<Integer> NUMBERS = List.of(1, 4, 2, 3, 5);

    @Test
    @Why("the order goes by position, and each result needs a list of its own, which the search no longer changes")
    void listsEverySubsetInOrder() {
        assertSubsets("[[1, 4], [2, 3], [5]]", NUMBERS, 5);
    }

    @Test
    @Why("choosing nothing is a solution for 0, which is not the same as having no solution")
    void countsTheEmptySubset() {
        assertSubsets("[[]]", List.of(), 0);
        assertSubsets("[[]]", List.of(1, 2), 0);
    }

    @Test
    @Why("a subset is a choice of positions, and each position can be chosen once")
    void tellsEqualNumbersApartByPosition() {
        assertSubsets("[[2], [2]]", List.of(2, 2), 2);
        assertSubsets("[]", List.of(2), 4);
    }

    @Test
    @Why("with zeros and negative numbers, neither reaching the target nor passing it ends a branch")
    void goesOnPastTheTarget() {
        assertSubsets("[[3], [3, 0]]", List.of(3, 0), 3);
        assertSubsets("[[9, -6]]", List.of(9, -6), 3);
    }

    @Test
    @Why("sums may be too large for an int")
    void addsUpBeyondAnInt() {
        List<Integer> large = List.of(Integer.MAX_VALUE, Integer.MAX_VALUE);
        assertSubsets("[[2147483647, 2147483647]]", large, 2L * Integer.MAX_VALUE);
        assertSubsets("[]", large, -2);
    }

    @Test
    @Why("a subset that the test rejects does not end the search")
    void findsTheFirstThatIsWanted() {
        given("numbers", NUMBERS);
        assertEquals(
                Optional.of(List.of(5)),
                SubsetSums.first(NUMBERS, 5, found -> found.size() <= 1),
                "sum 5, of one number at most");
        assertEquals(Optional.empty(), SubsetSums.first(NUMBERS, 5, found -> false), "sum 5, with none wanted");
    }

    @Test
    @Why("all lists the subsets by their positions, first is the first of those, and each keeps its contents")
    void agreesWithTryingEverySubset() {
        Search.forAll(400, trial -> {
            Input<List<Integer>, Integer> input = trial.draw(INPUTS);
            List<Integer> numbers = input.get();
            long target = HiddenModel.target(trial, input.elements());
            List<List<Integer>> expected = HiddenModel.all(input.elements(), target);
            trial.call("exists", input, target)
                    .quietly()
                    .returns(!expected.isEmpty(), () -> SubsetSums.exists(numbers, target));
            trial.call("first", input, target)
                    .quietly()
                    .returns(expected.stream().findFirst(), () -> SubsetSums.first(numbers, target));
            trial.call("all", input, target).quietly().returns(expected, () -> SubsetSums.all(numbers, target));
            input.assertUnchanged();
        });
    }

    @Test
    @Why("the answer is the first subset with the right sum that passes the test, and what the test was shown lasts")
    void findsTheFirstThatPassesAnyTest() {
        Search.forAll(400, trial -> {
            Input<List<Integer>, Integer> input = trial.draw(INPUTS);
            long target = HiddenModel.target(trial, input.elements());
            List<List<Integer>> all = HiddenModel.all(input.elements(), target);
            List<List<Integer>> good = new ArrayList<>();
            for (int count = all.isEmpty() ? 0 : (1 + trial.pick(3)) % 3; count > 0; count--) {
                good.add(all.get(all.size() - 1 - trial.pick(all.size())));
            }
            List<List<Integer>> shown = new ArrayList<>();
            List<List<Integer>> asShown = new ArrayList<>();
            Predicate<List<Integer>> wanted =
                    subset -> shown.add(subset) && asShown.add(List.copyOf(subset)) && good.contains(subset);
            trial.call("first({}, {}, {}::contains)", input, target, good)
                    .returns(
                            all.stream().filter(good::contains).findFirst(),
                            () -> SubsetSums.first(input.get(), target, wanted));
            trial.call("the lists that the test was shown (after the search)").returns(asShown, () -> shown);
            input.assertUnchanged();
        });
    }

    @Test
    @Why("all four forms give the same subsets in the same order, also where there are thousands to try")
    void searchesListsOfMiddleLength() {
        Gen<List<Integer>> lists =
                Gen.oneOf(Numbers.ints(-9, 9).lists(8, 11), Numbers.ints().lists(8, 11));
        Search.forAll(24, trial -> {
            List<Integer> numbers = trial.draw(lists);
            long target = HiddenModel.target(trial, numbers);
            List<List<Integer>> all = HiddenModel.all(numbers, target);
            trial.call("exists", numbers, target)
                    .quietly()
                    .returns(!all.isEmpty(), () -> SubsetSums.exists(numbers, target));
            trial.call("first", numbers, target)
                    .quietly()
                    .returns(all.stream().findFirst(), () -> SubsetSums.first(numbers, target));
            trial.call("all", numbers, target).quietly().returns(all, () -> SubsetSums.all(numbers, target));
            Predicate<List<Integer>> odd = subset -> subset.size() % 2 == 1;
            trial.call("first({}, {}, a test for an odd size)", numbers, target)
                    .returns(all.stream().filter(odd).findFirst(), () -> SubsetSums.first(numbers, target, odd));
        });
    }

    @Test
    @Why("there may be a few hundred numbers, and a subset may use any of their positions")
    void searchesLongLists() {
        Gen<Integer> lengths = Gen.of(20, 40, 70, 140, 300);
        Gen<List<Integer>> ends = Gen.oneOf(Numbers.ints(-9, 9), Numbers.ints()).lists(3, 3);
        Search.forAll(24, trial -> {
            // The answer takes all numbers but some of the last three, so that it comes early in the order.
            List<Integer> numbers = new ArrayList<>(Collections.nCopies(trial.draw(lengths), 1));
            long total = numbers.size();
            for (int number : trial.draw(ends)) {
                numbers.add(number);
                total += trial.pick(2) == 0 ? number : 0;
            }
            long target = total;
            Optional<List<Integer>> expected = HiddenModel.first(numbers, target, subset -> true);
            trial.call("first", numbers, target).quietly().returns(expected, () -> SubsetSums.first(numbers, target));
            trial.call("exists", numbers, target).quietly().returns(true, () -> SubsetSums.exists(numbers, target));
            trial.call("first({}, {}, subset -> true)", numbers, target)
                    .returns(expected, () -> SubsetSums.first(numbers, target, subset -> true));
        });
    }

    @Test
    @Why("every list that is returned keeps its contents, whatever is searched afterwards")
    void returnsListsThatLast() {
        Search.forAll(trial -> {
            List<Integer> numbers = trial.draw("numbers", HiddenModel.NUMBERS);
            long target = trial.given("target", HiddenModel.target(trial, numbers));
            List<List<Integer>> expected = HiddenModel.all(numbers, target);
            Optional<List<Integer>> first = SubsetSums.first(numbers, target);
            Optional<List<Integer>> tested = SubsetSums.first(numbers, target, subset -> true);
            List<List<Integer>> all = SubsetSums.all(numbers, target);
            numbers.replaceAll(number -> number ^ 1);
            trial.did("first and all; then the caller changes its list to {}", numbers);
            trial.call("all(numbers, target)")
                    .returns(HiddenModel.all(numbers, target), () -> SubsetSums.all(numbers, target));
            trial.call("the earlier result of first (read again)")
                    .returns(expected.stream().findFirst(), () -> first);
            trial.call("the earlier result of first with a test (read again)")
                    .returns(expected.stream().findFirst(), () -> tested);
            trial.call("the earlier result of all (read again)").returns(expected, () -> all);
        });
    }

    @Test
    @Exotic
    @Why("all lists every subset, also when there are more than a thousand")
    void listsManySubsets() {
        List<Integer> numbers = given("numbers", List.of(0, 1, 0, 0, -1, 0, 0, 1, 0, 0, -1, 0));
        assertEquals(HiddenModel.all(numbers, given("target", 0)), SubsetSums.all(numbers, 0), "all");
    }

    private static void assertSubsets(String expected, List<Integer> numbers, long target) {
        given("numbers", numbers);
        given("target", target);
        List<List<Integer>> all = List.copyOf(SubsetSums.all(numbers, target));
        assertEquals(expected, all.toString(), "all");
        assertEquals(all.stream().findFirst(), SubsetSums.first(numbers, target), "first");
        assertEquals(!all.isEmpty(), SubsetSums.exists(numbers, target), "exists");
    }
}
