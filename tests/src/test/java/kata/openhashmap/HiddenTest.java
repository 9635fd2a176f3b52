package kata.openhashmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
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
    private static final Gen<Item> KEYS = Values.items();
    private static final Gen<Integer> VALUES = Numbers.ints().orNull();

    private final Map<String, Integer> map = new ProbingMap<>();

    @Test
    @Why("put and remove answer with the value that was there, and a missing key with null")
    void storesReplacesAndRemoves() {
        assertNull(map.put("fig", 1), "put(\"fig\", 1)");
        assertEquals(1, map.put("fig", 2), "then put(\"fig\", 2)");
        assertEquals(2, map.remove("fig"), "then remove(\"fig\")");
        assertNull(map.get("fig"), "then get(\"fig\")");
        assertEquals(0, map.size(), "then size()");
    }

    @Test
    @Why("values may be null, but put refuses a null key")
    void holdsNullValuesButNoNullKey() {
        map.put("fig", null);
        after("put(\"fig\", null)");
        assertThrows(NullPointerException.class, () -> map.put(null, 1), "put(null, 1)");
        assertEquals("{fig=null}", map.toString(), "toString()");
        assertEquals("fig=null", map.entrySet().iterator().next().toString(), "the entry's toString()");
    }

    @Test
    @Why("no remove may make another key unreachable, even one with the same hash code")
    void reachesKeysBehindARemovedOne() {
        putCollidingKeysAndRemoveTheFirst();
        assertEquals(2, map.get("BB"), "get(\"BB\")");
    }

    @Test
    @Why("no put may store a key twice, even after another of the same hash code was removed")
    void neverStoresAKeyTwice() {
        putCollidingKeysAndRemoveTheFirst();
        assertEquals(2, map.put("BB", 3), "put(\"BB\", 3)");
        assertEquals(1, map.size(), "then size()");
    }

    @Test
    @Why("with any hash codes and at any size, every key that was put is found until it is removed")
    void findsItsKeysThroughGrowthAndChurn() {
        Sequences.against(HashMap<Item, Integer>::new, ProbingMap<Item, Integer>::new)
                .call("put", KEYS, VALUES, Map::put, Map::put)
                .often()
                .call("remove", KEYS.orNull(), Map::remove, Map::remove)
                .call("get", KEYS.orNull(), Map::get, Map::get)
                .call("containsKey", KEYS.orNull(), Map::containsKey, Map::containsKey)
                .step((trial, model, actual) ->
                        trial.call("put", null, 0).refuses(() -> actual.put(null, 0), NullPointerException.class))
                .observe("size", Map::size, Map::size)
                .agree(100);
    }

    @Test
    @Why("an iterator visits every entry exactly once, also while it removes some, and refuses misuse")
    void visitsEveryEntryOnceWhileRemoving() {
        MapContract<Item, Integer> contract = MapContract.of(KEYS, VALUES);
        Search.forAll(200, trial -> {
            Map<Item, Integer> model = new HashMap<>();
            Map<Item, Integer> actual = new ProbingMap<>();
            for (Item key : trial.draw(KEYS.lists(0, 40))) {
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
            contract.compare(trial, "", model, actual);
        });
    }

    @Test
    @Why("it is a complete Map: its methods, its live views and their entries do what those of a HashMap do")
    void keepsTheContractOfAMap() {
        MapContract.of(KEYS, VALUES)
                .asking(Values.objects().orNull())
                .sequences(HashMap::new, ProbingMap<Item, Integer>::new)
                .upTo(70)
                .agree();
    }

    @Test
    @Why("an entry writes to the map, and compares, hashes and prints as a HashMap's, until a key is gained or lost")
    void keepsItsEntriesWorkingWhileTheKeysStay() {
        Gen<List<Item>> keyLists = KEYS.distinctLists(1, 70);
        Search.forAll(200, trial -> {
            Map<Item, Integer> model = new HashMap<>();
            Map<Item, Integer> actual = new ProbingMap<>();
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
            if (!other.equals(key)) {
                trial.call("put", other, 7).returns(model.put(other, 7), () -> actual.put(other, 7));
            }
            Integer value = trial.draw(VALUES);
            trial.call("entry.setValue", value).returns(model.put(key, value), () -> entry.setValue(value));
            Map.Entry<Item, Integer> same = new AbstractMap.SimpleEntry<>(key, value);
            trial.call("entry.equals", same).quietly().returns(true, () -> entry.equals(same));
            trial.call("entry.equals", key).quietly().returns(false, () -> entry.equals(key));
            trial.call("entry.hashCode()").quietly().returns(same.hashCode(), entry::hashCode);
            trial.call("entry.toString()").quietly().returns(same.toString(), entry::toString);
            MapContract.of(KEYS, VALUES).compare(trial, "", model, actual);
            // After a put under its key the entry still writes to the map. What it returns then is left open.
            trial.call("put", key, 8).returns(model.put(key, 8), () -> actual.put(key, 8));
            Integer last = trial.pick(2) == 0 ? trial.draw(VALUES) : value;
            trial.call("entry.setValue", last).runs(() -> entry.setValue(last));
            trial.call("get", key).returns(last, () -> actual.get(key));
            trial.call("size").quietly().returns(model.size(), actual::size);
        });
    }

    @Test
    @Why("keys of any types may share a map, equals says which are the same, and put stores its very value")
    void takesKeysOfAnyType() {
        Gen<Object> keys = Values.objects();
        Sequences.against(HashMap<Object, Object>::new, ProbingMap<Object, Object>::new)
                .call("put", keys, Values.items().orNull(), Map::put, Map::put)
                .by(Match.IDENTICAL)
                .often()
                .call("remove", keys, Map::remove, Map::remove)
                .call("get", keys, Map::get, Map::get)
                .by(Match.IDENTICAL)
                .observe("size", Map::size, Map::size)
                .upTo(40)
                .agree(60);
    }

    @Test
    @Why("a hash code may be any int, Integer.MIN_VALUE too, and any number of keys may share one")
    void takesAnyHashCodeAtAnySize() {
        // 0x80008000 is what the usual h ^ (h >>> 16) turns into Integer.MIN_VALUE.
        Gen<Integer> hashes = Numbers.ints().orHard(Gen.of(Integer.MIN_VALUE, Integer.MAX_VALUE, -1, 0, 0x80008000));
        Gen<Integer> ids = Numbers.ints(0, 300);
        Gen<Hashed> keys = Gen.from(trial -> new Hashed(trial.draw(ids), trial.draw(hashes)));
        Sequences.against(LinkedHashMap<Hashed, Integer>::new, ProbingMap<Hashed, Integer>::new)
                .call("put", keys, VALUES, Map::put, Map::put)
                .often()
                .step((trial, model, actual) -> {
                    Hashed key = trial.draw(model.isEmpty() ? keys : Gen.among(new ArrayList<>(model.keySet())));
                    trial.call("remove", key).returns(model.remove(key), () -> actual.remove(key));
                })
                .observe((trial, model, actual) -> MapContract.of(keys, VALUES).compare(trial, "", model, actual))
                .upTo(140)
                .agree(80);
    }

    @Test
    @Why("the views are live, removing from one removes from the map, and a null value is a value like any other")
    void removesThroughItsViews() {
        Gen<Integer> values = Gen.of(0, 1, null);
        Sequences.against(HashMap<Item, Integer>::new, ProbingMap<Item, Integer>::new)
                .run("put", KEYS, values, Map::put, Map::put)
                .often()
                .call(
                        "keySet().remove({})",
                        KEYS.orNull(),
                        (map, key) -> map.keySet().remove(key),
                        (map, key) -> map.keySet().remove(key))
                .call(
                        "entrySet().remove(entry({}, {}))",
                        KEYS.orNull(),
                        values,
                        HiddenTest::removeEntry,
                        HiddenTest::removeEntry)
                .call(
                        "entrySet().contains(entry({}, {}))",
                        KEYS.orNull(),
                        values,
                        HiddenTest::containsEntry,
                        HiddenTest::containsEntry)
                .call("containsValue", values, Map::containsValue, Map::containsValue)
                .run("clear", Map::clear, Map::clear)
                .observe("containsValue(null)", map -> map.containsValue(null), map -> map.containsValue(null))
                .observe((trial, model, actual) -> MapContract.of(KEYS, values).compare(trial, "", model, actual))
                .upTo(20)
                .agree();
    }

    private void putCollidingKeysAndRemoveTheFirst() {
        after("put(\"Aa\", 1); put(\"BB\", 2); remove(\"Aa\")");
        map.put("Aa", 1);
        map.put("BB", 2);
        map.remove("Aa");
    }

    private record Hashed(int id, int hash) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Hashed key && key.id == id && key.hash == hash;
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private static boolean removeEntry(Map<Item, Integer> map, Item key, Integer value) {
        return map.entrySet().remove(new AbstractMap.SimpleEntry<>(key, value));
    }

    private static boolean containsEntry(Map<Item, Integer> map, Item key, Integer value) {
        return map.entrySet().contains(new AbstractMap.SimpleEntry<>(key, value));
    }
}
