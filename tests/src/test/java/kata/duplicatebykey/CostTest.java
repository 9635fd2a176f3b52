package kata.duplicatebykey;

import static java.util.function.Function.identity;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.LINEAR;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Families;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Widened;

class CostTest {
    private static final Widened FIRST = Widened.method(Duplicates.class, "first");
    private static final Gen<List<Integer>> KEYS = Numbers.ints().orNull().lists(0, 40);

    @Test
    void takesLinearTime() {
        Cost.<List<?>, Optional<?>>of(
                        n -> new LinkedList<>(ascendingInts(n)), items -> Duplicates.first(items, identity()))
                .alsoOn("multiples of 65,536", Families.multiples().input()::apply)
                .alsoOn(
                        "keys that are not Comparable",
                        n -> ascendingInts(n).stream().map(List::of).toList())
                .usuallyUpTo(8_192)
                .returns(Optional.empty())
                .growsStrictlyAtMost(LINEAR)
                .because("one pass with a hash lookup per element replaces the inner loop");
    }

    @Test
    void computesEachKeyOnce() {
        Search.forAll(60, trial -> {
            List<Integer> keys = trial.draw("the elements' keys", KEYS);
            List<Calls> calls = new ArrayList<>();
            keys.forEach(key -> calls.add(trial.counter("calls of the key function for one element")));
            Function<Integer, Integer> key = index -> {
                calls.get(index).add();
                return keys.get(index);
            };
            FIRST.call(asAnyIterable(trial, ascendingInts(keys.size())), key);
            calls.forEach(count -> count.areAtMost(1)
                    .because("a key can be costly, like a file's checksum, so keep it in a variable"));
        });
    }

    @Test
    void readsNothingAfterTheCollision() {
        Search.forAll(60, trial -> {
            List<Integer> items = trial.draw(KEYS);
            // At least one collision, with an element after it.
            items.addAll(List.of(0, 0, 1));
            trial.given("items, each its own key", items);
            int needed = 1;
            for (Set<Integer> seen = new HashSet<>(); seen.add(items.get(needed - 1)); ) {
                needed++;
            }
            Calls reads = trial.counter("elements read");
            List<Integer> counting = new AbstractList<>() {
                @Override
                public Integer get(int index) {
                    reads.add();
                    return items.get(index);
                }

                @Override
                public int size() {
                    return items.size();
                }

                @Override
                public String toString() {
                    return items.toString();
                }
            };
            FIRST.call(asAnyIterable(trial, counting), identity());
            reads.areAtMost(needed)
                    .because("the answer is known at the later element, and the rest may be long or endless");
        });
    }

    private static <T> Iterable<T> asAnyIterable(Trial trial, List<T> list) {
        return switch (trial.draw("passed as", Gen.of("a List", "a Collection", "an Iterable"))) {
            case "a List" -> list;
            case "a Collection" -> Collections.unmodifiableCollection(list);
            default -> list::iterator;
        };
    }
}
