package stepwise.engine.meter;

import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import stepwise.engine.compile.Bytecode;

/** Rewrites a class of the learner's, or a hidden test, to count its steps and the depth of its calls. */
public final class MeteredGuest {
    private static final String HASH_FIELD = "stepwise$hash";

    private MeteredGuest() {}

    /** {@code type} has to have been read with expanded frames. */
    public static byte[] rewrite(ClassNode type) {
        LoopHeads.announceStatics(type);
        addSleeps(type);
        BoundReferences.turnIntoLambdas(type);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] exceptions) {
                GuestSteps steps = new GuestSteps(
                        new GuestCalls(super.visitMethod(access, name, descriptor, signature, exceptions), type.name));
                // A trivial method is charged only for the arrays that it makes.
                boolean trivial = type.methods.stream()
                        .anyMatch(method -> method.name.equals(name)
                                && method.desc.equals(descriptor)
                                && Bytecode.isTrivial(method));
                return trivial ? steps : steps.countingFrame("enter", access, descriptor);
            }

            @Override
            public void visitEnd() {
                if (hashesByIdentity(type)) {
                    addRepeatableHash(type.name, writer);
                }
                super.visitEnd();
            }
        });
        return writer.toByteArray();
    }

    private static boolean hashesByIdentity(ClassNode type) {
        return (type.access & Opcodes.ACC_INTERFACE) == 0
                && "java/lang/Object".equals(type.superName)
                && type.methods.stream()
                        .noneMatch(method -> method.name.equals("hashCode") && method.desc.equals("()I"));
    }

    /** The JVM's identity hashes differ from run to run, and with them the order of a HashSet. */
    private static void addRepeatableHash(String type, ClassWriter writer) {
        writer.visitField(
                        Opcodes.ACC_PRIVATE | Opcodes.ACC_TRANSIENT | Opcodes.ACC_SYNTHETIC,
                        HASH_FIELD,
                        "I",
                        null,
                        null)
                .visitEnd();
        MethodVisitor code =
                writer.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, "hashCode", "()I", null, null);
        code.visitCode();
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitInsn(Opcodes.DUP);
        code.visitFieldInsn(Opcodes.GETFIELD, type, HASH_FIELD, "I");
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Charges.METER, "identity", "(I)I", false);
        code.visitInsn(Opcodes.DUP_X1);
        code.visitFieldInsn(Opcodes.PUTFIELD, type, HASH_FIELD, "I");
        code.visitInsn(Opcodes.IRETURN);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    /** A subclass of Thread calls {@code sleep} by its own name, so it gets methods of that name that call Thread's. */
    private static void addSleeps(ClassNode type) {
        if (!WaitCalls.THREAD.equals(type.superName)) {
            return;
        }
        for (String descriptor : List.of("(J)V", "(JI)V", "(Ljava/time/Duration;)V")) {
            if (type.methods.stream()
                    .noneMatch(method -> method.name.equals("sleep") && method.desc.equals(descriptor))) {
                GeneratorAdapter code = new GeneratorAdapter(
                        Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
                        new Method("sleep", descriptor),
                        null,
                        null,
                        type);
                code.visitCode();
                code.loadArgs();
                code.visitMethodInsn(Opcodes.INVOKESTATIC, WaitCalls.THREAD, "sleep", descriptor, false);
                code.returnValue();
                code.endMethod();
            }
        }
    }

    private static final class GuestCalls extends WaitCalls {
        GuestCalls(MethodVisitor next, String type) {
            super(next, type, EnumSet.noneOf(Patch.class));
        }

        @Override
        @Nullable
        Handle standIn(String owner, String name, String descriptor) {
            return owner.equals("java/lang/String") && name.equals("intern")
                    ? call(Charges.METER, name, "(Ljava/lang/String;)Ljava/lang/String;")
                    : super.standIn(owner, name, descriptor);
        }
    }

    private static final class GuestSteps extends Charges {
        GuestSteps(MethodVisitor next) {
            super(next, EnumSet.noneOf(Patch.class));
        }

        @Override
        void beforeBackwardJump() {
            meterWithDepth("loop");
        }

        @Override
        void afterCatch() {
            meterWithDepth("resume");
        }

        /** JUnit catches on the caller's behalf, and is not instrumented. */
        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            if (owner.startsWith("org/") && descriptor.endsWith(")Ljava/lang/Throwable;")) {
                noteCaught();
                afterCatch();
            }
        }
    }
}
