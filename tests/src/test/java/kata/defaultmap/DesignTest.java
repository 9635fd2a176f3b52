package kata.defaultmap;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class DesignTest {
    private static final Gen<Integer> INDEXES = Numbers.ints(0, 200);
    private static final Gen<BitSet> BITS = INDEXES.lists(0, 5).map(DesignTest::bits);

    @Test
    @Why("changing the BitSet that was passed in does not change the key")
    void copiesTheBitsThatItIsGiven() {
        Search.forAll(40, trial -> {
            BitSet bits = trial.draw("bits", BITS);
            BitSet before = (BitSet) bits.clone();
            VisitKey key = trial.call("new VisitKey(3, bits)").gives(() -> new VisitKey(3, bits));
            flip(trial, "bits", bits);
            assertStillHas(trial, before, key);
        });
    }

    @Test
    @Why("changing the BitSet that visited() returned does not change the key")
    void handsOutACopyOfItsBits() {
        Search.forAll(40, trial -> {
            BitSet bits = trial.draw("bits", BITS);
            VisitKey key = trial.call("new VisitKey(3, bits)").gives(() -> new VisitKey(3, (BitSet) bits.clone()));
            flip(trial, "visited()", key.visited());
            flip(trial, "visited()", key.visited());
            assertStillHas(trial, bits, key);
        });
    }

    @Test
    void offersNoWayToChangeAKey() {
        AddedApi.ofImmutable(
                        VisitKey.class,
                        () -> new VisitKey(3, bits(List.of(1, 70))),
                        key -> key.node() + " " + key.visited())
                .because("a key is filed under its hash code, and is not filed again when it changes");
    }

    @Test
    void givesOutNoInnerMap() {
        AddedApi.ofMutable(DefaultMap.class, DesignTest::prices, map -> List.of(map.size(), map.get("a"), map.get("b")))
                .typeArguments(String.class, Integer.class)
                .arguments("a", 7)
                .because("a caller who reaches the inner map can put a null into it");
    }

    private static DefaultMap<String, Integer> prices() {
        DefaultMap<String, Integer> prices = new DefaultMap<String, Integer>(() -> 0);
        prices.put("a", 1);
        prices.put("b", 2);
        return prices;
    }

    private static void flip(Trial trial, String name, BitSet bits) {
        int index = trial.draw(INDEXES);
        trial.did(name + ".flip({})", index);
        bits.flip(index);
    }

    private static void assertStillHas(Trial trial, BitSet bits, VisitKey key) {
        VisitKey fresh = new VisitKey(3, (BitSet) bits.clone());
        trial.call("visited").returns(bits, key::visited);
        trial.call("equals(a new key of the same parts)").returns(true, () -> key.equals(fresh));
        trial.call("hashCode").returns(fresh.hashCode(), key::hashCode);
    }

    private static BitSet bits(List<Integer> indexes) {
        BitSet bits = new BitSet();
        indexes.forEach(bits::set);
        return bits;
    }
}
