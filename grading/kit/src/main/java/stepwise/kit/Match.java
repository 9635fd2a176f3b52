package stepwise.kit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stepwise.kit.search.Show;

/** When the learner's result counts as the model's. All of these look into arrays, lists, entries and optionals. */
@FunctionalInterface
public interface Match {
    /** By {@code equals}, which takes NaN for NaN, but not 0.0 for -0.0. */
    Match EQUAL = deeply(Objects::equals);

    /** The very same elements, in arrays and lists that may be copies. Numbers and other boxes go by value. */
    Match IDENTICAL = deeply(Match::isSame);

    /** Two collections with equal elements, each as often. */
    Match IN_ANY_ORDER = inAnyOrder(EQUAL);

    /** For the result of a comparison. */
    Match SIGN = (expected, actual) ->
            expected instanceof Integer a && actual instanceof Integer b && Integer.signum(a) == Integer.signum(b);

    boolean test(@Nullable Object expected, @Nullable Object actual);

    /** Doubles that differ by at most {@code absolute + relative * |expected|}. NaN matches NaN, and 0.0 matches -0.0. */
    static Match within(double absolute, double relative) {
        return deeply((expected, actual) -> (expected instanceof Double a && actual instanceof Double b)
                ? a.equals(b) || (Double.isFinite(a) && Math.abs(a - b) <= absolute + relative * Math.abs(a))
                : Objects.equals(expected, actual));
    }

    static Match inAnyOrder(Match elements) {
        return (expected, actual) -> {
            if (!(expected instanceof Collection<?> wanted && actual instanceof Collection<?> found)) {
                return elements.test(expected, actual);
            }
            List<@Nullable Object> left = new ArrayList<>(wanted);
            for (Object element : found) {
                int at = 0;
                while (at < left.size() && !elements.test(left.get(at), element)) {
                    at++;
                }
                if (at == left.size()) {
                    return false;
                }
                left.remove(at);
            }
            return left.isEmpty();
        };
    }

    private static Match deeply(Match leaves) {
        return (expected, actual) -> matches(leaves, expected, actual);
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(@Nullable Object expected, @Nullable Object actual) {
        boolean boxed = expected instanceof Number || expected instanceof Character || expected instanceof Boolean;
        return boxed ? Objects.equals(expected, actual) : expected == actual;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean matches(Match leaves, @Nullable Object expected, @Nullable Object actual) {
        if (expected == actual || expected == null || actual == null) {
            return expected == actual;
        }
        if (expected instanceof List<?> wanted && actual instanceof List<?> found) {
            Iterator<?> rest = found.iterator();
            for (Object element : wanted) {
                if (!rest.hasNext() || !matches(leaves, element, rest.next())) {
                    return false;
                }
            }
            return !rest.hasNext();
        }
        if (expected instanceof Optional<?> wanted && actual instanceof Optional<?> found) {
            return matches(leaves, wanted.orElse(null), found.orElse(null));
        }
        if (expected instanceof Map.Entry<?, ?> wanted && actual instanceof Map.Entry<?, ?> found) {
            return matches(leaves, wanted.getKey(), found.getKey())
                    && matches(leaves, wanted.getValue(), found.getValue());
        }
        if (expected.getClass().isArray() && actual.getClass().isArray()) {
            return matches(leaves, Show.elementsOf(expected), Show.elementsOf(actual));
        }
        return leaves.test(expected, actual);
    }
}
