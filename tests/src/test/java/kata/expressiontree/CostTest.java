package kata.expressiontree;

import static kata.expressiontree.Formula.add;
import static kata.expressiontree.Formula.multiply;
import static kata.expressiontree.Formula.number;
import static kata.expressiontree.Formula.subtract;
import static kata.expressiontree.Formula.variable;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Why;

class CostTest {
    private static final int NAMES = 8_192;

    @Test
    void buildsSubstitutesAndEvaluatesInLinearTime() {
        Cost.of(n -> n, n -> twoChains(n).substitute("x", number(2)).evaluate(Map.of("y", 1L)))
                .usuallyUpTo(4_096)
                .returnsFor(n -> 3L * (n + 1))
                .growsAtMost(LINEAR)
                .because("each node needs one visit; a copy or a search of its"
                        + " operands at every level makes that n squared");
    }

    @Test
    void printsInLinearTime() {
        Cost.of(CostTest::twoChains, Formula::print)
                .usuallyUpTo(4_096)
                .returnsFor(n -> "x" + " + x".repeat(n) + " + " + "(y + ".repeat(n) + "y" + ")".repeat(n))
                .growsAtMost(LINEAR)
                .because("joining the texts of two operands copies them at every"
                        + " level; append all pieces to one builder");
    }

    @Test
    @Why("the call stack holds some thousands of calls, while a stack of your own can grow as far as memory goes")
    void copesWithADepthOfAHundredThousand() {
        Cost.of(
                        n -> chain(
                                n / 2,
                                (sofar, i) -> add(number(0), add(sofar, number(0))),
                                "0 + (".repeat(n / 2) + "1" + " + 0)".repeat(n / 2)),
                        CostTest::useAllThree)
                .alsoOn(
                        "differences that lean right",
                        n -> chain(
                                n,
                                (sofar, i) -> subtract(number(2), sofar),
                                "2 - (".repeat(n - 1) + "2 - 1" + ")".repeat(n - 1)))
                .alsoOn(
                        "products that lean right",
                        n -> chain(
                                n,
                                (sofar, i) -> multiply(number(1), sofar),
                                "1 * (".repeat(n - 1) + "1 * 1" + ")".repeat(n - 1)))
                .alsoOn(
                        "products of differences that lean left",
                        n -> chain(
                                n,
                                (sofar, i) -> multiply(subtract(sofar, number(0)), number(1)),
                                "(".repeat(n) + "1" + " - 0) * 1".repeat(n)))
                .alsoOn(
                        "different variables",
                        n -> chain(
                                n,
                                (sofar, i) -> multiply(sofar, variable(name(i))),
                                IntStream.range(0, n)
                                        .mapToObj(i -> " * " + name(i))
                                        .collect(Collectors.joining("", "1", ""))))
                .upTo(100_000)
                .returns("1, printed rightly")
                .growsAtMost(LINEAR)
                .because("each method needs one visit of each node, whichever way the tree leans");
    }

    @Test
    void paysOnlyForTheFormulaItself() {
        record Setting(Formula formula, Formula replacement, Map<String, Long> values) {}
        Cost.of(
                        n -> {
                            Formula formula = add(variable("x"), number(1));
                            for (int i = 0; i < n; i++) {
                                formula = formula.substitute("x", variable("x"));
                            }
                            return new Setting(formula, zigzag(n), ones(n));
                        },
                        it -> {
                            it.formula().substitute("x", it.replacement());
                            return it.formula().print() + " = " + it.formula().evaluate(it.values());
                        })
                .usuallyUpTo(2_048)
                .returns("x + 1 = 2")
                .growsAtMost(CONSTANT)
                .because(
                        "x + 1 is small, however large the map or the replacement, and however many substitutions made it");
    }

    @Test
    void reportsAFaultAtAnyDepth() {
        Cost.of(CostTest::zigzag, formula -> {
                    assertThrows(
                            NoSuchElementException.class, () -> formula.evaluate(Map.of()), "without a value for x");
                    long depth = formula.evaluate(Map.of("x", 0L));
                    Map<String, Long> tooLarge = Map.of("x", Long.MAX_VALUE - depth + 1);
                    assertThrows(
                            ArithmeticException.class, () -> formula.evaluate(tooLarge), "with an overflow at the top");
                    return depth;
                })
                .usuallyUpTo(8_192)
                .returnsFor(n -> (long) n)
                .growsAtMost(LINEAR)
                .because("a fault in a deep tree is reported like any other, so its message cannot recurse either");
    }

    /** Leans left and right by turns, so that a loop down one side is not enough. */
    private static Formula zigzag(int depth) {
        Formula formula = variable("x");
        for (int i = 0; i < depth / 2; i++) {
            formula = add(number(1), add(formula, number(1)));
        }
        return formula;
    }

    /** The sum of a chain that leans left and one that leans right. */
    private static Formula twoChains(int depth) {
        Formula left = variable("x");
        Formula right = variable("y");
        for (int i = 0; i < depth; i++) {
            left = add(left, variable("x"));
            right = add(variable("y"), right);
        }
        return add(left, right);
    }

    private record Chain(Formula formula, Map<String, Long> values, String text) {}

    /** Grows from x. The text is what it prints once 1 stands for x, and its value is then 1. */
    private static Chain chain(int length, BiFunction<Formula, Integer, Formula> grow, String text) {
        Formula formula = variable("x");
        for (int i = 0; i < length; i++) {
            formula = grow.apply(formula, i);
        }
        return new Chain(formula, ones(Math.min(length, NAMES)), text);
    }

    private static String useAllThree(Chain chain) {
        Formula closed = chain.formula().substitute("x", number(1));
        return closed.evaluate(chain.values())
                + (closed.print().equals(chain.text()) ? ", printed rightly" : ", printed wrongly");
    }

    private static Map<String, Long> ones(int count) {
        Map<String, Long> values = new HashMap<>(Map.of("x", 1L));
        IntStream.range(0, count).forEach(i -> values.put(name(i), 1L));
        return values;
    }

    private static String name(int i) {
        return "v" + (100_000 + i % NAMES);
    }
}
