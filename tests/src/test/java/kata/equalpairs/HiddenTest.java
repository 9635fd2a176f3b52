package kata.equalpairs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kata.equalpairs.EqualPairs.Pair;
import kata.equalpairs.EqualPairs.Variable;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    /** One case takes all its values from one of these, so that values that only look alike meet. */
    private static final Gen<Gen<?>> KINDS = Gen.<Gen<?>>of(
                    Numbers.ints(), Values.items(), Values.objects(), Texts.any())
            .orHard(Gen.<Gen<?>>of(
                    Values.arrays(),
                    Values.rankedComparableItems(),
                    Numbers.longs(),
                    Gen.of(0.0, -0.0, Double.NaN),
                    Gen.of("1.0", "1.00").map(BigDecimal::new),
                    Gen.<Object>of(1, 1L, "1", List.of(1), Arrays.asList(1))));

    @Test
    @Why("values are compared with equals: two Integers of 1000 are equal, though they are two objects")
    void comparesLargeValuesWithEquals() {
        List<Variable<Integer>> v = variables(1000, 1000, 7, 1000);
        assertTrue(v.get(0).hasSameValueAs(v.get(1)), "hasSameValueAs for the first two");
        assertEquals(1, EqualPairs.countListed(pairs(v, 0, 1, 1, 2)), "countListed");
        assertEquals(3, EqualPairs.countAll(v), "countAll");
    }

    @Test
    @Why("countListed judges each entry by itself")
    void countsRepeatedPairsAndSelfPairsAsListed() {
        assertEquals(3, EqualPairs.countListed(pairs(variables(5, 5, 6), 0, 1, 0, 1, 2, 2, 0, 2)), "countListed");
    }

    @Test
    @Why("a pair takes two different variables, and naming one twice does not make it two")
    void countsAVariableThatOccursTwiceOnce() {
        List<Variable<Integer>> v = variables(5, 5);
        assertEquals(0, EqualPairs.countAll(List.of(v.get(0), v.get(0))), "countAll of the first, twice");
        assertEquals(
                1,
                EqualPairs.countAll(List.of(v.get(0), v.get(1), v.get(0))),
                "countAll of the first, the second, the first");
    }

    @Test
    @Why("it takes two to make a pair")
    void countsNothingInNothing() {
        assertEquals(0, EqualPairs.countListed(List.<Pair<Integer>>of()), "countListed of no pairs");
        assertEquals(0, EqualPairs.countAll(variables()), "countAll");
        assertEquals(0, EqualPairs.countAll(variables(5)), "countAll");
    }

    @Test
    @Why("a variable without a value would fail only later, far from the mistake")
    void refusesANullValue() {
        assertThrows(NullPointerException.class, () -> new Variable<String>(null), "new Variable<>(null)");
    }

    @Test
    @Why("70,000 variables with one value make more pairs than an int holds, and too many to visit")
    void countsBeyondAnInt() {
        List<Variable<Integer>> v = new ArrayList<>();
        for (int i = 0; i < 70_000; i++) {
            v.add(new Variable<>(5));
        }
        given("values", "70,000 times 5");
        assertEquals(2_449_965_000L, EqualPairs.countAll(v), "countAll");
    }

    @Test
    @Exotic
    @Why("the total may be more than an int holds, even if the pairs of each value are not")
    void addsUpBeyondAnInt() {
        List<Variable<Integer>> v = new ArrayList<>();
        for (int i = 0; i < 120_000; i++) {
            v.add(new Variable<>(i % 3));
        }
        given("values", "40,000 times each of 0, 1 and 2");
        assertEquals(2_399_940_000L, EqualPairs.countAll(v), "countAll");
    }

    @Test
    @Why("a variable holds the very value that it was given, and equals decides whether two values are the same")
    void comparesAnyValues() {
        Search.forAll(trial -> {
            Gen<?> values = trial.draw(KINDS);
            Object a = trial.draw(values);
            Object b = trial.draw(values);
            Variable<Object> x = trial.call("x = new Variable<>", a).gives(() -> new Variable<>(a));
            Variable<Object> y = trial.call("y = new Variable<>", b).gives(() -> new Variable<>(b));
            trial.call("x.hasSameValueAs(y)").returns(a.equals(b), () -> x.hasSameValueAs(y));
            trial.call("x.hasSameValueAs(x)").returns(true, () -> x.hasSameValueAs(x));
            trial.call("x.value").by(Match.IDENTICAL).returns(a, x::value);
            trial.call("y.value").by(Match.IDENTICAL).returns(b, y::value);
        });
    }

    @Test
    @Why("countAll counts each two different variables with equal values once, and leaves its input as it is")
    void countsAllPairsInAnyIterable() {
        Widened countAll = Widened.method(EqualPairs.class, "countAll");
        Search.forAll(trial -> {
            Pool pool = new Pool(trial);
            Gen<Input<Iterable<Variable<Object>>, Variable<Object>>> inputs =
                    Inputs.iterablesReadOnce(Gen.from(unused -> pool.draw()).lists());
            for (int round = trial.pick(2); round >= 0; round--) {
                Input<Iterable<Variable<Object>>, Variable<Object>> input = trial.draw(inputs);
                Set<Variable<Object>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
                List<Object> earlier = new ArrayList<>();
                long expected = 0;
                for (Variable<Object> variable : input.elements()) {
                    if (seen.add(variable)) {
                        expected += Collections.frequency(earlier, pool.values.get(variable));
                        earlier.add(pool.values.get(variable));
                    }
                }
                trial.call("countAll", input)
                        .returns(
                                expected,
                                () -> countAll.<Number>call(input.get()).longValue());
                input.assertUnchanged();
            }
        });
    }

    @Test
    @Why("countListed counts every entry whose two values are equal, and leaves its input as it is")
    void countsListedPairsInAnyIterable() {
        Widened countListed = Widened.method(EqualPairs.class, "countListed");
        Search.forAll(trial -> {
            Pool pool = new Pool(trial);
            Gen<Pair<Object>> anyPair = Gen.from(unused -> new Pair<>(pool.draw(), pool.draw()))
                    .shownAs(pair -> "(" + trial.show(pair.left()) + ", " + trial.show(pair.right()) + ")");
            Input<Iterable<Pair<Object>>, Pair<Object>> input = trial.draw(Inputs.iterablesReadOnce(anyPair.lists()));
            long expected = input.elements().stream()
                    .filter(pair -> pool.values.get(pair.left()).equals(pool.values.get(pair.right())))
                    .count();
            trial.call("countListed", input)
                    .returns(
                            expected,
                            () -> countListed.<Number>call(input.get()).longValue());
            trial.call("countListed", input)
                    .returns(
                            expected,
                            () -> countListed.<Number>call(input.twin()).longValue());
            input.assertUnchanged();
        });
    }

    @Test
    @Exotic
    @Why("equals alone decides: an array equals only itself, 0.0 is not -0.0, and two kinds of list may be equal")
    void tellsLookAlikesApart() {
        List<Object> values = List.of(
                new int[] {1},
                new int[] {1},
                0.0,
                -0.0,
                Double.NaN,
                0.0 / 0.0,
                1,
                1L,
                "1",
                "Aa",
                "BB",
                "aa",
                new BigDecimal("1.0"),
                new BigDecimal("1.00"),
                List.of(1),
                new ArrayList<>(List.of(1)),
                1L << 53,
                (1L << 53) + 1);
        Search.forAll(1, trial -> {
            for (Object a : values) {
                for (Object b : values) {
                    Variable<Object> x = new Variable<>(a);
                    Variable<Object> y = new Variable<>(b);
                    long pairs = a.equals(b) ? 1 : 0;
                    trial.call("hasSameValueAs, countListed and countAll (of two variables with {} and {})", a, b)
                            .quietly()
                            .returns(
                                    List.of(a.equals(b), pairs, pairs),
                                    () -> List.of(
                                            x.hasSameValueAs(y),
                                            (long) EqualPairs.countListed(List.of(new Pair<>(x, y))),
                                            (long) EqualPairs.countAll(List.of(x, y))));
                }
            }
        });
    }

    @Test
    @Exotic
    @Why("two different variables may have the same identity hash code, so that number cannot tell them apart")
    void countsVariablesWhoseHashCodesCollide() {
        List<Variable<Integer>> twins = new ArrayList<>();
        // The grader's identity hash codes start over in each case, so variables of two cases get the same ones.
        for (int round = 0; round < 2; round++) {
            Search.forAll(1, trial -> {
                Variable<Integer> variable = new Variable<>(5);
                trial.given("hash codes", List.of(System.identityHashCode(variable), variable.hashCode()));
                twins.add(variable);
            });
        }
        given("variables", "two with the value 5 and with one identity hash code");
        assertEquals(1, EqualPairs.countAll(List.of(twins.get(0), twins.get(twins.size() - 1))), "countAll");
    }

    private static List<Variable<Integer>> variables(int... values) {
        return Arrays.stream(given("values", values))
                .mapToObj(value -> new Variable<Integer>(value))
                .toList();
    }

    /** Takes the positions two by two. */
    private static List<Pair<Integer>> pairs(List<Variable<Integer>> variables, int... positions) {
        List<Pair<Integer>> pairs = new ArrayList<>();
        for (int i = 0; i < positions.length; i += 2) {
            after("pair of the variables at " + positions[i] + " and " + positions[i + 1]);
            pairs.add(new Pair<>(variables.get(positions[i]), variables.get(positions[i + 1])));
        }
        return pairs;
    }

    /** The variables of one case. */
    private static final class Pool {
        private final Trial trial;
        private final Gen<?> kind;
        private final List<Variable<Object>> made = new ArrayList<>();
        private final Map<Variable<Object>, Object> values = new IdentityHashMap<>();

        Pool(Trial trial) {
            this.trial = trial;
            kind = trial.draw(KINDS);
        }

        /** Mostly a new one. */
        Variable<Object> draw() {
            if (!made.isEmpty() && trial.pick(3) == 2) {
                return trial.draw(Gen.among(made));
            }
            Object value = trial.draw(kind);
            Variable<Object> variable = trial.draw(Gen.from(unused -> new Variable<Object>(value))
                    .shownAs(it -> "v" + made.size() + "=" + trial.show(value)));
            made.add(variable);
            values.put(variable, value);
            return variable;
        }
    }
}
