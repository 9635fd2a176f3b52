package kata.keyedset;

import static stepwise.kit.Views.assertUnmodifiable;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Sequences;
import stepwise.kit.Texts;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("the views refuse every change of their own with an UnsupportedOperationException")
    void viewsAreReadOnly() {
        KeyedSet<String> words = new KeyedSet<String>(word -> word);
        Collection<?> keys = words.keys();
        Collection<?> values = words.values();
        words.add("fig");
        words.add("yam");
        assertUnmodifiable("keys()", words.keys());
        assertUnmodifiable("values()", words.values());
        assertUnmodifiable("the keys() that were taken of the empty set", keys);
        assertUnmodifiable("the values() that were taken of the empty set", values);
    }

    @Test
    @Why("a view shows the set as it is now, whenever it was taken")
    void viewsShowLaterChanges() {
        Gen<String> words = Gen.of("a", "b", "c").orHard(Texts.any());
        Sequences.against(HashSet<String>::new, () -> new KeyedSet<String>(word -> word))
                .run("add", words, Set::add, KeyedSet::add)
                .often()
                .run("remove", words, Set::remove, KeyedSet::remove)
                .run("refresh", words, (model, word) -> {}, KeyedSet::refresh)
                .step((trial, model, set) -> {
                    Collection<?> keys = trial.call("keys").gives(set::keys);
                    Collection<?> values = trial.call("values").gives(set::values);
                    trial.later(() -> {
                        trial.call("(an earlier keys())").by(Match.IN_ANY_ORDER).returns(model, () -> keys);
                        trial.call("(an earlier values())")
                                .by(Match.IN_ANY_ORDER)
                                .returns(model, () -> values);
                        trial.call("(their sizes)")
                                .quietly()
                                .returns(
                                        List.of(model.size(), model.size()), () -> List.of(keys.size(), values.size()));
                    });
                })
                .upTo(70)
                .agree(100);
    }

    @Test
    void givesOutNoInnerMap() {
        AddedApi.ofMutable(
                        KeyedSet.class,
                        DesignTest::words,
                        set -> List.of(new TreeSet<Object>(set.keys()), new TreeSet<>(set.values()), set.find("fig")))
                .typeArguments(String.class)
                .arguments("fig")
                .because("whoever reaches the map can file a value under a key that it never had");
    }

    private static KeyedSet<String> words() {
        KeyedSet<String> words = new KeyedSet<String>(word -> word);
        words.add("fig");
        words.add("yam");
        return words;
    }
}
