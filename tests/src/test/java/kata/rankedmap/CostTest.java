package kata.rankedmap;

import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Growth.LOGARITHMIC;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Families;
import stepwise.kit.Family;

class CostTest {
    @Test
    void staysBalancedOnSortedInput() {
        Cost.of(n -> n, CostTest::growAndShrinkAtBothEnds)
                .each("key", n -> n)
                .usuallyUpTo(4_096)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because("sorted keys make an unbalanced tree into a list, and a sorted list shifts on every change");
    }

    @Test
    void findsOldKeysQuicklyAfterSortedInput() {
        // One kind of call at a time, since a tree that mends itself on one kind would hide the cost of the others.
        Cost.over(
                        List.of(
                                asking("rank", (map, i) -> map.rank(2 * i) == i),
                                asking(
                                        "select",
                                        (map, i) -> map.select(i).getValue().equals(i)),
                                asking("get", (map, i) -> map.get(2 * i).isPresent()),
                                asking(
                                        "put of a key that is there",
                                        (map, i) -> map.put(2 * i, i).isPresent()),
                                asking("rank of a missing key", (map, i) -> map.rank(-1) == 0),
                                asking(
                                        "get of a missing key",
                                        (map, i) -> map.get(-1).isEmpty()),
                                asking(
                                        "remove of a missing key",
                                        (map, i) -> map.remove(-1).isEmpty())),
                        Supplier::get)
                .each("call", n -> n)
                .usuallyUpTo(1_024)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because("after ascending keys, no call may have to go down one long branch again and again");
    }

    @Test
    void ranksAndSelectsWithoutCounting() {
        Cost.of(n -> distinctInts(n), CostTest::askAfterEachPut)
                .each("key", n -> n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because("a subtree that knows its size can be passed in one step; headMap(key).size() walks it");
    }

    @Test
    void staysBalancedInAnyOrder() {
        Cost.over(List.of(Families.zigzag(), Families.reversed(), Families.sorted()), CostTest::putAndRemove)
                .each("key that is put and removed", n -> n)
                .usuallyUpTo(1_024)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because("the tree has to stay shallow in whatever order the keys arrive and leave");
    }

    @Test
    void staysBalancedWhateverTheHashCodes() {
        Cost.of(n -> ascendingInts(n).stream().map(Colliding::new).toList(), keys -> {
                    RankedMap<Colliding, Colliding> map = new RankedMap<>(Comparator.comparingInt(Colliding::number));
                    keys.forEach(key -> map.put(key, key));
                    return keys.stream().filter(key -> map.get(key).isPresent()).count();
                })
                .each("key", n -> n)
                .usuallyUpTo(1_024)
                .returnsFor(n -> (long) n)
                .growsAtMost(LOGARITHMIC)
                .because("a sorted map goes by its comparator, and these keys all have one hash code");
    }

    /** An ascending and a descending run, by turns. */
    private static int growAndShrinkAtBothEnds(int n) {
        RankedMap<Integer, Integer> map = new RankedMap<>(Comparator.<Integer>naturalOrder());
        for (int i = 0; i < n; i++) {
            map.put(i % 2 == 0 ? i : -i, i);
        }
        int removed = 0;
        for (int i = n - 1; i >= 0; i--) {
            if (map.remove(i % 2 == 0 ? i : -i).equals(Optional.of(i))) {
                removed++;
            }
        }
        return removed;
    }

    /** Questions and changes take turns, so that a table of positions is always out of date. */
    private static int askAfterEachPut(List<Integer> keys) {
        RankedMap<Integer, Integer> map = new RankedMap<>(Comparator.<Integer>naturalOrder());
        int agreed = 0;
        for (Integer key : keys) {
            map.put(key, key);
            if (map.size() == agreed + 1
                    && map.get(key).isPresent()
                    && map.select(map.rank(key)).getKey().equals(key)) {
                agreed++;
            }
        }
        return agreed;
    }

    /** Fills a map with n even keys in ascending order. The work is n questions, and counts the right answers. */
    private static Family<Supplier<Integer>> asking(
            String call, BiPredicate<RankedMap<Integer, Integer>, Integer> question) {
        return Family.of("calls of " + call, n -> {
            RankedMap<Integer, Integer> map = new RankedMap<>(Comparator.<Integer>naturalOrder());
            ascendingInts(n).forEach(i -> map.put(2 * i, i));
            return () -> (int)
                    IntStream.range(0, n).filter(i -> question.test(map, i)).count();
        });
    }

    private static int putAndRemove(List<Integer> keys) {
        RankedMap<Integer, Integer> map = new RankedMap<>(Comparator.<Integer>naturalOrder());
        keys.forEach(key -> map.put(key, key));
        int removed = 0;
        for (Integer key : keys) {
            // A removal that only marks its key leaves the work to select and size.
            if (map.select(0).getKey() <= key && map.remove(key).isPresent() && map.size() < keys.size()) {
                removed++;
            }
        }
        return removed;
    }

    private record Colliding(int number) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Colliding key && key.number == number;
        }

        @Override
        public int hashCode() {
            return 7;
        }

        @Override
        public String toString() {
            return "key";
        }
    }
}
