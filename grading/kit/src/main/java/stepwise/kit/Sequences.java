package stepwise.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stepwise.kit.search.Bias;
import stepwise.kit.search.Choices;

/**
 * Makes the same calls on a model and on the learner's object, in many orders, and shows the shortest sequence after
 * which they differ. A call that both refuse is followed by more, so it has to leave the object as the model is left.
 *
 * <pre>{@code
 * Sequences.against(Model::new, Tally::new)
 *         .run("add", Texts.any().orNull(), Model::add, Tally::add).often()
 *         .call("count", Texts.any(), Model::count, Tally::count)
 *         .observe("size", Model::size, Tally::size)
 *         .agree();
 * }</pre>
 */
public final class Sequences<M, A> {
    private static final int CASES = 160;
    private static final int OFTEN = 3;

    private final Function<Trial, Pair<M, A>> start;
    private final List<Operation<M, A>> operations = new ArrayList<>();
    private int longest = Gen.LONGEST;

    private Sequences(Function<Trial, Pair<M, A>> start) {
        this.start = start;
    }

    public static <M, A> Sequences<M, A> against(Supplier<M> model, Supplier<A> actual) {
        return new Sequences<>(trial -> new Pair<>(model.get(), actual.get()));
    }

    /** Both are made from one drawn value, such as a capacity or a comparator, which is shown under this name. */
    public static <S extends @Nullable Object, M, A> Sequences<M, A> against(
            String name, Gen<S> setUp, Function<S, M> model, Function<S, A> actual) {
        return new Sequences<>(trial -> {
            S value = trial.draw(name, setUp);
            return new Pair<>(model.apply(value), actual.apply(value));
        });
    }

    /** The model is drawn, and the learner's object is made to suit it. For views, and for shared callbacks. */
    public static <M, A> Sequences<M, A> from(Gen<M> models, Function<M, A> actual) {
        return new Sequences<>(trial -> {
            M model = trial.draw(models);
            return new Pair<>(model, actual.apply(model));
        });
    }

    /** A call that changes nothing. It is made between any two changes, or left out for a while, and at the end. */
    public Sequences<M, A> observe(String name, Call0<M> model, Call0<A> actual) {
        call(name, model, actual);
        last().observes = true;
        return this;
    }

    /** Reads that change nothing, written out. */
    public Sequences<M, A> observe(Step<M, A> reads) {
        step(reads);
        last().observes = true;
        return this;
    }

    /** A call whose result is compared. */
    public Sequences<M, A> call(String name, Call0<M> model, Call0<A> actual) {
        return add((trial, m, a, match) -> trial.call(name).by(match).agrees(() -> model.on(m), () -> actual.on(a)));
    }

    public <X extends @Nullable Object> Sequences<M, A> call(
            String name, Gen<X> first, Call1<M, X> model, Call1<A, X> actual) {
        return add((trial, m, a, match) -> {
            X x = trial.draw(first);
            trial.call(name, x).by(match).agrees(() -> model.on(m, x), () -> actual.on(a, x));
        });
    }

    public <X extends @Nullable Object, Y extends @Nullable Object> Sequences<M, A> call(
            String name, Gen<X> first, Gen<Y> second, Call2<M, X, Y> model, Call2<A, X, Y> actual) {
        return add((trial, m, a, match) -> {
            X x = trial.draw(first);
            Y y = trial.draw(second);
            trial.call(name, x, y).by(match).agrees(() -> model.on(m, x, y), () -> actual.on(a, x, y));
        });
    }

    /** A call that is void, or whose result is not graded. */
    public Sequences<M, A> run(String name, Run0<M> model, Run0<A> actual) {
        return step((trial, m, a) -> trial.call(name).actsLike(() -> model.on(m), () -> actual.on(a)));
    }

    public <X extends @Nullable Object> Sequences<M, A> run(
            String name, Gen<X> first, Run1<M, X> model, Run1<A, X> actual) {
        return step((trial, m, a) -> {
            X x = trial.draw(first);
            trial.call(name, x).actsLike(() -> model.on(m, x), () -> actual.on(a, x));
        });
    }

