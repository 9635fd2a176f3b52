package kata.nestedbind;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import stepwise.kit.Trial;

/** Functions whose result tells which of them ran, on what, and as which run: {@code f#2(g#1("a"))}. */
final class HiddenRuns {
    private record Result(Trial trial, String function, int run, List<Object> arguments, Object inner) {
        @Override
        public String toString() {
            return arguments.stream()
                            .map(trial::show)
                            .collect(Collectors.joining(", ", function + "#" + run + "(", ")"))
                    + (inner == null ? "" : " after " + trial.show(inner));
        }
    }

    private final Trial trial;
    private int runs;
    private int plannedRun;
    private boolean givesNull;
    private Supplier<Object> onTheWay;

    HiddenRuns(Trial trial) {
        this.trial = trial;
    }

    /** After so many plain runs, one does something on the way, and may give null. */
    void plan(int plainRuns, boolean givesNull, Supplier<Object> onTheWay) {
        this.plannedRun = runs + plainRuns + 1;
        this.givesNull = givesNull;
        this.onTheWay = onTheWay;
    }

    Object run(String function, Object... arguments) {
        int run = ++runs;
        Object inner = run == plannedRun ? onTheWay.get() : null;
        return run == plannedRun && givesNull
                ? null
                : new Result(trial, function, run, Arrays.asList(arguments), inner);
    }

    Function<Object, Object> one(String name) {
        return a -> run(name, a);
    }

    BiFunction<Object, Object, Object> two() {
        return (a, b) -> run("f", a, b);
    }

    Binding.TriFunction<Object, Object, Object, Object> three() {
        return (a, b, c) -> run("f", a, b, c);
    }

    /** The same runs, on the very same arguments. */
    static boolean same(Object expected, Object actual) {
        if (!(expected instanceof Result a && actual instanceof Result b)) {
            return expected == actual;
        }
        boolean same = a.function().equals(b.function()) && a.run() == b.run() && same(a.inner(), b.inner());
        for (int i = 0; same && i < a.arguments().size(); i++) {
            same = same(a.arguments().get(i), b.arguments().get(i));
        }
        return same;
    }
}
