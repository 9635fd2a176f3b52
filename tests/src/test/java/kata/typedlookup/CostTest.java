package kata.typedlookup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Growth.LOGARITHMIC;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import kata.typedlookup.TypedLookup.Hit;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;

class CostTest {
    @Test
    void probesOnceOnAHit() {
        String why = "a value from get already proves that the key is there, so containsKey before it is wasted";
        Probed stock = new Probed("probes in find");
        assertEquals(Optional.of(new Hit<>(3)), TypedLookup.find(stock, "fig"));
        stock.probes.areAtMost(1).because(why);
        stock = new Probed("probes in has");
        assertTrue(TypedLookup.has(stock, "fig"), "has");
        stock.probes.areAtMost(1).because(why);
        stock = new Probed("probes in at");
        assertEquals(3, TypedLookup.at(stock, "fig"));
        stock.probes.areAtMost(1).because(why);
    }

    @Test
    void probesAtMostTwiceOtherwise() {
        String why = "one get and one containsKey tell all that there is to know about a key";
        for (String key : List.of("unpriced", "missing")) {
            boolean present = key.equals("unpriced");
            Probed found = new Probed("probes in find, for a key that is " + key);
            assertEquals(present, TypedLookup.find(found, key).isPresent(), "find");
            found.probes.areAtMost(2).because(why);
            Probed asked = new Probed("probes in has, for a key that is " + key);
            assertEquals(present, TypedLookup.has(asked, key), "has");
            asked.probes.areAtMost(2).because(why);
            Probed read = new Probed("probes in at, for a key that is " + key);
            if (present) {
                assertNull(TypedLookup.at(read, key), "at");
            } else {
                assertThrows(NoSuchElementException.class, () -> TypedLookup.at(read, key), "at");
            }
            read.probes.areAtMost(2).because(why);
        }
    }

    @Test
    void neverWalksTheMap() {
        Cost.of(n -> filled(new HashMap<>(), n), map -> {
                    assertThrows(NoSuchElementException.class, () -> TypedLookup.at(map, -1), "at -1");
                    int last = map.size() - 1;
                    int found = 0;
                    for (int key : new int[] {-1, last - 1, last}) {
                        found += TypedLookup.has(map, key) ? 1 : 0;
                        found += TypedLookup.find(map, key).isPresent() ? 1 : 0;
                    }
                    return Arrays.asList(found, TypedLookup.at(map, last - 1), TypedLookup.at(map, last));
                })
                .alsoOn("a TreeMap", n -> filled(new TreeMap<>(), n))
                .each("lookup", n -> 9)
                .usuallyUpTo(8_192)
                .returns(Arrays.asList(4, 0, null))
                .growsAtMost(LOGARITHMIC)
                .because("a map goes straight to a key; scanning, copying or printing it visits every entry");
    }

    @Test
    void printsTheKeyOnlyOnAMiss() {
        Calls prints = Calls.of("calls of the key's toString");
        Key key = new Key(prints);
        for (Integer value : Arrays.asList(3, null)) {
            Map<Key, Integer> map = Collections.singletonMap(key, given("the key's value", value));
            assertTrue(TypedLookup.has(map, key) && TypedLookup.find(map, key).isPresent(), "has and find");
            assertEquals(value, TypedLookup.at(map, key));
            prints.areExactly(0).because("a lookup that succeeds never calls the key's toString");
        }
    }

    private record Key(Calls prints) {
        @Override
        public String toString() {
            prints.add();
            return "key";
        }
    }

    /** Its values are plain objects, so that getOrDefault may be given any marker. */
    private static final class Probed extends AbstractMap<String, Object> {
        private final Map<String, Object> stock = new HashMap<>(Map.of("fig", 3));
        private final Calls probes;

        Probed(String what) {
            probes = Calls.of(what);
            stock.put("unpriced", null);
        }

        @Override
        public Object get(Object key) {
            probes.add();
            return stock.get(key);
        }

        @Override
        public Object getOrDefault(Object key, Object fallback) {
            probes.add();
            return stock.getOrDefault(key, fallback);
        }

        @Override
        public boolean containsKey(Object key) {
            probes.add();
            return stock.containsKey(key);
        }

        @Override
        public Set<Entry<String, Object>> entrySet() {
            return stock.entrySet();
        }
    }

    /** The last key has a null value. */
    private static Map<Integer, Integer> filled(Map<Integer, Integer> map, int n) {
        ascendingInts(n).forEach(key -> map.put(key, 0));
        map.put(n - 1, null);
        return map;
    }
}
