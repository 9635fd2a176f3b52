package kata.equalpairs;

import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.LINEAR;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import kata.equalpairs.EqualPairs.Pair;
import kata.equalpairs.EqualPairs.Variable;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;

class CostTest {
    @Test
    void countsAllPairsInLinearTime() {
        Cost.of(CostTest::halfEqual, variables -> (long) EqualPairs.countAll(variables))
                .usuallyUpTo(8_192)
                .returnsFor(n -> (n / 2L) * (n / 2 - 1) / 2)
                .growsAtMost(LINEAR)
                .because(
                        "counting the variables of each value takes one hash lookup for each, unless variables hash alike");
    }

    @Test
    void countsListedPairsInLinearTime() {
        Cost.of(CostTest::linkedPairs, pairs -> (long) EqualPairs.countListed(pairs))
                .alsoOn(
                        "pairs that share no variable",
                        n -> ascendingInts(n).stream()
                                .map(i -> new Pair<Integer>(new Variable<>(i), new Variable<>(i / 2 * 2)))
                                .toList())
                .usuallyUpTo(8_192)
                .returnsFor(n -> n / 2L)
                .growsAtMost(LINEAR)
                .because("one comparison settles a pair, and an iterator reaches the next in any kind of list");
    }

    @Test
    void countsAllPairsInLinearTimeWhateverTheValues() {
        Cost.<List<Variable<Object>>, Long>of(
                        n -> withValues(n, i -> i), variables -> (long) EqualPairs.countAll(variables))
                .alsoOn("one value", n -> withValues(n, i -> 5))
                .alsoOn("each value twice", n -> withValues(n, i -> i / 2))
                .alsoOn("values that have no order", n -> withValues(n, i -> List.of(i / 2)))
                .alsoOn("each variable twice", n -> {
                    List<Variable<Object>> variables = withValues(n / 2, i -> 5);
                    variables.addAll(List.copyOf(variables));
                    return variables;
                })
                .usuallyUpTo(4_096)
                .returnsSameAs(CostTest::pairsAmong)
                .growsAtMost(LINEAR)
                .because("countAll cannot visit the pairs, whether few values are equal or all");
    }

    /** One large group, and as many variables that are alone with their value. */
    private static List<Variable<Integer>> halfEqual(int n) {
        return ascendingInts(n).stream()
                .map(i -> new Variable<Integer>(i % 2 == 0 ? 0 : i))
                .toList();
    }

    private static List<Pair<Integer>> linkedPairs(int n) {
        Variable<Integer> zero = new Variable<>(0);
        List<Pair<Integer>> pairs = new LinkedList<>();
        halfEqual(n).forEach(variable -> pairs.add(new Pair<>(zero, variable)));
        return pairs;
    }

    private static List<Variable<Object>> withValues(int n, IntFunction<Object> value) {
        List<Variable<Object>> variables = new LinkedList<>();
        ascendingInts(n).forEach(i -> variables.add(new Variable<>(value.apply(i))));
        return variables;
    }

    private static long pairsAmong(List<Variable<Object>> variables) {
        Set<Variable<Object>> different = Collections.newSetFromMap(new IdentityHashMap<>());
        different.addAll(variables);
        Map<Object, Long> holders = new HashMap<>();
        different.forEach(variable -> holders.merge(variable.value(), 1L, Long::sum));
        return holders.values().stream()
                .mapToLong(count -> count * (count - 1) / 2)
                .sum();
    }
}
