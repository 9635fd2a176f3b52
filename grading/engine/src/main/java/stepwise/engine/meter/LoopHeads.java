package stepwise.engine.meter;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import stepwise.worker.EndlessLoops;

/** Has the head of each loop show its variables to {@link EndlessLoops}, while that is watching. It adds no steps. */
public final class LoopHeads {
    private static final String WATCHER = Type.getInternalName(EndlessLoops.class);

    /** A longer method is left as it is, so that it cannot grow past what the JVM allows. */
    private static final int MOST_INSTRUCTIONS = 1_500;

    private LoopHeads() {}

    /** {@code type} has to have been read with expanded frames. */
    public static void addTo(ClassNode type) {
        for (MethodNode method : type.methods) {
            List<FrameNode> heads = heads(method);
            if (!heads.isEmpty()
                    && method.maxLocals <= EndlessLoops.MOST_LOCALS
                    && method.instructions.size() <= MOST_INSTRUCTIONS) {
                addTo(method, heads, new Accumulators(type, method));
            }
        }
    }

    /** Static fields are part of a loop's state, and reading them from outside must not be what initialises a class. */
    static void announceStatics(ClassNode type) {
        if (type.fields.stream().noneMatch(field -> (field.access & Opcodes.ACC_STATIC) != 0 && field.value == null)) {
            return;
        }
        MethodNode initialiser = type.methods.stream()
                .filter(method -> method.name.equals("<clinit>"))
                .findFirst()
                .orElseGet(() -> {
                    MethodNode empty = new MethodNode(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
                    empty.visitInsn(Opcodes.RETURN);
                    type.methods.add(empty);
                    return empty;
                });
        MethodNode code = new MethodNode();
        code.visitLdcInsn(Type.getObjectType(type.name));
        code.visitMethodInsn(Opcodes.INVOKESTATIC, WATCHER, "initialising", "(Ljava/lang/Class;)V", false);
        initialiser.instructions.insert(code.instructions);
    }

    /** The frames that a jump leads back to, in order, but for those in the middle of an expression. */
    private static List<FrameNode> heads(MethodNode method) {
        Set<AbstractInsnNode> passed = new HashSet<>();
        Set<AbstractInsnNode> targets = new HashSet<>();
        Set<Object> unfinishedObjects = new HashSet<>();
        for (AbstractInsnNode at : method.instructions) {
            if (at instanceof LabelNode) {
                passed.add(at);
            } else if (at instanceof JumpInsnNode jump && passed.contains(jump.label)) {
                targets.add(jump.label);
            } else if (at instanceof FrameNode frame) {
                unfinishedObjects.addAll(frame.stack);
                unfinishedObjects.addAll(frame.local);
            }
        }
        List<FrameNode> heads = new ArrayList<>();
        LabelNode label = null;
        for (AbstractInsnNode at : method.instructions) {
            label = at instanceof LabelNode next ? next : label;
            // Frames name an unfinished object by the label of its NEW, so nothing may come between the two.
            if (at instanceof FrameNode frame
                    && targets.contains(label)
                    && !unfinishedObjects.contains(label)
                    && frame.stack.isEmpty()
                    && frame.local.stream()
                            .noneMatch(
                                    local -> local instanceof LabelNode || local.equals(Opcodes.UNINITIALIZED_THIS))) {
                heads.add(frame);
            }
        }
        return heads;
    }

    /** Adds two variables: the watcher's mark for this call, and a bit for each accumulator that has been read. */
    private static void addTo(MethodNode method, List<FrameNode> heads, Accumulators accumulators) {
        int mark = method.maxLocals;
        int read = mark + 1;
        InsnList code = method.instructions;
        for (AbstractInsnNode at : code.toArray()) {
            if (at instanceof VarInsnNode load && accumulators.reads(load)) {
                MethodNode note = new MethodNode();
                note.visitVarInsn(Opcodes.LLOAD, read);
                note.visitLdcInsn(1L << load.var);
                note.visitInsn(Opcodes.LOR);
                note.visitVarInsn(Opcodes.LSTORE, read);
                code.insert(load, note.instructions);
            }
        }
        for (int loop = 0; loop < heads.size(); loop++) {
            code.insert(heads.get(loop), report(heads.get(loop), loop, mark, accumulators.slots()));
        }
        for (AbstractInsnNode at : code) {
            if (at instanceof FrameNode frame) {
                frame.local = new ArrayList<>(frame.local);
                for (int slot = frame.local.stream().mapToInt(LoopHeads::size).sum(); slot < mark; slot++) {
                    frame.local.add(Opcodes.TOP);
                }
                frame.local.addAll(List.of(Opcodes.INTEGER, Opcodes.LONG));
            }
        }
        MethodNode start = new MethodNode();
        start.visitInsn(Opcodes.ICONST_0);
        start.visitVarInsn(Opcodes.ISTORE, mark);
        start.visitInsn(Opcodes.LCONST_0);
        start.visitVarInsn(Opcodes.LSTORE, read);
        code.insert(start.instructions);
        method.maxLocals += 3;
    }

    private static InsnList report(FrameNode head, int loop, int mark, long accumulators) {
        MethodNode code = new MethodNode();
        LabelNode end = new LabelNode();
        code.visitFieldInsn(Opcodes.GETSTATIC, WATCHER, "watching", "Z");
        code.instructions.add(new JumpInsnNode(Opcodes.IFEQ, end));
        int slot = 0;
        for (Object local : head.local) {
            if (!local.equals(Opcodes.TOP)) {
                String parameter = load(code, local, slot);
                code.visitIntInsn(Opcodes.BIPUSH, slot);
                code.visitMethodInsn(Opcodes.INVOKESTATIC, WATCHER, "local", "(" + parameter + "I)V", false);
            }
            slot += size(local);
        }
        code.visitVarInsn(Opcodes.ILOAD, mark);
        code.visitLdcInsn(loop);
        code.visitLdcInsn(accumulators);
        code.visitVarInsn(Opcodes.LLOAD, mark + 1);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, WATCHER, "round", "(IIJJ)I", false);
        code.visitVarInsn(Opcodes.ISTORE, mark);
        code.visitInsn(Opcodes.LCONST_0);
        code.visitVarInsn(Opcodes.LSTORE, mark + 1);
        code.instructions.add(end);
        code.visitFrame(Opcodes.F_NEW, head.local.size(), head.local.toArray(), 0, new Object[0]);
        // Two frames may not meet, and the next instruction may have one.
        code.visitInsn(Opcodes.NOP);
        return code.instructions;
    }

    /** Pushes a variable, widened, and returns the descriptor of that. */
    private static String load(MethodNode code, Object local, int slot) {
        if (local.equals(Opcodes.INTEGER)) {
            code.visitVarInsn(Opcodes.ILOAD, slot);
            code.visitInsn(Opcodes.I2L);
            return "J";
        }
        if (local.equals(Opcodes.FLOAT)) {
            code.visitVarInsn(Opcodes.FLOAD, slot);
            code.visitInsn(Opcodes.F2D);
            return "D";
        }
        if (size(local) == 2) {
            code.visitVarInsn(local.equals(Opcodes.LONG) ? Opcodes.LLOAD : Opcodes.DLOAD, slot);
            return local.equals(Opcodes.LONG) ? "J" : "D";
        }
        code.visitVarInsn(Opcodes.ALOAD, slot);
        return "Ljava/lang/Object;";
    }

    private static int size(Object local) {
        return local.equals(Opcodes.LONG) || local.equals(Opcodes.DOUBLE) ? 2 : 1;
    }
}
