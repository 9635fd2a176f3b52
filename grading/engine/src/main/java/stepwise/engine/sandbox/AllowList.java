package stepwise.engine.sandbox;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import stepwise.engine.base.Build;
import stepwise.engine.base.Recent;

/** What learner code may call outside itself. The list and its notation are in {@code allow-list.txt}. */
public final class AllowList {
    /** The grant of all that {@code allow-files.txt} lists. */
    public static final String FILES = "files";

    private static final Recent<AllowList> LISTS = new Recent<>(8);

    private final Map<String, Boolean> rules = new HashMap<>();
    private final Map<String, Boolean> decided = new ConcurrentHashMap<>();

    private final Set<String> library;

    private AllowList(List<String> grants, Set<String> library) {
        this.library = library;
        read("allow-list.txt");
        if (grants.contains(FILES)) {
            read("allow-files.txt");
        }
        grants.forEach(grant -> rules.put(grant, true));
    }

    /**
     * The standard list, and more.
     *
     * @param grants each a package ({@code a.b.*}), a class, {@code class#member}, or {@link #FILES}
     * @param library internal names of classes that may be used in every way
     */
    public static AllowList with(List<String> grants, Set<String> library) {
        return library.isEmpty()
                ? LISTS.get(grants.toString(), () -> new AllowList(grants, library))
                : new AllowList(grants, library);
    }

    private void read(String resource) {
        for (String line : Build.text(AllowList.class, resource).lines().toList()) {
            if (line.startsWith("+") || line.startsWith("-")) {
                List<String> words = List.of(line.substring(1).split(" ", -1));
                String subject = words.get(0);
                if (words.size() == 1) {
                    rules.put(subject, line.startsWith("+"));
                }
                for (String part : words.subList(1, words.size())) {
                    rules.put(subject + part, line.startsWith("+"));
                }
            }
        }
    }

    /** Whether a field or method may be used through this class, given by its internal name. */
    boolean permits(String owner, String name, String descriptor) {
        return library.contains(owner)
                || decided.computeIfAbsent(owner + "#" + name + descriptor, key -> decide(owner, name, descriptor));
    }

    /** Whether the class is listed as a whole. That is what an annotation or a parameter's type needs. */
    boolean permitsType(String owner) {
        return listed(owner.replace('/', '.'), "", "");
    }

    private boolean decide(String owner, String name, String descriptor) {
        Optional<Class<?>> type = load(owner);
        if (type.isEmpty()) {
            return false;
        }
        if (isPlainThrowable(type.get())) {
            return true;
        }
        boolean ofObject = !name.equals("<init>") && declares(Object.class, name, descriptor);
        if (!ofObject && !listed(type.get().getName(), name, descriptor)) {
            return false;
        }
        // A listed class must not be a way into what it inherits from one that is not.
        for (Class<?> parent = type.get().getSuperclass();
                parent != null && !ofObject;
                parent = parent.getSuperclass()) {
            if (!listed(parent.getName(), name, descriptor) && declares(parent, name, descriptor)) {
                return false;
            }
        }
        return true;
    }

    /** The most specific rule decides; without one, the answer is no. */
    private boolean listed(String type, String name, String descriptor) {
        String outer = type.contains("$") ? type.substring(0, type.indexOf('$')) : type;
        String inPackage = type.substring(0, type.lastIndexOf('.') + 1) + "*";
        String firstParameter = descriptor.substring(0, Math.max(0, descriptor.indexOf(';') + 1));
        for (String key : List.of(type + "#" + name + firstParameter, type + "#" + name, type, outer, inPackage)) {
            Boolean rule = rules.get(key);
            if (rule != null) {
                return rule;
            }
        }
        return (type.startsWith("org.assertj.") || type.startsWith("org.hamcrest."))
                && AssertionLibraries.permit(type, name, descriptor);
    }

    private static boolean isPlainThrowable(Class<?> type) {
        return Throwable.class.isAssignableFrom(type)
                && type.getName().startsWith("java.")
                && "java.base".equals(type.getModule().getName());
    }

    /** The superclasses, by their internal names. */
    static List<String> parentsOf(String owner) {
        return load(owner).stream()
                .flatMap(type -> Stream.<Class<?>>iterate(type.getSuperclass(), Objects::nonNull, Class::getSuperclass))
                .map(Type::getInternalName)
                .toList();
    }

    /** Whether a class outside the learner's code has this member, of its own or by inheritance. */
    static boolean has(String owner, String name, String descriptor) {
        return load(owner).filter(type -> has(type, name, descriptor)).isPresent();
    }

    private static boolean has(Class<?> type, String name, String descriptor) {
        return declares(type, name, descriptor)
                || (type.getSuperclass() != null && has(type.getSuperclass(), name, descriptor))
                || Arrays.stream(type.getInterfaces()).anyMatch(parent -> has(parent, name, descriptor));
    }

    private static boolean declares(Class<?> type, String name, String descriptor) {
        if (!descriptor.startsWith("(")) {
            return Arrays.stream(type.getDeclaredFields()).map(Field::getName).anyMatch(name::equals);
        }
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals(name)
                    && Type.getMethodDescriptor(method).equals(descriptor)) {
                return true;
            }
        }
        return false;
    }

    private static Optional<Class<?>> load(String owner) {
        try {
            return Optional.of(Class.forName(owner.replace('/', '.'), false, AllowList.class.getClassLoader()));
        } catch (ClassNotFoundException | LinkageError unknown) {
            return Optional.empty();
        }
    }
}
