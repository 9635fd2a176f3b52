package kata.smallmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Item;
import stepwise.kit.IteratorContract;
import stepwise.kit.MapContract;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<Item> KEYS = Values.items().orNull();
    private static final Gen<Integer> VALUES = Numbers.ints().orNull();
    private static final Gen<Integer> CAPACITIES = Numbers.ints(0, 20);
    private static final MapContract<Item, Integer> CONTRACT = MapContract.of(KEYS, VALUES);

    @Test
    @Why("put and remove answer with the value that was there, and keys match by equals, not by ==")
    void storesReplacesAndRemoves() {
        Map<String, Integer> sizes = new SmallMap<>(2);
        assertNull(sizes.put("s", 36), "the first put of s");
        assertNull(sizes.put("m", 38), "the first put of m");
        assertEquals(36, sizes.put(new String("s"), 34), "the second put of s");
        assertEquals(38, sizes.remove("m"), "the first remove of m");
        assertNull(sizes.remove("m"), "the second remove of m");
        assertHolds(Map.of("s", 34), sizes);
    }

    @Test
    @Why("null cannot mark an empty slot, since it is a legal key and a legal value")
    void holdsNullKeysAndValues() {
        Map<String, Integer> map = new SmallMap<>(4);
        after("put(null, 1) and put(\"a\", null)");
        map.put(null, 1);
        map.put("a", null);
        assertEquals(1, map.get(null), "get(null)");
        assertTrue(map.containsKey("a"), "containsKey(\"a\")");
        assertEquals(1, map.remove(null), "remove(null)");
        assertHolds(Collections.singletonMap("a", null), map);
    }

    @Test
    @Why("a removed key or value is not found again, and neither is a null that was never put")
    void findsNothingInUnusedSlots() {
        Map<String, Integer> map = filled(3);
        assertEquals(2, map.remove("c"), "remove(\"c\")");
        assertFalse(map.containsKey("c"), "containsKey(\"c\")");
        assertFalse(map.containsKey(null), "containsKey(null)");
        assertFalse(map.containsValue(2) || map.containsValue(null), "containsValue of 2 or of null");
        assertNull(map.put("d", 3), "put(\"d\", 3)");
        map.clear();
        assertNull(map.get("a"), "get(\"a\") after clear()");
        assertHolds(Map.of(), map);
    }

    @Test
    @Why("the Map contract fixes equals and hashCode, so that maps and entries of different classes can be equal")
    void comparesAndPrintsLikeAHashMap() {
        Map<String, Integer> map = filled(1);
        Map.Entry<String, Integer> entry = map.entrySet().iterator().next();
        assertTrue(entry.equals(Map.entry("a", 0)), "its entry equals Map.entry(\"a\", 0)");
        assertFalse(entry.equals(Map.entry("a", 1)), "its entry equals Map.entry(\"a\", 1)");
        assertEquals("a=0", entry.toString(), "its entry's toString()");
        assertEquals("{a=0}", map.toString(), "toString()");
        assertEquals(letters(3).hashCode(), filled(3).hashCode(), "hashCode()");
    }

    @Test
    @Why("a negative capacity is an IllegalArgumentException")
    void refusesANegativeCapacity() {
        Gen<Integer> capacities = Numbers.ints(Integer.MIN_VALUE, -1);
        Search.forAll(20, trial -> {
            int capacity = trial.draw(capacities);
            trial.call("new SmallMap<>", capacity)
                    .refuses(() -> new SmallMap<Item, Integer>(capacity), IllegalArgumentException.class);
        });
    }

    @Test
    @Why("from any capacity, the map grows as needed and answers as a HashMap does, for null too")
    void growsFromAnyCapacity() {
        fromAnyCapacity()
                .call("put", KEYS, VALUES, Map::put, Map::put)
                .often()
                .call("remove", KEYS, Map::remove, Map::remove)
                .call("get", KEYS, Map::get, Map::get)
                .call("containsKey", KEYS, Map::containsKey, Map::containsKey)
                .observe("size", Map::size, Map::size)
                .agree(100);
    }

    @Test
    @Why("a copy starts with the same entries, and then neither map affects the other")
    void copiesAnotherMap() {
        Gen<Input<Map<Item, Integer>, Map.Entry<Item, Integer>>> sources = Inputs.maps(KEYS.lists(0, 40), VALUES);
        Search.forAll(200, trial -> {
            Input<Map<Item, Integer>, Map.Entry<Item, Integer>> input = trial.draw(sources);
            Map<Item, Integer> first =
                    trial.call("first = new SmallMap<>", input).gives(() -> new SmallMap<Item, Integer>(input.get()));
            Map<Item, Integer> second =
                    trial.call("second = new SmallMap<>(first)").gives(() -> new SmallMap<Item, Integer>(first));
            Map<Item, Integer> firstModel = new HashMap<>(input.twin());
            Map<Item, Integer> secondModel = new HashMap<>(firstModel);
            CONTRACT.exercise(trial, "first", firstModel, first);
            CONTRACT.grow(trial, "first", firstModel, first);
            input.assertUnchanged();
            input.get().clear();
            trial.did("the source is cleared");
            CONTRACT.grow(trial, "second", secondModel, second);
            CONTRACT.compare(trial, "second", secondModel, second);
            CONTRACT.compare(trial, "first", firstModel, first);
        });
    }

    @Test
    @Why("a copy finds its keys with equals, however its source told them apart")
    void copiesAMapWithAnotherIdeaOfEqualKeys() {
        Map<String, Integer> byIdentity = new IdentityHashMap<>();
        byIdentity.put(new String("a"), 1);
        byIdentity.put(new String("a"), 1);
        after("a copy is made of an IdentityHashMap with two equal keys, a=1 and a=1");
        assertHolds(Map.of("a", 1), new SmallMap<String, Integer>(byIdentity));

        Map<String, Integer> caseless = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        caseless.put("a", 1);
        after("a copy is made of a TreeMap that ignores case and holds a=1, then put(\"A\", 2)");
        Map<String, Integer> copy = new SmallMap<String, Integer>(caseless);
        copy.put("A", 2);
        assertHolds(Map.of("a", 1, "A", 2), copy);
    }

    @Test
    @Why("an iterator's remove takes out only the entry that next last returned, and a next that throws returns none")
    void removesNothingMoreAfterAFailedNext() {
        Search.forAll(20, trial -> {
            Map<String, Integer> model = trial.given("entries", letters(trial.pick(5)));
            Map<String, Integer> actual = new SmallMap<String, Integer>(model);
            Map<String, Integer> left = new HashMap<>(model);
            Iterator<String> keys = trial.call("it = keySet().iterator()")
                    .gives(() -> actual.keySet().iterator());
            for (int toCome = model.size(); toCome > 0; toCome--) {
                String key = trial.call("it.next").gives(keys::next);
                if (toCome == 1 || trial.pick(3) == 2) {
                    trial.call("it.remove").runs(keys::remove);
                    left.remove(key);
                }
            }
            trial.call("it.next").refuses(keys::next, NoSuchElementException.class);
            trial.call("it.remove").refuses(keys::remove, IllegalStateException.class);
            trial.call("new HashMap<>(map)").returns(left, () -> new HashMap<>(actual));
        });
    }

    @Test
    @Why("an iterator's remove takes out the entry that next last returned, once, and all the others are still visited")
    void visitsEveryEntryWhileRemoving() {
        Gen<List<Item>> keyLists = KEYS.lists(0, 20);
        Search.forAll(200, trial -> {
            Map<Item, Integer> model = new HashMap<>();
            Map<Item, Integer> actual = new SmallMap<>(trial.draw("capacity", CAPACITIES));
            for (Item key : trial.draw(keyLists)) {
                trial.call("put", key, 0).returns(model.put(key, 0), () -> actual.put(key, 0));
            }
            trial.call("(the number of pairs that two nested loops over keySet() meet)")
                    .quietly()
                    .returns(model.size() * model.size(), () -> {
                        int pairs = 0;
                        for (Item outer : actual.keySet()) {
                            for (Item inner : actual.keySet()) {
                                pairs++;
                            }
                        }
                        return pairs;
                    });
            IteratorContract.over(model.keySet())
                    .inAnyOrder()
                    .removing(model::remove)
                    .walk(trial, "keySet().iterator()", actual.keySet());
            CONTRACT.compare(trial, "", model, actual);
        });
    }

    @Test
    @Why("the views are live, and removing a key, a value or an entry from one removes from the map, null or not")
    void removesThroughItsViews() {
        fromAnyCapacity()
                .run("put", KEYS, VALUES, Map::put, Map::put)
                .often()
                .call(
                        "keySet().remove({})",
                        KEYS,
                        (map, key) -> map.keySet().remove(key),
                        (map, key) -> map.keySet().remove(key))
                .call(
                        "entrySet().remove(entry({}, {}))",
                        KEYS,
                        VALUES,
                        HiddenTest::removeEntry,
                        HiddenTest::removeEntry)
                .step((trial, model, actual) -> {
                    Integer value = trial.draw(VALUES);
                    // Which of several equal values goes is left open.
                    if (Collections.frequency(model.values(), value) <= 1) {
                        trial.call("values().remove", value)
                                .returns(
                                        model.values().remove(value),
                                        () -> actual.values().remove(value));
                    }
                })
                .observe((trial, model, actual) -> CONTRACT.compare(trial, "", model, actual))
                .upTo(20)
                .agree();
    }

    @Test
    @Why("an entry writes to the map, and compares, hashes and prints as a HashMap's, until a key is gained or lost")
    void keepsItsEntriesWorkingWhileTheKeysStay() {
        Gen<List<Item>> keyLists = KEYS.distinctLists(1, 70);
        Search.forAll(200, trial -> {
            Map<Item, Integer> model = new HashMap<>();
            Map<Item, Integer> actual = new SmallMap<>(trial.draw("capacity", CAPACITIES));
            List<Item> keys = trial.draw(keyLists);
            for (Item key : keys) {
                Integer value = trial.draw(VALUES);
                trial.call("put", key, value).returns(model.put(key, value), () -> actual.put(key, value));
            }
            List<Map.Entry<Item, Integer>> entries = new ArrayList<>();
            trial.call("entrySet().forEach(entries::add)")
                    .runs(() -> actual.entrySet().forEach(entries::add));
            trial.call("entries.size()").quietly().returns(keys.size(), entries::size);
            Map.Entry<Item, Integer> entry = trial.draw(Gen.among(entries));
            Item key = trial.call("entry.getKey()").quietly().gives(entry::getKey);
            trial.did("entry = the one of them for {}", key);

            Item other = trial.draw(Gen.among(keys));
            trial.call("get", other).quietly().returns(model.get(other), () -> actual.get(other));
            if (!Objects.equals(other, key)) {
                trial.call("put", other, 7).returns(model.put(other, 7), () -> actual.put(other, 7));
            }
            Integer value = trial.draw(VALUES);
            trial.call("entry.setValue", value).returns(model.put(key, value), () -> entry.setValue(value));
            Map.Entry<Item, Integer> same = new AbstractMap.SimpleEntry<>(key, value);
            trial.call("entry.equals", same).quietly().returns(true, () -> entry.equals(same));
            trial.call("entry.equals", key).quietly().returns(false, () -> entry.equals(key));
            trial.call("entry.hashCode()").quietly().returns(same.hashCode(), entry::hashCode);
            trial.call("entry.toString()").quietly().returns(same.toString(), entry::toString);
            CONTRACT.compare(trial, "", model, actual);
            // After a put under its key the entry still writes to the map, and the old value is the map's.
            trial.call("put", key, 8).returns(model.put(key, 8), () -> actual.put(key, 8));
            Integer last = trial.pick(2) == 0 ? trial.draw(VALUES) : value;
            trial.call("entry.setValue", last).returns(8, () -> entry.setValue(last));
            trial.call("get", key).returns(last, () -> actual.get(key));
            trial.call("size").quietly().returns(model.size(), actual::size);
        });
    }

    @Test
    @Why("it is a complete Map: its methods, its live views and their entries do what those of a HashMap do")
    void keepsTheContractOfAMap() {
        CONTRACT.asking(Values.objects()).addTo(fromAnyCapacity()).upTo(40).agree(300);
    }

    @Test
    @Why("keys of any types may share a map, equals says which are the same, and put stores its very value")
    void takesKeysOfAnyType() {
        Gen<Object> keys = Values.objects().orHard(Values.arrays()).orNull();
        Sequences.against(HashMap<Object, Item>::new, () -> new SmallMap<Object, Item>(2))
                .call("put", keys, Values.items(), Map::put, Map::put)
                .by(Match.IDENTICAL)
                .often()
                .call("remove", keys, Map::remove, Map::remove)
                .by(Match.IDENTICAL)
                .call("get", keys, Map::get, Map::get)
                .by(Match.IDENTICAL)
                .observe("size", Map::size, Map::size)
                .upTo(20)
                .agree();
    }

    /** a=0, b=1 and so on. */
    private static Map<String, Integer> letters(int count) {
        Map<String, Integer> letters = new LinkedHashMap<>();
        IntStream.range(0, count).forEach(i -> letters.put(Character.toString('a' + i), i));
        return letters;
    }

    private static Map<String, Integer> filled(int count) {
        Map<String, Integer> map = new SmallMap<>(8);
        given("entries", letters(count)).forEach(map::put);
        return map;
    }

    private static void assertHolds(Map<String, Integer> expected, Map<String, Integer> map) {
        Map<String, Integer> listed = new HashMap<>();
        new ArrayList<>(map.entrySet()).forEach(entry -> listed.put(entry.getKey(), entry.getValue()));
        assertEquals(expected, listed, "the entries, collected in a list and then read");
        assertEquals(expected.size(), map.size(), "size()");
        expected.forEach((key, value) -> assertEquals(value, map.get(key), "get of " + key));
    }

    private static Sequences<Map<Item, Integer>, Map<Item, Integer>> fromAnyCapacity() {
        return Sequences.against(
                "capacity", CAPACITIES, capacity -> new HashMap<>(), capacity -> new SmallMap<>(capacity));
    }

    private static boolean removeEntry(Map<Item, Integer> map, Item key, Integer value) {
        return map.entrySet().remove(new AbstractMap.SimpleEntry<>(key, value));
    }
}
