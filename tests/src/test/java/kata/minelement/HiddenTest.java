package kata.minelement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kata.minelement.MinElement.Found;
import org.junit.jupiter.api.Test;
import stepwise.kit.Callbacks;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Item;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Widened MIN = Widened.method(MinElement.class, "min");
    private static final Comparator<String> BY_LENGTH = Comparator.comparing(String::length);

    @Test
    @Why("the index counts from 0, as a list's does")
    void findsTheSmallestAndItsIndex() {
        assertEquals(found(2, 1), MinElement.min(given("items", List.of(3, 4, 1, 5))));
    }

    @Test
    @Why("the first and the last element are the ones that a loop most often misses")
    void findsTheSmallestAtEitherEnd() {
        assertEquals(found(0, -7), MinElement.min(given("items", List.of(-7, 2, 3))));
        assertEquals(found(2, 7), MinElement.min(given("items", List.of(9, 8, 7))));
    }

    @Test
    @Why("a lone element is the smallest, however large it is")
    void findsALoneElement() {
        assertEquals(found(0, Integer.MAX_VALUE), MinElement.min(given("items", List.of(Integer.MAX_VALUE))));
    }

    @Test
    @Why("with no elements there is no smallest, and an empty Optional says so")
    void findsNothingInNothing() {
        assertEquals(Optional.empty(), MinElement.min(given("items", List.<Integer>of())));
        assertEquals(Optional.empty(), MinElement.min(List.<String>of(), BY_LENGTH));
    }

    @Test
    @Why("only a strictly smaller element may replace the best so far")
    void keepsTheFirstOfEquals() {
        assertEquals(found(1, 1), MinElement.min(given("items", List.of(3, 1, 4, 1, 5, 9))));
        assertEquals(found(1, "fig"), MinElement.min(given("by length", List.of("pear", "fig", "yam")), BY_LENGTH));
    }

    @Test
    @Why("the caller's comparator decides what is small, not the elements' own order")
    void followsTheComparator() {
        Comparator<Integer> reversed = Comparator.reverseOrder();
        assertEquals(found(1, 9), MinElement.min(given("in reverse order", List.of(3, 9, 1)), reversed));
    }

    @Test
    @Why("a comparison promises only its sign: \"a\".compareTo(\"k\") is -10, and -Integer.MIN_VALUE is negative")
    void readsOnlyTheSignOfAComparison() {
        assertEquals(found(1, "a"), MinElement.min(given("items", List.of("k", "a", "z"))));
        Comparator<Integer> difference = (a, b) -> a - b;
        assertEquals(found(2, 10), MinElement.min(given("by a - b", List.of(50, 70, 10)), difference));
        Comparator<Integer> extreme = (a, b) -> a < b ? Integer.MIN_VALUE : a > b ? Integer.MAX_VALUE : 0;
        List<Integer> items = given("by Integer.MIN_VALUE for less and MAX_VALUE for greater", List.of(5, 7, 1, 3));
        assertEquals(found(2, 1), MinElement.min(items, extreme));
    }

    @Test
    @Why("null can be an element, so it cannot also mean \"nothing found yet\"")
    void letsNullBeTheSmallest() {
        Comparator<String> nullsFirst = Comparator.nullsFirst(Comparator.naturalOrder());
        assertEquals(found(0, null), MinElement.min(given("nulls first", Arrays.asList(null, "a")), nullsFirst));
        assertEquals(found(1, null), MinElement.min(given("nulls first", Arrays.asList("b", null, "a")), nullsFirst));
    }

    @Test
    @Why("where null belongs in the order is the comparator's decision")
    void letsNullBeTheLargest() {
        Comparator<String> nullsLast = Comparator.nullsLast(Comparator.naturalOrder());
        assertEquals(
                found(2, "a"), MinElement.min(given("nulls last", Arrays.asList(null, "b", "a", null)), nullsLast));
    }

    @Test
    @Why("the answer is the first element that no other is smaller than, with its index; the input stays as it is")
    void followsAnyComparatorOverAnyIterable() {
        Gen<Input<Iterable<Item>, Item>> inputs =
                Inputs.iterables(Values.rankedItems().orNull().lists());
        Gen<Comparator<Item>> orders = Gen.oneOf(
                Callbacks.comparators("by rank, nulls first", Comparator.nullsFirst(Item.BY_RANK)),
                Callbacks.comparators("by rank, nulls last", Comparator.nullsLast(Item.BY_RANK)));
        Search.forAll(trial -> {
            Input<Iterable<Item>, Item> items = trial.draw(inputs);
            Comparator<Item> order = trial.draw(orders);
            trial.call("min", items, order)
                    .by(Match.IDENTICAL)
                    .returns(model(items.elements(), order), () -> parts(MIN.call(items.get(), order)));
            items.assertUnchanged();
        });
    }

    @Test
    @Why("without a comparator, the elements' compareTo decides, and the first of the smallest is the answer")
    void followsAnyNaturalOrder() {
        Search.forAll(trial -> {
            switch (trial.pick(5)) {
                case 0 -> inNaturalOrder(trial, Numbers.ints());
                case 1 ->
                    inNaturalOrder(trial, Numbers.longs().orHard(Numbers.longs(Long.MAX_VALUE - 3, Long.MAX_VALUE)));
                case 2 -> inNaturalOrder(trial, Numbers.doubles());
                case 3 -> inNaturalOrder(trial, Texts.any());
                default -> inNaturalOrder(trial, Values.rankedComparableItems());
            }
        });
    }

    private static <T extends Comparable<? super T>> void inNaturalOrder(Trial trial, Gen<T> elements) {
        Input<Iterable<T>, T> items = trial.draw(Inputs.iterables(elements.lists()));
        trial.call("min", items)
                .by(Match.IDENTICAL)
                .returns(model(items.elements(), Comparator.naturalOrder()), () -> parts(MIN.call(items.get())));
        items.assertUnchanged();
    }

    private static <T> Optional<List<Object>> model(List<T> items, Comparator<? super T> order) {
        int best = 0;
        for (int i = 1; i < items.size(); i++) {
            best = order.compare(items.get(i), items.get(best)) < 0 ? i : best;
        }
        return items.isEmpty() ? Optional.empty() : Optional.of(Arrays.asList(best, items.get(best)));
    }

    private static Optional<List<Object>> parts(Optional<Found<Object>> found) {
        return found.map(it -> Arrays.asList(it.index(), it.value()));
    }

    private static <T> Optional<Found<T>> found(int index, T value) {
        return Optional.of(new Found<>(index, value));
    }
}
