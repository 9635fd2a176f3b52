package kata.expressiontree;

import static kata.expressiontree.Formula.add;
import static kata.expressiontree.Formula.multiply;
import static kata.expressiontree.Formula.number;
import static kata.expressiontree.Formula.subtract;
import static kata.expressiontree.Formula.variable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Why;

class HiddenTest {
    @Test
    @Why("an operation takes its left operand first, which a stack hands back last")
    void evaluatesATree() {
        Formula six = add(multiply(number(1), number(2)), subtract(number(5), number(1)));
        assertEquals(6, six.evaluate(Map.of()), "1 * 2 + (5 - 1)");
        assertEquals(-7, number(-7).evaluate(Map.of()), "a lone number");
    }

    @Test
    @Why("the message has to say which variable the map lacks")
    void namesAMissingVariable() {
        Formula area = multiply(variable("width"), variable("height"));
        String message = String.valueOf(assertThrows(
                        NoSuchElementException.class,
                        () -> area.evaluate(Map.of("width", 2L)),
                        "width * height without a height")
                .getMessage());
        assertTrue(message.contains("height"), "the message should hold height, but is: " + message);
    }

    @Test
    @Why("each operation is judged by its own exact result; Long.MIN_VALUE has no opposite, so a - b is not a + -b")
    void overflowsOnlyWhereAnOperationDoes() {
        Formula min = number(Long.MIN_VALUE);
        assertEquals(Long.MAX_VALUE, subtract(number(-1), min).evaluate(Map.of()), "-1 - MIN_VALUE");
        assertEquals(Long.MIN_VALUE, multiply(min, number(1)).evaluate(Map.of()), "MIN_VALUE * 1");
        assertThrows(ArithmeticException.class, () -> subtract(number(0), min).evaluate(Map.of()), "0 - MIN_VALUE");
        assertThrows(ArithmeticException.class, () -> multiply(min, number(-1)).evaluate(Map.of()), "MIN_VALUE * -1");
        Formula backInRange = add(subtract(min, number(1)), number(1));
        assertThrows(ArithmeticException.class, () -> backInRange.evaluate(Map.of()), "MIN_VALUE - 1 + 1");
    }

    @Test
    @Why("without its parentheses, a sum inside a product reads as another formula")
    void keepsParenthesesAroundALooserOperand() {
        Formula sum = add(variable("a"), variable("b"));
        assertEquals("(a + b) * c", multiply(sum, variable("c")).print());
        assertEquals("c * (a + b)", multiply(variable("c"), sum).print());
    }

    @Test
    @Why("equal operators are read from the left, so a - b - c is not a - (b - c)")
    void keepsParenthesesAroundAnEqualRightOperand() {
        assertEquals(
                "a - (b - c)",
                subtract(variable("a"), subtract(variable("b"), variable("c"))).print());
        assertEquals(
                "a * (b * c)",
                multiply(variable("a"), multiply(variable("b"), variable("c"))).print());
        assertEquals(
                "1 * 2 + (5 - 1)",
                add(multiply(number(1), number(2)), subtract(number(5), number(1)))
                        .print());
    }

    @Test
    @Why("the whole formula, a leaf, a tighter operand and an equal left operand all read correctly as they are")
    void printsNoNeedlessParentheses() {
        assertEquals(
                "a - b + c",
                add(subtract(variable("a"), variable("b")), variable("c")).print());
        assertEquals(
                "a + b * c",
                add(variable("a"), multiply(variable("b"), variable("c"))).print());
        assertEquals("1 - -2", subtract(number(1), number(-2)).print());
        assertEquals("x", variable("x").print());
    }

    @Test
    @Why("a replacement may hold the very variable that it replaces, so it has to be left alone")
    void substitutesOnceAndKeepsTheOriginal() {
        Formula twice = multiply(number(2), variable("x"));
        assertEquals(
                "2 * (x + 1)",
                twice.substitute("x", add(variable("x"), number(1))).print(),
                "x + 1 for x in 2 * x");
        assertEquals("2 * x", twice.print(), "the original");
    }

    @Test
    @Why("print keeps the shape of the tree with as few parentheses as it can, and simplifies nothing")
    void printsAnyFormula() {
        Search.forAll(trial -> {
            List<HiddenTerm> made = new ArrayList<>();
            HiddenTerm term = HiddenTerm.draw(trial, made);
            Gen<HiddenTerm> parts = Gen.among(made);
            trial.draw(parts).checkPrint(trial);
            term.checkPrint(trial);
            trial.draw(parts).checkPrint(trial);
        });
    }

    @Test
    @Why("every evaluate looks each variable up anew, and works out every operation exactly or throws")
    void evaluatesAnyFormula() {
        Search.forAll(400, trial -> {
            List<HiddenTerm> made = new ArrayList<>();
            HiddenTerm term = HiddenTerm.draw(trial, made);
            Map<String, Long> values = new LinkedHashMap<>();
            for (int round = trial.pick(3); round >= 0; round--) {
                HiddenTerm.refill(trial, values, made);
                term.checkValue(trial, values);
            }
        });
    }

    @Test
    @Why("substitute replaces that variable at every place and nothing else, and leaves both formulas as they were")
    void substitutesInAnyFormula() {
        Search.forAll(trial -> {
            List<HiddenTerm> made = new ArrayList<>();
            HiddenTerm term = HiddenTerm.draw(trial, made);
            Map<String, Long> values = new LinkedHashMap<>();
            for (int round = trial.pick(3); round >= 0 && term.size() < 100; round--) {
                HiddenTerm replacement = HiddenTerm.draw(trial, made);
                HiddenTerm result = term.substitute(trial, HiddenTerm.drawName(trial, made), replacement);
                trial.did("({}).substitute(...) gave {}", term, result);
                HiddenTerm.refill(trial, values, made);
                result.checkValue(trial, values);
                term.checkPrint(trial);
                replacement.checkPrint(trial);
                term = trial.pick(2) == 0 ? result : term;
            }
        });
    }

    @Test
    @Why(
            "nothing is simplified: beside a 0, a 1 or itself, an operand is still printed, looked up and checked for overflow")
    void takesNoShortcutForAnyTwoOperands() {
        Search.forAll(1, trial -> {
            Map<String, Long> values = Map.of("x", 0L);
            List<HiddenTerm> operands = HiddenTerm.temptingOperands();
            for (HiddenTerm left : operands) {
                for (HiddenTerm right : operands) {
                    for (String symbol : List.of("+", "-", "*")) {
                        HiddenTerm term = HiddenTerm.operation(symbol, left, right);
                        term.checkPrint(trial);
                        term.checkValue(trial, values);
                        term.substitute(trial, "unknown", left);
                    }
                }
            }
        });
    }
}
