package kata.weightedmean;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Growth.CONSTANT;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.weightedmean.WeightedMean.Summary;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Tracked;
import stepwise.kit.Widened;

class CostTest {
    private static final Widened OF = Widened.method(WeightedMean.class, "of");
    private static final Gen<List<Item>> ITEMS =
            Gen.from(trial -> new Item(trial.pick(3), trial.pick(3))).lists();

    private record Item(double value, double weight) {}

    @Test
    void allocatesNothingPerItem() {
        Cost.of(CostTest::alternating, items -> WeightedMean.of(items, Item::value, Item::weight))
                .alsoOn("a linked list", n -> new LinkedList<>(alternating(n)))
                .alsoOn(
                        "mostly weights of 0",
                        n -> Stream.concat(Collections.nCopies(n, new Item(1_000, 0)).stream(), alternating(2).stream())
                                .toList())
                .usuallyUpTo(8_192)
                .satisfies((n, summary) -> assertVariance(summary))
                .allocationGrowsAtMost(CONSTANT)
                .because("three running sums are all the state there is, and a ToDoubleFunction returns no box");
    }

    @Test
    void readsTheItemsOnce() {
        ToDoubleFunction<Item> value = Item::value;
        ToDoubleFunction<Item> weight = Item::weight;
        String why = "the items may come from a source that cannot be rewound";
        Search.forAll(40, trial -> {
            List<Item> items = trial.draw("items", ITEMS);
            Tracked<Item> list = Tracked.of(items);
            trial.call("of(a list)").runs(() -> WeightedMean.of(list.asList(), Item::value, Item::weight));
            list.iterators().areAtMost(1).because(why);
            Calls iterators = trial.counter("iterators taken");
            Iterable<Item> source = () -> {
                iterators.add();
                return items.iterator();
            };
            trial.call("of(a bare Iterable)").runs(() -> OF.call(source, value, weight));
            iterators.areAtMost(1).because(why);
        });
    }

    @Test
    void callsEachFunctionOncePerItem() {
        Search.forAll(60, trial -> {
            List<Item> items = trial.draw("items", ITEMS);
            Calls repeats = trial.counter("calls of a function for an item that it had read before");
            Function<Item, Double> value = countingRepeats(repeats, Item::value);
            Function<Item, Double> weight = countingRepeats(repeats, Item::weight);
            trial.call("of(items, value, weight)")
                    .runs(() -> WeightedMean.of(items, item -> value.apply(item), item -> weight.apply(item)));
            repeats.areExactly(0).because("the caller's function may be costly, and a local variable keeps its answer");
        });
    }

    private static Function<Item, Double> countingRepeats(Calls repeats, Function<Item, Double> function) {
        Set<Item> read = Collections.newSetFromMap(new IdentityHashMap<>());
        return item -> {
            if (!read.add(item)) {
                repeats.add();
            }
            return function.apply(item);
        };
    }

    private static List<Item> alternating(int n) {
        return IntStream.range(0, n)
                .mapToObj(i -> i % 2 == 0 ? new Item(2, 3) : new Item(6, 1))
                .toList();
    }

    private static void assertVariance(Optional<Summary> summary) {
        assertEquals(3, summary.map(Summary::variance).orElse(Double.NaN), 3e-6, "variance()");
    }
}
