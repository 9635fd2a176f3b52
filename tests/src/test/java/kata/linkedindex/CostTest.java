package kata.linkedindex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Families;
import stepwise.kit.Family;
import stepwise.kit.Memory;

class CostTest {
    private static final int ROUNDS = 100;

    @Test
    void reachesAnyPlaceInTheOrderInConstantTime() {
        Cost.over(Family.mapAll(Families.distinctNumbers(), Filled::with), filled -> {
                    LruCache<Integer, Integer> cache = filled.cache();
                    int n = filled.keys().size();
                    int found = 0;
                    for (int round = 0; round < ROUNDS; round++) {
                        Integer key = filled.keys().get(round * n / ROUNDS);
                        found += cache.peek(key).isPresent() && cache.get(key).isPresent() ? 1 : 0;
                        found += cache.remove(key).isPresent() && cache.size() == n - 1 ? 1 : 0;
                        cache.put(key, round);
                        cache.put(key, -round);
                    }
                    return found;
                })
                .each("call", n -> 6 * ROUNDS)
                .usuallyUpTo(8_192)
                .returns(2 * ROUNDS)
                .growsStrictlyAtMost(CONSTANT)
                .because("a key has to lead straight to its place in the order, with no search of a list or a tree");
    }

    @Test
    void evictsInConstantTime() {
        Cost.of(n -> Filled.with(ascendingInts(n)).cache(), cache -> {
                    int capacity = cache.size();
                    for (int key = capacity; key < 2 * capacity; key++) {
                        cache.put(key, key);
                    }
                    return cache.peek(capacity - 1).isEmpty() ? cache.size() : -1;
                })
                .each("eviction", n -> n)
                .usuallyUpTo(8_192)
                .returnsFor(n -> n)
                .growsStrictlyAtMost(CONSTANT)
                .because("the entry to evict has to be at hand, with no search or sorting");
    }

    @Test
    void staysSmallHoweverLongItIsUsed() {
        Cost.of(n -> n, n -> {
                    LruCache<Integer, Integer> cache = empty(8);
                    for (int key = 0; key < n; key++) {
                        cache.put(key, key);
                        cache.get(key);
                    }
                    for (int use = 0; use < n; use++) {
                        cache.get(n - 1 - use % 2);
                    }
                    return cache;
                })
                .usuallyUpTo(2_048)
                .satisfies((n, cache) -> assertEquals(8, cache.size()))
                .heldMemoryGrowsAtMost(CONSTANT)
                .because("memory depends on the capacity, not on how many calls there have been");
    }

    @Test
    void letsGoOfWhatHasLeft() {
        LruCache<Object, Object> cache = empty(2);
        List<Object> evicted = List.of(new StringBuilder("key").toString(), new Object());
        List<Object> removed = List.of(new StringBuilder("other key").toString(), new Object());
        Object replaced = new Object();
        String why = "what the cache can still reach cannot be collected";

        cache.put(evicted.get(0), evicted.get(1));
        cache.put(removed.get(0), removed.get(1));
        cache.put("kept", replaced);
        Memory.of(cache).letsGoOfAll("an evicted key or value", evicted).because(why);
        cache.remove(removed.get(0));
        Memory.of(cache).letsGoOfAll("a removed key or value", removed).because(why);
        cache.put("kept", "new");
        Memory.of(cache).letsGoOf("a replaced value", replaced).because(why);
    }

    @Test
    void missesInConstantTime() {
        Cost.of(n -> Filled.with(ascendingInts(n)).cache(), cache -> {
                    int missed = 0;
                    for (int key = -ROUNDS; key < 0; key++) {
                        missed += cache.peek(key).isEmpty()
                                        && cache.get(key).isEmpty()
                                        && cache.remove(key).isEmpty()
                                ? 1
                                : 0;
                    }
                    return missed;
                })
                .each("call", n -> 3 * ROUNDS)
                .usuallyUpTo(2_048)
                .returns(ROUNDS)
                .growsAtMost(CONSTANT)
                .because("a key that is not there takes no longer than one that is");
    }

    @Test
    void listsItsKeysInLinearTime() {
        Cost.of(
                        n -> Filled.with(ascendingInts(n)).cache(),
                        cache -> cache.keys().size())
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("the keys are in order already, so one walk lists them");
    }

    private static <T> LruCache<T, T> empty(int capacity) {
        return new LruCache<T, T>(capacity, (key, value) -> {});
    }

    private record Filled(LruCache<Integer, Integer> cache, List<Integer> keys) {
        static Filled with(List<Integer> keys) {
            LruCache<Integer, Integer> cache = empty(keys.size());
            keys.forEach(key -> cache.put(key, key));
            return new Filled(cache, keys);
        }
    }
}
