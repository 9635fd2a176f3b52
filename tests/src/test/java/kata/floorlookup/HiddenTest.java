package kata.floorlookup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import stepwise.kit.Callbacks;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Item;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Widened FLOOR = Widened.method(FloorLookup.class, "floorOrFirst");
    private static final List<String> WORDS = List.of("a", "fig", "yam", "oat", "pear");

    private final TreeMap<Integer, String> prices = new TreeMap<>(Map.of(10, "low", 20, "high"));

    @Test
    @Why("a key is its own floor, and otherwise the nearest key before it is, however near the next one may be")
    void findsTheValueAtOrBeforeAKey() {
        assertFloor("low", prices, 15);
        assertFloor("low", prices, 19);
        assertFloor("high", prices, 20);
        assertFloor("high", prices, 99);
    }

    @Test
    @Why("before the first key there is no floor, and the first value stands in, if there is one")
    void fallsBackOnTheFirstValue() {
        assertFloor("low", prices, 3);
        assertFloor(null, new TreeMap<>(), 3);
    }

    @Test
    @Why("the map's comparator says what comes before what, so let the map do the comparing")
    void followsTheOrderOfTheMap() {
        TreeMap<Integer, String> descending = new TreeMap<>(Comparator.reverseOrder());
        descending.putAll(prices);
        assertFloor("high", descending, 15);
        assertFloor("low", descending, 3);
        assertFloor("high", descending, 99);
    }

    @Test
    @Why("an equal key in the middle is not yet the answer: the bounds are the two ends of the run")
    void findsTheEndsOfARunOfEqualKeys() {
        assertBounds(1, 4, WORDS, 3);
        assertBounds(0, 3, List.of("x", "y", "z"), 1);
    }

    @Test
    @Why("for a missing key, both bounds are the place where it would go, which may be past the last item")
    void findsThePlaceOfAMissingKey() {
        assertBounds(1, 1, WORDS, 2);
        assertBounds(0, 0, WORDS, 0);
        assertBounds(5, 5, WORDS, 9);
        assertBounds(0, 0, List.of(), 1);
    }

    @Test
    @Why("strings compare by the difference of their letters, which is seldom -1 or 1")
    void readsOnlyTheSignOfAComparison() {
        List<String> names = given("items, by their lower case", List.of("Ada", "Kim", "Zoe"));
        Function<String, String> lower = name -> name.toLowerCase(Locale.ROOT);
        assertEquals(1, FloorLookup.lowerBound(names, "kim", lower), "lowerBound of kim");
        assertEquals(2, FloorLookup.upperBound(names, "kim", lower), "upperBound of kim");
    }

    @Test
    @Why("a list may work its items out on demand, and have as many as Integer.MAX_VALUE")
    void searchesTheLongestList() {
        List<String> copies = Collections.nCopies(Integer.MAX_VALUE, "fig");
        given("items", "2,147,483,647 times fig, by length");
        assertEquals(Integer.MAX_VALUE, FloorLookup.upperBound(copies, 3, String::length), "upperBound of 3");
        assertEquals(Integer.MAX_VALUE, FloorLookup.lowerBound(copies, 4, String::length), "lowerBound of 4");
        Gen<Integer> sizes = Gen.oneOf(Numbers.ints(0, Integer.MAX_VALUE), Gen.of(Integer.MAX_VALUE));
        Gen<Integer> runs = Numbers.ints(1, Integer.MAX_VALUE);
        Search.forAll(80, trial -> {
            int size = trial.draw("size", sizes);
            int run = trial.draw("items with each of the keys 0, 1, 2 and so on", runs);
            int last = size / run;
            int offset = trial.draw(Numbers.ints(0, last));
            int wanted = trial.pick(2) == 0 ? offset : last - offset;
            List<Integer> items = new HiddenIndexes.Marked(size);
            Function<Integer, Integer> keyOf = index -> index / run;
            trial.call("lowerBound(items, {}, keyOf)", wanted)
                    .returns(wanted * run, () -> FloorLookup.lowerBound(items, wanted, keyOf));
            trial.call("upperBound(items, {}, keyOf)", wanted)
                    .returns(
                            (int) Math.min(size, (wanted + 1L) * run),
                            () -> FloorLookup.upperBound(items, wanted, keyOf));
        });
    }

    @Test
    @Why("the lower bound is the number of smaller keys, and the upper bound adds those that compare as equal")
    void findsBothBoundsInAnySortedList() {
        Search.forAll(250, trial -> {
            switch (trial.pick(5)) {
                case 0 -> boundsAmong(trial, Numbers.ints());
                case 1 -> boundsAmong(trial, Numbers.longs().orHard(Numbers.longs(Long.MAX_VALUE - 3, Long.MAX_VALUE)));
                case 2 -> boundsAmong(trial, Numbers.doubles());
                case 3 -> boundsAmong(trial, Texts.any());
                default ->
                    boundsAmong(
                            trial,
                            Values.rankedComparableItems().map(Ranked::new).shownAs(key -> trial.show(key.item())));
            }
        });
    }

    @Test
    @Why(
            "the answer is the value of the last key at or before the given one, or else the first, in the map's own order")
    void findsTheFloorInAnyNavigableMap() {
        Gen<Item> items = Gen.oneOf(Values.rankedItems(), Values.comparableItems());
        Gen<Comparator<Item>> orders = Gen.oneOf(
                Callbacks.comparators("by rank", Item.BY_RANK),
                Callbacks.comparators("by falling rank", Item.BY_RANK.reversed()));
        Gen<Input<NavigableMap<Item, Integer>, Map.Entry<Item, Integer>>> maps =
                Inputs.sortedMaps(items.lists(0, 40), Numbers.ints(), orders);
        Search.forAll(200, trial -> {
            Input<NavigableMap<Item, Integer>, Map.Entry<Item, Integer>> map = trial.draw(maps);
            floorIn(trial, map.get(), map.get().comparator(), trial.draw(items));
            map.assertUnchanged();
        });
    }

    @Test
    @Why("a map without a comparator, and each view of it, has an order and a first key of its own")
    void findsTheFloorInNaturalOrder() {
        Gen<Long> keys = Numbers.longs().orHard(Numbers.longs(Long.MAX_VALUE - 3, Long.MAX_VALUE));
        Gen<List<Long>> lists = keys.lists(0, 12);
        Gen<String> views = Gen.of("a TreeMap", "a tailMap", "a headMap", "a descendingMap", "a ConcurrentSkipListMap");
        Search.forAll(100, trial -> {
            TreeMap<Long, Integer> whole = new TreeMap<>();
            trial.draw(lists).forEach(key -> whole.put(key, whole.size()));
            NavigableMap<Long, Integer> map = switch (trial.draw("map", views)) {
                case "a TreeMap" -> whole;
                case "a tailMap" -> whole.tailMap(trial.draw("from above", keys), false);
                case "a headMap" -> whole.headMap(trial.draw("to below", keys), false);
                case "a descendingMap" -> whole.descendingMap();
                default -> new ConcurrentSkipListMap<>(whole);
            };
            Comparator<? super Long> order =
                    map.comparator() == null ? Comparator.<Long>naturalOrder() : map.comparator();
            floorIn(trial, map, order, trial.draw(keys));
            // Nothing may be remembered from one call to the next.
            if (!whole.isEmpty()) {
                trial.did("the caller removes the key {}", whole.pollLastEntry().getKey());
                floorIn(trial, map, order, trial.draw(keys));
            }
        });
    }

    private static <K> void floorIn(Trial trial, NavigableMap<K, Integer> map, Comparator<? super K> order, K key) {
        Optional<Integer> expected = Optional.empty();
        for (Map.Entry<K, Integer> entry : map.entrySet()) {
            if (expected.isEmpty() || order.compare(entry.getKey(), key) <= 0) {
                expected = Optional.of(entry.getValue());
            }
        }
        trial.call("floorOrFirst", map, key).returns(expected, () -> FLOOR.call(map, key));
    }

    /** Each item is a list that holds its key, so that it has no order of its own. */
    private static <K extends Comparable<K>> void boundsAmong(Trial trial, Gen<K> keys) {
        Input<List<List<K>>, List<K>> items = trial.draw(Inputs.lists(keys.lists(0, 70)
                .map(drawn -> drawn.stream().sorted().map(List::of).toList())));
        K wanted = trial.draw(keys);
        int smaller = 0;
        int equal = 0;
        for (List<K> item : items.elements()) {
            int sign = item.get(0).compareTo(wanted);
            smaller += sign < 0 ? 1 : 0;
            equal += sign == 0 ? 1 : 0;
        }
        Function<List<K>, K> keyOf = trial.named("item -> item.get(0)", item -> item.get(0));
        trial.call("lowerBound", items, wanted, keyOf)
                .quietly()
                .returns(smaller, () -> FloorLookup.lowerBound(items.get(), wanted, keyOf));
        trial.call("upperBound", items, wanted, keyOf)
                .returns(smaller + equal, () -> FloorLookup.upperBound(items.get(), wanted, keyOf));
        items.assertUnchanged();
    }

    private static void assertFloor(String expected, TreeMap<Integer, String> map, int key) {
        assertEquals(
                Optional.ofNullable(expected),
                FloorLookup.floorOrFirst(map, key),
                "floorOrFirst(" + map + ", " + key + ")");
    }

    private static void assertBounds(long lower, long upper, List<String> words, int length) {
        given("items, by length", words);
        assertEquals(lower, FloorLookup.lowerBound(words, length, String::length), "lowerBound of " + length);
        assertEquals(upper, FloorLookup.upperBound(words, length, String::length), "upperBound of " + length);
    }

    /** The stub takes only keys that are comparable with exactly their own type. */
    private record Ranked(Item.Ordered item) implements Comparable<Ranked> {
        @Override
        public int compareTo(Ranked other) {
            return item.compareTo(other.item);
        }
    }
}
