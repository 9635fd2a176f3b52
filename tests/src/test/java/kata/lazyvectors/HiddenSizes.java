package kata.lazyvectors;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import stepwise.kit.Search;
import stepwise.kit.Trial;

/** Combines vectors of different sizes. When that has to be noticed is a matter of design, so two checks share this. */
final class HiddenSizes {
    private static final List<String> NAMES = List.of("plus", "minus", "times");
    private static final List<BinaryOperator<LazyVector>> OPERATORS =
            List.of(LazyVector::plus, LazyVector::minus, LazyVector::times);

    private HiddenSizes() {}

    static void assertRefused(Consumer<LazyVector> use, String useInWords) {
        Search.forAll(120, trial -> {
            int size = trial.pick(4);
            HiddenExpression a = operand(trial, "a", size);
            HiddenExpression b = operand(trial, "b", (size + 1 + trial.pick(3)) % 4);
            int operator = trial.pick(3);
            trial.call(a.name() + "." + NAMES.get(operator) + "(" + b.name() + ")" + useInWords)
                    .refuses(
                            () -> use.accept(OPERATORS.get(operator).apply(a.vector(), b.vector())),
                            IllegalArgumentException.class);
        });
    }

    private static HiddenExpression operand(Trial trial, String name, int size) {
        HiddenExpression plain = HiddenExpression.plain(trial, name, size);
        return trial.pick(2) == 0 ? plain : plain.extended(trial, name + "2", plain);
    }
}
