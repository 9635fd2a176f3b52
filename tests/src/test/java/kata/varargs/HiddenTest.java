package kata.varargs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Views.assertUnmodifiable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import stepwise.kit.CollectionContract;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    private static final Function<String, Object> LENGTH = String::length;
    private static final List<String> METHODS = List.of("collect", "reversed", "interleave");
    private static final Gen<Object> VALUES = Values.objectsAndArrays().orNull();
    private static final Gen<Object[]> WORDS = Texts.any().orNull().lists().map(words -> words.toArray(new String[0]));
    /** A String[] or an Integer[] has no room for a companion of another type. */
    private static final Gen<Object[]> ARRAYS = Gen.oneOf(
            WORDS,
            VALUES.lists().map(List::toArray),
            Values.items().lists().map(List::toArray),
            Numbers.ints().orNull().lists().map(numbers -> numbers.toArray(new Integer[0])));

    @Test
    @Why("the arguments arrive as an array, in the order in which the caller wrote them")
    void collectsTheArgumentsInOrder() {
        given("arguments", List.of("a", "b", "c"));
        assertEquals(List.of("a", "b", "c"), Variadic.collect("a", "b", "c"));
    }

    @Test
    @Why("the last argument comes first, whether their number is odd or even")
    void reversesTheArguments() {
        assertEquals(List.of("c", "b", "a"), Variadic.reversed(given("arguments", new String[] {"a", "b", "c"})));
        assertEquals(List.of(4, 3, 2, 1), Variadic.reversed(given("arguments", new Integer[] {1, 2, 3, 4})));
    }

    @Test
    @Why("each companion stands right behind its own argument")
    void putsEachLengthBehindItsString() {
        String[] words = given("arguments", new String[] {"123", "1234"});
        assertEquals(List.of("123", 3, "1234", 4), Variadic.interleave(LENGTH, words));
    }

    @Test
    @Why("List.of and List.copyOf refuse null, so they cannot hold every argument")
    void keepsNullsAndRepeats() {
        String[] words = given("arguments", new String[] {"a", "a", null});
        Function<String, Object> nothing = word -> null;
        assertEquals(Arrays.asList("a", "a", null), Variadic.collect(words), "collect");
        assertEquals(Arrays.asList(null, "a", "a"), Variadic.reversed(words.clone()), "reversed");
        assertEquals(
                Arrays.asList("a", null, "a", null, null, null),
                Variadic.interleave(nothing, words),
                "interleave with null companions");
    }

    @Test
    @Why("null is an argument like any other, so the function decides what its companion is")
    void asksForTheCompanionOfNull() {
        String[] words = given("arguments", new String[] {"a", null});
        Function<String, Object> isMissing = word -> word == null;
        assertEquals(
                Arrays.asList("a", false, null, true),
                Variadic.interleave(isMissing, words),
                "interleave with word -> word == null");
    }

    @Test
    @Why("Arrays.asList is a window on the array and not a copy, even behind an unmodifiable wrapper")
    void ignoresLaterWritesToTheArray() {
        String[] words = given("arguments", new String[] {"a", "bb"});
        List<?> collected = Variadic.collect(words);
        List<?> reversed = Variadic.reversed(words);
        List<?> interleaved = Variadic.interleave(LENGTH, words);
        after("arguments[0] = \"changed\"");
        words[0] = "changed";
        assertEquals(List.of("a", "bb"), collected, "the list from collect");
        assertEquals(List.of("bb", "a"), reversed, "the list from reversed");
        assertEquals(List.of("a", 1, "bb", 2), interleaved, "the list from interleave");
    }

    @Test
    @Why("the list holds the very arguments and their own companions; the array stays as it is, and stays the caller's")
    void listsAnyArgumentsAndLeavesTheArrayAsItIs() {
        Search.forAll(900, trial -> {
            String method = METHODS.get(trial.pick(3));
            Object[] array = trial.draw(ARRAYS);
            List<Object> arguments = Arrays.asList(array.clone());
            Map<Object, Object> companions = new IdentityHashMap<>();
            if (method.equals("interleave")) {
                arguments.forEach(argument -> companions.put(argument, trial.draw(VALUES)));
                trial.given(
                        "companions", arguments.stream().map(companions::get).toList());
            }
            List<Object> expected = model(method, companions::get, arguments);
            List<?> list = trial.call(method, (Object) array).gives(() -> call(method, companions::get, array));
            trial.call("the list (as returned)").by(Match.IDENTICAL).returns(expected, () -> list);
            for (int i = 0; i < expected.size(); i++) {
                // The match above looks into arrays and lists, and so takes a copy of one for the original.
                Object element = expected.get(i);
                if (element instanceof List<?>
                        || element != null && element.getClass().isArray()) {
                    trial.check(list.get(i) == element, "expected the very object at index {}, found a copy", i);
                }
            }
            trial.call("the array (after the call)").by(Match.IDENTICAL).returns(arguments, () -> Arrays.asList(array));
            trial.did("the caller fills the array with null");
            Arrays.fill(array, null);
            trial.call(method, (Object) array)
                    .by(Match.IDENTICAL)
                    .returns(
                            model(method, companions::get, Arrays.asList(array)),
                            () -> call(method, companions::get, array));
            trial.call("the first list (read again)").by(Match.IDENTICAL).returns(expected, () -> list);
        });
    }

    @Test
    @Why("each result is a List, with all that a List promises its readers")
    void returnsListsThatReadLikeAnyOther() {
        // Null is asked for only where it is held: a collection without it may refuse the question.
        CollectionContract<Object> contract =
                CollectionContract.of(Gen.<Object>oneOf(Texts.any())).readsOnly();
        Search.forAll(trial -> {
            String method = METHODS.get(trial.pick(3));
            Object[] array = trial.draw(WORDS);
            Function<Object, Object> same = Function.identity();
            List<Object> expected = model(method, same, Arrays.asList(array));
            List<Object> list = trial.call(method, (Object) array).gives(() -> call(method, same, array));
            contract.exercise(trial, "list", expected, list);
        });
    }

    @Test
    @Why("the list is unmodifiable, however many arguments there are")
    void returnsUnmodifiableLists() {
        Gen<List<String>> words = Gen.of("a", "b", "c").orNull().lists();
        Search.forAll(trial -> {
            String method = METHODS.get(trial.pick(3));
            Object[] array = trial.draw("arguments", words).toArray(new String[0]);
            assertUnmodifiable(method + "(arguments)", call(method, String::valueOf, array));
        });
    }

    @Test
    @Exotic
    @Why("the rules are the same for any number of arguments")
    void listsThousandsOfArguments() {
        List<Object> arguments = new ArrayList<>(ascendingInts(2_049));
        arguments.set(1_000, null);
        Search.forAll(1, trial -> {
            trial.given("arguments", "0 to 2,048, with null for 1,000");
            for (String method : METHODS) {
                Object[] array = arguments.toArray();
                List<?> list = trial.call(method + "(arguments)").gives(() -> call(method, String::valueOf, array));
                trial.call("the array (after the call)").returns(arguments, () -> Arrays.asList(array));
                trial.did("the caller fills the array with null");
                Arrays.fill(array, null);
                trial.call("the list (as it is now)").returns(model(method, String::valueOf, arguments), () -> list);
                trial.call("list.set(0, null)").refuses(() -> list.set(0, null), UnsupportedOperationException.class);
            }
        });
    }

    private static List<Object> call(String method, Function<Object, Object> companion, Object[] array) {
        return switch (method) {
            case "collect" -> Variadic.collect(array);
            case "reversed" -> Variadic.reversed(array);
            default -> Variadic.interleave(companion, array);
        };
    }

    private static List<Object> model(String method, Function<Object, Object> companion, List<Object> arguments) {
        List<Object> list = new ArrayList<>();
        for (Object argument : arguments) {
            list.add(argument);
            if (method.equals("interleave")) {
                list.add(companion.apply(argument));
            }
        }
        if (method.equals("reversed")) {
            Collections.reverse(list);
        }
        return list;
    }
}
