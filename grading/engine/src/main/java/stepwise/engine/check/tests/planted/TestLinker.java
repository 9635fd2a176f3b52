package stepwise.engine.check.tests.planted;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.MethodRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import stepwise.engine.check.tests.planted.Api.Member;
import stepwise.engine.compile.Bytecode;

/**
 * Makes tests that were compiled against the learner's classes run on the reference's, without compiling them again.
 *
 * <p>A call goes to the reference's counterpart of the learner's method. Where there is none, a {@link Stops stop} goes
 * before it, which ends any test that gets there. So the run itself shows which tests need the learner's own API,
 * through whatever lambdas, helpers and set-up methods.
 */
final class TestLinker {
    private final Api learner;
    private final Api reference;
    private final CallAdapter adapter;
    private final Map<String, ClassNode> tests;
    private final Set<String> absent = new TreeSet<>();
    private final Set<String> reasons = new TreeSet<>();
    private boolean changed;

    /** @param reasons those of all the stops in the classes */
    record Linked(Map<String, byte[]> classes, Set<String> reasons) {}

    private TestLinker(Api learner, Api reference, Map<String, ClassNode> tests) {
        this.learner = learner;
        this.reference = reference;
        this.tests = tests;
        adapter = new CallAdapter(learner, reference);
    }

    /** {@code tests} are ready for the worker, and so is the result. It has an empty class for each absent one. */
    static Linked link(Map<String, byte[]> tests, Api learner, Api reference) {
        TestLinker linker = new TestLinker(learner, reference, Bytecode.readAll(tests));
        linker.findAbsentTypes();
        Map<String, byte[]> linked = new HashMap<>(tests);
        for (ClassNode type : linker.tests.values()) {
            if (!linker.absent.contains(type.name) && linker.link(type)) {
                linked.put(type.name.replace('/', '.'), bytes(type));
            }
        }
        linker.absent.forEach(name -> linked.put(name.replace('/', '.'), linker.emptyClass(name)));
        return new Linked(linked, linker.reasons);
    }

    /** The learner's extra types, and the classes of tests that cannot be loaded without them. */
    private void findAbsentTypes() {
        learner.classes().stream().filter(name -> !reference.offers(name)).forEach(absent::add);
        int before;
        do {
            before = absent.size();
            tests.values().stream()
                    .filter(type -> parents(type).anyMatch(this::cannotBeParent))
                    .forEach(type -> absent.add(type.name));
        } while (absent.size() > before);
    }

    private boolean cannotBeParent(String name) {
        return absent.contains(name)
                || (learner.classes().contains(name)
                        && (!reference.isExtensible(name) || reference.isInterface(name) != learner.isInterface(name)));
    }

