package kata.listviews;

import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import kata.listviews.ListViews.Span;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Families;
import stepwise.kit.Family;

class CostTest {
    @Test
    void spansAndSlicesWithoutCopying() {
        Cost.of(
                        CostTest::numbers,
                        array -> ListViews.span(array).slice(1, array.length).get(array.length - 2))
                .usuallyUpTo(8_192)
                .returnsFor(n -> n - 1)
                .growsAtMost(CONSTANT)
                .because("a span is an array, an offset and a length, however many elements it covers");
    }

    @Test
    void readsAndWritesDeepSlicesInConstantTime() {
        Cost.over(deepSlices(), span -> {
                    int middle = span.size() / 2;
                    int before = span.get(middle);
                    for (int round = 0; round < 100; round++) {
                        span.set(middle, span.get(middle) + 1);
                    }
                    return span.get(middle) - before;
                })
                .each("get and set", n -> 100)
                .upTo(1_024)
                .returns(100)
                .growsAtMost(CONSTANT)
                .because("a slice can add up the offsets once, and then goes straight to the array");
    }

    @Test
    void slicesDeepSlicesInConstantTime() {
        Cost.over(deepSlices(), span -> span.slice(0, span.size()).slice(0, 1).size())
                .upTo(1_024)
                .returns(1)
                .growsAtMost(CONSTANT)
                .because("a slice needs only the array, and the offset of the span that it is cut from");
    }

    @Test
    void viewsAListWithoutCopying() {
        Cost.over(Families.lists(), list -> ListViews.appendOnly(list).size())
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(CONSTANT)
                .because("the view needs only a reference to the list");
    }

    @Test
    void loopsOverALinkedListInLinearTime() {
        Cost.of(n -> ListViews.appendOnly(new LinkedList<>(Collections.nCopies(n, 2))), view -> {
                    int total = 0;
                    for (int item : view) {
                        total += item;
                    }
                    int[] again = {0};
                    view.forEach(item -> again[0] += item);
                    return total + again[0];
                })
                .usuallyUpTo(8_192)
                .returnsFor(n -> 4 * n)
                .growsAtMost(LINEAR)
                .because("an iterator that calls get(i) makes a linked list search for every"
                        + " element; wrap the list's own iterator");
    }

    private static Integer[] numbers(int n) {
        return ascendingInts(n).toArray(Integer[]::new);
    }

    private static List<Family<Span<Integer>>> deepSlices() {
        return List.of(
                Family.of("slices that each drop the first element", n -> sliced(n, 1, 0)),
                Family.of("slices that each drop the last element", n -> sliced(n, 0, 1)),
                Family.of("slices that each keep everything", n -> sliced(n, 0, 0)));
    }

    private static Span<Integer> sliced(int times, int offTheFront, int offTheEnd) {
        Span<Integer> span = ListViews.span(numbers(2 * times));
        for (int i = 0; i < times; i++) {
            span = span.slice(offTheFront, span.size() - offTheEnd);
        }
        return span;
    }
}
