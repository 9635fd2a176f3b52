package kata.setalgebra;

import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Growth.LINEAR;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;

class CostTest {
    @Test
    void subtractsInLinearTime() {
        Cost.of(CostTest::allAndEvens, lists -> SetAlgebra.except(lists.get(0), lists.get(1)))
                .alsoOn(
                        "linked lists",
                        n -> allAndEvens(n).stream()
                                .<List<Integer>>map(LinkedList::new)
                                .toList())
                .alsoOn(
                        "one unwanted value that fills the list",
                        n -> List.of(new ArrayList<>(Collections.nCopies(n, 7)), List.of(7)))
                .alsoOn(
                        "lists with nothing in common",
                        n -> List.of(
                                distinctInts(n),
                                ascendingInts(n).stream().map(i -> -1 - i).toList()))
                .alsoOn("fewer unwanted values than items", n -> List.of(distinctInts(n), ascendingInts(n / 4)))
                .alsoOn("more unwanted values than items", n -> List.of(distinctInts(n / 4), ascendingInts(n)))
                .alsoOn(
                        "lists that hold null",
                        n -> allAndEvens(n).stream()
                                .map(list -> Stream.concat(list.stream(), Stream.of((Integer) null))
                                        .toList())
                                .toList())
                .usuallyUpTo(8_192)
                .returnsSameAs(lists -> {
                    List<Integer> kept = new ArrayList<>(lists.get(0));
                    kept.removeAll(new HashSet<>(lists.get(1)));
                    return kept;
                })
                .growsStrictlyAtMost(LINEAR)
                .because("removeAll and contains scan a list for every item, and each remove shifts the rest");
    }

    @Test
    void unitesManySmallGroupsInLinearTime() {
        Cost.of(
                        CostTest::overlappingPairs,
                        groups -> SetAlgebra.unionAll(groups).size())
                .alsoOn("a linked list of groups", n -> new LinkedList<>(overlappingPairs(n)))
                .alsoOn(
                        "one large group, then many small ones",
                        n -> Stream.concat(
                                        Stream.<Set<Integer>>of(new HashSet<>(ascendingInts(n))),
                                        overlappingPairs(n).stream())
                                .toList())
                .alsoOn(
                        "two large groups",
                        n -> List.of(new HashSet<>(ascendingInts(n)), new HashSet<>(ascendingInts(n + 1))))
                .usuallyUpTo(8_192)
                .returnsFor(n -> n + 1)
                .growsStrictlyAtMost(LINEAR)
                .because("add each group to one result; a fresh union for each group copies all that came before");
    }

    @Test
    void subtractsAnyKindOfCollectionInLinearTime() {
        Cost.of(
                        n -> evensIn(new HashSet<>(), n),
                        operands -> SetAlgebra.except(operands.items(), operands.unwanted())
                                .size())
                .alsoOn("unwanted values in a queue", n -> evensIn(new ArrayDeque<>(), n))
                .alsoOn("unwanted values in a sorted set", n -> evensIn(new TreeSet<>(), n))
                .usuallyUpTo(2_048)
                .returnsFor(n -> n / 2)
                .growsAtMost(LINEAR)
                .because("the time is linear whatever kind of collection the unwanted values come in");
    }

    private record Operands(List<Integer> items, Collection<Integer> unwanted) {}

    private static Operands evensIn(Collection<Integer> unwanted, int n) {
        ascendingInts(n).forEach(i -> unwanted.add(2 * i));
        return new Operands(distinctInts(n), unwanted);
    }

    private static List<List<Integer>> allAndEvens(int n) {
        return List.of(
                distinctInts(n), ascendingInts(n).stream().map(i -> 2 * i).toList());
    }

    private static List<Set<Integer>> overlappingPairs(int n) {
        return ascendingInts(n).stream().map(i -> Set.of(i, i + 1)).toList();
    }
}
