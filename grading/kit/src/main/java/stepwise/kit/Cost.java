package stepwise.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import stepwise.kit.Limit.Unit;
import stepwise.kit.spi.Curve;
import stepwise.kit.spi.Probe;

/**
 * A check of how cost grows with the size of the input.
 *
 * <pre>{@code
 * Cost.of(Cases::distinctInts, items -> Duplicates.first(items, identity()))
 *         .returns(Optional.empty())
 *         .growsAtMost(LINEAR)
 *         .because("a hash lookup per element replaces the inner loop");
 * }</pre>
 *
 * Only the work is measured: not the making of its input, nor the check of its answer. The input is made anew for
 * every run, so the work may use it up. Work that returns something lazy has to consume it.
 */
public final class Cost<I, R extends @Nullable Object> {
    private final List<Family<I>> families;
    private final Step<I, R> work;
    private final Sizes sizes;
    private final Function<Sizes, Operations> operations;

    private Cost(List<Family<I>> families, Step<I, R> work, Sizes sizes, Function<Sizes, Operations> operations) {
        this.families = families;
        this.work = work;
        this.sizes = sizes;
        this.operations = operations;
    }

    /** {@code input} makes the worst case of size n; n goes up to 32,768, or to 131,072 to settle a close call. */
    public static <I, R extends @Nullable Object> Cost<I, R> of(Step<Integer, I> input, Step<I, R> work) {
        return over(List.of(Family.of("", input)), work);
    }

    /**
     * The same bound for several {@link Families families} of input. The first runs at every size. The others stop at
     * a small size if they are clearly within the bound there.
     */
    public static <I, R extends @Nullable Object> Cost<I, R> over(List<Family<I>> families, Step<I, R> work) {
        if (families.isEmpty()) {
            throw new IllegalArgumentException("Cost.over needs at least one family of input");
        }
        return new Cost<>(List.copyOf(families), work, Sizes.standard(), sizes -> Operations.WHOLE);
    }

    /** One more family of input. */
    public Cost<I, R> alsoOn(String family, Step<Integer, I> input) {
        List<Family<I>> more = new ArrayList<>(families);
        more.add(Family.of(family, input));
        return new Cost<>(more, work, sizes, operations);
    }

    /** Never goes past this n, which is at least 16. For input that cannot be larger. */
    public Cost<I, R> upTo(int largest) {
        return new Cost<>(families, work, Sizes.upTo(largest), operations);
    }

    /** Stops at this n, which is at least 16, but goes to 4 times as much to settle a close call. For heavy work. */
    public Cost<I, R> usuallyUpTo(int largest) {
        return new Cost<>(families, work, Sizes.usuallyUpTo(largest), operations);
    }

    /**
     * Says that the work is {@code count} operations, so that a bound on growth is on the average cost of one.
     *
     * @param operation one of them, to follow "for each": "eviction", "lookup"
     * @param count fixed, or in proportion to a power of n
     */
    public Cost<I, R> each(String operation, IntToLongFunction count) {
        return new Cost<>(families, work, sizes, chosen -> Operations.of(operation, count, chosen));
    }

    /** The answer at every size. */
    public Bound returns(R expected) {
        return returnsFor(n -> expected);
    }

    /** The answer at size n. */
    public Bound returnsFor(IntFunction<? extends R> expected) {
        return satisfies((n, result) -> assertEquals(expected.apply(n), result));
    }

    /** The answer that {@code model} gives for an input of its own, for families whose answers differ. */
    public Bound returnsSameAs(Step<I, ? extends R> model) {
        return bound(
                family -> (n, result) -> assertEquals(model.apply(family.input().apply(n)), result));
    }

    /** Assertions on the answer at size n. */
    public Bound satisfies(Answer<? super R> check) {
        return bound(family -> check);
    }

    private Bound bound(Function<Family<I>, Answer<? super R>> answer) {
        return new Bound(
                why -> {
                    List<Experiment<?, ?>> experiments = new ArrayList<>();
                    for (Family<I> family : families) {
                        experiments.add(new Experiment<>(family, work, answer.apply(family), why));
                    }
                    return experiments;
                },
                sizes,
                operations.apply(sizes));
    }

    /** A function that may throw, as test code does. */
    @FunctionalInterface
    public interface Step<A, B extends @Nullable Object> {
        B apply(A argument) throws Exception;
    }

    @FunctionalInterface
    public interface Answer<R extends @Nullable Object> {
        void check(int n, R result) throws Exception;
    }

    /** A cost check that knows its answer and waits for its bound. */
    public static final class Bound {
        private final Function<String, List<Experiment<?, ?>>> experiments;
        private final Sizes sizes;
        private final Operations operations;

        private Bound(Function<String, List<Experiment<?, ?>>> experiments, Sizes sizes, Operations operations) {
            this.experiments = experiments;
            this.sizes = sizes;
            this.operations = operations;
        }

        /** Bounds the growth of steps, and forgives a log factor. */
        public Because growsAtMost(Growth growth) {
            return within(new Limit(Unit.STEPS, growth, operations, false));
        }

        /**
         * Bounds the growth of steps, and fails a log factor too: a tree where the task asks for constant time, or a
         * sort where it asks for linear. It needs five sizes, so a top of 512 or more.
         */
        public Because growsStrictlyAtMost(Growth growth) {
            if (sizes.values().size() < Sizes.MOST) {
                throw new IllegalArgumentException(
                        "a strict bound cannot see a log below n = 512; raise the top, or use growsAtMost");
            }
            return within(new Limit(Unit.STEPS, growth, operations, true));
        }

        /** Bounds the growth of allocated bytes. {@code CONSTANT} means "nothing per element". */
        public Because allocationGrowsAtMost(Growth growth) {
            return within(new Limit(Unit.ALLOCATED, growth, operations, false));
        }

        /** Bounds the growth of all that the work's result keeps alive. For "churn does not grow the structure". */
        public Because heldMemoryGrowsAtMost(Growth growth) {
            return within(new Limit(Unit.HELD, growth, operations, false));
        }

        /** The same, without the objects that the input held before the work. For "a view copies nothing". */
        public Because extraMemoryGrowsAtMost(Growth growth) {
            return within(new Limit(Unit.ADDED, growth, operations, false));
        }

        /** Bounds the bytes that the whole work allocates at the largest size. Only for a limit that the task states. */
        public Because allocatesAtMost(LongUnaryOperator bytesForN) {
            return why -> {
                experiments.apply(why).forEach(experiment -> experiment.limitAllocation(sizes, bytesForN));
                forgetLastRun();
            };
        }

        private Because within(Limit limit) {
            return why -> {
                List<Ladder> ladders = new ArrayList<>();
                List<Curve> curves = new ArrayList<>();
                for (Experiment<?, ?> experiment : experiments.apply(why)) {
                    Ladder ladder = new Ladder(experiment, limit);
                    ladders.add(ladder);
                    curves.add(ladder.climb(sizes, ladders.get(0)));
                }
                // Only now, so that a failure has the curve of the family at fault and no other.
                Probe.current().judged(curves);
                forgetLastRun();
            };
        }

        /** Or a later failure in the same test would show this check's size and reason. */
        private static void forgetLastRun() {
            Probe.current().beginCase();
            Probe.current().explain("");
        }
    }
}
