package stepwise.engine.meter;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Redirects the calls that wait, wake or read a clock, in guest code and in the JDK, to the guests' own time. */
class WaitCalls extends MethodVisitor {
    static final String THREAD = "java/lang/Thread";
    static final String WAITS = "stepwise/worker/boot/Waits";

    private static final String CLOCK = "stepwise/worker/boot/GuestClock";
    private static final String UNSAFE = "jdk/internal/misc/Unsafe";
    private static final String OBJECT = "Ljava/lang/Object;";

    private final String type;
    private final Set<Patch> applied;

    WaitCalls(MethodVisitor next, String type, Set<Patch> applied) {
        super(Opcodes.ASM9, next);
        this.type = type;
        this.applied = applied;
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        Handle standIn = standIn(owner, name, descriptor);
        if (standIn != null) {
            note(Patch.THREAD_JOIN, type.equals(THREAD) && name.equals("wait"));
            note(Patch.INSTANT_NOW, name.equals("getNanoTimeAdjustment"));
            super.visitMethodInsn(
                    Opcodes.INVOKESTATIC, standIn.getOwner(), standIn.getName(), standIn.getDesc(), false);
            return;
        }
        switch (owner + "." + name) {
            case UNSAFE + ".park" -> {
                note(Patch.PARK, type.endsWith("/LockSupport"));
                // The JVM's own park follows, for the relative time that the stand-in leaves to it.
                super.visitMethodInsn(Opcodes.INVOKESTATIC, WAITS, "park", "(ZJ)J", false);
                super.visitInsn(Opcodes.ICONST_0);
                super.visitInsn(Opcodes.DUP_X2);
                super.visitInsn(Opcodes.POP);
            }
            case UNSAFE + ".unpark" -> announce("unparking", OBJECT, Patch.UNPARK);
            case THREAD + ".start0" -> announce("starting", "L" + THREAD + ";", Patch.THREAD_START);
            case THREAD + ".interrupt0" -> announce("interrupting", "L" + THREAD + ";", Patch.THREAD_INTERRUPT);
            default -> {}
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }

    /** A method reference. One that is bound to its receiver has to capture it as the stand-in's own parameter type. */
    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        Object[] redirected = arguments.clone();
        String captures = descriptor;
        if (bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && arguments[1] instanceof Handle target) {
            Handle standIn = standIn(target.getOwner(), target.getName(), target.getDesc());
            if (standIn != null) {
                redirected[1] = standIn;
                if (standIn.getDesc().startsWith("(" + OBJECT) && !descriptor.startsWith("()")) {
                    captures = "(" + OBJECT + descriptor.substring(descriptor.indexOf(')'));
                }
            }
        }
        super.visitInvokeDynamicInsn(name, captures, bootstrap, redirected);
    }

    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
        super.visitMaxs(maxStack + 2, maxLocals);
    }

    /** The static method to call instead, with the receiver, if there is one, as its first argument. */
    @Nullable
    Handle standIn(String owner, String name, String descriptor) {
        // These are final in Object, so the owner does not matter.
        String ofObject = switch (name + descriptor) {
            case "wait()V", "wait(J)V", "wait(JI)V" -> "waitOn";
            case "notify()V" -> "notifyOne";
            case "notifyAll()V" -> "notifyEach";
            default -> null;
        };
        if (ofObject != null) {
            return call(WAITS, ofObject, "(" + OBJECT + descriptor.substring(1));
        }
        return switch (owner + "." + name) {
            case THREAD + ".sleep" -> call(WAITS, name, descriptor);
            case "java/lang/System.nanoTime", "java/lang/System.currentTimeMillis" -> call(CLOCK, name, descriptor);
            case "jdk/internal/misc/VM.getNanoTimeAdjustment" -> call(CLOCK, "nanosSince", descriptor);
            default -> null;
        };
    }

    static Handle call(String owner, String name, String descriptor) {
        return new Handle(Opcodes.H_INVOKESTATIC, owner, name, descriptor, false);
    }

    /** Shows the thread on top of the stack to a method of the stand-ins. */
    private void announce(String method, String parameter, Patch patch) {
        applied.add(patch);
        super.visitInsn(Opcodes.DUP);
        super.visitMethodInsn(Opcodes.INVOKESTATIC, WAITS, method, "(" + parameter + ")V", false);
    }

    private void note(Patch patch, boolean found) {
        if (found) {
            applied.add(patch);
        }
    }
}
