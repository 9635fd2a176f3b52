package kata.oneormany;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import stepwise.kit.IteratorContract;
import stepwise.kit.Match;
import stepwise.kit.Search;
import stepwise.kit.Why;

class HiddenTest {
    @Test
    @Why("one always yields exactly one item, so null cannot be its sign for \"already done\"")
    void yieldsOneValueEvenIfItIsNull() {
        assertYields(List.of("Ada"), OneOrMany.one(given("value", "Ada")));
        assertYields(Collections.singletonList(null), OneOrMany.one(given("value", null)));
    }

    @Test
    @Why("a value that may be missing is a sequence of one item or of none")
    void yieldsAValueOnlyIfItIsThere() {
        assertYields(List.of("Ada"), OneOrMany.ofNullable(given("value", "Ada")));
        assertYields(List.of(), OneOrMany.ofNullable(given("value", null)));
        assertYields(List.of("Ada"), OneOrMany.ofOptional(given("optional", Optional.of("Ada"))));
        assertYields(List.of(), OneOrMany.ofOptional(given("optional", Optional.empty())));
    }

    @Test
    @Why("values may repeat or be null, and the map decides their order")
    void yieldsTheValuesOfAMapInItsOrder() {
        Map<String, Integer> stock = new LinkedHashMap<>();
        stock.put("yams", 7);
        stock.put("figs", null);
        stock.put("pears", 7);
        assertYields(Arrays.asList(7, null, 7), OneOrMany.valuesOf(given("map", stock)));
    }

    @Test
    @Why("the part after an empty one may be empty too, so moving on takes a loop and not an if")
    void passesOverEmptyParts() {
        List<Iterable<Integer>> parts =
                List.of(List.of(), List.of(), List.of(1), List.of(), List.of(), List.of(2), List.of());
        assertYields(List.of(1, 2), OneOrMany.concat(given("parts", parts)));
        assertYields(List.of(), OneOrMany.concat(given("parts", List.<Iterable<Integer>>of())));
    }

    @Test
    @Why("hasNext only asks; an iterator that advances there skips an item whenever it is asked twice")
    void answersHasNextWithoutAdvancing() {
        HiddenAdapters.yieldingA().forEach((call, adapter) -> {
            Iterator<String> iterator = adapter.iterator();
            assertTrue(iterator.hasNext(), "the first hasNext on " + call);
            assertTrue(iterator.hasNext(), "the second hasNext on " + call);
            assertEquals("a", iterator.next(), "next on " + call);
            assertFalse(iterator.hasNext(), "hasNext after the only item of " + call);
        });
    }

    @Test
    @Why("a caller who knows that there is an item need not ask, so next cannot rely on an earlier hasNext")
    void worksWithoutHasNext() {
        HiddenAdapters.yieldingA()
                .forEach((call, adapter) -> assertEquals("a", adapter.iterator().next(), "next on " + call));
    }

    @Test
    @Why("returning null, or the last item again, would hide the caller's mistake")
    void throwsAfterTheLastItem() {
        HiddenAdapters.yieldingA().forEach((call, adapter) -> {
            Iterator<String> iterator = adapter.iterator();
            iterator.hasNext();
            iterator.next();
            assertThrows(NoSuchElementException.class, iterator::next, "the second next on " + call);
        });
        Iterator<Object> none = OneOrMany.ofNullable(null).iterator();
        assertThrows(NoSuchElementException.class, none::next, "next on ofNullable(null)");
        Iterator<Object> noParts = OneOrMany.concat(List.<Iterable<Object>>of()).iterator();
        assertThrows(NoSuchElementException.class, noParts::next, "next on concat([])");
    }

    @Test
    @Why("a view goes to its source when a loop starts, while a copy stays as it was made")
    void seesLaterChangesToTheSource() {
        Map<String, Integer> stock = new HashMap<>();
        List<Integer> numbers = new ArrayList<>();
        List<Iterable<Integer>> parts = new ArrayList<>(List.of(numbers));
        Function<Integer, Integer> doubled = number -> 2 * number;
        Iterable<?> values = OneOrMany.valuesOf(stock);
        Iterable<?> mapped = OneOrMany.map(numbers, doubled);
        Iterable<?> joined = OneOrMany.concat(parts);
        after("making views of an empty map, an empty list, and that list as the only part");
        after("putting 3 in the map, 4 in the list, and [5] behind the parts");
        stock.put("figs", 3);
        numbers.add(4);
        parts.add(List.of(5));
        assertEquals(List.of(3), HiddenAdapters.itemsOf(values), "valuesOf");
        assertEquals(List.of(8), HiddenAdapters.itemsOf(mapped), "map, doubling");
        assertEquals(List.of(4, 5), HiddenAdapters.itemsOf(joined), "concat");
    }

    @Test
    @Why("a loop yields the items in order, however hasNext, next and forEachRemaining are mixed")
    void yieldsTheItemsOfAnySource() {
        Search.forAll(1_200, trial -> {
            HiddenViews.View view = HiddenViews.draw(trial, true);
            IteratorContract.over(view.expected().get())
                    .by(Match.IDENTICAL)
                    .walk(trial, "result.iterator()", view.result());
        });
    }

    @Test
    @Why("each loop, by an iterator, forEach or a stream, sees the source as it is when that loop starts")
    void seesTheSourceAsItIsAtEachLoop() {
        Search.forAll(600, trial -> {
            HiddenViews.View view = HiddenViews.draw(trial, false);
            for (int loops = 1 + trial.pick(3); loops > 0; loops--) {
                if (trial.pick(3) > 0) {
                    view.change().run();
                }
                List<Object> expected = view.expected().get();
                switch (trial.pick(3)) {
                    case 0 ->
                        IteratorContract.over(expected)
                                .by(Match.IDENTICAL)
                                .walk(trial, "result.iterator()", view.result());
                    case 1 ->
                        trial.call("result.forEach(...)").by(Match.IDENTICAL).returns(expected, () -> {
                            List<Object> seen = new ArrayList<>();
                            view.result().forEach(seen::add);
                            return seen;
                        });
                    default ->
                        trial.call("a stream (over result.spliterator())")
                                .by(Match.IDENTICAL)
                                .returns(
                                        expected,
                                        () -> StreamSupport.stream(view.result().spliterator(), false)
                                                .toList());
                }
            }
        });
    }

    @Test
    @Why("an array or a collection is one item like any other, and a loop yields that very object")
    void copiesNoItem() {
        for (Object value : List.of(new String[] {"a", "b"}, new int[0], new ArrayList<>(List.of(1, 2)))) {
            List<Object> only = List.of(given("value", value));
            assertSame(value, OneOrMany.one(value).iterator().next(), "one");
            assertSame(value, OneOrMany.ofNullable(value).iterator().next(), "ofNullable");
            assertSame(
                    value, OneOrMany.ofOptional(Optional.of(value)).iterator().next(), "ofOptional");
            assertSame(value, OneOrMany.valuesOf(Map.of(1, value)).iterator().next(), "valuesOf");
            assertSame(
                    value,
                    OneOrMany.map(only, Function.<Object>identity()).iterator().next(),
                    "map");
            assertSame(
                    value,
                    OneOrMany.concat(List.<Iterable<Object>>of(only)).iterator().next(),
                    "concat");
        }
    }

    private static void assertYields(List<?> expected, Iterable<?> found) {
        assertEquals(expected, HiddenAdapters.itemsOf(found));
    }
}
