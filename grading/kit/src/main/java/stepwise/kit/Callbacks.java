package stepwise.kit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** Callbacks for the learner's code: arbitrary ones, ones that throw, and ones that call back in. */
public final class Callbacks {
    private static final int MOST_RESULTS = 6;

    private Callbacks() {}

    /** An order like this one, whose results are now and then far from 1 and -1. */
    public static <T extends @Nullable Object> Gen<Comparator<T>> comparators(
            String name, Comparator<? super T> order) {
        return Gen.from(trial -> {
            int kind = trial.pick(3);
            int less = kind == 0 ? -1 : kind == 1 ? -7 : Integer.MIN_VALUE;
            int greater = kind == 0 ? 1 : kind == 1 ? 7 : Integer.MAX_VALUE;
            Comparator<T> scaled = (a, b) -> {
                int sign = order.compare(a, b);
                return sign < 0 ? less : sign > 0 ? greater : 0;
            };
            return trial.namedLazily(
                    () -> kind == 0 ? name : name + ", answering " + trial.show(less) + " or " + trial.show(greater),
                    scaled);
        });
    }

    /** Any pure function into these results: equal arguments get the same one. It is shown as a table of its calls. */
    public static <T extends @Nullable Object, R extends @Nullable Object> Gen<Function<T, R>> functions(
            Gen<R> results) {
        Gen<List<R>> lists = results.lists(1, MOST_RESULTS);
        return Gen.from(trial -> new Table<T, R>(trial, trial.draw(lists), null));
    }

    /** As {@link #functions(Gen)}, but it may throw for one of its arguments, each time the same throwable. */
    public static <T extends @Nullable Object, R extends @Nullable Object> Gen<Function<T, R>> functions(
            Gen<R> results, Gen<? extends Throwable> failures) {
        Gen<List<R>> lists = results.lists(1, MOST_RESULTS);
        return Gen.from(trial -> {
            List<R> drawn = trial.draw(lists);
            return new Table<T, R>(
                    trial,
                    drawn,
                    trial.pick(2) == 0 ? null : new Failure(trial.anyBelow(drawn.size()), trial.draw(failures)));
        });
    }

    /** Any pure predicate. */
    public static <T extends @Nullable Object> Gen<Predicate<T>> predicates() {
        Gen<List<Boolean>> lists = Gen.booleans().lists(1, MOST_RESULTS);
        return Gen.from(trial -> new Verdicts<T>(trial, trial.draw(lists)));
    }

    /** Unchecked exceptions, among them those that code is likely to throw and catch for its own ends. */
    public static Gen<Throwable> exceptions() {
        return Gen.from(trial -> trial.planted(
                switch (trial.pick(9)) {
                    case 0 -> new RuntimeException("from the callback");
                    case 1 -> new IllegalStateException("from the callback");
                    case 2 -> new IllegalArgumentException("from the callback");
                    case 3 -> new NullPointerException("from the callback");
                    case 4 -> new NoSuchElementException("from the callback");
                    case 5 -> new IndexOutOfBoundsException("from the callback");
                    case 6 -> new ClassCastException("from the callback");
                    case 7 -> new ArithmeticException("from the callback");
                    default -> new UnsupportedOperationException("from the callback");
                }));
    }

    /** Also errors. For a task that speaks of whatever is thrown. */
    public static Gen<Throwable> exceptionsAndErrors() {
        return exceptions()
                .orHard(Gen.from(trial -> trial.planted(
                        trial.pick(2) == 0
                                ? new Error("from the callback")
                                : new AssertionError("from the callback"))));
    }

    /** Throws it from a callback of any type: {@code x -> Callbacks.raise(thrown)}. */
    @SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"})
    public static <R> R raise(Throwable thrown) {
        throw Callbacks.<RuntimeException>unchecked(thrown);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <E extends Throwable> E unchecked(Throwable thrown) throws E {
        throw (E) thrown;
    }

    /**
     * Lets a step decide what a long-lived callback does next: throw, or call back in. The callback calls {@link #fire}.
     * Give the model and the learner's object one each, and arm both.
     */
    public static final class Hook {
        private @Nullable Executable action;

        /** Has the next {@link #fire} run this, once. */
        public void arm(Executable next) {
            action = next;
        }

        public void disarm() {
            action = null;
        }

        public void fire() {
            Executable armed = action;
            action = null;
            try {
                if (armed != null) {
                    armed.execute();
                }
            } catch (Throwable thrown) {
                throw Callbacks.<RuntimeException>unchecked(thrown);
            }
        }
    }

    private record Failure(int at, Throwable thrown) {}

    /** Hands out its results in turn, to arguments in the order in which it first meets them. */
    static class Table<T extends @Nullable Object, R extends @Nullable Object> implements Function<T, R> {
        private final Trial trial;
        private final List<R> results;
        private final @Nullable Failure failure;
        private final Map<T, Integer> turns = new LinkedHashMap<>();

        private Table(Trial trial, List<R> results, @Nullable Failure failure) {
            this.trial = trial;
            this.results = results;
            this.failure = failure;
        }

        @Override
        public R apply(T argument) {
            Integer turn = turns.get(argument);
            if (turn == null) {
                turn = turns.size();
                turns.put(argument, turn);
            }
            if (failure != null && failure.at == turn) {
                throw Callbacks.<RuntimeException>unchecked(failure.thrown);
            }
            return results.get(turn % results.size());
        }

        @Override
        public String toString() {
            List<String> rows = new ArrayList<>();
            turns.forEach((argument, turn) -> rows.add(trial.show(argument) + " -> "
                    + (failure != null && failure.at == turn
                            ? "throws " + trial.show(failure.thrown)
                            : trial.show(results.get(turn % results.size())))));
            return rows.isEmpty() ? "a function" : "(" + String.join(", ", rows) + ")";
        }
    }

    private static final class Verdicts<T extends @Nullable Object> extends Table<T, Boolean> implements Predicate<T> {
        Verdicts(Trial trial, List<Boolean> results) {
            super(trial, results, null);
        }

        @Override
        public boolean test(T argument) {
            return apply(argument);
        }
    }
}
