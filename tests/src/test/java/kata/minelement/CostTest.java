package kata.minelement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.LINEAR;

import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import kata.minelement.MinElement.Found;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Item;
import stepwise.kit.Search;
import stepwise.kit.Tracked;
import stepwise.kit.Values;
import stepwise.kit.Widened;

class CostTest {
    private static final Comparator<Integer> ASCENDING = Comparator.naturalOrder();

    @Test
    void comparesEachElementButTheFirstOnce() {
        Gen<Input<Iterable<Item>, Item>> inputs =
                Inputs.iterables(Values.items().lists());
        Widened min = Widened.method(MinElement.class, "min");
        Search.forAll(100, trial -> {
            Input<Iterable<Item>, Item> items = trial.draw("items", inputs);
            Calls comparisons = trial.counter("comparisons");
            min.call(items.get(), comparisons.comparator(Item.BY_RANK));
            comparisons
                    .areExactly(Math.max(items.elements().size() - 1, 0))
                    .because(
                            "the first element is the best so far without a comparison, and each other needs just one");

            Calls natural = trial.counter("calls of compareTo");
            MinElement.min(items.elements().stream()
                    .map(item -> new Weight(item.rank(), natural))
                    .toList());
            natural.areExactly(Math.max(items.elements().size() - 1, 0))
                    .because("the natural order is only one more comparator, so the same loop serves");
        });
    }

    @Test
    void readsTheInputOnce() {
        Tracked<Integer> items = Tracked.of(List.of(3, 4, 1, 5));
        assertEquals(Optional.of(new Found<>(2, 1)), MinElement.min(items.asList(), ASCENDING));
        items.iterators()
                .areAtMost(1)
                .because("some iterables, such as the lines of a download, can be read only once");

        Tracked<Integer> natural = Tracked.of(List.of(3, 4, 1, 5));
        assertEquals(Optional.of(new Found<>(2, 1)), MinElement.min(natural.asList()));
        natural.iterators().areAtMost(1).because("the index can be counted in the same pass that finds the smallest");
    }

    @Test
    void takesLinearTimeOnALinkedList() {
        Cost.of(n -> new LinkedList<>(ascendingInts(n)), items -> MinElement.min(items, ASCENDING.reversed()))
                .returnsFor(n -> Optional.of(new Found<>(n - 1, n - 1)))
                .growsAtMost(LINEAR)
                .because("get(i) walks a linked list from one end each time, while an iterator keeps its place");
    }

    private record Weight(int grams, Calls comparisons) implements Comparable<Weight> {
        @Override
        public int compareTo(Weight other) {
            comparisons.add();
            return Integer.compare(grams, other.grams);
        }
    }
}
