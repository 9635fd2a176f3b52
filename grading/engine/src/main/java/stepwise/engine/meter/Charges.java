package stepwise.engine.meter;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.LocalVariablesSorter;

/** What the JDK's code and the guests' have in common: backward jumps, work without a loop, depth, and caught errors. */
abstract class Charges extends MethodVisitor {
    static final String METER = "stepwise/worker/boot/Meter";

    /** Native methods that take long. At one step each, an endless loop around them would last for minutes. */
    private static final Map<String, Integer> SLOW_CALLS = Map.of(
            "java/lang/System.gc",
            1_000_000,
            "java/lang/Thread.yield",
            100,
            "java/lang/Thread.sleep",
            100,
            "java/lang/Thread.start",
            5_000);

    private static final Pattern CATCHES_ERRORS = Pattern.compile("java/lang/(Throwable|\\w*Error)");

    /** The variable that keeps the depth outside this frame; -1 if the frame is not counted. */
    int depthVariable = -1;

    private final Set<Label> passed = new HashSet<>();
    private final Set<Patch> applied;

    /** Not those of finally and synchronized: they cover themselves, and with a call there the JIT would give up. */
    private final Map<Label, Boolean> catchesErrorsAt = new HashMap<>();

    private @Nullable Label here;

    Charges(MethodVisitor next, Set<Patch> applied) {
        super(Opcodes.ASM9, next);
        this.applied = applied;
    }

    /** Puts a visitor in front of this one that has the method call {@code entry} first, and count as a frame. */
    final MethodVisitor countingFrame(String entry, int access, String descriptor) {
        return new LocalVariablesSorter(Opcodes.ASM9, access, descriptor, this) {
            @Override
            public void visitCode() {
                super.visitCode();
                depthVariable = newLocal(Type.INT_TYPE);
                meter(entry, "()I");
                mv.visitVarInsn(Opcodes.ISTORE, depthVariable);
            }
        };
    }

    /** At the start of a catch block. */
    void afterCatch() {}

    final void meterWithDepth(String method) {
        if (depthVariable >= 0) {
            super.visitVarInsn(Opcodes.ILOAD, depthVariable);
            meter(method, "(I)V");
        }
    }

    /** Shows the exception on top of the stack to the meter. */
    final void noteCaught() {
        super.visitInsn(Opcodes.DUP);
        meter("caught", "(Ljava/lang/Throwable;)V");
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
        if (type != null) {
            catchesErrorsAt.merge(handler, CATCHES_ERRORS.matcher(type).matches(), Boolean::logicalOr);
        }
        super.visitTryCatchBlock(start, end, handler, type);
    }

    @Override
    public void visitFrame(int type, int locals, Object[] localTypes, int stack, Object[] stackTypes) {
        super.visitFrame(type, locals, localTypes, stack, stackTypes);
        Boolean catchesErrors = catchesErrorsAt.remove(here);
        if (catchesErrors != null) {
            if (catchesErrors) {
                noteCaught();
            }
            afterCatch();
        }
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
            meterWithDepth("leave");
        }
        super.visitInsn(opcode);
    }

    abstract void beforeBackwardJump();

    final void meter(String method, String descriptor) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, METER, method, descriptor, false);
    }

    @Override
    public void visitLabel(Label label) {
        passed.add(label);
        here = label;
        super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        if (passed.contains(target)) {
            beforeBackwardJump();
        }
        super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        super.visitIntInsn(opcode, operand);
        if (opcode == Opcodes.NEWARRAY) {
            chargeResult("allocated");
        }
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        super.visitTypeInsn(opcode, type);
        if (opcode == Opcodes.ANEWARRAY) {
            chargeResult("allocated");
        }
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
        super.visitMultiANewArrayInsn(descriptor, dimensions);
        chargeResult("allocatedDeep");
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if ((name.equals("arraycopy") && owner.equals("java/lang/System")) || name.equals("updateBytes0")) {
            applied.add(name.equals("arraycopy") ? Patch.ARRAY_COPIES : Patch.CHECKSUMS);
            super.visitInsn(Opcodes.DUP);
            meter("bulk", "(I)V");
        } else if (name.equals("copyMemory") && owner.startsWith("jdk/")) {
            applied.add(Patch.MEMORY_COPIES);
            super.visitInsn(Opcodes.DUP2);
            super.visitInsn(Opcodes.L2I);
            meter("bulk", "(I)V");
        } else if (SLOW_CALLS.containsKey(owner + "." + name)) {
            super.visitLdcInsn(SLOW_CALLS.get(owner + "." + name));
            meter("charge", "(I)V");
        }
        boolean uninitialised = name.equals("allocateUninitializedArray") && owner.startsWith("jdk/");
        if (uninitialised) {
            applied.add(Patch.UNINITIALISED_ARRAYS);
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        if ((name.equals("clone") && owner.startsWith("["))
                || uninitialised
                || (name.equals("newInstance") && owner.equals("java/lang/reflect/Array"))) {
            chargeResult("allocated");
        }
    }

    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
        super.visitMaxs(maxStack + 3, maxLocals);
    }

    private void chargeResult(String method) {
        super.visitInsn(Opcodes.DUP);
        meter(method, "(Ljava/lang/Object;)V");
    }
}
