package kata.varargs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.LINEAR;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Why;

class CostTest {
    private static final int MANY = 100_000;
    private static final Function<Integer, Object> NEGATED = number -> -number;

    @Test
    @Why("a call per argument overflows the stack long before 100,000 arguments; a loop does not")
    void collectsInLinearTime() {
        Cost.of(CostTest::arguments, numbers -> Variadic.collect(numbers).toArray())
                .upTo(MANY)
                .satisfies((n, found) -> assertArrayEquals(arguments(n), found))
                .growsAtMost(LINEAR)
                .because("a loop visits each argument once; recursing on the tail copies the rest of"
                        + " the array and adds a stack frame each time");
    }

    @Test
    @Why("reversing the tail and appending the head takes a stack frame per argument; use a loop")
    void reversesInLinearTime() {
        Cost.of(CostTest::arguments, numbers -> Variadic.reversed(numbers).toArray())
                .upTo(MANY)
                .satisfies((n, found) -> assertArrayEquals(
                        IntStream.range(0, n).mapToObj(i -> n - 1 - i).toArray(), found))
                .growsAtMost(LINEAR)
                .because("add(0, item) moves every element so far; walk the array backwards, or reverse a copy");
    }

    @Test
    @Why("the arguments are an array, so a loop reaches all of them without recursion")
    void interleavesInLinearTime() {
        Cost.of(
                        CostTest::arguments,
                        numbers -> Variadic.interleave(NEGATED, numbers).toArray())
                .upTo(MANY)
                .satisfies((n, found) -> assertArrayEquals(
                        IntStream.range(0, 2 * n)
                                .mapToObj(i -> i % 2 == 0 ? i / 2 : -(i / 2))
                                .toArray(),
                        found))
                .growsAtMost(LINEAR)
                .because("appending to one list is enough; inserting in the middle, or"
                        + " joining lists, copies again and again");
    }

    @Test
    void asksForEachCompanionOnce() {
        Gen<List<Integer>> lists = Numbers.ints().orNull().lists();
        Search.forAll(trial -> {
            Integer[] numbers = trial.draw("arguments", lists).toArray(new Integer[0]);
            Object companion = trial.draw("every companion", Gen.of("x").orNull());
            Calls calls = trial.counter("calls of the function");
            Function<Integer, Object> function = calls.function(number -> companion);
            List<?> both = Variadic.interleave(function, numbers);
            calls.areExactly(numbers.length)
                    .because("the function is called once per argument, before interleave returns");
            trial.call("list.toArray()").runs(both::toArray);
            trial.call("list.hashCode()").runs(both::hashCode);
            calls.areExactly(numbers.length).because("reading the list calls nothing");
        });
    }

    private static Integer[] arguments(int n) {
        return ascendingInts(n).toArray(Integer[]::new);
    }
}
