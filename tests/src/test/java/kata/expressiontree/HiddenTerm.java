package kata.expressiontree;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.function.Executable;
import stepwise.kit.Call;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Texts;
import stepwise.kit.Trial;

/** A formula as a plain recursive tree, beside the learner's. A leaf has no operands, and its text is its symbol. */
record HiddenTerm(String symbol, Long constant, HiddenTerm left, HiddenTerm right, Formula formula) {
    private static final Gen<String> NAMES = Gen.of("x", "y", "xs", "X")
            .orHard(Gen.oneOf(
                    Gen.of("1", "0", "-1", "+", "*", "(", "a - b"), Texts.any().filter(name -> !name.isBlank())));
    private static final Gen<Long> NUMBERS = Gen.oneOf(Numbers.longs(-3, 3), Numbers.longs());

    /** Adds every node to {@code made}, and now and then uses one of those again. */
    static HiddenTerm draw(Trial trial, List<HiddenTerm> made) {
        return draw(trial, made, 1 + trial.pick(4));
    }

    private static HiddenTerm draw(Trial trial, List<HiddenTerm> made, int depth) {
        int kind = trial.pick(depth == 0 ? 3 : 9);
        HiddenTerm term;
        if (kind == 0) {
            term = number(trial.draw(NUMBERS));
        } else if (kind == 1 || (kind == 2 && made.isEmpty())) {
            term = variable(new String(trial.draw(NAMES)));
        } else if (kind == 2) {
            term = trial.draw(Gen.among(made));
            return term.size() < 30 ? term : made.get(0);
        } else {
            HiddenTerm a = draw(trial, made, depth - 1);
            HiddenTerm b = draw(trial, made, depth - 1);
            term = operation(List.of("+", "-", "*").get(kind % 3), a, b);
        }
        made.add(term);
        return term;
    }

    /** Those that invite a shortcut, and those whose fault a shortcut would hide. Only x is meant to have a value. */
    static List<HiddenTerm> temptingOperands() {
        HiddenTerm min = number(Long.MIN_VALUE);
        return List.of(
                number(0), number(1), number(-1), min, variable("x"), variable("unknown"), operation("+", min, min));
    }

    static HiddenTerm operation(String symbol, HiddenTerm a, HiddenTerm b) {
        Formula formula = switch (symbol) {
            case "+" -> Formula.add(a.formula, b.formula);
            case "-" -> Formula.subtract(a.formula, b.formula);
            default -> Formula.multiply(a.formula, b.formula);
        };
        return new HiddenTerm(symbol, null, a, b, formula);
    }

    private static HiddenTerm number(long value) {
        return new HiddenTerm(Long.toString(value), value, null, null, Formula.number(value));
    }

    private static HiddenTerm variable(String name) {
        return new HiddenTerm(name, null, null, null, Formula.variable(name));
    }

    /** Mostly a text that stands in a formula, where it may be a number or an operator. */
    static String drawName(Trial trial, List<HiddenTerm> made) {
        List<HiddenTerm> variables =
                made.stream().filter(HiddenTerm::isVariable).toList();
        int kind = trial.pick(4);
        return kind == 3
                ? trial.draw(NAMES)
                : new String(trial.draw(Gen.among(kind == 2 || variables.isEmpty() ? made : variables)).symbol);
    }

    /** Gives new values to the variables, and now and then leaves one out. */
    static void refill(Trial trial, Map<String, Long> values, List<HiddenTerm> made) {
        values.clear();
        for (HiddenTerm term : made) {
            if (term.isVariable()) {
                values.computeIfAbsent(new String(term.symbol), name -> trial.draw(NUMBERS));
            }
        }
        switch (trial.pick(5)) {
            case 3 -> values.remove(drawName(trial, made));
            case 4 -> values.put(drawName(trial, made), 7L);
            default -> {}
        }
    }

    void checkPrint(Trial trial) {
        trial.call("({}).print()", this).quietly().returns(toString(), formula::print);
    }

    /** Where a formula has several faults, any of them may be reported. */
    void checkValue(Trial trial, Map<String, Long> values) {
        Map<String, Long> before = Map.copyOf(values);
        List<String> missing = new ArrayList<>();
        List<HiddenTerm> overflowing = new ArrayList<>();
        BigInteger value = value(values, missing, overflowing);
        Call call = trial.call("({}).evaluate({})", this, values).quietly();
        Executable evaluate = () -> formula.evaluate(values);
        if (value != null) {
            call.returns(value.longValue(), () -> formula.evaluate(values));
        } else if (missing.isEmpty()) {
            call.refuses(evaluate, ArithmeticException.class);
        } else {
            Throwable thrown = overflowing.isEmpty()
                    ? call.refuses(evaluate, NoSuchElementException.class)
                    : call.refuses(evaluate, NoSuchElementException.class, ArithmeticException.class);
            String message = String.valueOf(thrown.getMessage());
            trial.check(
                    thrown instanceof ArithmeticException || missing.stream().anyMatch(message::contains),
                    "for {}, the message should hold {}, but is {}",
                    this,
                    missing.get(0),
                    message);
        }
        trial.check(before.equals(values), "evaluate should only read the map, but left it as {}", values);
    }

    /** Checks how the result prints, and returns it. */
    HiddenTerm substitute(Trial trial, String name, HiddenTerm replacement) {
        Formula result = trial.call("({}).substitute({}, {})", this, name, replacement)
                .quietly()
                .gives(() -> formula.substitute(name, replacement.formula));
        HiddenTerm shape = replaced(name, replacement);
        trial.call("({}).substitute({}, {}).print()", this, name, replacement)
                .quietly()
                .returns(shape.toString(), result::print);
        return new HiddenTerm(shape.symbol, shape.constant, shape.left, shape.right, result);
    }

    int size() {
        return left == null ? 1 : 1 + left.size() + right.size();
    }

    @Override
    public String toString() {
        return left == null ? symbol : left.text(tightness()) + " " + symbol + " " + right.text(tightness() + 1);
    }

    private String text(int needed) {
        return tightness() < needed ? "(" + this + ")" : toString();
    }

    private int tightness() {
        return left == null ? 3 : symbol.equals("*") ? 2 : 1;
    }

    private boolean isVariable() {
        return left == null && constant == null;
    }

    private HiddenTerm replaced(String name, HiddenTerm replacement) {
        if (left == null) {
            return isVariable() && symbol.equals(name) ? replacement : this;
        }
        return new HiddenTerm(symbol, null, left.replaced(name, replacement), right.replaced(name, replacement), null);
    }

    /** Null if there is a fault, which is added to its list. */
    private BigInteger value(Map<String, Long> values, List<String> missing, List<HiddenTerm> overflowing) {
        if (left == null) {
            Long value = isVariable() ? values.get(symbol) : constant;
            if (value == null) {
                missing.add(symbol);
                return null;
            }
            return BigInteger.valueOf(value);
        }
        BigInteger a = left.value(values, missing, overflowing);
        BigInteger b = right.value(values, missing, overflowing);
        if (a == null || b == null) {
            return null;
        }
        BigInteger exact = symbol.equals("+") ? a.add(b) : symbol.equals("-") ? a.subtract(b) : a.multiply(b);
        if (exact.bitLength() >= Long.SIZE) {
            overflowing.add(this);
            return null;
        }
        return exact;
    }
}
