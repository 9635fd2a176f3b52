package kata.handleregistry;

import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.CONSTANT;

import java.util.List;
import kata.handleregistry.HandleStore.Handle;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Families;

class CostTest {
    @Test
    void addsAndLooksUpInConstantTime() {
        Cost.over(List.of(Families.sorted(), Families.allEqual()), elements -> {
                    HandleStore<Integer> store = filled(elements);
                    int linked = 0;
                    for (int index = 0; index < elements.size(); index++) {
                        Handle<Integer> handle = store.handleAt(index);
                        if (store.contains(handle)
                                && store.indexOf(handle) == index
                                && store.get(handle).equals(elements.get(index))) {
                            linked += store.size() == elements.size() ? 1 : 0;
                        }
                    }
                    return linked;
                })
                .each("call", n -> 6L * n)
                .usuallyUpTo(8_192)
                .returnsFor(n -> n)
                .growsStrictlyAtMost(CONSTANT)
                .because("index and handle have to lead straight to each other, with no search of a list or a tree");
    }

    @Test
    void removesInConstantTime() {
        Cost.of(n -> filled(ascendingInts(n)), store -> {
                    int size = store.size();
                    for (int left = size; left > 0; left--) {
                        store.remove(store.handleAt(left % 3 * (left - 1) / 2));
                    }
                    return size - store.size();
                })
                .each("removal", n -> n)
                .usuallyUpTo(8_192)
                .returnsFor(n -> n)
                .growsAtMost(CONSTANT)
                .because("one element moves, so one index changes; nothing else has to be shifted or renumbered");
    }

    @Test
    void staysFastWhileElementsComeAndGo() {
        Cost.of(n -> filled(ascendingInts(n)), store -> {
                    Handle<Integer> foreign = new HandleStore<Integer>().add(0);
                    int size = store.size();
                    int refused = 0;
                    for (int round = 0; round < size; round++) {
                        Handle<Integer> stale = store.add(round);
                        store.remove(stale);
                        store.add(store.remove(store.handleAt(round)));
                        refused += store.contains(stale) || store.contains(foreign) ? 0 : 1;
                    }
                    return refused;
                })
                .each("call", n -> 7L * n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(CONSTANT)
                .because("every method takes constant time, after removals too, and for a handle that it refuses");
    }

    private static HandleStore<Integer> filled(List<Integer> elements) {
        HandleStore<Integer> store = new HandleStore<>();
        elements.forEach(store::add);
        return store;
    }
}
