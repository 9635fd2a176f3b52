package kata.minelement;

import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.LINEAR;

import java.util.AbstractList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Optional;
import kata.minelement.MinElement.Found;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Families;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Item;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Widened;

class CostTest {
    private static final Widened MIN = Widened.method(MinElement.class, "min");
    private static final Comparator<Integer> ASCENDING = Comparator.naturalOrder();

    @Test
    void comparesEachElementButTheFirstOnce() {
        Gen<Input<Iterable<Item>, Item>> inputs =
                Inputs.iterables(Values.rankedItems().orNull().lists());

        Search.forAll(100, trial -> {
            Input<Iterable<Item>, Item> items = trial.draw("items", inputs);
            Calls comparisons = trial.counter("comparisons");
            MIN.call(items.get(), comparisons.comparator(Comparator.nullsFirst(Item.BY_RANK)));
            comparisons
                    .areExactly(Math.max(items.elements().size() - 1, 0))
                    .because(
                            "the first element is the best so far without a comparison, and each other needs just one");

            Calls natural = trial.counter("calls of compareTo");
            MinElement.min(items.elements().stream()
                    .map(item -> new Weight(item == null ? 0 : item.rank(), natural))
                    .toList());
            natural.areExactly(Math.max(items.elements().size() - 1, 0))
                    .because("the natural order is only one more comparator, so the same loop serves");
        });
    }

    @Test
    void readsTheInputOnce() {
        Gen<List<Item.Ordered>> lists = Values.comparableItems().lists(0, 40);
        Search.forAll(50, trial -> {
            List<Item.Ordered> items = trial.draw("items", lists);
            Calls passes = trial.counter("passes over the input");
            Iterable<Item.Ordered> input = countingPasses(trial, items, passes);
            MIN.call(input, Item.BY_RANK);
            passes.areAtMost(1).because("some iterables, such as the lines of a download, can be read only once");
            passes.reset();
            MIN.call(input);
            passes.areAtMost(1).because("in natural order too, one pass can find both the smallest and its index");
        });
    }

    @Test
    void takesLinearTimeOnALinkedList() {
        // In one of the two orders every element is a new smallest, and in the other none is.
        Cost.of(
                        n -> new LinkedList<>(ascendingInts(n)),
                        items -> List.of(MinElement.min(items, ASCENDING.reversed()), MinElement.min(items)))
                .alsoOn(
                        "falling numbers",
                        n -> new LinkedList<>(Families.reversed().input().apply(n)))
                .usuallyUpTo(8_192)
                .returnsSameAs(
                        items -> List.of(found(items, Collections.max(items)), found(items, Collections.min(items))))
                .growsAtMost(LINEAR)
                .because("get(i) walks a linked list from one end each time, while an iterator keeps its place");
    }

    private static Optional<Found<Integer>> found(List<Integer> items, Integer value) {
        return Optional.of(new Found<>(items.indexOf(value), value));
    }

    private static <T> Iterable<T> countingPasses(Trial trial, List<T> items, Calls passes) {
        List<T> list = new AbstractList<>() {
            @Override
            public T get(int index) {
                return items.get(index);
            }

            @Override
            public int size() {
                return items.size();
            }

            @Override
            public Iterator<T> iterator() {
                return listIterator();
            }

            @Override
            public ListIterator<T> listIterator(int index) {
                passes.add();
                return items.listIterator(index);
            }

            @Override
            public String toString() {
                return items.toString();
            }
        };
        return switch (trial.draw("passed as", Gen.of("a List", "a Collection", "an Iterable"))) {
            case "a List" -> list;
            case "a Collection" -> Collections.unmodifiableCollection(list);
            default -> list::iterator;
        };
    }

    private record Weight(int grams, Calls comparisons) implements Comparable<Weight> {
        @Override
        public int compareTo(Weight other) {
            comparisons.add();
            return Integer.compare(grams, other.grams);
        }
    }
}
