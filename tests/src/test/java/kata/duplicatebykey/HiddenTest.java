package kata.duplicatebykey;

import static java.util.function.Function.identity;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kata.duplicatebykey.Duplicates.Collision;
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
    private static final Widened FIRST = Widened.method(Duplicates.class, "first");
    private static final Function<Integer, Integer> ABS = Math::abs;

    @Test
    @Why("the keys collide, and the answer is the two elements, earlier one first")
    void findsTwoElementsWithOneKey() {
        assertEquals(collision(1, -1), Duplicates.first(given("by absolute value", List.of(1, -1, 3)), ABS));
    }

    @Test
    @Why("an element does not collide with itself")
    void findsNothingWhenAllKeysDiffer() {
        assertEquals(Optional.empty(), Duplicates.first(given("by absolute value", List.of(1, -2, 3)), ABS));
    }

    @Test
    @Why("a collision takes two")
    void findsNothingInFewerThanTwo() {
        assertEquals(Optional.empty(), Duplicates.first(given("items", List.<Integer>of()), ABS));
        assertEquals(Optional.empty(), Duplicates.first(given("items", List.of(7)), ABS));
    }

    @Test
    @Why("the first collision is the one that a reader meets first, which is at its later element")
    void prefersTheCollisionThatEndsFirst() {
        assertEquals(collision(2, -2), Duplicates.first(given("by absolute value", List.of(1, 2, -2, -1)), ABS));
        assertEquals(collision("a", "b"), Duplicates.first(given("by length", List.of("a", "b", "c")), String::length));
    }

    @Test
    @Why("== asks whether two keys are one object; equals asks whether they have one value")
    void comparesKeysWithEquals() {
        Function<String, List<Integer>> lengthInAList = word -> List.of(word.length());
        assertEquals(
                collision("fig", "yam"),
                Duplicates.first(given("by List.of(length)", List.of("fig", "pear", "yam")), lengthInAList));
    }

    @Test
    @Why("different keys can share a hash code, as \"Aa\" and \"BB\" do")
    void tellsApartKeysWithOneHashCode() {
        assertEquals(Optional.empty(), Duplicates.first(given("items", List.of("Aa", "BB")), identity()));
    }

    @Test
    @Why("null is a key like any other; a HashMap takes it, though a TreeMap and Map.of do not")
    void letsNullBeAKey() {
        Function<Integer, Integer> nullIfOdd = n -> n % 2 == 0 ? n : null;
        assertEquals(collision(1, 3), Duplicates.first(given("key null if odd", List.of(1, 2, 3)), nullIfOdd));
        assertEquals(Optional.empty(), Duplicates.first(given("key null if odd", List.of(0, 1, 2)), nullIfOdd));
        List<Object> standIns = Arrays.asList(
                null, Optional.empty(), List.of(), "", "null", "NULL", "\0", 0, -1, false, Void.class, Object.class);
        assertEquals(Optional.empty(), Duplicates.first(given("items", standIns), identity()));
    }

    @Test
    @Why("a map returns null both for a missing key and for a null value; containsKey tells them apart")
    void remembersANullElement() {
        Function<String, Integer> length = word -> word == null ? 0 : word.length();
        assertEquals(
                collision(null, ""),
                Duplicates.first(given("by length, 0 for null", Arrays.asList(null, "a", "")), length));
        assertEquals(
                collision(null, null), Duplicates.first(given("items", Arrays.asList(null, "a", null)), identity()));
    }

    @Test
    @Why(
            "the answer is the first element whose key an earlier one has, with that earlier one; the input stays as it is")
    void followsAnyKeyFunctionOverAnyIterable() {
        Gen<Input<Iterable<Item>, Item>> inputs =
                Inputs.iterables(Values.rankedItems().orNull().lists());
        Gen<Function<Item, ?>> keys = Gen.oneOf(
                Gen.<Function<Item, ?>>named("its rank, 0 for null", item -> item == null ? 0 : item.rank()),
                Gen.<Function<Item, ?>>named("the item itself", item -> item),
                Callbacks.<Item, Object>functions(Values.objects().orNull()));
        Search.forAll(200, trial -> agrees(trial, trial.draw(inputs), trial.draw(keys)));
    }

    @Test
    @Why("equals alone says whether two keys are the same: not their type, order, text or hash code")
    void takesKeysOfAnyType() {
        Gen<Input<Iterable<Object>, Object>> inputs = Inputs.iterables(Gen.oneOf(
                listsOf(Values.objectsAndArrays().orNull()),
                listsOf(Values.objectsAndArrays().orNull()),
                listsOf(Values.rankedComparableItems()),
                listsOf(Numbers.longs().orHard(Numbers.longs(Long.MAX_VALUE - 3, Long.MAX_VALUE))),
                listsOf(Numbers.doubles()),
                listsOf(Texts.any().orNull())));
        Gen<Function<Object, Object>> itself = Gen.named("the element itself", identity());
        Search.forAll(trial -> agrees(trial, trial.draw(inputs), trial.draw(itself)));
    }

    @Test
    @Why("the two may be any distance apart, and each call stands alone")
    void findsElementsThatAreFarApart() {
        Gen<Integer> sizes = Numbers.ints(1, 1_100);
        Search.forAll(30, trial -> {
            int size = trial.draw(sizes);
            int repeated = trial.draw(Numbers.ints(0, size - 1));
            List<Integer> items = ascendingInts(size);
            trial.call("first(0 to {}, Math::abs)", size - 1)
                    .returns(Optional.empty(), () -> Duplicates.first(items, ABS));
            items.add(-repeated);
            trial.call("first(0 to {} and then {}, Math::abs)", size - 1, -repeated)
                    .returns(collision(repeated, -repeated), () -> Duplicates.first(items, ABS));
        });
    }

    private static Gen<List<Object>> listsOf(Gen<?> elements) {
        return elements.<Object>map(element -> element).lists(0, 40);
    }

    private static <T> void agrees(Trial trial, Input<Iterable<T>, T> items, Function<T, ?> key) {
        Optional<List<T>> expected = model(items.elements(), key);
        trial.call("first", items, key).by(Match.IDENTICAL).returns(expected, () -> {
            Optional<Collision<T>> found = FIRST.call(items.get(), key);
            return found.map(pair -> Arrays.asList(pair.earlier(), pair.later()));
        });
        items.assertUnchanged();
    }

    private static <T> Optional<List<T>> model(List<T> items, Function<T, ?> key) {
        List<Object> keys = new ArrayList<>();
        for (T item : items) {
            Object itemKey = key.apply(item);
            int earlier = keys.indexOf(itemKey);
            if (earlier >= 0) {
                return Optional.of(Arrays.asList(items.get(earlier), item));
            }
            keys.add(itemKey);
        }
        return Optional.empty();
    }

    private static <T> Optional<Collision<T>> collision(T earlier, T later) {
        return Optional.of(new Collision<>(earlier, later));
    }
}
