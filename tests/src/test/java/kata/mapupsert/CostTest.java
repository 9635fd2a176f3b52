package kata.mapupsert;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.LOGARITHMIC;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;

class CostTest {
    @Test
    void buildsAnInitialValueOnlyToStoreIt() {
        countCalls(true);
    }

    @Test
    void changesAValueOnlyToStoreIt() {
        countCalls(false);
    }

    @Test
    void neverWalksTheMap() {
        Cost.of(n -> filled(new TreeMap<>(), n), counts -> {
                    int first = counts.size();
                    for (int key = first; key < first + 30; key += 3) {
                        MapUpdates.updateIfPresent(counts, key, old -> -1);
                        MapUpdates.insertIfAbsent(counts, key, () -> 1);
                        MapUpdates.insertIfAbsent(counts, key, () -> -1);
                        MapUpdates.upsert(counts, key + 1, () -> 1, old -> -1);
                        MapUpdates.upsert(counts, key + 1, () -> -1, old -> 2);
                        MapUpdates.updateIfPresent(counts, key + 1, old -> Integer.MAX_VALUE);
                        MapUpdates.increment(counts, key + 2);
                        MapUpdates.increment(counts, key);
                    }
                    assertThrows(ArithmeticException.class, () -> MapUpdates.increment(counts, first + 1));
                    assertThrows(
                            NullPointerException.class, () -> MapUpdates.upsert(counts, -1, () -> null, old -> null));
                    assertThrows(
                            NullPointerException.class, () -> MapUpdates.upsert(counts, 0, () -> null, old -> null));
                    return List.of(counts.size() - first, counts.get(first));
                })
                .alsoOn("a HashMap", n -> filled(new HashMap<>(4 * n), n))
                .each("call", n -> 83)
                .usuallyUpTo(8_192)
                .returns(List.of(30, 2))
                .growsAtMost(LOGARITHMIC)
                .because("the map can find a key by itself; neither a loop nor a backup copy is needed");
    }

    private static void countCalls(boolean ofInitial) {
        Gen<List<Integer>> keyLists = Numbers.ints(0, 3).lists(1, 8);
        Search.forAll(60, trial -> {
            Calls built = trial.counter("calls of initial in the last call");
            Calls changes = trial.counter("calls of change in the last call");
            Supplier<Integer> initial = built.supplier(() -> 0);
            int step = trial.given("change adds", trial.pick(2));
            UnaryOperator<Integer> change = changes.<Integer, Integer>function(old -> old + step)::apply;
            Map<Integer, Integer> map = trial.pick(2) == 0 ? new HashMap<>() : new ConcurrentHashMap<>();
            for (Integer key : trial.draw(keyLists)) {
                boolean present = map.containsKey(key);
                int method = trial.pick(3);
                built.reset();
                changes.reset();
                switch (method) {
                    case 0 ->
                        trial.call("insertIfAbsent(map, {}, initial)", key)
                                .runs(() -> MapUpdates.insertIfAbsent(map, key, initial));
                    case 1 ->
                        trial.call("updateIfPresent(map, {}, change)", key)
                                .runs(() -> MapUpdates.updateIfPresent(map, key, change));
                    default ->
                        trial.call("upsert(map, {}, initial, change)", key)
                                .runs(() -> MapUpdates.upsert(map, key, initial, change));
                }
                boolean stored = ofInitial ? !present && method != 1 : present && method != 0;
                (ofInitial ? built : changes)
                        .areExactly(stored ? 1 : 0)
                        .because("a function is called once if its result will be stored, and otherwise not at all");
            }
        });
    }

    private static Map<Integer, Integer> filled(Map<Integer, Integer> map, int n) {
        ascendingInts(n).forEach(key -> map.put(key, 0));
        return map;
    }
}
