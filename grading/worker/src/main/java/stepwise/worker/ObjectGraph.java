package stepwise.worker;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import stepwise.kit.spi.Heap;

/** Reads the fields of any object, for the checks of memory that is held. */
final class ObjectGraph implements Heap {
    static final ObjectGraph INSTANCE = new ObjectGraph(Agent.instrumentation());

    private final Instrumentation jvm;
    private final Class<?> opener = new OpenerLoader().define();
    private final ClassValue<Link[]> links = new ClassValue<>() {
        @Override
        protected Link[] computeValue(Class<?> type) {
            return linksOf(type);
        }
    };

    private record Link(String name, Field field) {}

    private ObjectGraph(Instrumentation jvm) {
        this.jvm = jvm;
    }

    @Override
    public long sizeOf(Object object) {
        return jvm.getObjectSize(object);
    }

    @Override
    public void forEachReference(Object object, BiConsumer<String, Object> visitor) {
        if (object instanceof Object[] array) {
            for (Object element : array) {
                if (isData(element)) {
                    visitor.accept("", element);
                }
            }
            return;
        }
        try {
            for (Link link : links.get(object.getClass())) {
                Object held = link.field().get(object);
                if (isData(held)) {
                    visitor.accept(link.name(), held);
                }
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("cannot read a field of " + object.getClass(), e);
        }
    }

    /** The others lead to the whole JVM, or change when the garbage collector runs. */
    private static boolean isData(@Nullable Object object) {
        return !(object == null
                || object instanceof Class
                || object instanceof ClassLoader
                || object instanceof Module
                || object instanceof Thread
                || object instanceof ThreadGroup
                || object instanceof ReferenceQueue);
    }

    private Link[] linksOf(Class<?> type) {
        List<Link> found = new ArrayList<>();
        // A weak or soft reference keeps nothing alive.
        for (Class<?> owner = type; owner != null && owner != Reference.class; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
                    open(field);
                    found.add(new Link(name(field), field));
                }
            }
        }
        return found.toArray(new Link[0]);
    }

    private static String name(Field field) {
        Class<?> owner = field.getDeclaringClass();
        if (owner.isHidden()) {
            return "a lambda";
        }
        return owner.getName().substring(owner.getName().lastIndexOf('.') + 1).replace('$', '.') + "."
                + field.getName();
    }

    void open(Field field) {
        Class<?> owner = field.getDeclaringClass();
        if (!owner.getModule().isOpen(owner.getPackageName(), opener.getModule())) {
            Map<String, Set<Module>> opens = Map.of(owner.getPackageName(), Set.of(opener.getModule()));
            jvm.redefineModule(owner.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
        }
        try {
            opener.getMethod("open", Field.class).invoke(null, field);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot open " + field, e);
        }
    }

    /**
     * The JDK's packages are opened to this class alone, in a loader of its own. Opened to the worker they would be open
     * to JUnit as well, and a test could then behave differently after a check of memory than before it.
     */
    public static final class Opener {
        private Opener() {}

        public static void open(Field field) {
            field.setAccessible(true);
        }
    }

    private static final class OpenerLoader extends ClassLoader {
        OpenerLoader() {
            super(null);
        }

        Class<?> define() {
            String name = Opener.class.getName();
            try (InputStream in = Opener.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
                byte[] bytes = Objects.requireNonNull(in).readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new IllegalStateException("cannot read " + name, e);
            }
        }
    }
}
