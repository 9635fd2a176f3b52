package stepwise.kit;

import static stepwise.kit.Experiment.format;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stepwise.kit.spi.CostFailure;
import stepwise.kit.spi.Probe;
import stepwise.kit.spi.Spot;

/**
 * An exact count of the calls that a solution makes to the test's callbacks.
 *
 * <pre>{@code
 * Calls comparisons = Calls.of("comparisons");
 * MinElement.min(distinctInts(100), comparisons.comparator(Integer::compare));
 * comparisons.areExactly(99).because("every element but the first has to be compared once");
 * }</pre>
 */
public final class Calls {
    private final String what;
    private final boolean traced;
    private final AtomicLong count = new AtomicLong();
    private volatile List<Spot> caller = List.of();

    Calls(String what, boolean traced) {
        this.traced = traced;
        this.what = what;
    }

    /** Counts something named in the plural, such as "comparisons" or "calls of the key function". */
    public static Calls of(String what) {
        return new Calls(what, true);
    }

    /** Counts one call. For callbacks of other types than those below. */
    public void add() {
        // Looking at the stack is slow; every power of two is often enough to name a typical caller.
        if (Long.bitCount(count.incrementAndGet()) == 1 && traced) {
            caller = Probe.current().caller();
        }
    }

    public <T extends @Nullable Object> Comparator<T> comparator(Comparator<T> order) {
        return (a, b) -> {
            add();
            return order.compare(a, b);
        };
    }

    public <T extends @Nullable Object, R extends @Nullable Object> Function<T, R> function(Function<T, R> function) {
        return value -> {
            add();
            return function.apply(value);
        };
    }

    public <T extends @Nullable Object> Predicate<T> predicate(Predicate<T> predicate) {
        return value -> {
            add();
            return predicate.test(value);
        };
    }

    public <T extends @Nullable Object> Supplier<T> supplier(Supplier<T> supplier) {
        return () -> {
            add();
            return supplier.get();
        };
    }

    public DoubleUnaryOperator doubleOperator(DoubleUnaryOperator operator) {
        return x -> {
            add();
            return operator.applyAsDouble(x);
        };
    }

    public long count() {
        Probe.current().countRead();
        return count.get();
    }

    /** Starts again from 0, as after a set-up that should not count. */
    public void reset() {
        count.set(0);
        caller = List.of();
    }

    public Because areExactly(long expected) {
        return why -> judge(count() == expected, expected == 0 ? "none" : format("exactly %,d", expected), why);
    }

    public Because areAtMost(long limit) {
        return why -> judge(count() <= limit, format("at most %,d", limit), why);
    }

    private void judge(boolean holds, String expected, String why) {
        Probe.current().judged(List.of());
        if (!holds) {
            throw new CostFailure(
                    format("%s: expected %s, counted %,d", what, expected, count()),
                    caller.stream()
                            .map(spot -> "One of them starts at " + spot + ".")
                            .toList(),
                    caller,
                    why);
        }
    }
}
