package stepwise.engine.meter;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;
import stepwise.engine.base.Fault;

/**
 * Finds the statements that only add to a local variable: {@code i++}, {@code sum += x}, {@code text += x}, {@code
 * list.add(x)} and {@code builder.append(x)}. What the variable held goes nowhere but back into it.
 */
final class Accumulators {
    private static final String BUILDER = "java/lang/StringBuilder";
    private static final Set<String> ADDS = Set.of("add", "addFirst", "addLast", "offer", "push");

    private final MethodNode method;
    private final Frame<SourceValue>[] frames;
    private final Set<AbstractInsnNode> addingLoads = new HashSet<>();
    private long slots;

    Accumulators(ClassNode owner, MethodNode method) {
        this.method = method;
        try {
            frames = new Analyzer<>(new SourceInterpreter()).analyze(owner.name, method);
        } catch (AnalyzerException e) {
            throw new Fault("Cannot follow the bytecode of " + owner.name + "." + method.name + ".", e);
        }
        // Code that catches the error of a full heap can tell how much it has added.
        boolean seesMemory = method.tryCatchBlocks.stream()
                .anyMatch(block ->
                        block.type != null && (block.type.endsWith("Error") || block.type.endsWith("/Throwable")));
        for (AbstractInsnNode at : method.instructions) {
            if (at instanceof IincInsnNode increment) {
                slots |= 1L << increment.var;
            } else if (at instanceof VarInsnNode store
                    && at.getOpcode() >= Opcodes.ISTORE
                    && at.getOpcode() <= Opcodes.DSTORE) {
                findArithmetic(store);
            } else if (at instanceof VarInsnNode store && at.getOpcode() == Opcodes.ASTORE && !seesMemory) {
                findConcatenation(store);
            } else if (at instanceof MethodInsnNode call && !seesMemory) {
                findAdding(call);
            }
        }
    }

    /** A bit for each slot that is added to somewhere. */
    long slots() {
        return slots;
    }

    /** Whether this instruction loads such a slot for any other purpose. */
    boolean reads(AbstractInsnNode at) {
        return at instanceof VarInsnNode load
                && isLoad(load)
                && (slots >>> load.var & 1) != 0
                && !addingLoads.contains(load);
    }

    /** Division is not among them, since it can throw. */
    private void findArithmetic(VarInsnNode store) {
        AbstractInsnNode operation = store.getPrevious();
        if (operation.getOpcode() >= Opcodes.IADD && operation.getOpcode() <= Opcodes.DMUL) {
            accept(source(operation, 1), store.var);
            accept(source(operation, 0), store.var);
        }
    }

    /** javac makes {@code new StringBuilder().append(text).append(x).toString()} of it. */
    private void findConcatenation(VarInsnNode store) {
        if (isOfBuilder(store.getPrevious(), "toString")) {
            AbstractInsnNode first = null;
            AbstractInsnNode at = source(store.getPrevious(), 0);
            for (; isAppend(at); at = source(at, 1)) {
                first = at;
            }
            if (at != null
                    && (at.getOpcode() == Opcodes.NEW || at.getOpcode() == Opcodes.DUP)
                    && isOfBuilder(at.getOpcode() == Opcodes.NEW ? at.getNext().getNext() : at.getNext(), "<init>")
                    && first instanceof MethodInsnNode append
                    && append.desc.startsWith("(Ljava/lang/String;")) {
                accept(source(append, 0), store.var);
            }
        }
    }

    private void findAdding(MethodInsnNode call) {
        boolean adds = ADDS.contains(call.name)
                && call.desc.startsWith("(Ljava/lang/Object;)")
                && call.getOpcode() != Opcodes.INVOKESTATIC;
        if ((adds || isAppend(call))
                && (call.desc.endsWith(")V") || call.getNext().getOpcode() == Opcodes.POP)) {
            AbstractInsnNode receiver = source(call, 1);
            while (!adds && isAppend(receiver)) {
                receiver = source(receiver, 1);
            }
            if (receiver instanceof VarInsnNode load) {
                accept(load, load.var);
            }
        }
    }

    private void accept(@Nullable AbstractInsnNode source, int slot) {
        if (source instanceof VarInsnNode load && isLoad(load) && load.var == slot) {
            addingLoads.add(load);
            slots |= 1L << slot;
        }
    }

    /** The one instruction that made this operand, unless the value was also copied for another use. */
    private @Nullable AbstractInsnNode source(@Nullable AbstractInsnNode user, int below) {
        Frame<SourceValue> frame = user == null ? null : frames[method.instructions.indexOf(user)];
        if (frame == null) {
            return null;
        }
        Set<AbstractInsnNode> sources = frame.getStack(frame.getStackSize() - 1 - below).insns;
        AbstractInsnNode only = sources.size() == 1 ? sources.iterator().next() : null;
        boolean copied = only != null
                && only.getOpcode() != Opcodes.NEW
                && only.getNext().getOpcode() >= Opcodes.DUP
                && only.getNext().getOpcode() <= Opcodes.SWAP;
        return copied ? null : only;
    }

    private static boolean isLoad(VarInsnNode at) {
        return at.getOpcode() <= Opcodes.ALOAD;
    }

    private static boolean isAppend(@Nullable AbstractInsnNode at) {
        return isOfBuilder(at, "append") && at instanceof MethodInsnNode call && Type.getArgumentCount(call.desc) == 1;
    }

    private static boolean isOfBuilder(@Nullable AbstractInsnNode at, String name) {
        return at instanceof MethodInsnNode call && call.owner.equals(BUILDER) && call.name.equals(name);
    }
}
