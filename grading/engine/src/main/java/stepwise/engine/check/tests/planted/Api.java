package stepwise.engine.check.tests.planted;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import stepwise.engine.compile.Bytecode;

/** The types and members that some classes offer to a test. Types go by their internal names. */
final class Api {
    private static final int OPEN = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;

    private final Map<String, ClassNode> types = new LinkedHashMap<>();
    private final Predicate<String> packageNames;
    private final Map<String, Set<Member>> members = new ConcurrentHashMap<>();

    /** A field, method or constructor. */
    record Member(String name, String descriptor, boolean isStatic) {
        boolean isField() {
            return !descriptor.startsWith("(");
        }
    }

    /** Of what is package-private, only the {@code packageNames} belong to the API. */
    Api(Map<String, byte[]> classes, Predicate<String> packageNames) {
        this.packageNames = packageNames;
        for (byte[] bytes : classes.values()) {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
            types.put(type.name, type);
        }
    }

    /** All the classes, offered or not. */
    Set<String> classes() {
        return types.keySet();
    }

    boolean offers(String name) {
        ClassNode type = types.get(name);
        if (type == null) {
            return false;
        }
        for (var nested : type.innerClasses) {
            if (nested.name.equals(name)) {
                return nested.outerName != null && offers(nested.outerName) && isOpen(nested.access, nested.innerName);
            }
        }
        return isOpen(type.access, Bytecode.simpleName(name));
    }

    boolean isInterface(String name) {
        ClassNode type = types.get(name);
        return type == null
                ? outside(name).filter(Class::isInterface).isPresent()
                : (type.access & Opcodes.ACC_INTERFACE) != 0;
    }

    boolean isExtensible(String name) {
        ClassNode type = types.get(name);
        return type != null && (type.access & Opcodes.ACC_FINAL) == 0 && type.permittedSubclasses == null;
    }

    /** The type itself, and all that it extends and implements. */
    Set<String> supertypes(String name) {
        Set<String> all = new LinkedHashSet<>(List.of(name));
        parents(name).forEach(parent -> all.addAll(supertypes(parent)));
        return all;
    }

    /** What the type declares and inherits. */
    Set<Member> members(String owner) {
        return members.computeIfAbsent(owner, name -> {
            Set<Member> all = declared(name);
            for (String parent : supertypes(name)) {
                if (types.containsKey(parent)) {
                    declared(parent).stream()
                            .filter(member -> !member.name().equals("<init>"))
                            .forEach(all::add);
                } else {
                    outside(parent).ifPresent(type -> addPublic(type, all));
                }
            }
            return all;
        });
    }

    /** What code that was compiled against this API would miss in the other, in words. */
    List<String> missingFrom(Api other) {
        List<String> missing = new ArrayList<>();
        for (String type : types.keySet().stream().filter(this::offers).toList()) {
            String name = Bytecode.simpleName(type);
            if (!other.offers(type) || other.isInterface(type) != isInterface(type)) {
                missing.add((isInterface(type) ? "the interface " : "the class ") + name);
                continue;
            }
            supertypes(type).stream()
                    .filter(parent -> offers(parent) || !types.containsKey(parent))
                    .filter(parent -> !other.supertypes(type).contains(parent))
                    .forEach(parent -> missing.add(name + "'s supertype " + Bytecode.simpleName(parent)));
            declared(type).stream()
                    .filter(member -> !other.members(type).contains(member))
                    .forEach(member -> missing.add(describe(type, member)));
        }
        return missing;
    }

    /** Such as {@code MinElement.min(List, Comparator)}. */
    static String describe(String owner, Member member) {
        String type = Bytecode.simpleName(owner);
        if (member.isField()) {
            return type + "." + member.name();
        }
        List<String> parameters = Arrays.stream(Type.getArgumentTypes(member.descriptor()))
                .map(parameter -> Bytecode.simpleName(parameter.getClassName()))
                .toList();
        return (member.name().equals("<init>") ? "new " + type : type + "." + member.name()) + "("
                + String.join(", ", parameters) + ")";
    }

    /** What the type itself declares. */
    Set<Member> declared(String owner) {
        Set<Member> found = new LinkedHashSet<>();
        ClassNode type = types.get(owner);
        if (type != null) {
            type.fields.stream()
                    .filter(field -> isOpen(field.access, field.name))
                    .forEach(field -> found.add(member(field.name, field.desc, field.access)));
            type.methods.stream()
                    .filter(method -> !method.name.equals("<clinit>"))
                    .filter(method -> isOpen(
                            method.access, method.name.equals("<init>") ? Bytecode.simpleName(owner) : method.name))
                    .forEach(method -> found.add(member(method.name, method.desc, method.access)));
        }
        return found;
    }

    private boolean isOpen(int access, String name) {
        return (access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) == 0
                && ((access & OPEN) != 0 || packageNames.test(name));
    }

    private List<String> parents(String name) {
        List<String> parents = new ArrayList<>();
        ClassNode type = types.get(name);
        if (type != null) {
            parents.add(type.superName);
            parents.addAll(type.interfaces);
        } else {
            outside(name).ifPresent(known -> {
                if (known != Object.class) {
                    parents.add(Type.getInternalName(known.isInterface() ? Object.class : known.getSuperclass()));
                }
                Arrays.stream(known.getInterfaces()).map(Type::getInternalName).forEach(parents::add);
            });
        }
        return parents;
    }

    private static void addPublic(Class<?> type, Set<Member> all) {
        for (Method method : type.getDeclaredMethods()) {
            if ((method.getModifiers() & OPEN) != 0) {
                all.add(member(method.getName(), Type.getMethodDescriptor(method), method.getModifiers()));
            }
        }
        for (Field field : type.getFields()) {
            all.add(member(field.getName(), Type.getDescriptor(field.getType()), field.getModifiers()));
        }
    }

    private static Member member(String name, String descriptor, int access) {
        return new Member(name, descriptor, (access & Opcodes.ACC_STATIC) != 0);
    }

    private static Optional<Class<?>> outside(String name) {
        try {
            return Optional.of(Class.forName(name.replace('/', '.'), false, ClassLoader.getPlatformClassLoader()));
        } catch (ClassNotFoundException | LinkageError unknown) {
            return Optional.empty();
        }
    }
}
