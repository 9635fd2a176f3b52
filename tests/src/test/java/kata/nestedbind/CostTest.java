package kata.nestedbind;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Growth.LINEAR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kata.nestedbind.Binding.TriFunction;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Why;

class CostTest {
    private static final Function<Integer, Integer> PLUS_ONE = x -> x + 1;

    @Test
    void runsNothingAtBindTime() {
        Calls runs = Calls.of("runs of the given functions");
        Supplier<Integer> none = runs.supplier(() -> 1);
        Function<Integer, Integer> one = runs.function(PLUS_ONE);
        BiFunction<Integer, Integer, Integer> two = (a, b) -> {
            runs.add();
            return a + b;
        };
        TriFunction<Integer, Integer, Integer, Integer> three = (a, b, c) -> {
            runs.add();
            return a + b + c;
        };
        List<Supplier<Integer>> suppliers = List.of(Binding.bind1(one, 1), Binding.nest(two, none, none));
        BiFunction<Integer, Integer, Integer> bound = Binding.bind3(three, 1);
        List<Function<Integer, Integer>> functions = List.of(
                Binding.bind2(two, 1),
                Binding.curry2(two).apply(1),
                Binding.curry3(three).apply(1).apply(1),
                Binding.compose(one, one),
                Binding.pipeline(List.of(one, one)));
        runs.areExactly(0).because("whatever stands outside the returned lambda runs at once, wanted or not");

        assertEquals(List.of(2, 2), suppliers.stream().map(Supplier::get).toList(), "bind1 and nest");
        assertEquals(3, bound.apply(1, 1), "bind3");
        assertEquals(
                List.of(2, 2, 3, 3, 3),
                functions.stream().map(f -> f.apply(1)).toList(),
                "bind2, curry2, curry3, compose and pipeline");
        runs.areExactly(12).because("one call of the result needs one run of each function in it");
    }

    @Test
    @Why("a pipeline of 50,000 stages must not overflow the stack, as a chain of andThen would")
    void runsFiftyThousandStages() {
        Calls runs = Calls.of("runs of a stage");
        List<Function<Integer, Integer>> stages = new ArrayList<>();
        for (int place : ascendingInts(given("stages, each of which adds 1 only in its own turn", 50_000))) {
            stages.add(runs.function(x -> x == place ? x + 1 : -1));
        }
        assertEquals(50_000, Binding.pipeline(stages).apply(0));
        runs.areExactly(50_000).because("each stage needs only the result of the one before it");
    }

    @Test
    void runsAPipelineInLinearTime() {
        Cost.<List<Function<Integer, Integer>>, Integer>of(
                        n -> new LinkedList<>(Collections.nCopies(n, PLUS_ONE)),
                        stages -> Binding.pipeline(stages).apply(0))
                .alsoOn(
                        "different stages",
                        n -> new LinkedList<>(IntStream.range(0, n)
                                .<Function<Integer, Integer>>mapToObj(i -> x -> i + 1)
                                .toList()))
                .alsoOn("an ArrayList", n -> new ArrayList<>(Collections.nCopies(n, PLUS_ONE)))
                .usuallyUpTo(8_192)
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("one copy and one walk are enough; get(i) on a linked list starts from an end each time");
    }
}
