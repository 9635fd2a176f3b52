package kata.linkedindex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import stepwise.kit.Callbacks;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Item;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Sequences;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<Item> KEYS = Values.items();

    private final List<String> evicted = new ArrayList<>();
    private LruCache<String, Integer> cache = withCapacity(2);

    @Test
    @Why("a get makes its entry the most recently used, so another one is next to go")
    void evictsTheLeastRecentlyUsed() {
        putEach("a", "b");
        after("get a");
        assertEquals(Optional.of(1), cache.get("a"), "the last get");
        put("c", 3);
        assertState(List.of("a", "c"), List.of("b=2"));
    }

    @Test
    @Why("an evicted entry is gone for every method")
    void forgetsAnEvictedKeyEverywhere() {
        putEach("a", "b", "c");
        assertEquals(Optional.empty(), cache.peek("a"), "peek(\"a\")");
        assertEquals(Optional.empty(), cache.get("a"), "get(\"a\")");
        assertEquals(Optional.empty(), cache.remove("a"), "remove(\"a\")");
        assertState(List.of("b", "c"), List.of("a=1"));
    }

    @Test
    @Why("peek does not count as a use")
    void peeksWithoutChangingTheOrder() {
        putEach("a", "b");
        assertEquals(Optional.of(1), cache.peek("a"), "peek(\"a\")");
        assertState(List.of("a", "b"), List.of());
    }

    @Test
    @Why("a put under a known key is a use, and needs no room")
    void replacesAValueWithoutEvicting() {
        putEach("a", "b");
        put("b", 8);
        put("a", 9);
        assertEquals(Optional.of(9), cache.peek("a"), "peek(\"a\")");
        assertState(List.of("b", "a"), List.of());
    }

    @Test
    @Why("the callback may use the cache, so the put has to be complete before it runs")
    void callsBackOnlyWhenThePutIsComplete() {
        cache = new LruCache<String, Integer>(2, (key, value) -> evicted.add(cache.keys() + " " + cache.peek(key)));
        putEach("a", "b", "c");
        assertEquals(List.of("[b, c] Optional.empty"), evicted, "keys() and peek(\"a\"), as the callback saw them");
    }

    @Test
    @Why("the callback's exception reaches the caller of put, and the cache is still in order")
    void staysInOrderWhenTheCallbackThrows() {
        cache = new LruCache<String, Integer>(2, (key, value) -> {
            throw new IllegalStateException("this callback fails");
        });
        putEach("a", "b");
        assertThrows(IllegalStateException.class, () -> put("c", 3), "a put whose callback throws");
        assertState(List.of("b", "c"), List.of());
    }

    @Test
    @Why("check the arguments first, so that a refused call has moved and evicted nothing")
    void refusesBadArguments() {
        assertThrows(IllegalArgumentException.class, () -> withCapacity(0), "capacity 0");
        assertThrows(IllegalArgumentException.class, () -> withCapacity(-1), "capacity -1");
        assertThrows(IllegalArgumentException.class, () -> withCapacity(Integer.MIN_VALUE), "capacity MIN_VALUE");
        putEach("a", "b");
        assertThrows(NullPointerException.class, () -> put(null, 3), "put of a null key");
        assertThrows(NullPointerException.class, () -> put("a", null), "put of a null value");
        assertState(List.of("a", "b"), List.of());
    }

    @Test
    @Why("the cache acts like a list in which each use moves a key to the end, and it reports each eviction once")
    void agreesWithAListOfEntries() {
        calls(Numbers.ints(1, 4).orHard(Numbers.ints(1, 200)))
                .step((trial, model, actual) -> {
                    // So that long sequences do not only fill the cache, but also free its places and use them again.
                    Item gone = trial.draw(
                            model.entries.isEmpty() ? KEYS : Gen.among(new ArrayList<>(model.entries.keySet())));
                    trial.call("remove", gone)
                            .returns(model.remove(gone), () -> actual.cache().remove(gone));
                    Item key = trial.draw(KEYS);
                    put(trial, model, actual, key, key);
                })
                .often()
                .agree(300);
    }

    @Test
    @Why("the callback runs last, so it may use the cache or throw, and the cache is still in order")
    void letsTheCallbackUseTheCacheOrThrow() {
        Gen<Throwable> failures = Callbacks.exceptions();
        Gen<Item> values = Values.items();
        calls(Numbers.ints(1, 3))
                .step((trial, model, actual) -> {
                    Throwable failure = trial.draw(failures);
                    trial.did("the next callback is to throw {}", failure);
                    model.hook.arm(() -> Callbacks.raise(failure));
                    actual.hook().arm(() -> Callbacks.raise(failure));
                    putUntilAnEviction(trial, model, actual);
                })
                .often()
                .step((trial, model, actual) -> {
                    Item key = trial.draw(KEYS);
                    Item value = trial.draw(values);
                    switch (trial.pick(3)) {
                        case 0 -> {
                            trial.did("the next callback is to put({}, {})", key, value);
                            model.hook.arm(() -> model.put(key, value));
                            actual.hook().arm(() -> actual.cache().put(key, value));
                        }
                        case 1 -> {
                            trial.did("the next callback is to get({})", key);
                            model.hook.arm(() -> model.told.add(model.get(key)));
                            actual.hook()
                                    .arm(() -> actual.told().add(actual.cache().get(key)));
                        }
                        default -> {
                            trial.did("the next callback is to remove({})", key);
                            model.hook.arm(() -> model.told.add(model.remove(key)));
                            actual.hook()
                                    .arm(() -> actual.told().add(actual.cache().remove(key)));
                        }
                    }
                    putUntilAnEviction(trial, model, actual);
                })
                .often()
                .upTo(6)
                .agree(200);
    }

    @Test
    @Exotic
    @Why("only a capacity below 1 is refused")
    void takesTheLargestCapacity() {
        try {
            withCapacity(given("capacity", 1 << 28)).put("a", 1);
        } catch (OutOfMemoryError noRoom) {
            // The task lets a cache make room for all its entries at the start, and then memory is its limit.
            return;
        }
        cache = withCapacity(given("capacity", Integer.MAX_VALUE));
        putEach("a", "b");
        assertState(List.of("a", "b"), List.of());
    }

    private LruCache<String, Integer> withCapacity(int capacity) {
        return new LruCache<String, Integer>(capacity, (key, value) -> evicted.add(key + "=" + value));
    }

    /** With the values 1, 2, 3 and so on. */
    private void putEach(String... keys) {
        for (int i = 0; i < keys.length; i++) {
            put(keys[i], i + 1);
        }
    }

    private void put(String key, Integer value) {
        after("put " + key + ", " + value);
        cache.put(key, value);
    }

    private void assertState(List<String> keys, List<String> evictions) {
        assertEquals(keys, cache.keys(), "keys()");
        assertEquals(keys.size(), cache.size(), "size()");
        assertEquals(evictions, evicted, "what the callback was told");
    }

    private static Sequences<Model, Watched> calls(Gen<Integer> capacities) {
        Gen<Item> keysOrNull = KEYS.orNull();
        Gen<Item> values = Values.items().orNull();
        return Sequences.against("capacity", capacities, Model::new, Watched::new)
                .step((trial, model, actual) -> {
                    Item key = model.heldOr(keysOrNull, trial);
                    Item value = model.entries.containsKey(key) && trial.pick(2) == 1
                            ? model.entries.get(key)
                            : trial.draw(values);
                    put(trial, model, actual, key, value);
                })
                .often()
                .call("get", KEYS, Model::get, (actual, key) -> actual.cache().get(key))
                .by(Match.IDENTICAL)
                .call("peek", KEYS, Model::peek, (actual, key) -> actual.cache().peek(key))
                .by(Match.IDENTICAL)
                .call(
                        "remove",
                        KEYS,
                        Model::remove,
                        (actual, key) -> actual.cache().remove(key))
                .by(Match.IDENTICAL)
                .observe(
                        "size",
                        model -> model.entries.size(),
                        actual -> actual.cache().size())
                .observe(
                        "keys",
                        model -> new ArrayList<>(model.entries.keySet()),
                        actual -> actual.cache().keys())
                .observe((trial, model, actual) ->
                        trial.call("(what the callback was told)").quietly().returns(model.told, actual::told));
    }

    private static void put(Trial trial, Model model, Watched actual, Item key, Item value) {
        trial.call("put", key, value)
                .actsLike(() -> model.put(key, value), () -> actual.cache().put(key, value));
        trial.call("(what the callback was told, and then the size() that it saw)")
                .quietly()
                .returns(model.told, actual::told);
        model.told.clear();
        actual.told().clear();
    }

    /** With keys that differ, one more put than the capacity is sure to evict. */
    private static void putUntilAnEviction(Trial trial, Model model, Watched actual) {
        for (Item key : trial.draw(KEYS.distinctLists(model.capacity + 1, model.capacity + 1))) {
            put(trial, model, actual, key, key);
        }
    }

    /** The learner's cache, with a callback that keeps notes. */
    private static final class Watched {
        private final List<Object> told = new ArrayList<>();
        private final Callbacks.Hook hook = new Callbacks.Hook();
        private final LruCache<Item, Item> cache;

        Watched(int capacity) {
            cache = new LruCache<Item, Item>(capacity, (key, value) -> {
                told.add(List.of(Map.entry(key, value), cache().size()));
                hook.fire();
            });
        }

        LruCache<Item, Item> cache() {
            return cache;
        }

        List<Object> told() {
            return told;
        }

        Callbacks.Hook hook() {
            return hook;
        }
    }

    private static final class Model {
        private final Map<Item, Item> entries = new LinkedHashMap<>();
        private final List<Object> told = new ArrayList<>();
        private final Callbacks.Hook hook = new Callbacks.Hook();
        private final int capacity;

        Model(int capacity) {
            this.capacity = capacity;
        }

        void put(Item key, Item value) {
            Objects.requireNonNull(value);
            entries.remove(Objects.requireNonNull(key));
            entries.put(key, value);
            if (entries.size() > capacity) {
                Item eldest = entries.keySet().iterator().next();
                told.add(List.of(Map.entry(eldest, entries.remove(eldest)), capacity));
                hook.fire();
            }
        }

        Optional<Item> get(Item key) {
            peek(key).ifPresent(value -> put(key, value));
            return peek(key);
        }

        Item heldOr(Gen<Item> others, Trial trial) {
            return trial.draw(
                    entries.isEmpty() || trial.pick(4) < 3 ? others : Gen.among(new ArrayList<>(entries.keySet())));
        }

        Optional<Item> peek(Item key) {
            return Optional.ofNullable(entries.get(key));
        }

        Optional<Item> remove(Item key) {
            return Optional.ofNullable(entries.remove(key));
        }
    }
}