    /** JUnit reflects on all methods of a test class, which needs every type in their signatures. */
    private byte[] emptyClass(String name) {
        ClassNode empty = new ClassNode();
        empty.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, "java/lang/Object", null);
        ClassNode test = tests.get(name);
        if (test != null) {
            empty.innerClasses = test.innerClasses;
            empty.nestHostClass = test.nestHostClass;
            empty.nestMembers = test.nestMembers;
        }
        return bytes(empty);
    }

    private boolean link(ClassNode type) {
        changed = false;
        // By index, because linking a method reference adds a method.
        for (int i = 0; i < type.methods.size(); i++) {
            MethodNode method = type.methods.get(i);
            Optional<String> obstacle = method.instructions.size() == 0 ? Optional.empty() : obstacleIn(method);
            if (obstacle.isPresent()) {
                replaceBody(method, obstacle.get());
                continue;
            }
            for (AbstractInsnNode at : method.instructions.toArray()) {
                if (at instanceof MethodInsnNode call) {
                    link(method, call);
                } else if (at instanceof FieldInsnNode field) {
                    link(method, field);
                } else if (at instanceof InvokeDynamicInsnNode lambda) {
                    link(type, lambda);
                }
            }
        }
        return changed;
    }

    /** What would keep the JVM from verifying this method, and with it the whole class. */
    private Optional<String> obstacleIn(MethodNode method) {
        Set<String> named = typesIn(method);
        for (String name : named) {
            if (absent.contains(name)) {
                return Optional.of(Stops.ownApi(Bytecode.simpleName(extraTypeBehind(name))));
            }
        }
        for (String name : named.stream().filter(learner.classes()::contains).toList()) {
            for (String parent : learner.supertypes(name)) {
                if (named.contains(parent)
                        && !reference.isInterface(parent)
                        && !reference.supertypes(name).contains(parent)) {
                    return Optional.of(
                            Stops.ownApi(Bytecode.simpleName(name) + " as a " + Bytecode.simpleName(parent)));
                }
            }
        }
        return Optional.empty();
    }

    private String extraTypeBehind(String name) {
        ClassNode test = tests.get(name);
        return test == null
                ? name
                : extraTypeBehind(
                        parents(test).filter(this::cannotBeParent).findFirst().orElseThrow());
    }

    private static Set<String> typesIn(MethodNode method) {
        Set<String> named = new LinkedHashSet<>();
        Remapper collector = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                named.add(name);
                return name;
            }
        };
        collector.mapMethodDesc(method.desc);
        MethodRemapper visitor = new MethodRemapper(null, collector);
        method.instructions.accept(visitor);
        method.tryCatchBlocks.forEach(block -> block.accept(visitor));
        return named;
    }

    private void replaceBody(MethodNode method, String reason) {
        method.instructions.clear();
        method.tryCatchBlocks.clear();
        method.localVariables = null;
        method.visibleLocalVariableAnnotations = null;
        method.invisibleLocalVariableAnnotations = null;
        method.instructions.add(new InsnNode(Opcodes.ACONST_NULL));
        method.instructions.add(new InsnNode(Opcodes.ATHROW));
        stop(method, method.instructions.getFirst(), reason);
    }

    private void link(MethodNode method, FieldInsnNode field) {
        boolean isStatic = field.getOpcode() == Opcodes.GETSTATIC || field.getOpcode() == Opcodes.PUTSTATIC;
        Member used = new Member(field.name, field.desc, isStatic);
        learnersType(field.owner, used)
                .filter(owner -> !reference.members(owner).contains(used))
                .ifPresent(owner -> stop(method, field, Stops.ownApi(Api.describe(owner, used))));
    }

    private void link(MethodNode method, MethodInsnNode call) {
        Member called = new Member(call.name, call.desc, call.getOpcode() == Opcodes.INVOKESTATIC);
        if (readsStack(called)) {
            stop(method, call, Stops.STACK_TRACE);
            return;
        }
        Optional<String> owner = learnersType(call.owner, called);
        if (owner.isEmpty()) {
            return;
        }
        Optional<Member> target = adapter.counterpart(owner.get(), called);
        if (target.isEmpty()) {
            stop(method, call, Stops.ownApi(Api.describe(owner.get(), called)));
            return;
        }
        if (!target.get().equals(called)) {
            adapter.adapt(method, call, target.get());
            changed = true;
        }
        if (differsInKind(call.owner)) {
            call.itf = !call.itf;
            if (call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE) {
                call.setOpcode(call.itf ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL);
            }
            changed = true;
        }
    }

    /** A method reference that cannot stay becomes a method that makes the call, and is linked like any other. */
    private void link(ClassNode type, InvokeDynamicInsnNode lambda) {
        if (!lambda.bsm.getOwner().endsWith("/LambdaMetafactory") || !(lambda.bsmArgs[1] instanceof Handle target)) {
            return;
        }
        Member called = new Member(target.getName(), target.getDesc(), target.getTag() == Opcodes.H_INVOKESTATIC);
        boolean stays = learnersType(target.getOwner(), called)
                .map(owner -> reference.members(owner).contains(called) && !differsInKind(owner))
                .orElse(true);
        if (stays && !readsStack(called)) {
            return;
        }
        MethodNode caller =
                CallAdapter.caller(target, Type.getArgumentTypes(lambda.desc), "call$" + type.methods.size());
        type.methods.add(caller);
        lambda.bsmArgs[1] = new Handle(
                Opcodes.H_INVOKESTATIC,
                type.name,
                caller.name,
                caller.desc,
                (type.access & Opcodes.ACC_INTERFACE) != 0);
        changed = true;
    }

    /** The type of the learner's code through which this member is reached; a class of the tests may inherit it. */
    private Optional<String> learnersType(String owner, Member member) {
        ClassNode test = tests.get(owner);
        if (test == null) {
            return Optional.of(owner).filter(learner.classes()::contains);
        }
        if (test.methods.stream()
                        .anyMatch(own -> own.name.equals(member.name()) && own.desc.equals(member.descriptor()))
                || test.fields.stream().anyMatch(own -> member.isField() && own.name.equals(member.name()))) {
            return Optional.empty();
        }
        return parents(test)
                .flatMap(parent -> learnersType(parent, member).stream())
                .filter(parent -> learner.members(parent).contains(member))
                .findFirst();
    }

    private boolean differsInKind(String name) {
        return learner.classes().contains(name) && learner.isInterface(name) != reference.isInterface(name);
    }

    private static boolean readsStack(Member called) {
        return called.name().equals("getStackTrace") || called.name().equals("printStackTrace");
    }

    private void stop(MethodNode method, AbstractInsnNode at, String reason) {
        method.instructions.insertBefore(at, Stops.because(reason));
        method.maxStack++;
        reasons.add(reason);
        changed = true;
    }

    private static Stream<String> parents(ClassNode type) {
        return Stream.concat(Stream.of(type.superName), type.interfaces.stream());
    }

    private static byte[] bytes(ClassNode type) {
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }
}
