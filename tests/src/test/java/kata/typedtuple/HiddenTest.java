package kata.typedtuple;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cases;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<Object> ELEMENTS = Gen.oneOf(
            Values.objects(),
            Texts.mostlyOf(", ", "(", ")", "[", "]", " "),
            Values.items(),
            Gen.of(Optional.empty(), Optional.of(1), List.of(), List.of(1, 2)),
            Gen.from(trial -> tupleOf(List.<Object>of(1, 2).subList(0, trial.pick(3)))));

    @Test
    @Why("every tuple is built on the empty one, which has nothing to count, to get or to print")
    void startsEmpty() {
        assertEquals(0, TypedTuple.empty().size(), "size()");
        assertEquals(Optional.empty(), TypedTuple.empty().get(0), "get(0)");
        assertEquals("()", TypedTuple.empty().toString(), "toString()");
    }

    @Test
    @Why("the value that was prepended last is the head, and the tail is the tuple that it was put in front of")
    void readsHeadsAndTails() {
        after("empty().prepend(2.5).prepend(36).prepend(\"Ada\")");
        var row = TypedTuple.empty().prepend(2.5).prepend(36).prepend("Ada");
        List<Object> heads =
                List.of(row.head(), row.tail().head(), row.tail().tail().head());
        assertEquals(List.of("Ada", 36, 2.5), heads, "the three heads");
        assertEquals(2, row.tail().size(), "tail().size()");
        assertEquals(0, row.tail().tail().tail().size(), "the size after three tails");
    }

    @Test
    @Why("\"there is no such element\" is an answer that callers expect, so it is a value and not an exception")
    void getsNothingOutOfRange() {
        TypedTuple person = TypedTuple.empty().prepend(36).prepend("Ada");
        for (int index : new int[] {2, 3, -1, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
            after("get(" + index + ") on (Ada, 36)");
            assertEquals(Optional.empty(), person.get(index));
        }
    }

    @Test
    @Why("the elements stand in one pair of brackets, head first, with separators only between them")
    void printsItsElements() {
        assertEquals("(36)", TypedTuple.empty().prepend(36).toString(), "one element");
        assertEquals("(Ada, 36)", TypedTuple.empty().prepend(36).prepend("Ada").toString(), "two elements");
        assertEquals("(, 36)", TypedTuple.empty().prepend(36).prepend("").toString(), "an empty string and 36");
    }

    @Test
    @Why("get could not tell a null element from a missing one")
    void refusesNull() {
        assertThrows(NullPointerException.class, () -> TypedTuple.empty().prepend(null), "prepend(null) on ()");
        assertThrows(
                NullPointerException.class, () -> TypedTuple.empty().prepend(1).prepend(null), "prepend(null) on (1)");
    }

    @Test
    @Why("a tuple reads like a list to which each value was added at the front, whatever is done with it afterwards")
    void readsLikeAListThatNeverChanges() {
        Gen<List<Object>> lists = ELEMENTS.lists();
        Search.forAll(400, trial -> {
            List<Object> first = trial.draw("tuple 0", lists);
            List<List<Object>> models = new ArrayList<>(List.of(first));
            List<TypedTuple> tuples = new ArrayList<>(List.of(tupleOf(first)));
            for (int steps = trial.pick(10); steps > 0; steps--) {
                int which = trial.pick(tuples.size());
                TypedTuple tuple = tuples.get(which);
                switch (trial.pick(4)) {
                    case 0 -> assertReads(trial, which, models.get(which), tuple);
                    case 1 ->
                        trial.call("prepend(null, to tuple {})", which)
                                .refuses(() -> tuple.prepend(null), NullPointerException.class);
                    default -> {
                        Object value = trial.draw(ELEMENTS);
                        tuples.add(trial.call("prepend({}, to tuple {})", value, which)
                                .gives(() -> tuple.prepend(value)));
                        List<Object> longer = new ArrayList<>(models.get(which));
                        longer.add(0, value);
                        models.add(longer);
                    }
                }
            }
            for (int which = 0; which < tuples.size(); which++) {
                assertReads(trial, which, models.get(which), tuples.get(which));
            }
        });
    }

    @Test
    @Why("head is the very value that was prepended, and tail reads like the tuple that it was put in front of")
    void takesAnyTupleApart() {
        Search.forAll(trial -> {
            List<Object> values = trial.draw("tuple 0", ELEMENTS.lists(3, 3));
            var shared = TypedTuple.empty().prepend(values.get(2)).prepend(values.get(1));
            var row = shared.prepend(values.get(0));
            shared.prepend("another head");
            trial.call("the three heads()")
                    .by(Match.IDENTICAL)
                    .returns(
                            values,
                            () -> Arrays.asList(
                                    row.head(),
                                    row.tail().head(),
                                    row.tail().tail().head()));
            trial.did("tuples 1 to 3 are its tails, and tuple 4 is \"new\" prepended to tuple 1");
            List<TypedTuple> tails = List.of(
                    row, row.tail(), row.tail().tail(), row.tail().tail().tail());
            assertReads(
                    trial,
                    4,
                    List.of("new", values.get(1), values.get(2)),
                    row.tail().prepend("new"));
            for (int i = 0; i < tails.size(); i++) {
                assertReads(trial, i, values.subList(i, 3), tails.get(i));
            }
        });
    }

    @Test
    @Why("a tuple holds its elements themselves, so it prints them as they are at the time")
    void printsAnElementThatHasChanged() {
        StringBuilder text = new StringBuilder("a");
        TypedTuple tuple = TypedTuple.empty().prepend(text).prepend(1);
        assertEquals("(1, a)", tuple.toString(), "1 and a StringBuilder");
        text.append("b");
        assertEquals("(1, ab)", tuple.toString(), "after b was appended to the StringBuilder");
    }

    @Test
    @Why("get and toString work on 50,000 elements")
    void readsAVeryLongTuple() {
        after("a tuple of the numbers from 0 to 49,999");
        List<Object> numbers = new ArrayList<>(Cases.ascendingInts(50_000));
        TypedTuple tuple = tupleOf(numbers);
        assertEquals(50_000, tuple.size(), "size()");
        for (int index : new int[] {0, 128, 1_024, 32_768, 49_999}) {
            assertEquals(Optional.of(index), tuple.get(index), "get(" + index + ")");
        }
        assertEquals(Optional.empty(), tuple.get(50_000), "get(50000)");
        assertEquals(Optional.empty(), tuple.get(-1), "get(-1)");
        assertEquals(
                -1,
                Arrays.mismatch(text(numbers).toCharArray(), tuple.toString().toCharArray()),
                "the first wrong place in toString()");
    }

    @Test
    @Why("an array or a list is one element, and head and get give that very object")
    void copiesNoElement() {
        for (Object value : List.of(new String[] {"a", "b"}, new int[0], new ArrayList<>(List.of(1, 2)))) {
            var tuple = TypedTuple.empty().prepend(1).prepend(given("value", value));
            assertEquals(2, tuple.size(), "size() after it was prepended to (1)");
            assertSame(value, tuple.head(), "head()");
            assertSame(value, tuple.get(0).orElse(null), "get(0)");
        }
    }

    private static void assertReads(Trial trial, int which, List<Object> model, TypedTuple tuple) {
        trial.call("size(of tuple {})", which).quietly().returns(model.size(), tuple::size);
        for (int reads = 0; reads < 3; reads++) {
            int index = trial.draw(Numbers.indexes(model.size()));
            trial.call("get({}, of tuple {})", index, which)
                    .quietly()
                    .by(Match.IDENTICAL)
                    .returns(
                            index >= 0 && index < model.size() ? Optional.of(model.get(index)) : Optional.empty(),
                            () -> tuple.get(index));
        }
        trial.call("toString(of tuple {})", which).quietly().returns(text(model), tuple::toString);
    }

    private static String text(List<Object> elements) {
        return elements.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
    }

    private static TypedTuple tupleOf(List<Object> elements) {
        TypedTuple tuple = TypedTuple.empty();
        for (int i = elements.size() - 1; i >= 0; i--) {
            tuple = tuple.prepend(elements.get(i));
        }
        return tuple;
    }
}