    public <X extends @Nullable Object, Y extends @Nullable Object> Sequences<M, A> run(
            String name, Gen<X> first, Gen<Y> second, Run2<M, X, Y> model, Run2<A, X, Y> actual) {
        return step((trial, m, a) -> {
            X x = trial.draw(first);
            Y y = trial.draw(second);
            trial.call(name, x, y).actsLike(() -> model.on(m, x, y), () -> actual.on(a, x, y));
        });
    }

    /** Anything else: arguments that depend on the state or are changed after the call, and {@link Trial#later}. */
    public Sequences<M, A> step(Step<M, A> step) {
        return add((trial, m, a, match) -> step.take(trial, m, a));
    }

    /** Compares the results of the last {@code call} or {@code observe} in this way. */
    public Sequences<M, A> by(Match match) {
        last().match = match;
        return this;
    }

    /** The last operation makes the object grow. It comes more often, and long sequences begin with a run of it. */
    public Sequences<M, A> often() {
        last().grows = true;
        return this;
    }

    /** The longest such run, if 300 is too long or too short. */
    public Sequences<M, A> upTo(int calls) {
        longest = calls;
        return this;
    }

    /** Runs the search. */
    public void agree() {
        agree(CASES);
    }

    public void agree(int cases) {
        Search.forAll(cases, this::follow);
    }

    private void follow(Trial trial) throws Throwable {
        Choices choices = trial.choices;
        Bias bias = choices.bias();
        Schedule schedule = new Schedule(operations, bias, longest);
        Pair<M, A> pair = start.apply(trial);
        while (true) {
            int span = choices.begin();
            int proposal = schedule.next(trial.pending.size());
            if (!choices.flag(proposal >= 0)) {
                choices.end(span);
                return;
            }
            int index = choices.index(operations.size() + 1, Math.max(0, Math.min(proposal, operations.size())));
            if (index < operations.size()) {
                Operation<M, A> operation = operations.get(index);
                operation.action.take(trial, pair.model, pair.actual, operation.match);
            } else if (!trial.pending.isEmpty()) {
                trial.pending
                        .get(choices.index(trial.pending.size(), Math.max(0, proposal - operations.size())))
                        .execute();
            }
            choices.end(span);
        }
    }

    private Sequences<M, A> add(Action<M, A> action) {
        operations.add(new Operation<>(action));
        return this;
    }

    private Operation<M, A> last() {
        return operations.get(operations.size() - 1);
    }

    @FunctionalInterface
    public interface Step<M, A> {
        void take(Trial trial, M model, A actual) throws Throwable;
    }

    @FunctionalInterface
    public interface Call0<T> {
        @Nullable
        Object on(T target) throws Throwable;
    }

    @FunctionalInterface
    public interface Call1<T, X extends @Nullable Object> {
        @Nullable
        Object on(T target, X first) throws Throwable;
    }

    @FunctionalInterface
    public interface Call2<T, X extends @Nullable Object, Y extends @Nullable Object> {
        @Nullable
        Object on(T target, X first, Y second) throws Throwable;
    }

    @FunctionalInterface
    public interface Run0<T> {
        void on(T target) throws Throwable;
    }

    @FunctionalInterface
    public interface Run1<T, X extends @Nullable Object> {
        void on(T target, X first) throws Throwable;
    }

    @FunctionalInterface
    public interface Run2<T, X extends @Nullable Object, Y extends @Nullable Object> {
        void on(T target, X first, Y second) throws Throwable;
    }

    private interface Action<M, A> {
        void take(Trial trial, M model, A actual, Match match) throws Throwable;
    }

    private record Pair<M, A>(M model, A actual) {}

    static final class Operation<M, A> {
        boolean observes;
        boolean grows;
        private final Action<M, A> action;
        private Match match = Match.EQUAL;

        private Operation(Action<M, A> action) {
            this.action = action;
        }

        int weight() {
            return grows ? OFTEN : 1;
        }
    }
}
