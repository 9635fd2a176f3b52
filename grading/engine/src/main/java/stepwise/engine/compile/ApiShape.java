package stepwise.engine.compile;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;
import stepwise.engine.base.JavaScanner;
import stepwise.engine.base.Source;

/**
 * Cuts classes down to what some callers can depend on: no code, and of the private parts only those that the callers
 * name (which decides the error that they get) or that a remaining declaration mentions, as {@code throws} can.
 */
final class ApiShape {
    private final Set<String> words = new HashSet<>();
    private final Map<String, ClassNode> all = new HashMap<>();

    /** The kept classes, each with the types that its declarations mention. */
    private final Map<String, Set<String>> kept = new TreeMap<>();

    private ApiShape(Map<String, byte[]> classes, List<Source> callers) {
        for (Source caller : callers) {
            JavaScanner.scan(caller.text(), span -> words.add(span.in(caller.text())));
        }
        for (byte[] bytes : classes.values()) {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
            all.put(type.name, type);
        }
    }

    /** Class files for javac to read, by binary name and in order. */
    static Map<String, byte[]> of(Map<String, byte[]> classes, List<Source> callers) {
        ApiShape shape = new ApiShape(classes, callers);
        shape.keepWhatIsReachable();
        Map<String, byte[]> written = new TreeMap<>();
        shape.kept.forEach((name, mentioned) -> written.put(name.replace('/', '.'), shape.write(name, mentioned)));
        return written;
    }

    private void keepWhatIsReachable() {
        Deque<String> pending = new ArrayDeque<>();
        all.forEach((name, type) -> {
            if (type.innerClasses.stream().noneMatch(inner -> inner.name.equals(name))) {
                pending.add(name);
            }
        });
        while (!pending.isEmpty()) {
            ClassNode type = all.get(pending.remove());
            if (type != null && !kept.containsKey(type.name)) {
                Set<String> mentioned = trim(type);
                kept.put(type.name, mentioned);
                pending.addAll(mentioned);
            }
        }
    }

    /** Removes the members that do not matter, and returns the types that the rest mention. */
    private Set<String> trim(ClassNode type) {
        type.nestMembers = null;
        type.fields.removeIf(field -> !matters(field.access, field.name));
        type.methods.removeIf(method -> !method.name.equals("<init>")
                && (method.name.equals("<clinit>") || !matters(method.access, method.name)));
        Set<String> mentioned = new HashSet<>();
        List<InnerClassNode> inners = List.copyOf(type.innerClasses);
        type.innerClasses.removeIf(inner -> !inner.name.equals(type.name)
                && !(type.name.equals(inner.outerName) && matters(inner.access, inner.innerName)));
        type.accept(new ClassRemapper(new ClassNode(), new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                mentioned.add(name);
                return name;
            }
        }));
        type.innerClasses.clear();
        type.innerClasses.addAll(inners);
        return mentioned;
    }

    private byte[] write(String name, Set<String> mentioned) {
        ClassNode type = Objects.requireNonNull(all.get(name));
        type.innerClasses.removeIf(inner ->
                !mentioned.contains(inner.name) && !(name.equals(inner.outerName) && kept.containsKey(inner.name)));
        type.innerClasses.sort(Comparator.comparing(inner -> inner.name));
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }

    private boolean matters(int access, String name) {
        return (access & Opcodes.ACC_SYNTHETIC) == 0 && ((access & Opcodes.ACC_PRIVATE) == 0 || words.contains(name));
    }
}
