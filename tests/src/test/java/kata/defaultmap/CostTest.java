package kata.defaultmap;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Growth.LOGARITHMIC;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Family;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;

class CostTest {
    @Test
    void spreadsAGridOfKeysOverManyHashCodes() {
        Map<Integer, Integer> sharing = new HashMap<>();
        for (int i = 0; i < 64 * 64; i++) {
            sharing.merge(key(i / 64, i % 64).hashCode(), 1, Integer::sum);
        }
        assertTrue(key(1, 2).hashCode() == key(1, 2).hashCode(), "equal keys have equal hash codes");
        Calls crowd = Calls.of("keys that share the most common hash code");
        IntStream.range(0, Collections.max(sharing.values())).forEach(key -> crowd.add());
        crowd.areAtMost(16)
                .because("at most 16 of the keys of the nodes 0 to 63 and the bits 0 to 5 may share a hash code");
    }

    @Test
    void callsTheSupplierOnlyForAMissingKey() {
        Gen<List<Integer>> keyLists = Numbers.ints(0, 30).lists(0, 40);
        Search.forAll(80, trial -> {
            Calls defaults = trial.counter("calls of the supplier");
            DefaultMap<Integer, Integer> map = new DefaultMap<Integer, Integer>(defaults.supplier(() -> 0));
            Set<Integer> stored = new HashSet<>();
            int misses = 0;
            for (Integer key : trial.draw(keyLists)) {
                switch (trial.pick(3)) {
                    case 0 -> {
                        trial.call("get", key).runs(() -> map.get(key));
                        misses += stored.contains(key) ? 0 : 1;
                    }
                    case 1 -> {
                        trial.call("getOrInsert", key).runs(() -> map.getOrInsert(key));
                        misses += stored.add(key) ? 1 : 0;
                    }
                    default -> {
                        trial.call("put", key, 0).runs(() -> map.put(key, 0));
                        stored.add(key);
                    }
                }
            }
            trial.call("size").quietly().runs(map::size);
            defaults.areExactly(misses)
                    .because("the supplier runs once for each read of a missing key, and at no other time");
        });
    }

    @Test
    void looksUpWithoutScanning() {
        lookUp(List.of(
                keys("keys that differ in low bits", i -> key(0, i)),
                keys("keys that differ in the node", i -> key(i, 5)),
                keys("keys with no bits", i -> key(-i)),
                keys("keys that differ in both parts", i -> key(i, i))));
    }

    @Test
    void staysFastWhenOnlyHighBitsDiffer() {
        lookUp(List.of(
                keys("keys that differ from bit 64 on", i -> key(0, 0, i)),
                keys("keys that differ from bit 32 on", i -> key(0, (long) i << 32)),
                keys("keys that differ from bit 48 on", i -> key(0, (long) i << 48)),
                keys("keys that differ from bit 576 on", i -> key(0, 1, 0, 0, 0, 0, 0, 0, 0, 0, i)),
                keys("keys that differ between two bits that all have", i -> key(0, 1, i, 1))));
    }

    private static VisitKey key(int node, long... words) {
        return new VisitKey(node, BitSet.valueOf(words));
    }

    private static Family<List<VisitKey>> keys(String name, IntFunction<VisitKey> key) {
        return Family.of(name, n -> IntStream.range(0, n).mapToObj(key).toList());
    }

    private static void lookUp(List<Family<List<VisitKey>>> families) {
        Cost.over(families, keys -> {
                    DefaultMap<VisitKey, Integer> map = new DefaultMap<VisitKey, Integer>(() -> 1);
                    int sum = 0;
                    for (VisitKey key : keys) {
                        sum += map.get(key) * map.getOrInsert(key);
                        map.put(key, 2);
                        sum += map.get(key) - 2;
                    }
                    return List.of(sum, map.size());
                })
                .each("lookup", n -> 4L * n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> List.of(n, n))
                .growsAtMost(LOGARITHMIC)
                .because("a lookup is fast only if the hash code takes in the node and every bit");
    }
}
