package kata.orderedunique;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.kit.CollectionContract;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Item;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Values;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final String GRIN = Character.toString(0x1F600);
    private static final String WINK = Character.toString(0x1F609);
    private static final Gen<Object> VALUES = Values.objectsAndArrays().orNull();
    private static final Gen<List<Object>> CONTENTS = Gen.oneOf(
            Gen.<Object>oneOf(Numbers.ints()).lists(),
            Gen.<Object>oneOf(Texts.any()).lists(),
            Gen.<Object>oneOf(Values.items().orNull()).lists(),
            Gen.<Object>oneOf(Values.rankedComparableItems()).lists(),
            VALUES.lists());
    /** Among the hard ones are pairs that share their low 16 bits, their first char, or their second. */
    private static final Gen<Integer> CODE_POINTS = Gen.of(0x61, 0x62, 0x41, 0x20, 0x1F600, 0x1F609)
            .orHard(Gen.oneOf(
                    Gen.of(
                            0, 9, 10, 13, 0x7F, 0x80, 0xDF, 0xE9, 0xFF, 0x100, 0x130, 0x161, 0x301, 0x200D, 0xD7FF,
                            0xE000, 0xF600, 0xFE0F, 0xFEFF, 0xFFFD, 0xFFFF, 0x10000, 0x10061, 0x2F600, 0x10FFFF),
                    Numbers.ints(0, 0x7F),
                    Numbers.ints(0, Character.MAX_CODE_POINT).filter(point -> point < 0xD800 || point > 0xDFFF)));

    @Test
    @Why("an item's place is that of its first appearance; a HashSet or a TreeSet has an order of its own")
    void keepsTheOrderFirstSeen() {
        assertDistinct(List.of(3, 1, 2), List.of(3, 1, 3, 2, 1));
    }

    @Test
    @Why("a comparator that is no true order sends a tree's search down the wrong branch, past the earlier item")
    void findsARepeatAfterManyOtherItems() {
        List<Integer> items = List.of(1, 2, 3, 4, 5, 6, 7, 1, 3);
        assertDistinct(List.of(1, 2, 3, 4, 5, 6, 7), items);
        assertTrue(FirstSeen.distinct(items).contains(1), "contains(1)");
        assertFalse(FirstSeen.distinct(items).contains(8), "contains(8)");
    }

    @Test
    @Why("equals decides what is a repeat, and the repeat does not replace the original")
    void holdsTheFirstOfEqualObjects() {
        record Tag(String text) {}
        List<Tag> tags = List.of(new Tag("Aa"), new Tag("BB"), new Tag("Aa"));
        assertDistinct(tags.subList(0, 2), tags);
        assertSame(tags.get(0), FirstSeen.distinct(tags).iterator().next(), "the first element");
    }

    @Test
    @Why("null is an item like any other, though Set.copyOf refuses it")
    void keepsOneNull() {
        assertDistinct(Arrays.asList("a", null), Arrays.asList("a", null, "a", null));
    }

    @Test
    @Why("each character stays where it first stood, and case and spaces count")
    void dropsRepeatedCharacters() {
        assertText("pineal", "pineapple");
        assertText("Aa b", "Aa ab A");
    }

    @Test
    @Why("these two emoji share their first char, so going char by char cuts the second in half")
    void keepsCodePointsWhole() {
        assertText(GRIN + "a" + WINK, GRIN + "a" + WINK + GRIN + WINK);
    }

    @Test
    @Why(
            "from any Iterable, the set holds the first object of each group of equal items, in order, and reads like any Set")
    void holdsTheFirstOfEachFromAnyIterable() {
        Widened distinct = Widened.method(FirstSeen.class, "distinct");
        CollectionContract<Object> contract = CollectionContract.of(Gen.<Object>oneOf(Values.objects()))
                .readsOnly()
                .inOrder()
                .by(Match.IDENTICAL);
        Gen<Input<? extends Iterable<Object>, Object>> inputs =
                Gen.oneOf(Inputs.lists(CONTENTS), Inputs.iterablesReadOnce(CONTENTS));
        Search.forAll(900, trial -> {
            Input<? extends Iterable<Object>, Object> items = trial.draw(inputs);
            Set<Object> expected = new LinkedHashSet<>(items.elements());
            Set<Object> seen = trial.call("set = distinct", items).gives(() -> distinct.call(items.get()));
            contract.compare(trial, "set", expected, seen);
            contract.exercise(trial, "set", expected, seen);
            trial.call("set.contains(null)").returns(expected.contains(null), () -> seen.contains(null));
            items.assertUnchanged();
        });
    }

    @Test
    @Why("items are compared with equals, even if they come in a set that goes by a comparator or by identity")
    void goesByEqualsWhateverTheInputGoesBy() {
        Widened distinct = Widened.method(FirstSeen.class, "distinct");
        Gen<Item> items = Values.rankedItems();
        Gen<List<Item>> lists = items.lists(0, 20);
        Search.forAll(trial -> {
            Collection<Item> source = switch (trial.draw("kind", Gen.of("a list", "sorted by rank", "by identity"))) {
                case "a list" -> new ArrayList<>();
                case "sorted by rank" -> new TreeSet<>(Item.BY_RANK);
                default -> Collections.newSetFromMap(new IdentityHashMap<>());
            };
            source.addAll(trial.draw(lists));
            Set<Item> expected = new LinkedHashSet<>(source);
            Set<Item> seen = trial.call("set = distinct", source).gives(() -> distinct.call(source));
            trial.call("set.toArray()").by(Match.IDENTICAL).returns(expected.toArray(), seen::toArray);
            Item sought = trial.draw(items);
            trial.call("set.contains", sought).returns(expected.contains(sought), () -> seen.contains(sought));
        });
    }

    @Test
    @Why("each code point of any CharSequence stays, whole, where it first stands")
    void keepsTheFirstOfEachCodePointInAnyText() {
        Widened distinct = Widened.method(FirstSeen.class, "distinctCodePoints");
        Gen<List<Integer>> texts = CODE_POINTS.lists();
        Search.forAll(900, trial -> {
            List<Integer> points = trial.draw(texts);
            String whole = textOf(points);
            CharSequence text = trial.pick(2) == 0 ? whole : trial.draw(Texts.charSequences(whole));
            trial.call("distinctCodePoints", text)
                    .returns(textOf(new LinkedHashSet<>(points)), () -> distinct.call(text));
            trial.call("the text (after the call)").returns(whole, () -> new StringBuilder(text).toString());
        });
    }

    @Test
    @Exotic
    @Why("a repeat is dropped however far back its original stands")
    void findsRepeatsAmongThousands() {
        List<Integer> once =
                distinctInts(1_500).stream().map(i -> 0xFF00 + 41 * i).toList();
        List<Integer> twice = Stream.concat(once.stream(), once.stream()).toList();
        Search.forAll(1, trial -> {
            trial.given("input", "1,500 different values, and the same again");
            trial.call("distinct(input)").returns(once, () -> new ArrayList<>(FirstSeen.distinct(twice)));
            trial.call("distinctCodePoints(input)")
                    .returns("a" + textOf(once), () -> FirstSeen.distinctCodePoints("a" + textOf(twice)));
        });
    }

    private static <T> void assertDistinct(List<T> expected, List<T> items) {
        assertEquals(expected, new ArrayList<>(FirstSeen.distinct(given("items", items))), "distinct, in its order");
    }

    private static void assertText(String expected, String text) {
        assertEquals(expected, FirstSeen.distinctCodePoints(given("text", text)), "distinctCodePoints");
    }

    private static String textOf(Collection<Integer> points) {
        StringBuilder text = new StringBuilder();
        points.forEach(text::appendCodePoint);
        return text.toString();
    }
}
