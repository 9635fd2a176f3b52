package kata.keyedset;

import static stepwise.kit.Growth.LOGARITHMIC;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Families;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Texts;

class CostTest {
    @Test
    void readsEachKeyOnce() {
        Gen<String> texts = Gen.of("a", "b", "c");
        Gen<List<String>> keyLists = texts.orHard(Texts.any()).lists(1, 40);
        Search.forAll(120, trial -> {
            Calls reads = trial.counter("calls of the key function in the last call");
            KeyedSet<StringBuilder> names = new KeyedSet<StringBuilder>(name -> {
                reads.add();
                return name;
            });
            for (String key : trial.draw(keyLists)) {
                Optional<StringBuilder> filed =
                        trial.call("find", key).quietly().gives(() -> names.find(key));
                reads.reset();
                int expected = 0;
                switch (trial.pick(6)) {
                    case 0, 1 -> {
                        trial.call("add", key).runs(() -> names.add(new StringBuilder(key)));
                        expected = 1;
                    }
                    case 2 -> {
                        String to = trial.draw(texts);
                        filed.ifPresent(name -> name.replace(0, name.length(), to));
                        trial.call("refresh({}) (its value, if any, is now {})", key, to)
                                .runs(() -> names.refresh(key));
                        expected = filed.isPresent() ? 1 : 0;
                    }
                    case 3 -> trial.call("find", key).runs(() -> names.find(key));
                    case 4 -> trial.call("remove", key).runs(() -> names.remove(key));
                    default ->
                        trial.call("keys() and values() (both read)")
                                .runs(() -> List.of(
                                        names.keys().toArray(), names.values().toArray()));
                }
                reads.areExactly(expected)
                        .because(
                                "it runs once in each add, once in a refresh that finds its value, and never otherwise");
            }
        });
    }

    @Test
    void reachesAValueWithoutScanning() {
        Cost.over(Families.words(), words -> {
                    KeyedSet<String> set = filled(words);
                    int found = 0;
                    for (String word : words) {
                        StringBuilder key = new StringBuilder(word);
                        set.add(word);
                        set.refresh(key);
                        found += set.find(key).isPresent() ? 1 : 0;
                    }
                    for (String word : words) {
                        set.remove(new StringBuilder(word));
                        set.find(word);
                        set.remove(word);
                        set.refresh(word);
                    }
                    return found;
                })
                .each("call", n -> 8L * n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because("a key has to lead to its value, or to nothing, without being compared with every other key");
    }

    @Test
    void renamesWithoutScanning() {
        Cost.of(Families.words().get(0).input(), words -> {
                    KeyedSet<StringBuilder> names = new KeyedSet<StringBuilder>(name -> name);
                    int renamed = 0;
                    for (String word : words) {
                        StringBuilder name = new StringBuilder(word);
                        names.add(name);
                        name.append("!");
                        renamed += names.refresh(word) ? 1 : 0;
                        name.replace(0, name.length(), words.get(0) + "!");
                        names.refresh(word + "!");
                    }
                    return renamed;
                })
                .each("call", n -> 3L * n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because("both keys of a refresh are known, so both can be looked up");
    }

    @Test
    void makesViewsWithoutCopying() {
        Cost.of(
                        Families.words().get(0).map(CostTest::filled).input(),
                        set -> List.of(set.keys().size(), set.values().size()))
                .each("call", n -> 2)
                .usuallyUpTo(2_048)
                .returnsFor(n -> List.of(n, n))
                .growsAtMost(LOGARITHMIC)
                .because("a read-only wrapper protects the map as well as a copy does, and costs one object");
    }

    private static KeyedSet<String> filled(List<String> words) {
        KeyedSet<String> set = new KeyedSet<String>(word -> word);
        words.forEach(set::add);
        return set;
    }
}
