package kata.rankedmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.distinctInts;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Callbacks;
import stepwise.kit.Gen;
import stepwise.kit.Item;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    private RankedMap<String, Integer> map = new RankedMap<>(Comparator.<String>naturalOrder());

    @Test
    @Why("positions count from 0 and go by key, not by arrival")
    void ranksAndSelectsByKey() {
        putThree();
        assertEquals(
                List.of(0, 1, 2),
                Stream.of("ada", "kim", "zoe").map(map::rank).toList(),
                "the ranks of ada, kim and zoe");
        assertEntries("[ada=36, kim=31, zoe=27]");
    }

    @Test
    @Why("a missing key has no value, but it has a rank: the place where it would go")
    void ranksAKeyThatIsMissing() {
        putThree();
        assertEquals(
                List.of(0, 2, 3),
                Stream.of("abe", "max", "zyx").map(map::rank).toList(),
                "the ranks of abe, max and zyx");
        assertEquals(Optional.empty(), map.get("max"), "get(max)");
    }

    @Test
    @Why("replacing a value adds no key, so no size on the way down may grow")
    void replacesAValueWithoutGrowing() {
        putThree();
        assertEquals(Optional.of(36), put("ada", 37), "the last put");
        assertEquals(Optional.of(37), map.get("ada"), "get(ada)");
        assertEntries("[ada=37, kim=31, zoe=27]");
    }

    @Test
    @Why("every later key moves up one place, also when the removed node has two children")
    void closesTheGapOfARemovedKey() {
        putThree();
        assertEquals(Optional.of(36), remove("ada"), "the last remove");
        assertEntries("[kim=31, zoe=27]");
        put("ada", 36);
        assertEquals(Optional.of(31), remove("kim"), "the last remove");
        assertEntries("[ada=36, zoe=27]");
    }

    @Test
    @Why("a removal that finds nothing must not shrink any size on its way")
    void removesNothingForAMissingKey() {
        putThree();
        assertEquals(Optional.empty(), remove("max"), "the last remove");
        assertEntries("[ada=36, kim=31, zoe=27]");
    }

    @Test
    @Why("the comparator alone says what is first and what is the same key, and the first spelling stays")
    void followsTheComparator() {
        after("ordered from z to a, ignoring case");
        map = new RankedMap<>(String.CASE_INSENSITIVE_ORDER.reversed());
        putThree();
        assertEquals(Optional.of(31), put("KIM", 32), "the last put");
        assertEquals(Optional.of(36), map.get("ADA"), "get(ADA)");
        assertEntries("[zoe=27, kim=32, ada=36]");
    }

    @Test
    @Why(
            "a null key or value, or an index outside 0 to size() - 1, is refused and changes nothing, also in an empty map")
    void refusesNullAndAnIndexOutOfRange() {
        calls(Values.rankedItems().orNull(), Values.items().orNull())
                .call("select", Numbers.ints(), Model::select, HiddenTest::select)
                .upTo(8)
                .agree();
    }

    @Test
    @Why("the comparator alone says where a key belongs; a key that ties replaces the value, and the first key stays")
    void agreesWithASortedListOnAnyCalls() {
        calls(Values.rankedItems(), Values.items()).upTo(150).agree(200);
    }

    @Test
    @Why("whenever balancing or removal gives a node other children, its size has to be worked out again")
    void keepsItsPositionsWhileALargeMapShrinks() {
        Gen<Integer> sizes = Gen.of(8, 16, 40, 100, 300);
        Search.forAll(20, trial -> {
            int size = trial.draw(sizes);
            List<Integer> keys = trial.pick(2) == 0 ? ascendingInts(size) : distinctInts(size);
            RankedMap<Integer, Integer> actual = new RankedMap<>(Comparator.<Integer>naturalOrder());
            trial.given("keys, put in this order", keys).forEach(key -> actual.put(key, key));
            List<Integer> left = ascendingInts(size);
            while (left.size() > 1) {
                Integer gone = left.remove(trial.pick(left.size()));
                trial.call("remove", gone).returns(Optional.of(gone), () -> actual.remove(gone));
                int index = trial.pick(left.size());
                trial.call("rank", left.get(index)).quietly().returns(index, () -> actual.rank(left.get(index)));
                trial.call("select({}).getValue()", index)
                        .quietly()
                        .returns(left.get(index), () -> actual.select(index).getValue());
                trial.call("size").quietly().returns(left.size(), actual::size);
            }
            for (Integer key : keys) {
                Optional<Integer> old = Optional.of(key).filter(left::contains);
                trial.call("put", key, -key).returns(old, () -> actual.put(key, -key));
            }
            for (Integer key : keys) {
                trial.call("rank", key).quietly().returns(key, () -> actual.rank(key));
                trial.call("select({}).getValue()", key)
                        .quietly()
                        .returns(-key, () -> actual.select(key).getValue());
            }
        });
    }

    private static Sequences<Model, RankedMap<Item, Item>> calls(Gen<Item> keys, Gen<Item> values) {
        // The order accepts null, so that it is the map that has to refuse it.
        Gen<Comparator<Item>> orders = Callbacks.comparators("by rank", Comparator.nullsFirst(Item.BY_RANK));
        return Sequences.against("order", orders, order -> new Model(), order -> new RankedMap<Item, Item>(order))
                .call("put", keys, values, Model::put, RankedMap::put)
                .by(Match.IDENTICAL)
                .often()
                .call("get", keys, Model::get, RankedMap::get)
                .by(Match.IDENTICAL)
                .call("remove", keys, Model::remove, RankedMap::remove)
                .by(Match.IDENTICAL)
                .call("rank", keys, Model::rank, RankedMap::rank)
                .step((trial, model, actual) -> {
                    if (model.size() > 0) {
                        Item key = trial.draw(Gen.among(model.entries)).getKey();
                        trial.call("remove", key)
                                .by(Match.IDENTICAL)
                                .returns(model.remove(key), () -> actual.remove(key));
                    }
                })
                .step((trial, model, actual) -> {
                    int index = trial.draw(Numbers.indexes(model.size()));
                    trial.call("select", index)
                            .by(Match.IDENTICAL)
                            .agrees(() -> model.select(index), () -> select(actual, index));
                })
                .observe("size", Model::size, RankedMap::size)
                .observe((trial, model, actual) -> {
                    for (int i = 0; i < model.size(); i++) {
                        int index = i;
                        Item key = model.select(index).getKey();
                        trial.call("select", index)
                                .quietly()
                                .by(Match.IDENTICAL)
                                .returns(model.select(index), () -> select(actual, index));
                        trial.call("rank", key).quietly().returns(index, () -> actual.rank(key));
                    }
                });
    }

    /** The stub's select returns a node, which has these two methods but is no entry. */
    private static Map.Entry<Item, Item> select(RankedMap<Item, Item> actual, int index) {
        var selected = actual.select(index);
        return new AbstractMap.SimpleImmutableEntry<>(selected.getKey(), selected.getValue());
    }

    private void putThree() {
        put("kim", 31);
        put("ada", 36);
        put("zoe", 27);
    }

    private Optional<Integer> put(String key, int value) {
        after("put(" + key + ", " + value + ")");
        return map.put(key, value);
    }

    private Optional<Integer> remove(String key) {
        after("remove(" + key + ")");
        return map.remove(key);
    }

    private void assertEntries(String expected) {
        List<String> entries = new ArrayList<>();
        for (int index = 0; index < map.size(); index++) {
            entries.add(map.select(index).getKey() + "=" + map.select(index).getValue());
        }
        assertEquals(expected, entries.toString(), "select of each index below size()");
    }

    private static final class Model {
        final List<Map.Entry<Item, Item>> entries = new ArrayList<>();

        int rank(Item key) {
            int rank = key.rank();
            int before = 0;
            while (before < size() && entries.get(before).getKey().rank() < rank) {
                before++;
            }
            return before;
        }

        Optional<Item> get(Item key) {
            int at = rank(key);
            return at < size() && select(at).getKey().rank() == key.rank()
                    ? Optional.of(select(at).getValue())
                    : Optional.empty();
        }

        Optional<Item> put(Item key, Item value) {
            Objects.requireNonNull(value);
            Optional<Item> old = get(key);
            int at = rank(key);
            entries.add(at, Map.entry(old.isPresent() ? entries.remove(at).getKey() : key, value));
            return old;
        }

        Optional<Item> remove(Item key) {
            return get(key).map(value -> entries.remove(rank(key)).getValue());
        }

        Map.Entry<Item, Item> select(int index) {
            return entries.get(index);
        }

        int size() {
            return entries.size();
        }
    }
}
