package kata.smallmap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Gen;
import stepwise.kit.Memory;
import stepwise.kit.Search;

class DesignTest {
    @Test
    void letsGoOfWhatWasRemoved() {
        Search.forAll(60, trial -> {
            Map<Object, Object> map = new SmallMap<>(trial.given("capacity", trial.pick(6)));
            Map<Object, Object> held = new LinkedHashMap<>();
            for (int left = trial.given("entries", 1 + trial.pick(6)); left > 0; left--) {
                held.put(trial.named("key " + (held.size() + 1), new Object()), new Object());
            }
            held.forEach(map::put);
            while (!held.isEmpty()) {
                Object key = trial.draw(Gen.among(new ArrayList<>(held.keySet())));
                List<Object> gone = new ArrayList<>(List.of(key, held.remove(key)));
                switch (trial.pick(4)) {
                    case 0, 1 -> trial.call("remove", key).runs(() -> map.remove(key));
                    case 2 ->
                        trial.call("keySet().removeIf({}::equals)", key)
                                .runs(() -> map.keySet().removeIf(key::equals));
                    default -> {
                        trial.call("clear").runs(map::clear);
                        gone.addAll(held.keySet());
                        gone.addAll(held.values());
                        held.clear();
                    }
                }
                Memory.of(map)
                        .letsGoOfAll("a removed key or value", gone)
                        .because(
                                "the collector frees only what nothing refers to, so the arrays have to forget what is removed");
            }
        });
    }

    @Test
    void givesOutNoArray() {
        AddedApi.ofMutable(SmallMap.class, DesignTest::sizes, map -> new TreeMap<>(map))
                .typeArguments(String.class, Integer.class)
                .arguments("s", 36)
                .except(Map.class)
                .ownViewsMayWrite()
                .because("a caller who can write to the array of keys can store one key twice");
    }

    private static SmallMap<String, Integer> sizes() {
        SmallMap<String, Integer> sizes = new SmallMap<>(2);
        sizes.put("s", 36);
        sizes.put("m", 38);
        return sizes;
    }
}
