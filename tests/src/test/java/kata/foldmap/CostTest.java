package kata.foldmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Growth.LINEAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Tracked;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class CostTest {
    private static final List<String> METHODS = List.of("foldLeft", "foldRight", "map", "flatMap");
    private static final BiFunction<Integer, Integer, Integer> MAX = Math::max;
    private static final Function<Integer, Integer> SAME = x -> x;
    private static final Function<Integer, List<Integer>> ALONE = List::of;

    @Test
    @Why("recursion needs a stack frame for each item, while a list of them can be walked backwards in a loop")
    void copesWithFiftyThousandItems() {
        Tracked<Integer> items = Tracked.of(Collections.nCopies(given("items", 50_000), 7));
        assertEquals(List.of(7, 7, 50_000, 50_000), useAllFour(items.asList()));
        items.reads().areAtMost(4 * 50_000).because("each of the four methods needs to see each item only once");
    }

    @Test
    void takesLinearTime() {
        Cost.<Iterable<Integer>, List<Object>>of(n -> new LinkedList<>(ascendingInts(n)), CostTest::useAllFourWidened)
                .alsoOn("an ArrayList", n -> ascendingInts(n))
                .alsoOn("a set", n -> new LinkedHashSet<>(ascendingInts(n)))
                .alsoOn("an Iterable that is no Collection", n -> ascendingInts(n)::iterator)
                .usuallyUpTo(8_192)
                .returnsFor(n -> List.of(n - 1, n - 1, n, n))
                .growsAtMost(LINEAR)
                .because("one walk with an iterator, and adding at the end of one list, are enough for each method");
    }

    @Test
    void flattensInLinearTime() {
        Function<List<Integer>, List<Integer>> itself = part -> part;
        Cost.<List<List<Integer>>, Integer>of(
                        n -> List.of(new LinkedList<>(ascendingInts(n))),
                        parts -> Folds.flatMap(parts, itself).size())
                .alsoOn("many empty parts", n -> {
                    List<List<Integer>> parts = new ArrayList<>(Collections.nCopies(n, List.of()));
                    parts.add(0, ascendingInts(n));
                    return parts;
                })
                .usuallyUpTo(8_192)
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("each element of each part has to be added once, whatever kind of list holds it");
    }

    @Test
    void readsEachItemOnce() {
        Gen<List<Integer>> lists = Numbers.ints().orNull().lists();
        Search.forAll(trial -> {
            String method = trial.draw("method", Gen.among(METHODS));
            List<Integer> items = trial.draw("items", lists);
            Tracked<Integer> tracked = Tracked.of(items);
            Iterable<Integer> input =
                    trial.draw("as a List", Gen.booleans()) ? tracked.asList() : tracked.asList()::iterator;
            Calls calls = trial.counter("calls of the function");
            List<Integer> result = trial.draw(
                    "the function's result",
                    Gen.of(List.of(1), List.of(), method.equals("flatMap") ? List.of(1, 2) : null));
            Function<Object, Object> f = calls.function(x -> result);
            BiFunction<Object, Object, Object> step = (a, b) -> f.apply(a);
            Widened.method(Folds.class, method)
                    .call(method.startsWith("fold") ? new Object[] {input, 0, step} : new Object[] {input, f});
            calls.areExactly(items.size())
                    .because("the function is called once for each item, as it may be slow or have effects");
            tracked.iterators()
                    .areAtMost(1)
                    .because("a second pass finds nothing in an input that can be read only once");
            tracked.reads().areAtMost(items.size()).because("each method goes through the items once");
        });
    }

    @Test
    @Why("50,000 items do not overflow the stack in any kind of Iterable, and are taken in their order")
    void keepsTheOrderOfFiftyThousandItems() {
        List<Integer> all = ascendingInts(given("items, counting up from 0 in a plain Iterable", 50_000));
        Calls steps = Calls.of("calls of the step, by both folds");
        BiFunction<Integer, Integer, Integer> up = (next, item) -> {
            steps.add();
            return next.equals(item) ? next + 1 : -1;
        };
        BiFunction<Integer, Integer, Integer> down = (item, next) -> {
            steps.add();
            return next.equals(item) ? next - 1 : -2;
        };
        Iterable<Integer> plain = all::iterator;
        assertEquals(50_000, CostTest.<Integer>call("foldLeft", plain, 0, up), "foldLeft, counting along");
        assertEquals(-1, CostTest.<Integer>call("foldRight", plain, 49_999, down), "foldRight, counting down");
        assertEquals(-1, firstDifference(all, call("map", plain, SAME)), "the first wrong place in map(x -> x)");
        assertEquals(
                -1, firstDifference(all, call("flatMap", plain, ALONE)), "the first wrong place in flatMap(x -> [x])");
        steps.areExactly(100_000).because("a fold calls its step once for each item");
    }

    private static List<Integer> useAllFour(List<Integer> items) {
        int left = Folds.foldLeft(items, 0, MAX);
        int right = Folds.foldRight(items, 0, MAX);
        return List.of(
                left,
                right,
                Folds.map(items, SAME).size(),
                Folds.flatMap(items, ALONE).size());
    }

    private static List<Object> useAllFourWidened(Iterable<Integer> items) {
        return List.of(
                CostTest.<Integer>call("foldLeft", items, 0, MAX),
                CostTest.<Integer>call("foldRight", items, 0, MAX),
                CostTest.<List<?>>call("map", items, SAME).size(),
                CostTest.<List<?>>call("flatMap", items, ALONE).size());
    }

    /** A method that still takes only a List gets one. */
    private static <R> R call(String name, Iterable<Integer> items, Object... others) {
        List<Object> arguments = new ArrayList<>(List.of(others));
        arguments.add(0, items instanceof List || HiddenSignatures.takesAnyIterable(name) ? items : listOf(items));
        return Widened.method(Folds.class, name).call(arguments.toArray());
    }

    private static int firstDifference(List<Integer> expected, List<Integer> actual) {
        return Arrays.mismatch(expected.toArray(), actual.toArray());
    }

    private static List<Integer> listOf(Iterable<Integer> items) {
        List<Integer> list = new ArrayList<>();
        items.forEach(list::add);
        return list;
    }
}
