package kata.mapupsert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.given;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import stepwise.kit.Callbacks;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<String> KEYS = Texts.of(0, 2, "a", "A", "b");
    private static final Gen<String> KEYS_OR_NULL = KEYS.orNull();
    private static final Comparator<String> NULL_FIRST = Comparator.nullsFirst(Comparator.naturalOrder());

    private final Map<String, String> notes = new HashMap<>(Map.of("mon", "gym"));

    @Test
    @Why("insertIfAbsent does nothing to a key that is present")
    void neverOverwritesOnInsert() {
        assertDid("KEPT", MapUpdates.insertIfAbsent(notes(), given("key", "mon"), () -> "nap"));
        assertEquals(Map.of("mon", "gym"), notes);
    }

    @Test
    @Why("an update of a mistyped key should be reported, and not create an entry")
    void neverInsertsOnUpdate() {
        assertDid("MISSING", MapUpdates.updateIfPresent(notes(), given("key", "tue"), old -> old + "!"));
        assertEquals(Map.of("mon", "gym"), notes);
    }

    @Test
    @Why("the initial value is stored as it is; change is for values that were already there")
    void upsertsByInsertingAndThenUpdating() {
        assertDid("INSERTED", MapUpdates.upsert(notes(), given("key", "tue"), () -> "gym", old -> old + "!"));
        assertEquals("gym", notes.get("tue"));
        assertDid("UPDATED", MapUpdates.upsert(notes(), given("key", "tue"), () -> "gym", old -> old + "!"));
        assertEquals(Map.of("mon", "gym", "tue", "gym!"), notes);
    }

    @Test
    @Why("equal values can still be different objects, and the caller may go on to use the new one")
    void storesANewValueThatEqualsTheOld() {
        String first = new String("gym");
        String second = new String("gym");
        MapUpdates.updateIfPresent(notes(), given("key", "mon"), old -> first);
        assertTrue(notes.get("mon") == first, "updateIfPresent stored the very object that change returned");
        MapUpdates.upsert(notes, "mon", () -> "nap", old -> second);
        assertTrue(notes.get("mon") == second, "upsert stored the very object that change returned");
    }

    @Test
    @Why("a null from initial or change is refused, and the map is as it was")
    void refusesANullValue() {
        assertFails(
                NullPointerException.class,
                "insert of null",
                () -> MapUpdates.insertIfAbsent(notes, "tue", () -> null));
        assertFails(
                NullPointerException.class,
                "update to null",
                () -> MapUpdates.updateIfPresent(notes, "mon", old -> null));
        for (String day : List.of("mon", "tue")) {
            assertFails(
                    NullPointerException.class,
                    "upsert of null under " + day,
                    () -> MapUpdates.upsert(notes, day, () -> null, old -> null));
        }
    }

    @Test
    @Why("the map's comparator says which words are the same")
    void countsInAMapWithItsOwnComparator() {
        Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        assertDid("INSERTED", MapUpdates.increment(counts, given("key", "The")));
        assertDid("UPDATED", MapUpdates.increment(counts, given("key", "the")));
        assertEquals(1, counts.size(), "size()");
        assertEquals(2, counts.get("THE"), "the count");
    }

    @Test
    @Why("a count that would pass Integer.MAX_VALUE throws, and stays as it was")
    void refusesToOverflowACount() {
        Map<String, Integer> counts = given("counts", new HashMap<>(Map.of("the", Integer.MAX_VALUE - 1)));
        assertDid("UPDATED", MapUpdates.increment(counts, "the"));
        assertThrows(ArithmeticException.class, () -> MapUpdates.increment(counts, "the"), "the second increment");
        assertEquals(Map.of("the", Integer.MAX_VALUE), counts);
    }

    @Test
    @Why("in any kind of map, each method does what the table says, and after an exception the map is as it was")
    void followsTheTableInAnyMap() {
        Gen<Object> values = Gen.oneOf(Values.items(), Values.objects());
        Gen<Object> results = values.orNull();
        Gen<Throwable> failures = Callbacks.exceptions();
        Search.forAll(600, trial -> {
            Maps<Object> maps = new Maps<>(trial, values);
            String key = maps.anyKey();
            Object first = trial.pick(4) == 3 ? trial.draw(failures) : trial.draw(results);
            Object next = trial.pick(4) == 3 ? trial.draw(failures) : trial.draw(results);
            boolean keeps = trial.pick(5) == 4;
            Supplier<Object> initial = trial.named("() -> " + describe(trial, first), () -> resultOf(first));
            List<Object> changed = new ArrayList<>();
            UnaryOperator<Object> change = trial.named("old -> " + (keeps ? "old" : describe(trial, next)), old -> {
                changed.add(old);
                return keeps ? old : resultOf(next);
            });
            Object old = maps.model.get(key);
            switch (trial.pick(3)) {
                case 0 ->
                    trial.call("insertIfAbsent(map, {}, {})", key, initial)
                            .agrees(
                                    () -> old == null ? maps.store(key, initial.get(), "INSERTED") : "KEPT",
                                    () -> String.valueOf(MapUpdates.insertIfAbsent(maps.actual, key, initial)));
                case 1 ->
                    trial.call("updateIfPresent(map, {}, {})", key, change)
                            .agrees(
                                    () -> old == null ? "MISSING" : maps.store(key, change.apply(old), "UPDATED"),
                                    () -> String.valueOf(MapUpdates.updateIfPresent(maps.actual, key, change)));
                default ->
                    trial.call("upsert(map, {}, {}, {})", key, initial, change)
                            .agrees(
                                    () -> old == null
                                            ? maps.store(key, initial.get(), "INSERTED")
                                            : maps.store(key, change.apply(old), "UPDATED"),
                                    () -> String.valueOf(MapUpdates.upsert(maps.actual, key, initial, change)));
            }
            maps.compare();
            trial.check(
                    old == null || changed.stream().allMatch(given -> given == old),
                    "expected change to get {}, but it got {}",
                    old,
                    changed);
        });
    }

    @Test
    @Why("a new key gets 1 and is INSERTED; any stored count gets 1 more and is UPDATED, unless it would overflow")
    void incrementsAnyCountInAnyMap() {
        Gen<Integer> counts = Numbers.ints();
        Search.forAll(trial -> {
            Maps<Integer> maps = new Maps<>(trial, counts);
            String key = maps.anyKey();
            Integer old = maps.model.get(key);
            trial.call("increment(map, {})", key)
                    .agrees(
                            () -> old == null
                                    ? maps.store(key, 1, "INSERTED")
                                    : maps.store(key, Math.incrementExact(old), "UPDATED"),
                            () -> String.valueOf(MapUpdates.increment(maps.actual, key)));
            maps.compare();
        });
    }

    private Map<String, String> notes() {
        return given("map", notes);
    }

    private static void assertDid(String expected, Object outcome) {
        assertEquals(expected, String.valueOf(outcome), "the outcome");
    }

    private void assertFails(Class<? extends Exception> type, String what, Executable call) {
        assertThrows(type, call, what);
        assertEquals(Map.of("mon", "gym"), notes, "the map after the failed " + what);
    }

    private static Object resultOf(Object valueOrFailure) {
        return valueOrFailure instanceof Throwable failure ? Callbacks.raise(failure) : valueOrFailure;
    }

    private static String describe(Trial trial, Object valueOrFailure) {
        return (valueOrFailure instanceof Throwable ? "throw " : "") + trial.show(valueOrFailure);
    }

    /** Two maps of one kind with the very same entries: one for the learner's code, and one for the model. */
    private static final class Maps<V> {
        private final Trial trial;
        private final Map<String, V> actual;
        private final Map<String, V> model;

        /** Elsewhere the order is a matter of hashing. */
        private final boolean ordered;

        private final Gen<String> keys;

        Maps(Trial trial, Gen<V> values) {
            this.trial = trial;
            int kind = trial.pick(6);
            Supplier<Map<String, V>> empty = switch (kind) {
                case 0 -> trial.named("a LinkedHashMap", LinkedHashMap::new);
                case 1 ->
                    trial.named("a TreeMap that ignores case", () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
                case 2 -> trial.named("a HashMap", HashMap::new);
                case 3 -> trial.named("a ConcurrentHashMap", ConcurrentHashMap::new);
                case 4 -> trial.named("an IdentityHashMap", IdentityHashMap::new);
                default -> trial.named("a cache that keeps 2 entries", Cache::new);
            };
            ordered = kind < 2 || kind == 5;
            // Whether null can be a key is up to the map.
            keys = kind == 1 || kind == 3 ? KEYS : KEYS_OR_NULL;
            actual = trial.given("kind", empty).get();
            model = empty.get();
            for (String key : trial.draw(keys.lists(0, 20))) {
                V value = trial.draw(values);
                actual.put(key, value);
                model.put(key, value);
            }
            trial.given("map", actual);
        }

        String anyKey() {
            // Sorted, since the order of an IdentityHashMap is chance.
            List<String> held = model.keySet().stream().sorted(NULL_FIRST).toList();
            return trial.draw(held.isEmpty() || trial.pick(2) == 0 ? keys : Gen.among(held));
        }

        String store(String key, V value, String outcome) {
            model.put(key, Objects.requireNonNull(value));
            return outcome;
        }

        void compare() {
            trial.call("(the map's entries afterwards)")
                    .by(ordered ? Match.EQUAL : Match.IN_ANY_ORDER)
                    .returns(entries(model), () -> entries(actual));
            model.entrySet().stream()
                    .sorted(Map.Entry.comparingByKey(NULL_FIRST))
                    .forEach(entry -> trial.call("map.get({}) (which has to be the very object)", entry.getKey())
                            .quietly()
                            .by(Match.IDENTICAL)
                            .returns(entry.getValue(), () -> actual.get(entry.getKey())));
        }

        private List<Map.Entry<String, V>> entries(Map<String, V> map) {
            List<Map.Entry<String, V>> entries = new ArrayList<>();
            map.forEach((key, value) -> entries.add(new AbstractMap.SimpleEntry<>(key, value)));
            return entries;
        }
    }

    private static final class Cache<V> extends LinkedHashMap<String, V> {
        private static final long serialVersionUID = 1L;

        @Override
        protected boolean removeEldestEntry(Map.Entry<String, V> eldest) {
            return size() > 2;
        }
    }
}
