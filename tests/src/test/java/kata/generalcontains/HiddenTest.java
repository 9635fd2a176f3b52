package kata.generalcontains;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.given;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingSupplier;
import stepwise.kit.Callbacks;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Item;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Widened CONTAINS = Widened.method(Containment.class, "contains");
    private static final Gen<Object> VALUES = Gen.<Object>oneOf(Texts.any(), Numbers.ints(), Values.objectsAndArrays())
            .orNull();
    private static final Gen<List<Object>> LISTS = Gen.oneOf(
            VALUES.lists(),
            Texts.any().<Object>map(text -> text).lists(),
            Numbers.ints().<Object>map(number -> number).lists());

    @Test
    @Why("== asks for the very same object, and two strings with one text need not be that")
    void comparesWithEquals() {
        assertEverywhere(true, List.of("red", "green"), new String("green"));
    }

    @Test
    @Why("null may be an element, a key or the wanted value")
    void treatsNullAsAValue() {
        assertEverywhere(true, Arrays.asList("red", null), null);
        assertEverywhere(true, Arrays.asList(null, "red"), "red");
        assertEverywhere(false, List.of("red"), null);
    }

    @Test
    @Why("a container that throws when it is asked for null holds no null, so the answer is false")
    void answersFalseWhereNullIsRefused() {
        assertFalse(Containment.contains(List.of("red"), null), "null in List.of(\"red\")");
        assertFalse(Containment.contains(new TreeSet<>(List.of("red")), null), "null in a TreeSet of \"red\"");
        assertFalse(Containment.containsKey(Map.of("red", 1), null), "null in Map.of(\"red\", 1)");
    }

    @Test
    @Why("only a question about null excuses a NullPointerException; swallowing the others hides bugs")
    void letsABugReachTheCaller() {
        Map<String, Integer> ranks = Map.of("red", 1);
        Set<String> tags = new TreeSet<>(Comparator.comparingInt(ranks::get));
        tags.add("red");
        assertThrows(
                NullPointerException.class,
                () -> Containment.contains(tags, "blue"),
                "\"blue\" in a TreeSet whose comparator throws on it");
        Map<String, Integer> counts = new TreeMap<>(Comparator.comparingInt(ranks::get));
        counts.put("red", 1);
        assertThrows(
                NullPointerException.class,
                () -> Containment.containsKey(counts, "blue"),
                "\"blue\" in a TreeMap whose comparator throws on it");
        Iterable<String> broken = () -> {
            throw new NullPointerException("a bug in iterator()");
        };
        assertThrows(
                NullPointerException.class,
                () -> Containment.contains(broken, "blue"),
                "\"blue\" in an Iterable whose iterator() throws");
    }

    @Test
    @Why("every Collection has a contains of its own, and not only a Set")
    void letsAnyCollectionDecideWhatItHolds() {
        Map<Integer, String> names = new IdentityHashMap<>(Map.of(1, "red"));
        Iterable<String> tags = given("items, the values of an IdentityHashMap, which go by ==", names.values());
        assertFalse(Containment.contains(tags, new String("red")), "another string with the text \"red\"");
    }

    @Test
    @Why("an Optional cannot hold null, so find passes over null elements before it calls the test")
    void findSkipsNulls() {
        List<String> tags = given("items", Arrays.asList(null, "red"));
        assertEquals(Optional.of("red"), Containment.find(tags, tag -> tag.startsWith("r")), "starts with r");
        assertEquals(Optional.of("red"), Containment.find(tags, tag -> true), "a test that all pass");
    }

    @Test
    @Why("a collection answers for itself, with false for a refusal; for arrays and other iterables, equals decides")
    void searchesAnyIterableOrArray() {
        Gen<Input<Iterable<Object>, Object>> inputs = Inputs.iterablesReadOnce(LISTS);
        Search.forAll(300, trial -> {
            Input<Iterable<Object>, Object> items = trial.draw(inputs);
            List<Object> elements = items.elements();
            Object wanted = drawWanted(trial, elements);
            trial.call("contains", items, wanted)
                    .returns(elements.contains(wanted), () -> Containment.contains(items.get(), wanted));
            items.assertUnchanged();
        });
        Search.forAll(trial -> {
            List<Object> elements = trial.draw(LISTS);
            Object wanted = drawWanted(trial, elements);
            Object[] array = elements.toArray(
                    elements.stream().allMatch(String.class::isInstance) ? new String[0] : new Object[0]);
            trial.call("contains", array, wanted)
                    .returns(elements.contains(wanted), () -> CONTAINS.call(array, wanted));
            trial.call("the array (afterwards)").by(Match.IDENTICAL).returns(elements, () -> Arrays.asList(array));
        });
    }

    @Test
    @Why("a map answers for its keys, whatever they map to, with false for a refusal")
    void searchesTheKeysOfAnyMap() {
        Gen<Input<Map<Object, Object>, Map.Entry<Object, Object>>> inputs =
                Inputs.maps(LISTS, Gen.<Object>of("value", null));
        Search.forAll(trial -> {
            Input<Map<Object, Object>, Map.Entry<Object, Object>> map = trial.draw(inputs);
            List<Object> keys = map.elements().stream().map(Map.Entry::getKey).toList();
            Object wanted = trial.pick(8) == 7 ? "value" : drawWanted(trial, keys);
            trial.call("containsKey", map, wanted)
                    .returns(keys.contains(wanted), () -> Containment.containsKey(map.get(), wanted));
            map.assertUnchanged();
        });
    }

    @Test
    @Why(
            "any Collection or Map has the last word; a ClassCastException means false, a NullPointerException only for null")
    void takesTheWordOfAnyContainer() {
        Search.forAll(trial -> {
            HiddenContainer container = HiddenContainer.draw(trial);
            trial.call(container.call()).agrees(container::expected, container::ask);
        });
    }

    @Test
    @Why("a NullPointerException in the search for a value that is not null is a bug, and reaches the caller")
    void letsABugInEqualsOrInTheTestReachTheCaller() {
        Search.forAll(1, trial -> {
            Throwable bug = trial.planted(new NullPointerException("a bug"));
            Supplier<Object> broken = () -> trial.named("an object whose equals throws", new Object() {
                @Override
                public boolean equals(Object other) {
                    return Callbacks.raise(bug);
                }

                @Override
                public int hashCode() {
                    return 0;
                }
            });
            List<Object> items = List.of(broken.get());
            Object wanted = broken.get();
            Iterable<Object> plain = trial.named("an Iterable of one such", items::iterator);
            Predicate<Object> test = trial.named("a test that throws", item -> Callbacks.raise(bug));
            ThrowingSupplier<Object> fails = () -> Callbacks.raise(bug);
            trial.call("contains", items, wanted).quietly().agrees(fails, () -> Containment.contains(items, wanted));
            trial.call("contains", plain, wanted).quietly().agrees(fails, () -> Containment.contains(plain, wanted));
            trial.call("find", items, test).quietly().agrees(fails, () -> Containment.find(items, test));
            trial.call("contains", items.toArray(), wanted).agrees(fails, () -> CONTAINS.call(items.toArray(), wanted));
        });
    }

    @Test
    @Why("find gives the very first element that is not null and passes, and never shows null to the test")
    void findsInAnyIterable() {
        Gen<Input<Iterable<Item>, Item>> inputs =
                Inputs.iterablesReadOnce(Values.rankedItems().orNull().lists());
        Gen<Integer> ranks = Numbers.ints(0, 9_999);
        Search.forAll(trial -> {
            Input<Iterable<Item>, Item> items = trial.draw(inputs);
            int least = trial.draw(ranks);
            Predicate<Item> test = trial.named("rank >= " + least, item -> {
                trial.check(item != null, "find({}, test) showed null to the test", items);
                return item.rank() >= least;
            });
            trial.call("find", items, test)
                    .by(Match.IDENTICAL)
                    .returns(
                            items.elements().stream()
                                    .filter(Objects::nonNull)
                                    .filter(test)
                                    .findFirst(),
                            () -> Containment.find(items.get(), test));
            items.assertUnchanged();
        });
    }

    @Test
    @Why("a sorted set or map holds what its own order says that it holds, null included")
    void letsAnyOrderDecide() {
        Gen<String> tags = Gen.of("red", "RED", "tan", "green").orNull();
        Gen<Comparator<String>> orders = Gen.oneOf(
                Gen.named("ignoring case, nulls first", Comparator.nullsFirst(String.CASE_INSENSITIVE_ORDER)),
                Gen.named("by length, nulls last", Comparator.nullsLast(Comparator.comparing(String::length))),
                Gen.named(
                        "by text, with null as \"red\"",
                        Comparator.<String, String>comparing(tag -> tag == null ? "red" : tag)));
        Gen<Input<NavigableSet<String>, String>> sets = Inputs.sortedSets(tags.lists(0, 5), orders);
        Gen<Input<NavigableMap<String, Integer>, Map.Entry<String, Integer>>> maps =
                Inputs.sortedMaps(tags.lists(0, 5), Gen.of(1, null), orders);
        Search.forAll(trial -> {
            String wanted = trial.draw(Gen.of("red", null, "RED", "tan", "green"));
            if (trial.pick(2) == 0) {
                Input<NavigableSet<String>, String> set = trial.draw(sets);
                trial.call("contains", set, wanted)
                        .returns(set.twin().contains(wanted), () -> Containment.contains(set.get(), wanted));
            } else {
                Input<NavigableMap<String, Integer>, Map.Entry<String, Integer>> map = trial.draw(maps);
                trial.call("containsKey", map, wanted)
                        .returns(map.twin().containsKey(wanted), () -> Containment.containsKey(map.get(), wanted));
            }
        });
    }

    @Test
    @Exotic
    @Why("equals alone decides: an array equals only itself, 0.0 is not -0.0, and two kinds of list may be equal")
    void tellsLookAlikesApart() {
        List<Object> values = Arrays.asList(
                new int[] {1},
                new int[] {1},
                0.0,
                -0.0,
                1,
                1L,
                "1",
                "Aa",
                "BB",
                "aa",
                null,
                "null",
                new BigDecimal("1.0"),
                new BigDecimal("1.00"),
                List.of(1),
                new ArrayList<>(List.of(1)));
        Search.forAll(1, trial -> {
            for (Object element : values) {
                List<Object> items = Collections.singletonList(element);
                Iterable<Object> plain = items::iterator;
                Object[] array = items.toArray(
                        (Object[]) Array.newInstance(element == null ? Object.class : element.getClass(), 0));
                for (Object wanted : values) {
                    boolean equal = Objects.equals(element, wanted);
                    trial.call("contains(a plain Iterable of {}, {})", element, wanted)
                            .quietly()
                            .returns(equal, () -> Containment.contains(plain, wanted));
                    trial.call("contains", array, wanted).quietly().returns(equal, () -> CONTAINS.call(array, wanted));
                }
            }
        });
    }

    private static void assertEverywhere(boolean expected, List<String> tags, String wanted) {
        given("items", tags);
        given("wanted", wanted);
        Iterable<String> plain = tags::iterator;
        Map<String, Integer> counts = new HashMap<>();
        tags.forEach(tag -> counts.put(tag, 1));
        assertEquals(expected, Containment.contains(new ArrayList<>(tags), wanted), "in an ArrayList");
        assertEquals(expected, Containment.contains(new HashSet<>(tags), wanted), "in a HashSet");
        assertEquals(expected, Containment.contains(plain, wanted), "in an Iterable that is no collection");
        assertEquals(expected, Containment.contains(tags.toArray(new String[0]), wanted), "in an array");
        assertEquals(expected, Containment.containsKey(counts, wanted), "among a map's keys");
    }

    private static Object drawWanted(Trial trial, List<Object> elements) {
        int kind = elements.isEmpty() ? 0 : trial.pick(4);
        return kind == 3 ? elements.get(elements.size() - 1) : trial.draw(kind == 2 ? Gen.among(elements) : VALUES);
    }
}
