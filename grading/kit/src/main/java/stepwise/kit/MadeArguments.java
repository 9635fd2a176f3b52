package stepwise.kit;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes arguments by type for one call, and remembers those that the caller could change afterwards.
 *
 * <p>The variants are: ascending numbers from 1; from 0; descending, with a repeat; negative and large ones; and all 1,
 * in containers of one element. A member that checks its arguments accepts one of them, and one that does not builds
 * something invalid from another.
 */
final class MadeArguments {
    private static final int[][] NUMBERS = {
        {1, 2, 3, 4, 5, 6}, {0, 1, 2, 3, 4, 5}, {9, 4, 4, 2, 0, 0}, {-1, 100, -7, 0}, {1}
    };
    private static final int[] SIZES = {3, 2, 3, 2, 1};
    private static final int DEEPEST = 5;

    private final Class<?> type;
    private final Supplier<?> sample;
    private final List<Object> offered;
    private final Map<String, Type> typeArguments;
    private final int variant;
    private final List<Object> samples = new ArrayList<>();
    private final List<Object> mutableArguments = new ArrayList<>();
    private final List<@Nullable Object> givenToCallbacks = new ArrayList<>();
    private int drawn;
    private boolean guessedAType;

    MadeArguments(
            Class<?> type, Supplier<?> sample, List<Object> offered, Map<String, Type> typeArguments, int variant) {
        this.type = type;
        this.sample = sample;
        this.offered = offered;
        this.typeArguments = typeArguments;
        this.variant = variant;
    }

    static String show(@Nullable Object[] arguments) {
        return Arrays.stream(arguments).map(Snapshot::ofArgument).collect(Collectors.joining(", "));
    }

    Class<?> type() {
        return type;
    }

    Object sample() {
        Object instance = Objects.requireNonNull(sample.get());
        samples.add(instance);
        return instance;
    }

    List<Object> samples() {
        return samples;
    }

    List<Object> mutableArguments() {
        return mutableArguments;
    }

    List<@Nullable Object> givenToCallbacks() {
        return givenToCallbacks;
    }

    /** A value was made for a type variable that the kata did not bind, so it may be of the wrong type. */
    boolean guessedAType() {
        return guessedAType;
    }

    @Nullable
    Object[] forParameters(Executable code) {
        return forParameters(code, 0);
    }

    private @Nullable Object[] forParameters(Executable code, int depth) {
        return Arrays.stream(code.getParameters())
                .map(parameter -> make(parameter.getParameterizedType(), depth))
                .toArray();
    }

    Object make(Type wanted, int depth) {
        Type resolved = resolve(wanted);
        Class<?> raw = erase(resolved);
        if (depth > DEEPEST) {
            throw new ApiMembers.Refused(null);
        }
        Class<?> boxed = MethodType.methodType(raw).wrap().returnType();
        List<Object> fitting = offered.stream().filter(boxed::isInstance).toList();
        boolean number = Number.class.isAssignableFrom(boxed) || raw == CharSequence.class;
        if (!fitting.isEmpty() && (!number || variant == 0 || variant == SIZES.length - 1)) {
            return fitting.get((variant + drawn++) % fitting.size());
        }
        if (type.isAssignableFrom(raw)) {
            Object instance = sample.get();
            if (raw.isInstance(instance)) {
                samples.add(instance);
                return instance;
            }
        }
        Object value = scalar(boxed);
        if (value != null) {
            return value;
        }
        value = container(resolved, raw, depth + 1);
        if (value != null) {
            mutableArguments.add(value);
            return value;
        }
        return raw.isInterface() && !raw.isSealed() ? callback(resolved, raw, depth + 1) : construct(raw, depth + 1);
    }

    private @Nullable Object scalar(Class<?> boxed) {
        int n = NUMBERS[variant][drawn % NUMBERS[variant].length];
        Object[] candidates = boxed.isEnum()
                ? boxed.getEnumConstants()
                : new Object[] {
                    n,
                    (long) n,
                    (double) n,
                    (float) n,
                    (short) n,
                    (byte) n,
                    (char) ('a' + Math.abs(n) % 26),
                    variant % 2 == 0,
                    BigInteger.valueOf(n),
                    BigDecimal.valueOf(n),
                    String.class
                };
        Object value = boxed == String.class
                ? String.valueOf((char) ('a' + Math.abs(n) % 26))
                : boxed.isEnum() && candidates.length > 0
                        ? candidates[Math.floorMod(n, candidates.length)]
                        : Arrays.stream(candidates)
                                .filter(boxed::isInstance)
                                .findFirst()
                                .orElse(null);
        drawn += value == null ? 0 : 1;
        return value;
    }

