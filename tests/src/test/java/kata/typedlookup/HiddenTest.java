package kata.typedlookup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.given;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import kata.typedlookup.TypedLookup.Hit;
import org.junit.jupiter.api.Test;
import stepwise.kit.Call;
import stepwise.kit.Callbacks;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    @Test
    @Why("all three methods answer the same question, each in its own form")
    void findsAStoredValue() {
        assertPresent(given("map", Map.of("fig", 3, "pear", 5)), "fig", 3);
    }

    @Test
    @Why("a missing key is an empty Optional, a false, or a NoSuchElementException")
    void reportsAMissingKey() {
        assertAbsent(given("map", Map.of("fig", 3)), "yam");
        assertAbsent(given("map", Map.<String, Integer>of()), "fig");
    }

    @Test
    @Why("whoever reads the stack trace needs to know which key was asked for")
    void namesTheMissingKey() {
        Map<Long, String> users = given("map", Map.of(7L, "Ada"));
        Exception thrown = assertThrows(NoSuchElementException.class, () -> TypedLookup.at(users, 4711L), "at 4711");
        assertTrue(String.valueOf(thrown.getMessage()).contains("4711"), "4711 in the message of " + thrown);
    }

    @Test
    @Why("get answers null for a missing key and for a null value; containsKey tells them apart")
    void takesANullValueForPresent() {
        Map<String, Integer> stock = new HashMap<>();
        stock.put("fig", null);
        assertPresent(given("map", stock), "fig", null);
    }

    @Test
    @Why("a HashMap accepts null as a key, and null has no toString for the message")
    void looksUpANullKey() {
        Map<String, Integer> stock = new HashMap<>();
        assertAbsent(given("map", stock), null);
        stock.put(null, 1);
        assertPresent(given("map", stock), null, 1);
    }

    @Test
    @Why("a sorted map matches keys by its comparator, so ask the map and do not call equals yourself")
    void letsTheMapDecideWhichKeysMatch() {
        Map<String, Integer> stock = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        stock.put("fig", 3);
        assertPresent(given("a map that ignores case", stock), "FIG", 3);
    }

    @Test
    @Why("each method answers as the map's own containsKey and get do, names a missing key, and changes nothing")
    void agreesWithAMapOfAnyObjects() {
        Gen<Object> longTexts = Texts.any().map(text -> text + "x".repeat(300) + text);
        Gen<Object> keys = Values.objects().orHard(Gen.oneOf(Values.objectsAndArrays(), longTexts));
        Gen<Object> values = Gen.oneOf(keys, keys, Gen.of(Optional.empty(), new Hit<>(null), "", false));
        Search.forAll(400, trial -> {
            int kind = trial.pick(4);
            Map<Object, Object> map = kind == 1 ? new IdentityHashMap<>() : new LinkedHashMap<>();
            boolean takesNull = kind < 2;
            List<Object> held = trial.draw((takesNull ? keys.orNull() : keys).lists(0, 20));
            for (Object key : held) {
                map.put(key, trial.pick(5) == 4 ? key : trial.draw(takesNull ? values.orNull() : values));
            }
            trial.given(
                    "kind",
                    List.of("LinkedHashMap", "IdentityHashMap", "Map.copyOf", "ConcurrentHashMap")
                            .get(kind));
            Object key = trial.draw(
                    held.isEmpty() || trial.pick(2) == 0 ? (takesNull ? keys.orNull() : keys) : Gen.among(held));
            lookUp(trial, takesNull ? map : kind == 2 ? Map.copyOf(map) : new ConcurrentHashMap<>(map), key);
        });
    }

    @Test
    @Why("the map decides which keys match, also where their value is null")
    void agreesWithAnySortedMap() {
        Gen<String> keys = Texts.of(0, 2, "a", "A", "b", "%");
        Gen<Input<NavigableMap<String, Integer>, Map.Entry<String, Integer>>> maps = Inputs.sortedMaps(
                keys.lists(0, 20),
                Numbers.ints().orNull(),
                Callbacks.<String>comparators("ignoring case", String.CASE_INSENSITIVE_ORDER));
        Search.forAll(trial -> lookUp(trial, trial.draw(maps).get(), trial.draw(keys)));
    }

    private static <K, V> void assertPresent(Map<K, V> map, K key, V value) {
        given("key", key);
        assertEquals(Optional.of(new Hit<>(value)), TypedLookup.find(map, key), "find");
        assertTrue(TypedLookup.has(map, key), "has");
        assertEquals(value, TypedLookup.at(map, key), "at");
    }

    private static <K, V> void assertAbsent(Map<K, V> map, K key) {
        given("key", key);
        assertEquals(Optional.empty(), TypedLookup.find(map, key), "find");
        assertFalse(TypedLookup.has(map, key), "has");
        assertThrows(NoSuchElementException.class, () -> TypedLookup.at(map, key), "at");
    }

    private static <K, V> void lookUp(Trial trial, Map<K, V> map, K key) {
        trial.given("map", map);
        int size = map.size();
        boolean present = map.containsKey(key);
        V value = map.get(key);
        trial.call("has(map, {})", key).returns(present, () -> TypedLookup.has(map, key));
        Optional<? extends Hit<?>> hit = trial.call("find(map, {})", key).gives(() -> TypedLookup.find(map, key));
        trial.check(
                hit != null && (present ? hit.isPresent() && hit.get().value() == value : hit.isEmpty()),
                "expected find to give {}, but it gave {}",
                present ? Optional.of(new Hit<>(value)) : Optional.empty(),
                hit);
        Call at = trial.call("at(map, {})", key);
        if (present) {
            at.by(Match.IDENTICAL).returns(value, () -> TypedLookup.at(map, key));
        } else {
            String message = at.refuses(() -> TypedLookup.at(map, key), NoSuchElementException.class)
                    .getMessage();
            trial.check(
                    message != null && message.contains(String.valueOf(key)),
                    "expected the message to contain the key as String.valueOf prints it, but it is {}",
                    message);
        }
        trial.check(
                map.size() == size && map.get(key) == value, "expected the map to stay as it was, but it is {}", map);
    }
}
