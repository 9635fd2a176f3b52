package kata.openhashmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Item;
import stepwise.kit.IteratorContract;
import stepwise.kit.MapContract;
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

    private void putCollidingKeysAndRemoveTheFirst() {
        after("put(\"Aa\", 1); put(\"BB\", 2); remove(\"Aa\")");
        map.put("Aa", 1);
        map.put("BB", 2);
        map.remove("Aa");
    }
}
