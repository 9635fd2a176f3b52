package stepwise.engine.sandbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Puts a trap before each instruction of the learner's that would reach past the allow-list, or has it call a stand-in. */
final class Guard {
    private final AllowList allowed;
    private final Map<String, ClassNode> own;

    /** {@code own} is all of the learner's classes, by internal name. */
    Guard(AllowList allowed, Map<String, ClassNode> own) {
        this.allowed = allowed;
        this.own = own;
    }

    /** Of a field or a method, through a class with this internal name. */
    record Use(String owner, String name, String descriptor) {
        String refusal() {
            return Refusals.of(owner, name);
        }
    }

    List<Use> forbiddenUses(ClassNode type) {
        return type.methods.stream()
                .flatMap(method -> Stream.of(method.instructions.toArray()))
                .flatMap(at -> forbiddenUse(at).stream())
                .toList();
    }

    void protect(ClassNode type) {
        Optional<Use> smuggled = smuggled(type);
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode at : method.instructions.toArray()) {
                if (forbiddenUse(at).isPresent() && !useStandIn(at)) {
                    method.instructions.insertBefore(at, trap(forbiddenUse(at).orElseThrow()));
                }
                if (method.name.equals("<init>") && at.getOpcode() == Opcodes.RETURN) {
                    smuggled.ifPresent(what -> method.instructions.insertBefore(at, trap(what)));
                }
            }
            if (method.name.equals("finalize") && method.desc.equals("()V") && method.instructions.size() > 0) {
                disarm(method);
            }
        }
    }

    /** Only what is forbidden gets one, so that a kata that grants the real thing gets that. */
    private static boolean useStandIn(AbstractInsnNode at) {
        Optional<Handle> standIn = Optional.empty();
        if (at instanceof MethodInsnNode call && call.getOpcode() != Opcodes.INVOKESPECIAL) {
            standIn = HarmlessVersions.of(call.owner, call.name, call.desc, call.getOpcode() == Opcodes.INVOKESTATIC);
            standIn.ifPresent(target -> {
                call.setOpcode(Opcodes.INVOKESTATIC);
                call.owner = target.getOwner();
                call.name = target.getName();
                call.desc = target.getDesc();
                call.itf = false;
            });
        } else if (at instanceof InvokeDynamicInsnNode lambda
                && lambda.bsm.getOwner().endsWith("/LambdaMetafactory")
                && lambda.bsmArgs[1] instanceof Handle used) {
            standIn = HarmlessVersions.of(
                    used.getOwner(), used.getName(), used.getDesc(), used.getTag() == Opcodes.H_INVOKESTATIC);
            standIn.ifPresent(target -> lambda.bsmArgs[1] = target);
        }
        return standIn.isPresent();
    }

    private Optional<Use> forbiddenUse(AbstractInsnNode at) {
        if (at instanceof MethodInsnNode call) {
            return forbidden(call.owner, call.name, call.desc);
        }
        if (at instanceof FieldInsnNode field) {
            return forbidden(field.owner, field.name, field.desc);
        }
        if (at instanceof InvokeDynamicInsnNode lambda) {
            return Stream.of(lambda.bsmArgs)
                    .flatMap(argument -> argument instanceof Handle h
                            ? forbidden(h.getOwner(), h.getName(), h.getDesc()).stream()
                            : Stream.empty())
                    .findFirst();
        }
        return Optional.empty();
    }

    private Optional<Use> forbidden(String owner, String name, String descriptor) {
        if (owner.startsWith("[") || declaredByOwnClass(owner, name, descriptor)) {
            return Optional.empty();
        }
        Stream<String> candidates = own.containsKey(owner)
                ? ancestors(owner).stream()
                        .filter(parent -> !own.containsKey(parent) && AllowList.has(parent, name, descriptor))
                : Stream.of(owner);
        return candidates
                .filter(type -> !allowed.permits(type, name, descriptor))
                .findFirst()
                .map(type -> new Use(type, name, descriptor));
    }

    private boolean declaredByOwnClass(String owner, String name, String descriptor) {
        for (ClassNode type = own.get(owner); type != null; type = own.get(type.superName)) {
            if (type.methods.stream().anyMatch(method -> method.name.equals(name) && method.desc.equals(descriptor))
                    || type.fields.stream()
                            .anyMatch(field -> field.name.equals(name) && field.desc.equals(descriptor))) {
                return true;
            }
        }
        return false;
    }

    /** A forbidden method that the class inherits, and that an interface of the learner's would let them call. */
    private Optional<Use> smuggled(ClassNode type) {
        return ancestors(type.name).stream()
                .flatMap(name -> Stream.ofNullable(own.get(name)))
                .filter(parent -> (parent.access & Opcodes.ACC_INTERFACE) != 0)
                .flatMap(parent -> parent.methods.stream())
                .flatMap(method -> forbidden(type.name, method.name, method.desc).stream())
                .findFirst();
    }

    /** All supertypes among the learner's own, and the first ones beyond them. */
    private List<String> ancestors(String name) {
        List<String> found = new ArrayList<>();
        ClassNode type = own.get(name);
        if (type != null) {
            Stream.concat(Stream.of(type.superName), type.interfaces.stream()).forEach(parent -> {
                found.add(parent);
                found.addAll(ancestors(parent));
            });
        }
        return found;
    }

    /** A finalizer would run on a thread of the JVM's, during somebody else's job. */
    private static void disarm(MethodNode method) {
        method.instructions.clear();
        method.tryCatchBlocks.clear();
        method.localVariables = null;
        method.instructions.add(new InsnNode(Opcodes.RETURN));
    }

    private static InsnList trap(Use use) {
        InsnList code = new InsnList();
        code.add(new LdcInsnNode(use.refusal()));
        code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, Substitutes.STAND_INS, "forbidden", "(Ljava/lang/String;)V"));
        return code;
    }
}
