package kata.dynamiccall;

import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

public abstract class DynamicCall<R> {
    public record Ref<T>(Class<T> type, int index) {}

    public static class Pool {
        private final Map<Ref<?>, Object> values = new HashMap<>();
        private final Map<Class<?>, Integer> counts = new HashMap<>();

        public <T> Ref<T> add(Class<T> type, T value) {
            Objects.requireNonNull(value);
            Ref<T> ref = new Ref<>(type, counts.merge(type, 1, Integer::sum) - 1);
            values.put(ref, value);
            return ref;
        }

        public <T> T get(Ref<T> ref) {
            return Optional.ofNullable(values.get(ref)).map(ref.type()::cast).orElseThrow();
        }
    }

    private final Class<?>[] types;

    private DynamicCall(Class<?>... types) {
        this.types = types;
    }

    public static <T> Ref<T> ref(Class<T> type, int index) {
        return new Ref<>(type, index);
    }

    public static <R> DynamicCall<R> of(Supplier<R> body) {
        return new DynamicCall<R>() {
            R run(Pool pool, Iterator<? extends Ref<?>> refs) {
                return body.get();
            }
        };
    }

    public static <A, R> DynamicCall<R> of(Class<A> a, Function<? super A, ? extends R> body) {
        return new DynamicCall<R>(a) {
            R run(Pool pool, Iterator<? extends Ref<?>> refs) {
                return body.apply(fetch(pool, refs.next(), a));
            }
        };
    }

    public static <A, B, R> DynamicCall<R> of(
            Class<A> a, Class<B> b, BiFunction<? super A, ? super B, ? extends R> body) {
        return new DynamicCall<R>(a, b) {
            R run(Pool pool, Iterator<? extends Ref<?>> refs) {
                return body.apply(fetch(pool, refs.next(), a), fetch(pool, refs.next(), b));
            }
        };
    }

    public List<Class<?>> signature() {
        return List.of(types);
    }

    public R invoke(Pool pool, Collection<? extends Ref<?>> refs) {
        if (refs.size() != types.length) {
            throw new IllegalArgumentException(refs.size() + " given, " + types.length + " needed");
        }
        return run(pool, refs.iterator());
    }

    abstract R run(Pool pool, Iterator<? extends Ref<?>> refs);

    private static <T> T fetch(Pool pool, Ref<?> ref, Class<T> type) {
        if (!type.isAssignableFrom(ref.type())) {
            throw new IllegalArgumentException(ref.type().getSimpleName() + " is no " + type.getSimpleName());
        }
        return type.cast(pool.get(ref));
    }
}
