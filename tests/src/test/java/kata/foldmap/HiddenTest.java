package kata.foldmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import stepwise.kit.Callbacks;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Gen<Object> VALUES = Values.objectsAndArrays().orNull();
    private static final Gen<Input<Iterable<Object>, Object>> ITEMS = Inputs.iterables(VALUES.lists());
    private static final BiFunction<String, Integer, String> LEFT = (sofar, x) -> "f(" + sofar + ", " + x + ")";
    private static final BiFunction<Integer, String, String> RIGHT = (x, sofar) -> "f(" + x + ", " + sofar + ")";
    private static final Function<Integer, Integer> SAME = x -> x;
    private static final Function<Integer, List<Integer>> BOTH_SIGNS = x -> List.of(x, -x);

    @Test
    @Why("a left fold takes in the first item first, with the value so far as the first argument")
    void foldsFromTheLeft() {
        List<Integer> items = given("items", List.of(1, 2, 3));
        assertEquals("f(f(f(start, 1), 2), 3)", Folds.foldLeft(items, "start", LEFT));
        BiFunction<Integer, Integer, Integer> minus = (a, b) -> a - b;
        assertEquals(Integer.valueOf(-6), Folds.foldLeft(items, 0, minus), "subtraction, from 0");
    }

    @Test
    @Why("a right fold takes in the last item first, with the value so far as the second argument")
    void foldsFromTheRight() {
        List<Integer> items = given("items", List.of(1, 2, 3));
        assertEquals("f(1, f(2, f(3, start)))", Folds.foldRight(items, "start", RIGHT));
        BiFunction<Integer, Integer, Integer> minus = (a, b) -> a - b;
        assertEquals(Integer.valueOf(2), Folds.foldRight(items, 0, minus), "subtraction, from 0");
    }

    @Test
    @Why("each item gives one result, in its place, even if results repeat")
    void mapsEachItem() {
        assertEquals(List.of(3, 4, 3), Folds.map(given("items", List.of("fig", "pear", "yam")), String::length));
    }

    @Test
    @Why("flatMap takes away one level of lists, and only one")
    void flattensOneLevel() {
        assertEquals(List.of(1, -1, 2, -2), Folds.flatMap(given("items", List.of(1, 2)), BOTH_SIGNS), "x to [x, -x]");
        Function<Integer, List<List<Integer>>> nested = x -> List.of(List.of(x));
        assertEquals(List.of(List.of(1), List.of(2)), Folds.flatMap(List.of(1, 2), nested), "x to [[x]]");
    }

    @Test
    @Why("with nothing to take in, the value so far is still the initial one")
    void copesWithNoItems() {
        List<Integer> none = given("items", List.of());
        assertEquals("start", Folds.foldLeft(none, "start", LEFT), "foldLeft");
        assertEquals("start", Folds.foldRight(none, "start", RIGHT), "foldRight");
        assertEquals(List.of(), Folds.map(none, SAME), "map");
        assertEquals(List.of(), Folds.flatMap(none, BOTH_SIGNS), "flatMap");
    }

    @Test
    @Why("items, the initial value and the results of a function may all be null")
    void allowsNull() {
        List<Integer> items = given("items", Arrays.asList(null, 1));
        assertEquals("f(f(null, null), 1)", Folds.foldLeft(items, null, LEFT), "foldLeft from null");
        assertEquals("f(null, f(1, null))", Folds.foldRight(items, null, RIGHT), "foldRight from null");
        assertNull(Folds.foldLeft(items, "start", (sofar, x) -> null), "foldLeft with a step that gives null");
        assertNull(Folds.foldRight(items, "start", (x, sofar) -> null), "foldRight with a step that gives null");
        assertEquals(items, Folds.map(items, SAME), "map");
        Function<Integer, List<Integer>> alone = Collections::singletonList;
        assertEquals(items, Folds.flatMap(items, alone), "flatMap");
    }

    @Test
    @Why("a fold takes in every item in its turn, whatever the step returns, and leaves the input as it is")
    void foldsAnyIterable() {
        Widened foldLeft = Widened.method(Folds.class, "foldLeft");
        Widened foldRight = Widened.method(Folds.class, "foldRight");
        Gen<Function<Object, Object>> functions = functions();
        Search.forAll(trial -> {
            Input<Iterable<Object>, Object> items = trial.draw(ITEMS);
            Object initial = trial.draw(VALUES);
            Function<Object, Object> f = trial.draw("f", functions);
            BiFunction<Object, Object, Object> step =
                    trial.named("(a, b) -> f([a, b])", (a, b) -> f.apply(Arrays.asList(a, b)));
            boolean left = trial.pick(2) == 0;
            List<Object> all = items.elements();
            Object expected = initial;
            for (int i = 0; i < all.size(); i++) {
                expected = left ? step.apply(expected, all.get(i)) : step.apply(all.get(all.size() - 1 - i), expected);
            }
            trial.call(left ? "foldLeft" : "foldRight", items, initial, step)
                    .by(Match.IDENTICAL)
                    .returns(expected, () -> (left ? foldLeft : foldRight).call(items.get(), initial, step));
            items.assertUnchanged();
        });
    }

    @Test
    @Why("map gives one result for each item, in order, in a finished list, and leaves the input as it is")
    void mapsAnyIterable() {
        Widened map = Widened.method(Folds.class, "map");
        Gen<Function<Object, Object>> functions = functions();
        Search.forAll(trial -> {
            Input<Iterable<Object>, Object> items = trial.draw(ITEMS);
            Function<Object, Object> f = trial.draw("f", functions);
            List<Object> expected = items.elements().stream().map(f).toList();
            List<Object> result = trial.call("map({}, f)", items).gives(() -> map.call(items.get(), f));
            items.assertUnchanged();
            staysAs(trial, expected, result, List.of(items));
        });
    }

    @Test
    @Why("flatMap joins the parts in order in a finished list, and leaves them and the input as they are")
    void flattensAnyIterables() {
        Widened flatMap = Widened.method(Folds.class, "flatMap");
        Gen<List<Input<Iterable<Object>, Object>>> anyParts =
                Inputs.iterables(VALUES.lists(0, 40)).lists(1, 4);
        Gen<Input<Iterable<Integer>, Integer>> inputs =
                Inputs.iterables(Numbers.ints(0, 3).orNull().lists(0, 70));
        Search.forAll(trial -> {
            Input<Iterable<Integer>, Integer> items = trial.draw(inputs);
            List<Input<Iterable<Object>, Object>> parts = trial.draw(anyParts);
            // Code that takes only lists as parts breaks a design rule, and is judged on lists here.
            boolean anyKind = HiddenSignatures.takesAnyPart();
            Function<Integer, Input<Iterable<Object>, Object>> partOf =
                    i -> parts.get(i == null ? 0 : i % parts.size());
            boolean nests = trial.pick(4) == 3;
            Function<Integer, Iterable<Object>> f = i -> {
                if (nests) {
                    useAllFour();
                }
                Input<Iterable<Object>, Object> part = partOf.apply(i);
                return anyKind || part.get() instanceof List ? part.get() : part.elements();
            };
            trial.given("parts", parts);
            trial.named("i -> parts[i % parts.size()], with null as 0" + (nests ? ", using Folds itself" : ""), f);
            List<Object> expected = new ArrayList<>();
            items.elements().forEach(i -> expected.addAll(partOf.apply(i).elements()));
            List<Object> result = trial.call("flatMap", items, f).gives(() -> flatMap.call(items.get(), f));
            List<Input<? extends Iterable<?>, ?>> sources = new ArrayList<>(parts);
            sources.add(items);
            sources.forEach(Input::assertUnchanged);
            staysAs(trial, expected, result, sources);
        });
    }

    private static Gen<Function<Object, Object>> functions() {
        return Gen.oneOf(
                Gen.<Function<Object, Object>>named("x -> x", x -> x),
                Callbacks.<Object, Object>functions(VALUES),
                Gen.<Function<Object, Object>>named("x -> [x], using Folds itself on the way", x -> {
                    useAllFour();
                    return Collections.singletonList(x);
                }));
    }

    private static void staysAs(
            Trial trial, List<Object> expected, List<Object> result, List<Input<? extends Iterable<?>, ?>> sources) {
        trial.call("the result (read at once)")
                .by(Match.IDENTICAL)
                .quietly()
                .returns(expected, () -> new ArrayList<>(result));
        trial.did("the caller empties its own collections, adds null to its lists, and uses Folds again");
        for (Input<? extends Iterable<?>, ?> source : sources) {
            try {
                if (source.get() instanceof Collection<?> collection) {
                    collection.clear();
                }
                if (source.get() instanceof List<?> list) {
                    list.add(null);
                }
            } catch (UnsupportedOperationException unmodifiable) {
                // What cannot change cannot show in the result either.
            }
        }
        useAllFour();
        trial.call("the result (read again)").by(Match.IDENTICAL).returns(expected, () -> new ArrayList<>(result));
    }

    private static void useAllFour() {
        List<Integer> items = List.of(7);
        BiFunction<Integer, Integer, Integer> sum = Integer::sum;
        Folds.foldLeft(items, 0, sum);
        Folds.foldRight(items, 0, sum);
        Folds.map(items, SAME);
        Folds.flatMap(items, BOTH_SIGNS);
    }
}
