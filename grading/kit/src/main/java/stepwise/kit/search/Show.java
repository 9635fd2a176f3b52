package stepwise.kit.search;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes values much as a learner would type them, so that what is invisible or looks alike can be told apart. */
public final class Show {
    private static final int MOST_ELEMENTS = 24;
    private static final int LAST_ELEMENTS = 4;
    private static final int DEEPEST = 8;
    private static final int MOST_READ = 10_000;

    private final IdentityHashMap<Object, Supplier<String>> labels = new IdentityHashMap<>(2);

    /** Has this very object written as that text. */
    public void label(Object value, Supplier<String> text) {
        labels.put(value, text);
    }

    public String of(@Nullable Object value) {
        try {
            return of(value, 0);
        } catch (RuntimeException e) {
            return "(a value that threw " + e.getClass().getSimpleName() + " when it was read)";
        }
    }

    private String of(@Nullable Object value, int depth) {
        if (value == null || depth > DEEPEST) {
            return value == null ? "null" : "...";
        }
        Supplier<String> label = labels.get(value);
        if (label != null) {
            return label.get();
        }
        if (value instanceof Optional<?> optional) {
            return optional.isEmpty() ? "Optional.empty" : "Optional[" + of(optional.get(), depth + 1) + "]";
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return of(entry.getKey(), depth + 1) + "=" + of(entry.getValue(), depth + 1);
        }
        if (value instanceof Map<?, ?> map) {
            return elements("{", map.entrySet(), "}", depth);
        }
        if (value instanceof Collection<?> collection) {
            return elements("[", collection, "]", depth);
        }
        if (value.getClass().isArray()) {
            return elements("new " + value.getClass().getSimpleName() + " {", elementsOf(value), "}", depth);
        }
        return single(value);
    }

    /** The elements of an array of any type. */
    public static List<@Nullable Object> elementsOf(Object array) {
        List<@Nullable Object> elements = new ArrayList<>();
        for (int i = 0; i < Array.getLength(array); i++) {
            elements.add(Array.get(array, i));
        }
        return elements;
    }

    private static String single(Object value) {
        if (value instanceof String text) {
            return quoted(text, '"');
        }
        if (value instanceof CharSequence text) {
            return value.getClass().getSimpleName().replaceFirst("^(Heap|String)(?=CharB)", "") + "("
                    + quoted(text.toString(), '"') + ")";
        }
        if (value instanceof Character letter) {
            return quoted(letter.toString(), '\'');
        }
        if (value instanceof Integer number && (number == Integer.MIN_VALUE || number == Integer.MAX_VALUE)) {
            return number < 0 ? "Integer.MIN_VALUE" : "Integer.MAX_VALUE";
        }
        if (value instanceof Long number) {
            return number == Long.MIN_VALUE
                    ? "Long.MIN_VALUE"
                    : number == Long.MAX_VALUE ? "Long.MAX_VALUE" : number + "L";
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof Class<?> type) {
            return type.getSimpleName() + ".class";
        }
        if (value instanceof Throwable thrown) {
            return thrown.getClass().getSimpleName();
        }
        return value.getClass().isSynthetic() ? "a lambda" : String.valueOf(value.toString());
    }

    private String elements(String open, Collection<?> all, String close, int depth) {
        List<@Nullable Object> elements = new ArrayList<>();
        for (Object element : all) {
            if (elements.size() == MOST_READ) {
                break;
            }
            elements.add(element);
        }
        StringJoiner text = new StringJoiner(", ", open, close);
        int left = elements.size() - MOST_ELEMENTS;
        for (int i = 0; i < elements.size(); i++) {
            if (left > 1 && i == MOST_ELEMENTS - LAST_ELEMENTS) {
                text.add("... " + left + " more ...");
                i += left;
            }
            text.add(of(elements.get(i), depth + 1));
        }
        return text.toString();
    }

    private static String quoted(String text, char quote) {
        StringBuilder out = new StringBuilder().append(quote);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int escape = "\n\r\t\\".indexOf(c);
            if (escape >= 0 || c == quote) {
                out.append('\\').append(escape >= 0 ? "nrt\\".charAt(escape) : c);
            } else {
                out.append(c < ' ' || c > '~' ? String.format(Locale.ROOT, "\\u%04x", (int) c) : c);
            }
        }
        return out.append(quote).toString();
    }
}
