package kata.units;

import static kata.units.Quantity.GRAM;
import static kata.units.Quantity.KILOGRAM;
import static kata.units.Quantity.KILOMETRE;
import static kata.units.Quantity.METRE;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Tracked;
import stepwise.kit.Widened;

class CostTest {
    @Test
    void sumsWithoutAnObjectPerElement() {
        Cost.of(
                        n -> IntStream.range(0, n)
                                .mapToObj(i -> Quantity.of(1, i % 2 == 0 ? KILOMETRE : METRE))
                                .toList(),
                        items -> Math.round(Quantity.sum(items).in(METRE)))
                .usuallyUpTo(8_192)
                .returnsFor(n -> n / 2 * 1001L)
                .allocationGrowsAtMost(CONSTANT)
                .because("each plus makes a new quantity; add into a double, and make one quantity at the end");
    }

    @Test
    void sumsALinkedListInLinearTime() {
        Cost.of(
                        n -> new LinkedList<>(Collections.nCopies(n, Quantity.of(2, GRAM))),
                        items -> Math.round(Quantity.sum(items).in(GRAM)))
                .usuallyUpTo(8_192)
                .returnsFor(n -> 2L * n)
                .growsAtMost(LINEAR)
                .because("a for-each loop takes one step per quantity, while get(i) has to find its place again");
    }

    @Test
    void sumsInOnePass() {
        var samples = Gen.of(Quantity.of(1, KILOGRAM), Quantity.of(-500, GRAM), Quantity.of(0, GRAM))
                .lists();
        Search.forAll(trial -> {
            var quantities = trial.draw(samples);
            trial.given("number of quantities", quantities.size());
            var items = Tracked.of(quantities);
            Quantity.sum(items.asList());
            items.iterators().areAtMost(1).because("the compiler has checked the dimensions, so one pass is enough");
        });
    }

    @Test
    void sumsABareIterableWithoutCopyingIt() {
        Widened sum = Widened.method(Quantity.class, "sum");
        var gram = Quantity.of(1, GRAM);
        boolean takesIterable = Arrays.stream(Quantity.class.getMethods())
                .anyMatch(method -> method.getName().equals("sum")
                        && List.of(method.getParameterTypes()).equals(List.of(Iterable.class)));
        // The JDK generates code for a reflective call once it has been made often. That is not the solution's cost.
        for (int i = 0; i < 200; i++) {
            sum.call(List.of(gram));
        }
        IntFunction<List<Object>> grams = n -> Collections.nCopies(n, gram);
        IntFunction<Iterable<Object>> bare = n -> grams.apply(n)::iterator;
        Cost.<Iterable<Object>, Long>of(n -> takesIterable ? bare.apply(n) : grams.apply(n), items -> {
                    var total = gram;
                    total = sum.call(items);
                    return Math.round(total.in(GRAM));
                })
                .alsoOn("a linked list", n -> new LinkedList<>(grams.apply(n)))
                .alsoOn("a deque", n -> takesIterable ? new ArrayDeque<>(grams.apply(n)) : grams.apply(n))
                .usuallyUpTo(8_192)
                .returnsFor(n -> (long) n)
                .allocationGrowsAtMost(CONSTANT)
                .because("sum allocates a constant amount of memory, whatever kind of Iterable it is given");
    }
}
