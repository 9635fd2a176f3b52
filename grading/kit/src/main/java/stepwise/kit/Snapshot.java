package stepwise.kit;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A value as text, with the contents of its arrays and containers, so that later changes do not reach it. */
final class Snapshot {
    static final String FAILED = "a state that cannot be read";
    private static final Pattern IDENTITY = Pattern.compile("(?<=[\\w;])@[0-9a-f]{1,8}\\b");
    private static final int DEEPEST = 12;

    private Snapshot() {}

    static String of(@Nullable Object value) {
        return of(value, 0);
    }

    /** Leaves out what would run the learner's code, or differ between JDKs. */
    static String ofArgument(@Nullable Object value) {
        boolean plain = value == null
                || value.getClass().isArray()
                || value instanceof Enum
                || value instanceof Map.Entry
                || (ApiMembers.isFromTheJdk(value.getClass())
                        && !(value instanceof Iterator || value instanceof BaseStream));
        return plain ? attempt(() -> value) : "...";
    }

    /** Reading an object that was tampered with may throw. */
    static String attempt(Supplier<? extends @Nullable Object> reading) {
        try {
            return of(reading.get());
        } catch (RuntimeException | StackOverflowError e) {
            return FAILED + " (" + e.getClass().getSimpleName() + ")";
        }
    }

    static boolean failed(String snapshot) {
        return snapshot.startsWith(FAILED);
    }

    private static String of(@Nullable Object value, int depth) {
        if (value == null || depth > DEEPEST) {
            return value == null ? "null" : "...";
        }
        if (value instanceof CharSequence) {
            return "\"" + value + "\"";
        }
        if (value instanceof Map<?, ?> map) {
            return of(map.entrySet(), depth);
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return of(entry.getKey(), depth + 1) + "=" + of(entry.getValue(), depth + 1);
        }
        if (value instanceof Optional<?> optional) {
            return "Optional" + of(optional.stream().toList(), depth);
        }
        List<String> items = new ArrayList<>();
        if (value instanceof Iterable<?> iterable) {
            iterable.forEach(item -> items.add(of(item, depth + 1)));
        } else if (value.getClass().isArray()) {
            IntStream.range(0, Array.getLength(value)).forEach(i -> items.add(of(Array.get(value, i), depth + 1)));
        } else {
            return IDENTITY.matcher(String.valueOf(value)).replaceAll("");
        }
        return items.toString();
    }
}
