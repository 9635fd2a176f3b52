package kata.either;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.LINEAR;

import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Tracked;
import stepwise.kit.Widened;

class CostTest {
    @Test
    void sequencesInLinearTime() {
        Cost.of(CostTest::rights, items -> {
                    Either<String, List<Integer>> all = Either.sequence(items);
                    return all;
                })
                .usuallyUpTo(8_192)
                .satisfies((n, all) ->
                        assertEquals(ascendingInts(n), all.fold(why -> List.<Integer>of(), list -> list)))
                .growsAtMost(LINEAR)
                .because("one list can take all the values; making a longer copy for each item is quadratic");
    }

    @Test
    void readsNothingAfterTheFirstLeft() {
        Widened sequence = Widened.method(Either.class, "sequence");
        Search.forAll(trial -> {
            int before = trial.draw("rights before the left", Numbers.ints(0, 70));
            List<Either<String, Integer>> eithers = rights(before + trial.draw("rights after it", Numbers.ints(0, 70)));
            eithers.add(before, Either.left("bad"));
            Tracked<Either<String, Integer>> items = Tracked.of(eithers);
            sequence.call(trial.draw("in a list", Gen.booleans()) ? items.asList() : items.once());
            items.reads()
                    .areAtMost(before + 1)
                    .because("the first left settles the answer, and each further item may be costly to produce");
        });
    }

    @Test
    void sequencesInOnePass() {
        Search.forAll(trial -> {
            int size = trial.draw("rights", Numbers.ints(0, 70));
            Tracked<Either<String, Integer>> items = Tracked.of(rights(size));
            Either.sequence(items.asList());
            items.iterators().areAtMost(1).because("the values can be gathered in the same loop that looks for a left");
            items.reads().areAtMost(size).because("one pass reads each item once");
        });
    }

    @Test
    void callsEachFunctionOnce() {
        Search.forAll(trial -> {
            Calls calls = trial.counter("calls of the function");
            Either<Integer, Integer> one = Either.right(1);
            Either<Integer, Integer> next = trial.draw(
                    "flatMap's function gives", Gen.<Either<Integer, Integer>>of(one, Either.right(2), Either.left(2)));
            Integer folded = trial.draw("fold's function gives", Gen.of(1, 2).orNull());
            Function<Integer, Integer> same = calls.function(n -> n);
            Function<Integer, Integer> last = calls.function(n -> folded);
            Function<Integer, Either<Integer, Integer>> step = calls.function(n -> next);
            for (int round = 0; round < 2; round++) {
                Either<Integer, Integer> mapped = one.map(same);
                calls.areExactly(3 * round + 1).because("each map calls its function once, and at once");
                Either<Integer, Integer> flat = mapped.flatMap(step);
                calls.areExactly(3 * round + 2).because("each flatMap calls its function once, and at once");
                flat.fold(last, last);
                calls.areExactly(3 * round + 3).because("each fold calls the function for its side once");
            }
        });
    }

    @Test
    void doesNotLookPastTheFirstLeft() {
        Widened sequence = Widened.method(Either.class, "sequence");
        Search.forAll(trial -> {
            int before = trial.draw("rights before the left", Numbers.ints(0, 20));
            Calls made = trial.counter("items that a lazy source had to make");
            Iterable<Either<String, Integer>> lazy = () -> IntStream.range(0, before + 3)
                    .mapToObj(i -> i == before ? Either.<String, Integer>left("bad") : Either.<String, Integer>right(i))
                    .peek(item -> made.add())
                    .iterator();
            boolean takesIterable = Arrays.stream(Either.class.getMethods())
                    .anyMatch(method -> method.getName().equals("sequence")
                            && List.of(method.getParameterTypes()).equals(List.of(Iterable.class)));
            if (takesIterable) {
                sequence.call(lazy);
            }
            // Only an Iterable can be lazy, so a sequence that takes a Collection leaves the count at 0.
            made.areAtMost(before + 1)
                    .because("nothing is read after the first left, and hasNext makes a lazy source read");
        });
    }

    private static List<Either<String, Integer>> rights(int n) {
        List<Either<String, Integer>> items = new LinkedList<>();
        for (int i = 0; i < n; i++) {
            items.add(Either.right(i));
        }
        return items;
    }
}
