package stepwise.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.ThrowingConsumer;
import stepwise.kit.spi.Probe;

/**
 * Inputs for hidden tests.
 *
 * <pre>{@code
 * forRandomCases(200, random -> {
 *     List<Integer> items = given("items", randomInts(random, 12, 5));
 *     assertEquals(oracle(items), MinElement.min(items));
 * });
 * }</pre>
 */
public final class Cases {
    private static final long SEED = 20_260_101L;

    private Cases() {}

    /** Returns {@code value}, and shows it as input if the test then fails, throws or runs away. */
    public static <T extends @Nullable Object> T given(String name, T value) {
        Probe.current().note(name, show(value));
        return value;
    }

    /** Notes a call on a stateful object, so that a failure shows the calls that led to it. */
    public static void after(String call) {
        Probe.current().note(call);
    }

    /** Runs the same {@code count} cases every time, each with a step budget and noted input of its own. */
    public static void forRandomCases(int count, ThrowingConsumer<Random> test) {
        Random random = new Random(SEED);
        for (int i = 0; i < count; i++) {
            Probe.current().beginCase();
            try {
                test.accept(random);
            } catch (RuntimeException | Error e) {
                throw e;
            } catch (Throwable e) {
                throw new AssertionError("threw " + e, e);
            }
        }
    }

    /** Up to {@code maxSize} numbers from {@code -limit} to {@code limit}; a small limit makes ties likely. */
    public static List<Integer> randomInts(Random random, int maxSize, int limit) {
        List<Integer> items = new ArrayList<>();
        for (int left = random.nextInt(maxSize + 1); left > 0; left--) {
            items.add(random.nextInt(2 * limit + 1) - limit);
        }
        return items;
    }

    /** 0 to {@code n - 1}, in order, in a list that may be changed. */
    public static List<Integer> ascendingInts(int n) {
        List<Integer> items = new ArrayList<>(n);
        for (int i = 0; i < n; i++) {
            items.add(i);
        }
        return items;
    }

    /** 0 to {@code n - 1}, shuffled the same way every time. */
    public static List<Integer> distinctInts(int n) {
        List<Integer> items = ascendingInts(n);
        Collections.shuffle(items, new Random(SEED));
        return items;
    }

    private static String show(@Nullable Object value) {
        if (value instanceof CharSequence text) {
            return "\"" + text + "\"";
        }
        if (value instanceof List<?> list && list.size() <= 100 && list.stream().anyMatch(String.class::isInstance)) {
            return list.stream().map(Cases::show).toList().toString();
        }
        String wrapped = Arrays.deepToString(new Object[] {value});
        return wrapped.substring(1, wrapped.length() - 1);
    }
}
