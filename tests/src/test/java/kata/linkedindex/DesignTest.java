package kata.linkedindex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Sequences;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("keys() is a snapshot: later calls do not show in it, and changing it does not change the cache")
    void handsOutASnapshotOfItsKeys() {
        Gen<Integer> keys = Numbers.ints(0, 4);
        Sequences.against(Object::new, () -> new LruCache<Integer, Integer>(3, (key, value) -> {}))
                .run("put({}, 0)", keys, (none, key) -> {}, (cache, key) -> cache.put(key, 0))
                .run("get", keys, (none, key) -> {}, LruCache::get)
                .run("remove", keys, (none, key) -> {}, LruCache::remove)
                .step((trial, none, cache) -> {
                    List<Integer> snapshot = trial.call("keys").gives(cache::keys);
                    List<Integer> then = new ArrayList<>(snapshot);
                    trial.later(() -> trial.call("(an earlier keys())").returns(then, () -> new ArrayList<>(snapshot)));
                })
                .agree(60);
    }

    @Test
    void givesOutNeitherIndexNorOrder() {
        AddedApi.ofMutable(
                        LruCache.class,
                        () -> holding("a", "b"),
                        cache -> List.of(cache.keys(), cache.size(), cache.peek("a"), cache.peek("b")))
                .and(() -> holding("a"))
                .and(DesignTest::holding)
                .typeArguments(String.class, Integer.class)
                .arguments("a", 1)
                .because("whoever reaches the index or the order alone can make the two disagree");
    }

    private static LruCache<String, Integer> holding(String... keys) {
        LruCache<String, Integer> cache = new LruCache<String, Integer>(3, (key, value) -> {});
        Arrays.stream(keys).forEach(key -> cache.put(key, 1));
        return cache;
    }
}
