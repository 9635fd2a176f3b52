package stepwise.kit;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks over what a caller can reach from a value, and lists the writes that could be tried there. */
final class Reachable {
    private static final int DEEPEST = 5;
    private static final int MOST_ITEMS = 4;
    private static final int MOST_OBJECTS = 40;
    private static final int MOST_OF_A_CLASS = 3;
    private static final Pattern SETTER = Pattern.compile("set[A-Z].*");

    private final @Nullable MadeArguments made;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Class<?>, Integer> opened = new HashMap<>();
    private final List<Write> writes = new ArrayList<>();
    private final List<Object> instances = new ArrayList<>();

    /** Without {@code made}, only containers are entered, and objects of the learner's classes are left alone. */
    Reachable(@Nullable MadeArguments made) {
        this.made = made;
    }

    List<Write> writes() {
        return writes;
    }

    /** The instances of the checked type that were found, other than the samples. */
    List<Object> instances() {
        return instances;
    }

    @SuppressWarnings("ReferenceEquality") // An equal instance is not the sample.
    void walk(@Nullable Object value, String path, int depth) {
        if (value == null
                || isPlain(value.getClass())
                || depth > DEEPEST
                || seen.size() >= MOST_OBJECTS
                || !seen.add(value)) {
            return;
        }
        if (made != null && made.type().isInstance(value)) {
            if (made.samples().stream().noneMatch(sample -> sample == value)) {
                instances.add(value);
            }
            return;
        }
        List<@Nullable Object> items = items(value);
        writes.addAll(Writes.to(value, path, items));
        for (int i = 0; i < items.size(); i++) {
            walk(items.get(i), path + step(value, i), depth + 1);
        }
        boolean container = value instanceof Collection
                || value instanceof Map
                || value instanceof Iterator
                || value instanceof Map.Entry;
        if (value instanceof Iterable<?> iterable && !container) {
            read(iterable::iterator, path + ".iterator()", depth);
        }
        if (made != null
                && !container
                && !ApiMembers.isFromTheJdk(value.getClass())
                && opened.merge(value.getClass(), 1, Integer::sum) <= MOST_OF_A_CLASS) {
            ApiMembers.ofInstances(value.getClass()).forEach(member -> member(value, member, path, depth));
        }
    }

    /** Lists the methods of the instances that were found as writes, to show whether they share state with a sample. */
    void operateOnInstances() {
        instances.forEach(instance -> ApiMembers.ofInstances(instance.getClass())
                .forEach(member -> operation(instance, member, "result", Write.Kind.OPERATION)));
    }

    void field(Object owner, Field field, String path, int depth) {
        String code = path + "." + field.getName();
        if (!field.trySetAccessible()) {
            return;
        }
        if (!Modifier.isFinal(field.getModifiers())) {
            // The target is the field, so that a change of its own object counts.
            writes.add(new Write(field, Write.Kind.STORE, code + " = ...", () -> {
                try {
                    field.set(owner, Writes.other(field.get(owner)));
                } catch (IllegalAccessException e) {
                    throw new ApiMembers.Refused(e);
                }
            }));
        }
        try {
            walk(field.get(owner), code, depth + 1);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(field + " was made accessible", e);
        }
    }

    private void member(Object owner, Member member, String path, int depth) {
        if (member instanceof Field field) {
            field(owner, field, path, depth);
        } else if (member instanceof Method method) {
            if (!isPlain(method.getReturnType())
                    && !SETTER.matcher(method.getName()).matches()) {
                read(() -> invoke(owner, method), path + call(method), depth);
            }
            operation(
                    owner,
                    method,
                    path,
                    SETTER.matcher(method.getName()).matches() ? Write.Kind.STORE : Write.Kind.OPERATION);
        }
    }

    private void operation(Object owner, Member member, String path, Write.Kind kind) {
        if (member instanceof Method method) {
            writes.add(new Write(owner, kind, path + call(method), () -> invoke(owner, method)));
        }
    }

    private @Nullable Object invoke(Object owner, Method method) {
        return ApiMembers.invoke(method, owner, Objects.requireNonNull(made).forParameters(method));
    }

    private void read(Supplier<? extends @Nullable Object> getter, String path, int depth) {
        Object value;
        try {
            value = getter.get();
        } catch (RuntimeException refused) {
            return;
        }
        walk(value, path, depth + 1);
    }

    private static List<@Nullable Object> items(Object value) {
        List<@Nullable Object> items = new ArrayList<>();
        try {
            Iterator<?> source = source(value);
            while (items.size() < MOST_ITEMS && source.hasNext()) {
                items.add(source.next());
            }
            return items;
        } catch (RuntimeException unreadable) {
            return items;
        }
    }

    private static Iterator<?> source(Object value) {
        if (value instanceof Collection<?> collection) {
            return collection.iterator();
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().iterator();
        } else if (value instanceof Map.Entry<?, ?> entry) {
            return Arrays.asList(entry.getKey(), entry.getValue()).iterator();
        } else if (value instanceof Iterator<?> iterator) {
            return iterator;
        } else if (value instanceof Stream<?> stream) {
            return stream.limit(MOST_ITEMS).toList().iterator();
        } else if (value instanceof Spliterator<?> spliterator) {
            return Spliterators.iterator(spliterator);
        } else if (value instanceof Enumeration<?> enumeration) {
            return enumeration.asIterator();
        } else if (value instanceof Optional<?> optional) {
            return optional.stream().iterator();
        } else if (value instanceof AtomicReference<?> holder) {
            return Collections.singleton(holder.get()).iterator();
        }
        return IntStream.range(0, value.getClass().isArray() ? Array.getLength(value) : 0)
                .mapToObj(i -> Array.get(value, i))
                .iterator();
    }

    private static String step(Object container, int index) {
        if (container instanceof Map.Entry) {
            return index == 0 ? ".getKey()" : ".getValue()";
        }
        return container instanceof Optional || container instanceof AtomicReference ? ".get()" : "[" + index + "]";
    }

    private static String call(Method method) {
        return "." + method.getName() + (method.getParameterCount() == 0 ? "()" : "(...)");
    }

    /** Enum constants are shared by all instances, so a write to one could not be undone. */
    private static boolean isPlain(Class<?> type) {
        return type.isPrimitive()
                || Enum.class.isAssignableFrom(type)
                || List.of(String.class, Integer.class, Long.class, Double.class, Boolean.class, Character.class)
                        .contains(type);
    }
}
