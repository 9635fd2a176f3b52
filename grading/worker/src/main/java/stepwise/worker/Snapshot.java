package stepwise.worker;

import java.lang.invoke.MethodHandle;
import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stepwise.kit.Calls;
import stepwise.worker.boot.Meter;
import stepwise.worker.boot.Waits;

/**
 * Writes down all the state that guest code can read, as numbers. Objects are numbered as they are met, so two snapshots
 * are equal if the objects are alike and linked alike, whichever they are. No code of a guest's runs for it.
 */
final class Snapshot {
    private static final Map<Class<?>, List<Field>> FIELDS = new HashMap<>();
    private static @Nullable Initialised initialised;

    private final long mostWords;
    private final Map<Identity, Integer> numbers = new HashMap<>();
    private final List<Object> met = new ArrayList<>();
    private long[] words = new long[256];
    private int count;

    private record Initialised(Class<?> type, @Nullable Initialised earlier) {}

    /** Not an IdentityHashMap, which would draw repeatable hashes for the guests' objects and so change them. */
    private record Identity(Object object) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Identity that && that.object == object;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(object);
        }
    }

    private Snapshot(long mostWords) {
        this.mostWords = mostWords;
    }

    static synchronized void addStaticsOf(Class<?> type) {
        initialised = new Initialised(type, initialised);
    }

    /** Lets go of a job's classes. */
    static synchronized void forgetGuests() {
        initialised = null;
        FIELDS.clear();
    }

    /** Null if it takes more words than that, or if some of the state cannot be seen from here. */
    static synchronized long @Nullable [] of(@Nullable Object[] locals, long mostWords) {
        try {
            Snapshot snapshot = new Snapshot(mostWords);
            return snapshot.take(locals) ? Arrays.copyOf(snapshot.words, snapshot.count) : null;
        } catch (ReflectiveOperationException | NoClassDefFoundError unreadable) {
            return null;
        }
    }

    private boolean take(@Nullable Object[] locals) throws ReflectiveOperationException {
        long activity = Waits.activity();
        write(activity);
        write(Meter.seeds);
        write(Thread.currentThread().isInterrupted() ? 1 : 0);
        write(opened(Thread.class.getDeclaredField("threadLocalRandomSeed")).getLong(Thread.currentThread()));
        for (Object root : new Object[] {System.in, System.out, System.err}) {
            refer(root);
        }
        for (int slot = 0; slot < locals.length; slot++) {
            if (locals[slot] != null) {
                write(slot);
                refer(locals[slot]);
            }
        }
        for (Initialised each = initialised; each != null; each = each.earlier()) {
            for (Field field : each.type().getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    writeValue(field.get(null), field.getType());
                }
            }
        }
        for (int i = 0; i < met.size() && activity >= 0; i++) {
            if (!describe(met.get(i)) || count > mostWords) {
                return false;
            }
        }
        return activity >= 0;
    }

    private boolean describe(Object object) throws IllegalAccessException {
        Class<?> type = object.getClass();
        write(System.identityHashCode(type));
        if (isSealedOff(object)) {
            write(System.identityHashCode(object));
        } else if (hasHiddenState(object)) {
            return false;
        } else if (type.isArray()) {
            int length = Array.getLength(object);
            if (length > mostWords - count) {
                return false;
            }
            write(length);
            for (int i = 0; i < length; i++) {
                writeValue(Array.get(object, i), type.getComponentType());
            }
        } else {
            for (Field field : FIELDS.computeIfAbsent(type, Snapshot::fieldsOf)) {
                writeValue(field.get(object), field.getType());
            }
        }
        return true;
    }

    /** Nothing in these can steer a guest. Reading a count of calls could, and so ends the watching. */
    private static boolean isSealedOff(Object object) {
        return object instanceof Class
                || object instanceof Calls
                || object.getClass().getName().startsWith("stepwise.worker.");
    }

    private static boolean hasHiddenState(Object object) {
        return object instanceof Thread
                || object instanceof ThreadLocal
                || object instanceof ClassValue
                || object instanceof Reference
                || object instanceof ClassLoader
                || object instanceof Module
                || object instanceof MethodHandle;
    }

    private void writeValue(@Nullable Object value, Class<?> declared) {
        if (!declared.isPrimitive()) {
            refer(value);
        } else if (value instanceof Double || value instanceof Float) {
            write(Double.doubleToRawLongBits(((Number) value).doubleValue()));
        } else if (value instanceof Number number) {
            write(number.longValue());
        } else {
            write(String.valueOf(value).charAt(0));
        }
    }

    private void refer(@Nullable Object object) {
        if (object == null) {
            write(-1);
            return;
        }
        Integer known = numbers.putIfAbsent(new Identity(object), met.size());
        write(known == null ? met.size() : known);
        if (known == null) {
            met.add(object);
        }
    }

    private void write(long word) {
        if (count == words.length) {
            words = Arrays.copyOf(words, 2 * count);
        }
        words[count++] = word;
    }

    private static List<Field> fieldsOf(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    fields.add(opened(field));
                }
            }
        }
        return fields;
    }

    private static Field opened(Field field) {
        ObjectGraph.INSTANCE.open(field);
        return field;
    }
}
