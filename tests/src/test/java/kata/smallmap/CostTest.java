package kata.smallmap;

import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.CONSTANT;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;

class CostTest {
    private static final Gen<Integer> IDS = Numbers.ints(0, 40).orNull();
    private static final Gen<List<Integer>> ID_LISTS = IDS.distinctLists(0, 40);
    private static final Gen<Integer> VALUES = Gen.of(1).orNull();

    @Test
    void neverHashesAKey() {
        Search.forAll(100, trial -> {
            Keys keys = new Keys(trial);
            Map<Key, Integer> map = keys.fill();
            keys.callAnyMethod(map);
            keys.hashes.areExactly(0).because("put, get, containsKey and remove never call hashCode on a key");
        });
    }

    @Test
    void scansOncePerOperation() {
        Search.forAll(200, trial -> {
            Keys keys = new Keys(trial);
            Map<Key, Integer> map = keys.fill();
            int stored = map.size();
            keys.comparisons.reset();
            keys.callAnyMethod(map);
            keys.comparisons.areAtMost(stored).because("a call may use equals at most once for each stored key");
        });
    }

    @Test
    void allocatesNothingOnceSized() {
        String why = "while the entries fit the capacity, put, get, containsKey and remove allocate nothing";
        // A scan for each of n keys is quadratic, so larger maps would take too long.
        Cost.of(Sized::new, sized -> sized.fillAndEmpty() + sized.fillAndEmpty())
                .alsoOn("a map that was cleared", n -> {
                    Sized sized = new Sized(n);
                    sized.map().put(1, 1);
                    sized.map().clear();
                    return sized;
                })
                .upTo(256)
                .returnsFor(n -> 2 * n)
                .allocationGrowsAtMost(CONSTANT)
                .because(why);
        // One late new array would pass for a jump above. A byte for each key is less than any such array takes.
        Cost.of(Sized::new, Sized::fillAndEmpty)
                .upTo(600)
                .returnsFor(n -> n)
                .allocatesAtMost(n -> n)
                .because(why);
    }

    private record Sized(Map<Integer, Integer> map, Integer[] keys) {
        Sized(int n) {
            this(new SmallMap<>(n), ascendingInts(n).toArray(Integer[]::new));
        }

        /** Each method meets a key that is there and one that is not. Counts the keys with the right answers. */
        int fillAndEmpty() {
            for (Integer key : keys) {
                map.put(key, null);
                map.put(key, key);
            }
            int right = 0;
            for (Integer key : keys) {
                boolean found = map.containsKey(key) && key.equals(map.get(key)) && key.equals(map.remove(key));
                right += found && !map.containsKey(null) && map.get(key) == null && map.remove(key) == null ? 1 : 0;
            }
            return right;
        }
    }

    /** Makes the keys of one case, and counts what is called on them. */
    private static final class Keys {
        private final Trial trial;
        private final Calls hashes;
        private final Calls comparisons;

        Keys(Trial trial) {
            this.trial = trial;
            hashes = trial.counter("calls of a key's hashCode");
            comparisons = trial.counter("calls of equals in the last call");
        }

        Map<Key, Integer> fill() {
            Map<Key, Integer> map = new SmallMap<>(trial.given("capacity", trial.pick(6)));
            for (Integer id : trial.draw(ID_LISTS)) {
                Integer value = trial.draw(VALUES);
                trial.call("put", id, value).runs(() -> map.put(key(id), value));
            }
            return map;
        }

        void callAnyMethod(Map<Key, Integer> map) {
            Integer id = trial.draw(IDS);
            switch (trial.pick(4)) {
                case 0 -> trial.call("get", id).runs(() -> map.get(key(id)));
                case 1 -> trial.call("containsKey", id).runs(() -> map.containsKey(key(id)));
                case 2 -> trial.call("remove", id).runs(() -> map.remove(key(id)));
                default -> trial.call("put", id, 0).runs(() -> map.put(key(id), 0));
            }
        }

        private Key key(Integer id) {
            return id == null ? null : new Key(id, this);
        }
    }

    private record Key(int id, Keys counts) {
        @Override
        public boolean equals(Object other) {
            counts.comparisons.add();
            return other instanceof Key key && key.id == id;
        }

        @Override
        public int hashCode() {
            counts.hashes.add();
            return id;
        }
    }
}
