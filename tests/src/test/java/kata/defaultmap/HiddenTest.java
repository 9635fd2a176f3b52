package kata.defaultmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.forRandomCases;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import stepwise.kit.Equality;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Item;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    @Test
    @Why("get returns a default for a missing key, and does not store it")
    void readsADefaultWithoutStoringIt() {
        DefaultMap<String, Double> best = new DefaultMap<String, Double>(() -> Double.MAX_VALUE);
        assertEquals(Double.MAX_VALUE, best.get("a"), "get(\"a\") on an empty map");
        assertEquals(0, best.size(), "size()");
    }

    @Test
    @Why("getOrInsert asks the supplier for a new key, and remembers the answer")
    void numbersNewKeysFromACounter() {
        DefaultMap<String, Integer> ids = new DefaultMap<String, Integer>(new AtomicInteger(42)::getAndIncrement);
        List<String> keys = given("getOrInsert of", List.of("a", "b", "c", "a"));
        assertEquals(
                List.of(42, 43, 44, 42), keys.stream().map(ids::getOrInsert).toList());
        assertEquals(3, ids.size(), "size()");
    }

    @Test
    @Why("every default comes from a call of its own, so no two keys share a list")
    void givesEachKeyADefaultOfItsOwn() {
        DefaultMap<String, List<Integer>> lists = new DefaultMap<String, List<Integer>>(ArrayList::new);
        after("getOrInsert(\"a\").add(1), then get(\"b\").add(2)");
        lists.getOrInsert("a").add(1);
        lists.get("b").add(2);
        assertEquals(List.of(1), lists.get("a"), "get(\"a\")");
        assertEquals(List.of(), lists.get("b"), "get(\"b\")");
        assertEquals(List.of(), lists.getOrInsert("c"), "getOrInsert(\"c\")");
    }

    @Test
    @Why("a null value, given to put or made by the supplier, is refused, and nothing is stored")
    void refusesNullValues() {
        DefaultMap<String, String> map = new DefaultMap<String, String>(() -> null);
        assertThrows(NullPointerException.class, () -> map.put("a", null), "put of null");
        assertThrows(NullPointerException.class, () -> map.get("a"), "get with a null default");
        assertThrows(NullPointerException.class, () -> map.getOrInsert("a"), "getOrInsert with a null default");
        assertEquals(0, map.size(), "size()");
    }

    @Test
    @Why("a HashMap looks in the bucket of the hash code first, so equal keys need equal hash codes")
    void findsAValueByAnEqualKey() {
        BitSet roomy = new BitSet(1_000);
        roomy.or(bits(1, 70));
        VisitKey stored = new VisitKey(3, bits(1, 70));
        VisitKey asked = new VisitKey(3, roomy);
        after("two keys are made, each of node 3 and the bits {1, 70}");
        assertTrue(stored.equals(asked), "equals");
        assertTrue(stored.hashCode() == asked.hashCode(), "their hash codes are equal");
        DefaultMap<VisitKey, Double> best = new DefaultMap<VisitKey, Double>(() -> Double.MAX_VALUE);
        best.put(stored, 7.5);
        assertEquals(7.5, best.get(asked), "get by the second key");
    }

    @Test
    @Why("both parts count, and so does every bit")
    void tellsDifferentKeysApart() {
        VisitKey key = new VisitKey(3, bits(0));
        after("a key is made of node 3 and the bits {0}");
        assertFalse(key.equals(new VisitKey(4, bits(0))), "equals node 4 with {0}");
        assertFalse(key.equals(new VisitKey(3, bits(32))), "equals node 3 with {32}");
        assertFalse(key.equals(new VisitKey(3, bits(0, 64))), "equals node 3 with {0, 64}");
        assertFalse(key.equals(null), "equals null");
        assertFalse(key.equals(new Object()), "equals a plain Object");
    }

    @Test
    @Why("a stored value wins over the default, only put and getOrInsert store one, and a refused null changes nothing")
    void agreesWithAPlainMap() {
        Gen<Item> keys = Values.items();
        Gen<Item> values = Values.items().orNull();
        Sequences.against(
                        "the supplier returns in turn",
                        values.lists(1, 5),
                        Model::new,
                        defaults -> new DefaultMap<Item, Item>(inTurn(defaults)))
                .run("put", keys, values, Model::put, DefaultMap::put)
                .often()
                .call("getOrInsert", keys, Model::getOrInsert, DefaultMap::getOrInsert)
                .by(Match.IDENTICAL)
                .often()
                .call("get", keys, Model::get, DefaultMap::get)
                .by(Match.IDENTICAL)
                .observe("size", model -> model.stored.size(), DefaultMap::size)
                .agree();
    }

    @Test
    @Why("a key gives back its node and its bits, and two keys are equal exactly when both of those are")
    void comparesKeysByNodeAndBits() {
        Gen<Integer> nodes = Numbers.ints();
        Gen<Integer> indexes = Numbers.ints(0, 200).orHard(Numbers.ints(0, 70_000));
        Gen<List<Integer>> indexLists = indexes.lists(0, 70);
        Search.forAll(trial -> {
            int node = trial.draw(nodes);
            BitSet visited = new BitSet();
            trial.draw(indexLists).forEach(visited::set);
            int otherNode = trial.pick(3) == 2 ? trial.draw(nodes) : node;
            BitSet other = new BitSet(trial.pick(2) * 1_000);
            other.or(visited);
            int index = trial.draw(indexes);
            switch (trial.pick(4)) {
                case 0 -> {}
                case 1 -> other.flip(index);
                case 2 -> other.flip(visited.length() + index);
                default -> {
                    // The lowest bit moves to where a hash code, or a single long, cannot tell the difference.
                    int lowest = Math.max(0, other.nextSetBit(0));
                    other.clear(lowest);
                    other.flip(lowest + (32 << trial.pick(2)));
                }
            }
            VisitKey a = trial.call("a = new VisitKey", node, visited)
                    .gives(() -> new VisitKey(node, (BitSet) visited.clone()));
            boolean equal = node == otherNode && visited.equals(other);
            VisitKey b = trial.call("b = new VisitKey", otherNode, other).gives(() -> new VisitKey(otherNode, other));
            trial.call("a.node()").quietly().returns(node, a::node);
            trial.call("a.visited()").quietly().returns(visited, a::visited);
            trial.call("a.equals(a.visited())").quietly().returns(false, () -> a.equals(a.visited()));
            Equality.check(trial, a, b, equal);
        });
    }

    @Test
    @Exotic
    @Why("different keys are not equal, even if they have the same hash code")
    void tellsKeysWithOneHashCodeApart() {
        // Among 300,000 keys, two are all but sure to share a hash code, however good the hash is.
        // They are made in batches, each with a step budget of its own, so that a key may be costly to make.
        int batches = 600;
        int batchSize = 500;
        // By the low bits of a hash code, the latest key that had them. Boxing this many would be slow.
        int[] serials = new int[1 << 19];
        int[] hashes = new int[serials.length];
        AtomicInteger batchesDone = new AtomicInteger();
        AtomicBoolean found = new AtomicBoolean();
        forRandomCases(batches, unused -> {
            int first = 1 + batchSize * batchesDone.getAndIncrement();
            for (int serial = first; serial < first + batchSize && !found.get(); serial++) {
                int hash = new VisitKey(3, scattered(serial)).hashCode();
                int slot = hash & (serials.length - 1);
                int earlier = hashes[slot] == hash ? serials[slot] : 0;
                hashes[slot] = hash;
                serials[slot] = serial;
                if (earlier != 0) {
                    VisitKey a = new VisitKey(3, given("bits of a", scattered(earlier)));
                    VisitKey b = new VisitKey(3, given("bits of b", scattered(serial)));
                    assertFalse(a.equals(b), "a.equals(b)");
                    found.set(true);
                }
            }
        });
    }

    private static BitSet bits(int... indexes) {
        BitSet bits = new BitSet();
        Arrays.stream(indexes).forEach(bits::set);
        return bits;
    }

    private static Supplier<Item> inTurn(List<Item> defaults) {
        AtomicInteger calls = new AtomicInteger();
        return () -> defaults.get(calls.getAndIncrement() % defaults.size());
    }

    private static final class Model {
        private final Map<Item, Item> stored = new HashMap<>();
        private final Supplier<Item> fallback;

        Model(List<Item> defaults) {
            fallback = inTurn(defaults);
        }

        Item get(Item key) {
            return stored.containsKey(key) ? stored.get(key) : Objects.requireNonNull(fallback.get());
        }

        Item getOrInsert(Item key) {
            Item value = get(key);
            put(key, value);
            return value;
        }

        void put(Item key, Item value) {
            stored.put(key, Objects.requireNonNull(value));
        }
    }

    /** Different for each serial number, and all of one length. */
    private static BitSet scattered(int serial) {
        long mixed = serial * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
        return BitSet.valueOf(new long[] {mixed, 1});
    }
}
