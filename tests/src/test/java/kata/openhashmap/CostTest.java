package kata.openhashmap;

import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Family;

class CostTest {
    @Test
    void spreadsHashCodesThatDifferInTheirUpperBits() {
        Cost.of(n -> n, n -> {
                    Map<Integer, Integer> map = new ProbingMap<>();
                    int found = 0;
                    for (int i = 0; i < n; i++) {
                        map.put(i << 16, i);
                        found += map.containsKey(i << 16) && map.get(i << 16) == map.size() - 1 ? 1 : 0;
                    }
                    return found;
                })
                .usuallyUpTo(8_192)
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because(
                        "calls take constant time on average, also when hash codes differ only in their upper 16 bits");
    }

    @Test
    void staysFastWhileKeysComeAndGo() {
        // A roomy table that reuses its tombstones takes this many rounds to run out of empty slots.
        Cost.of(CostTest::filled, map -> churn(map, 48 * map.size()))
                .usuallyUpTo(512)
                .returnsFor(n -> 48 * n)
                .growsAtMost(LINEAR)
                .because("a search for a missing key ends only at an empty slot, so churn must not use those up");
    }

    @Test
    void staysFastWhileAnIteratorRemovesTheKeys() {
        Cost.of(CostTest::filled, map -> {
                    int size = map.size();
                    int added = 0;
                    for (int round = 1; round <= 48; round++) {
                        map.keySet().removeIf(key -> true);
                        for (int i = round * size; i < (round + 1) * size; i++) {
                            map.put(key(i), i);
                        }
                        added += map.size();
                    }
                    return added;
                })
                .usuallyUpTo(512)
                .returnsFor(n -> 48 * n)
                .growsAtMost(LINEAR)
                .because("calls stay constant after churn, also when it is an iterator that removes the keys");
    }

    @Test
    void staysFastWhileOneKeyComesAndGoes() {
        Cost.of(CostTest::filled, map -> {
                    int removed = 0;
                    for (int round = 2 * map.size(); round > 0; round--) {
                        map.put(key(-1), 1);
                        removed += map.remove(key(-1));
                    }
                    return removed;
                })
                .usuallyUpTo(8_192)
                .returnsFor(n -> 2 * n)
                .growsAtMost(LINEAR)
                .because("calls stay constant while one key is put and removed over and over");
    }

    @Test
    void findsAndMissesInConstantTime() {
        Cost.of(CostTest::filled, map -> {
                    int size = map.size();
                    int right = 0;
                    for (int i = 0; i < size; i++) {
                        map.put(key(i), null);
                        boolean hit = map.containsKey(key(i)) && map.get(key(i)) == null && map.size() == size;
                        boolean miss =
                                !map.containsKey(key(~i)) && map.get(key(~i)) == null && map.remove(key(~i)) == null;
                        right += hit && miss ? 1 : 0;
                    }
                    return right;
                })
                .each("call", n -> 7L * n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(CONSTANT)
                .because("a search looks at a few slots, whether the key is there or not, and whatever its value is");
    }

    @Test
    void staysFastWhileItIsNearlyDueToGrow() {
        List<Family<Churned>> loads = IntStream.of(100, 75, 70, 60)
                .mapToObj(percent -> Family.of(
                        "a map of just under " + percent + "% of n keys",
                        n -> new Churned(filled(Math.max(1, n * percent / 100 - 2)), 4 * n)))
                .toList();
        Cost.over(loads, input -> churn(input.map(), input.rounds()))
                .each("swap of a key", n -> 4L * n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> 4 * n)
                .growsAtMost(CONSTANT)
                .because("a rebuild has to leave room for many more calls, at whatever size the map stays");
    }

    @Test
    void iteratesInLinearTime() {
        Cost.of(CostTest::filled, map -> {
                    int visited = 0;
                    for (Iterator<Map.Entry<Integer, Integer>> entries =
                                    map.entrySet().iterator();
                            entries.hasNext(); ) {
                        entries.next().setValue(0);
                        if (visited++ % 2 == 0) {
                            entries.remove();
                        }
                    }
                    return visited;
                })
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("an iterator goes on from where it is, also after a remove");
    }

    @Test
    void keepsTheTableSmallAfterChurn() {
        Cost.of(
                        n -> {
                            Map<Integer, Integer> map = filled(8);
                            churn(map, n);
                            return map;
                        },
                        map -> new ArrayList<>(map.keySet()).size())
                .alsoOn("keys that an iterator removed", n -> {
                    Map<Integer, Integer> map = filled(8);
                    for (int i = 8; i < n; i++) {
                        map.put(key(i), i);
                        map.values().removeIf(value -> value >= 8);
                    }
                    return map;
                })
                .usuallyUpTo(8_192)
                .returns(8)
                .growsAtMost(CONSTANT)
                .because(
                        "iterating takes time in proportion to the most entries held at once, however many came and went");
    }

    private static Map<Integer, Integer> filled(int n) {
        Map<Integer, Integer> map = new ProbingMap<>();
        ascendingInts(n).forEach(i -> map.put(key(i), i));
        return map;
    }

    /** Swaps the oldest key for a new one, again and again. Counts the rounds in which the map answered rightly. */
    private static int churn(Map<Integer, Integer> map, int rounds) {
        int size = map.size();
        int right = 0;
        for (int i = 0; i < rounds; i++) {
            boolean swapped = map.remove(key(i)) == i && map.put(key(size + i), size + i) == null;
            right += swapped && !map.containsKey(key(i)) ? 1 : 0;
        }
        return right;
    }

    /** Different for each i, and without a pattern that would favour one way of mixing over another. */
    private static int key(int i) {
        int mixed = i * 0x2C1B3C6D;
        mixed = (mixed ^ (mixed >>> 15)) * 0x297A2D39;
        return mixed ^ (mixed >>> 15);
    }

    private record Churned(Map<Integer, Integer> map, int rounds) {}
}