    @SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder", "JavaUtilDate"}) // A parameter may have any type.
    private @Nullable Object container(Type wanted, Class<?> raw, int depth) {
        int size = SIZES[variant];
        if (raw.isArray()) {
            Type component =
                    wanted instanceof GenericArrayType array ? array.getGenericComponentType() : raw.getComponentType();
            Object array = Array.newInstance(raw.getComponentType(), size);
            for (int i = 0; i < size; i++) {
                Array.set(array, i, make(component, depth));
            }
            return array;
        }
        for (Collection<Object> items : List.<Collection<Object>>of(
                new ArrayList<>(),
                new LinkedHashSet<>(),
                new ArrayDeque<>(),
                new LinkedList<>(),
                new TreeSet<>(MadeArguments::compare))) {
            if (raw.isInstance(items)) {
                IntStream.range(0, size).forEach(i -> items.add(make(typeArgument(wanted, 0), depth)));
                return items;
            }
        }
        for (Map<Object, Object> map :
                List.<Map<Object, Object>>of(new LinkedHashMap<>(), new TreeMap<>(MadeArguments::compare))) {
            if (raw.isInstance(map)) {
                IntStream.range(0, size)
                        .forEach(i ->
                                map.put(make(typeArgument(wanted, 0), depth), make(typeArgument(wanted, 1), depth)));
                return map;
            }
        }
        if (raw == Optional.class || raw == Stream.class || raw == Iterator.class) {
            Object item = make(typeArgument(wanted, 0), depth);
            return raw == Optional.class
                    ? Optional.of(item)
                    : raw == Stream.class ? Stream.of(item) : List.of(item).iterator();
        }
        if (raw == Map.Entry.class) {
            return new AbstractMap.SimpleEntry<>(
                    make(typeArgument(wanted, 0), depth), make(typeArgument(wanted, 1), depth));
        }
        return Stream.<Object>of(
                        new StringBuilder("ab"),
                        BitSet.valueOf(new long[] {6}),
                        new Date(0),
                        new AtomicInteger(1),
                        new AtomicLong(1),
                        ByteBuffer.wrap(new byte[] {1, 2}),
                        IntBuffer.wrap(new int[] {1, 2}),
                        DoubleBuffer.wrap(new double[] {1, 2}))
                .filter(raw::isInstance)
                .findFirst()
                .orElse(null);
    }

    /** Always gives the same answer, as a function that an immutable value keeps has to. */
    private Object callback(Type wanted, Class<?> raw, int depth) {
        if (raw == Comparator.class) {
            return (Comparator<Object>) MadeArguments::compare;
        }
        Map<String, Object> answers = new HashMap<>();
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.getName().equals("toString")
                        ? "a callback"
                        : method.getName().equals("hashCode") ? (Object) 0 : (Object) false;
            }
            if (method.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            if (arguments != null && givenToCallbacks.size() < 6) {
                givenToCallbacks.addAll(Arrays.asList(arguments));
            }
            Type result = method.getGenericReturnType();
            if (result instanceof TypeVariable<?>) {
                // UnaryOperator and its like inherit their method, and have one parameter for all of its types.
                result = typeArgument(
                        wanted, Math.max(0, List.of(raw.getTypeParameters()).indexOf(result)));
            }
            if (result != void.class && !answers.containsKey(method.getName())) {
                answers.put(method.getName(), make(result, depth));
            }
            return answers.get(method.getName());
        };
        return Proxy.newProxyInstance(raw.getClassLoader(), new Class<?>[] {raw}, handler);
    }

    private Object construct(Class<?> raw, int depth) {
        List<Constructor<?>> constructors = ApiMembers.isFromTheJdk(raw) ? List.of() : ApiMembers.constructors(raw);
        if (constructors.isEmpty()) {
            throw new ApiMembers.Refused(null);
        }
        Constructor<?> constructor = constructors.get(variant % constructors.size());
        return Objects.requireNonNull(ApiMembers.invoke(constructor, null, forParameters(constructor, depth)));
    }

    private Type resolve(Type wanted) {
        if (wanted instanceof WildcardType wildcard) {
            return resolve(
                    wildcard.getLowerBounds().length > 0 ? wildcard.getLowerBounds()[0] : wildcard.getUpperBounds()[0]);
        }
        if (wanted instanceof TypeVariable<?> variable) {
            guessedAType |= !typeArguments.containsKey(variable.getName());
            return typeArguments.getOrDefault(variable.getName(), erase(variable));
        }
        guessedAType |= wanted == Object.class;
        return wanted;
    }

    private static Type typeArgument(Type type, int index) {
        return type instanceof ParameterizedType generic && index < generic.getActualTypeArguments().length
                ? generic.getActualTypeArguments()[index]
                : Object.class;
    }

    private static Class<?> erase(Type type) {
        if (type instanceof ParameterizedType generic) {
            return erase(generic.getRawType());
        }
        if (type instanceof GenericArrayType array) {
            return erase(array.getGenericComponentType()).arrayType();
        }
        return type instanceof TypeVariable<?> variable ? erase(variable.getBounds()[0]) : (Class<?>) type;
    }

    private static int compare(Object a, Object b) {
        return a instanceof Number x && b instanceof Number y
                ? Double.compare(x.doubleValue(), y.doubleValue())
                : Snapshot.of(a).compareTo(Snapshot.of(b));
    }
}
