package stepwise.engine.check.tests.planted;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import stepwise.engine.check.tests.planted.Api.Member;

/** Turns a call of one of the learner's signatures into a call of the reference's, where the two differ in types. */
final class CallAdapter {
    private static final Type OBJECT = Type.getType(Object.class);

    private final Api learner;
    private final Api reference;

    CallAdapter(Api learner, Api reference) {
        this.learner = learner;
        this.reference = reference;
    }

    /**
     * The reference's method that a call means. As in Java, the most specific one that takes the arguments as they are
     * comes first. Failing that, the learner's signature may be a wider form of one that they do not have.
     */
    Optional<Member> counterpart(String owner, Member called) {
        if (reference.members(owner).contains(called)) {
            return Optional.of(called);
        }
        if (called.isField()) {
            return Optional.empty();
        }
        List<Member> candidates = reference.members(owner).stream()
                .filter(member -> !member.isField()
                        && member.name().equals(called.name())
                        && member.isStatic() == called.isStatic()
                        && parameters(member).length == parameters(called).length
                        && (isVoid(called) || !isVoid(member)))
                .toList();
        List<Member> applicable =
                candidates.stream().filter(member -> takes(member, called)).toList();
        if (!applicable.isEmpty()) {
            return applicable.stream()
                    .filter(member -> applicable.stream().allMatch(other -> takes(other, member)))
                    .findFirst();
        }
        List<Member> narrower = candidates.stream()
                .filter(member -> !learner.members(owner).contains(member))
                .toList();
        return narrower.size() == 1 ? Optional.of(narrower.get(0)) : Optional.empty();
    }

    /** Converts the arguments before the call and the result after it. The code has no jumps, so frames stay valid. */
    void adapt(MethodNode method, MethodInsnNode call, Member target) {
        Type[] given = Type.getArgumentTypes(call.desc);
        Type[] wanted = parameters(target);
        MethodNode before = new MethodNode();
        int[] slots = new int[given.length];
        for (int i = given.length - 1; i >= 0; i--) {
            slots[i] = method.maxLocals;
            method.maxLocals += given[i].getSize();
            before.visitVarInsn(given[i].getOpcode(Opcodes.ISTORE), slots[i]);
        }
        for (int i = 0; i < given.length; i++) {
            before.visitVarInsn(given[i].getOpcode(Opcodes.ILOAD), slots[i]);
            convert(before, given[i], wanted[i]);
        }
        MethodNode after = new MethodNode();
        convert(after, Type.getReturnType(target.descriptor()), Type.getReturnType(call.desc));
        method.instructions.insertBefore(call, before.instructions);
        method.instructions.insert(call, after.instructions);
        method.maxStack += given.length + 2;
        call.desc = target.descriptor();
    }

    /** A static method that does what a method reference does. */
    static MethodNode caller(Handle target, Type[] captured, String name) {
        int opcode = switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            default -> Opcodes.INVOKESPECIAL;
        };
        boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        Type owner = Type.getObjectType(target.getOwner());
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        if (!constructs && opcode != Opcodes.INVOKESTATIC) {
            parameters.add(0, captured.length > 0 ? captured[0] : owner);
        }
        Type result = constructs ? owner : Type.getReturnType(target.getDesc());
        MethodNode caller = new MethodNode(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
                name,
                Type.getMethodDescriptor(result, parameters.toArray(Type[]::new)),
                null,
                null);
        if (constructs) {
            caller.visitTypeInsn(Opcodes.NEW, target.getOwner());
            caller.visitInsn(Opcodes.DUP);
        }
        for (Type parameter : parameters) {
            caller.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), caller.maxLocals);
            caller.maxLocals += parameter.getSize();
        }
        caller.visitMethodInsn(opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        caller.visitInsn(result.getOpcode(Opcodes.IRETURN));
        caller.maxStack = caller.maxLocals + 2;
        return caller;
    }

    private static void convert(MethodNode code, Type from, Type to) {
        GeneratorAdapter out = new GeneratorAdapter(code, Opcodes.ACC_STATIC, "convert", "()V");
        if (from.equals(to)) {
            return;
        }
        if (to.getSort() == Type.VOID) {
            code.visitInsn(from.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
        } else if (isPrimitive(from) && isPrimitive(to)) {
            out.cast(from, to);
        } else if (isPrimitive(to)) {
            out.unbox(to);
        } else {
            out.valueOf(from);
            out.checkCast(to);
        }
    }

    private boolean takes(Member method, Member arguments) {
        Type[] wanted = parameters(method);
        Type[] given = parameters(arguments);
        return IntStream.range(0, given.length).allMatch(i -> isSubtype(given[i], wanted[i]));
    }

    private boolean isSubtype(Type type, Type parent) {
        if (type.equals(parent) || isPrimitive(type) || isPrimitive(parent)) {
            return type.equals(parent);
        }
        if (type.getSort() == Type.ARRAY) {
            return parent.getSort() == Type.ARRAY
                    ? isSubtype(component(type), component(parent))
                    : parent.equals(OBJECT);
        }
        return reference.supertypes(type.getInternalName()).contains(parent.getInternalName());
    }

    private static Type component(Type array) {
        return Type.getType(array.getDescriptor().substring(1));
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    private static boolean isVoid(Member method) {
        return method.descriptor().endsWith(")V");
    }

    private static Type[] parameters(Member method) {
        return Type.getArgumentTypes(method.descriptor());
    }
}
