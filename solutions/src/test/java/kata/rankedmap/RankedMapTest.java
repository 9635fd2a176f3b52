package kata.rankedmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankedMapTest {
    private final RankedMap<String, Integer> ages = new RankedMap<>(String.CASE_INSENSITIVE_ORDER);

    @Test
    void replacesTheValueAndKeepsTheKey() {
        assertEquals(Optional.empty(), ages.put("kim", 31));
        assertEquals(Optional.of(31), ages.put("KIM", 32));
        assertEquals(Map.entry("kim", 32), ages.select(0));
        assertEquals(1, ages.size());
        assertThrows(UnsupportedOperationException.class, () -> ages.select(0).setValue(33));
    }

    @Test
    void refusesBadArguments() {
        assertThrows(IndexOutOfBoundsException.class, () -> ages.select(0));
        assertThrows(NullPointerException.class, () -> ages.rank(null));
        assertThrows(NullPointerException.class, () -> ages.put("kim", null));
    }

    @Test
    void agreesWithATreeMap() {
        RankedMap<Integer, Integer> map = new RankedMap<>(Comparator.naturalOrder());
        TreeMap<Integer, Integer> model = new TreeMap<>();
        Random random = new Random(7);
        for (int step = 0; step < 200; step++) {
            int key = random.nextInt(30);
            if (random.nextInt(3) == 0) {
                assertEquals(Optional.ofNullable(model.remove(key)), map.remove(key));
            } else {
                assertEquals(Optional.ofNullable(model.put(key, step)), map.put(key, step));
            }
            assertEquals(Optional.ofNullable(model.get(key)), map.get(key));
            assertEquals(model.headMap(key).size(), map.rank(key));
        }
        assertEquals(
                List.copyOf(model.entrySet()),
                IntStream.range(0, map.size()).mapToObj(map::select).toList());
    }
}
