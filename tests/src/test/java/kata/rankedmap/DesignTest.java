package kata.rankedmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("the entry from select refuses setValue, and stays as it is when the map changes")
    void selectsASnapshot() {
        for (int size : new int[] {1, 2, 7}) {
            RankedMap<Integer, String> map = filled(given("keys, from 0 up", size));
            // Held as objects, because the stub's select does not return an entry yet.
            List<Object> selected = new ArrayList<>();
            ascendingInts(size).forEach(index -> selected.add(map.select(index)));
            assertUnchanged(selected, "after the other calls of select");
            map.remove(size / 2);
            assertUnchanged(selected, "after remove(" + size / 2 + ")");
            ascendingInts(size).forEach(key -> map.put(key, "new"));
            assertUnchanged(selected, "after a put of each key");
        }
    }

    @Test
    void givesOutNoNode() {
        AddedApi.ofMutable(RankedMap.class, () -> filled(3), DesignTest::state)
                .typeArguments(Integer.class, String.class)
                .arguments(0, 1)
                .ownViewsMayWrite()
                .because("whoever holds a node can change it without mending the sizes above it");
    }

    private static void assertUnchanged(List<Object> selected, String when) {
        for (int index = 0; index < selected.size(); index++) {
            String call = "select(" + index + ")";
            if (!(selected.get(index) instanceof Map.Entry<?, ?> entry)) {
                throw new AssertionError(call + " did not return a Map.Entry");
            }
            assertEquals(
                    index + "=value " + index,
                    entry.getKey() + "=" + entry.getValue(),
                    "the entry from " + call + ", " + when);
            assertThrows(UnsupportedOperationException.class, () -> entry.setValue(null), call + ".setValue");
        }
    }

    private static RankedMap<Integer, String> filled(int size) {
        RankedMap<Integer, String> map = new RankedMap<>(Comparator.<Integer>naturalOrder());
        ascendingInts(size).forEach(key -> map.put(key, "value " + key));
        return map;
    }

    private static List<String> state(RankedMap<Integer, String> map) {
        return IntStream.range(0, map.size())
                .mapToObj(index ->
                        map.select(index).getKey() + "=" + map.select(index).getValue())
                .toList();
    }
}
