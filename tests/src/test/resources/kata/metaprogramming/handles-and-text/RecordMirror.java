package kata.metaprogramming;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.RecordComponent;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

public final class RecordMirror {
    private static final Pattern QUALIFIER = Pattern.compile("\\w+[.$]\\d*");

    private RecordMirror() {}

    public static <R extends Record> String describe(Class<R> type) {
        StringBuilder text = new StringBuilder("{");
        for (RecordComponent part : parts(type)) {
            String name = QUALIFIER.matcher(part.getGenericType().getTypeName()).replaceAll("");
            text.append(' ')
                    .append(name)
                    .append(' ')
                    .append(part.getAccessor().getName())
                    .append(';');
        }
        return text + " }";
    }

    public static <R extends Record> Function<R, Map<String, Object>> converter(Class<R> type) {
        Map<String, MethodHandle> getters = new LinkedHashMap<>();
        for (RecordComponent part : parts(type)) {
            try {
                getters.put(part.getName(), MethodHandles.lookup().unreflect(part.getAccessor()));
            } catch (IllegalAccessException e) {
                throw new IllegalArgumentException(e);
            }
        }
        return value -> {
            Map<String, Object> map = new LinkedHashMap<>();
            getters.forEach((name, getter) -> {
                try {
                    map.put(name, getter.invoke(value));
                } catch (RuntimeException | Error e) {
                    throw e;
                } catch (Throwable e) {
                    throw new AssertionError(e);
                }
            });
            return Collections.unmodifiableMap(map);
        };
    }

    private static RecordComponent[] parts(Class<?> type) {
        return Optional.ofNullable(type.getRecordComponents()).orElseThrow(IllegalArgumentException::new);
    }
}
