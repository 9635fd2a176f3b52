package stepwise.engine.sandbox;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import stepwise.engine.compile.Operands;

/**
 * Keeps debug prints from deciding a verdict: printing a collection in each round of a loop is quadratic, and any
 * concatenation allocates. While nobody would see the output, a statement on {@code System.out} or {@code System.err}, or one that logs, is
 * skipped if it plainly has no other effect. Otherwise it runs, but does not turn objects into text.
 */
final class DebugPrints {
    private static final String BUILDER = "java/lang/StringBuilder";
    private static final Pattern HARMLESS_CALL = Pattern.compile(
            "java/lang/String\\.(valueOf|format|join)|java/lang/[A-Z]\\w+\\.valueOf|java/util/Arrays\\.(deepT|t)oString"
                    + "|.*\\.(toString|size|length|isEmpty)|stepwise/worker/boot/Meter\\.reach");

    private static final Pattern LOGGING = Pattern.compile(
            "(java/lang/IO|java/util/logging/Logger|java/lang/System\\$Logger"
                    + "|org/slf4j/Logger)\\.(print(ln)?|log|severe|error|warn(ing)?|info|config|debug|trace|fine(r|st)?)");

    private DebugPrints() {}

    /** A print statement, from reading the stream to the call. */
    private record Print(AbstractInsnNode stream, MethodInsnNode call) {}

    static void apply(ClassNode type) {
        for (MethodNode method : type.methods) {
            Set<MethodInsnNode> conversions = new HashSet<>();
            Map<Print, FrameNode> skippable = new LinkedHashMap<>();
            Operands operands = null;
            for (AbstractInsnNode at : method.instructions) {
                if (at instanceof MethodInsnNode call
                        && call.owner.equals("java/io/PrintStream")
                        && call.name.startsWith("print")) {
                    operands = operands == null ? new Operands(type, method) : operands;
                    Set<AbstractInsnNode> streams = operands.origins(call, Type.getArgumentCount(call.desc));
                    for (AbstractInsnNode stream : streams) {
                        if (stream instanceof FieldInsnNode field && field.owner.equals("java/lang/System")) {
                            Print print = new Print(stream, call);
                            Optional<FrameNode> frame = streams.size() == 1 && isHarmless(print, operands)
                                    ? frameBefore(stream, type, method)
                                    : Optional.empty();
                            frame.ifPresentOrElse(
                                    before -> skippable.put(print, before),
                                    () -> conversions.addAll(conversionsBetween(stream, call)));
                        }
                    }
                } else if (at instanceof MethodInsnNode call && isLogging(call)) {
                    operands = operands == null ? new Operands(type, method) : operands;
                    Print print = new Print(startOfStatement(call, type, method), call);
                    (isHarmless(print, operands)
                                    ? frameBefore(print.stream(), type, method)
                                    : Optional.<FrameNode>empty())
                            .ifPresentOrElse(
                                    before -> skippable.put(print, before),
                                    () -> conversions.addAll(conversionsBetween(print.stream(), call)));
                }
            }
            conversions.forEach(call -> quieten(method, call));
            skippable.forEach((print, frame) -> skipWhenMuted(method, print, frame));
        }
    }

    private static boolean isLogging(MethodInsnNode call) {
        return (call.owner.endsWith("Logger") || call.owner.equals("java/lang/IO"))
                && call.desc.endsWith(")V")
                && LOGGING.matcher(call.owner + "." + call.name).matches();
    }

    /** The last instruction up to this one that finds the stack empty. */
    private static AbstractInsnNode startOfStatement(MethodInsnNode call, ClassNode type, MethodNode method) {
        AnalyzerAdapter state = new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
        AbstractInsnNode start = call;
        for (AbstractInsnNode at = method.instructions.getFirst(); !call.equals(at); at = at.getNext()) {
            start = at.getOpcode() >= 0 && state.stack != null && state.stack.isEmpty() ? at : start;
            at.accept(state);
        }
        return Type.getArgumentCount(call.desc) == 0 ? call : start;
    }

    /** Whether the statement only reads and builds its text, in a straight line, and its result is not used. */
    private static boolean isHarmless(Print print, Operands operands) {
        Set<AbstractInsnNode> builders = new HashSet<>();
        for (AbstractInsnNode at = print.stream(); !print.call().equals(at); at = at.getNext()) {
            // Appending is harmless on the builder that a concatenation makes, but not on one that the code keeps.
            if (at instanceof TypeInsnNode made && made.getOpcode() == Opcodes.NEW && made.desc.equals(BUILDER)) {
                builders.add(at);
            } else if (at instanceof MethodInsnNode call
                    && call.owner.equals(BUILDER)
                    && call.getOpcode() != Opcodes.INVOKESTATIC
                    && builders.containsAll(operands.origins(call, Type.getArgumentCount(call.desc)))) {
                builders.add(at);
            } else if (at == null || !isHarmless(at)) {
                return false;
            }
        }
        return print.call().desc.endsWith("V") || print.call().getNext().getOpcode() == Opcodes.POP;
    }

    private static boolean isHarmless(AbstractInsnNode at) {
        if (at instanceof MethodInsnNode call) {
            return HARMLESS_CALL.matcher(call.owner + "." + call.name).matches();
        }
        int opcode = at.getOpcode();
        return switch (opcode) {
            case -1 -> !(at instanceof FrameNode);
            // AASTORE fills the array of a call with variable arguments. An assignment would need a DUP_X2 as well.
            case Opcodes.GETSTATIC,
                    Opcodes.GETFIELD,
                    Opcodes.DUP,
                    Opcodes.ANEWARRAY,
                    Opcodes.AASTORE,
                    Opcodes.ARRAYLENGTH,
                    Opcodes.CHECKCAST -> true;
            // Constants and loads; arithmetic; conversions.
            default ->
                opcode <= Opcodes.SALOAD || (opcode >= Opcodes.IADD && opcode <= Opcodes.I2S && opcode != Opcodes.IINC);
        };
    }

    /** The stack frame before an instruction, if nothing is on the stack there. */
    private static Optional<FrameNode> frameBefore(AbstractInsnNode target, ClassNode type, MethodNode method) {
        AnalyzerAdapter state = new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
        for (AbstractInsnNode at = method.instructions.getFirst(); !target.equals(at); at = at.getNext()) {
            at.accept(state);
        }
        if (state.stack == null || !state.stack.isEmpty()) {
            return Optional.empty();
        }
        List<Object> locals = new ArrayList<>();
        int slot = 0;
        while (slot < state.locals.size()) {
            Object local = state.locals.get(slot);
            locals.add(local);
            slot += Opcodes.LONG.equals(local) || Opcodes.DOUBLE.equals(local) ? 2 : 1;
        }
        return Optional.of(new FrameNode(Opcodes.F_NEW, locals.size(), locals.toArray(), 0, new Object[0]));
    }

    private static void skipWhenMuted(MethodNode method, Print print, FrameNode frame) {
        LabelNode end = new LabelNode();
        InsnList before = new InsnList();
        before.add(new MethodInsnNode(Opcodes.INVOKESTATIC, Substitutes.STAND_INS, "skipsPrint", "()Z"));
        before.add(new JumpInsnNode(Opcodes.IFNE, end));
        InsnList after = new InsnList();
        after.add(end);
        after.add(frame);
        // The next instruction may have a frame of its own, and one place cannot have two.
        after.add(new InsnNode(Opcodes.NOP));
        method.instructions.insertBefore(print.stream(), before);
        method.instructions.insert(
                print.call().desc.endsWith("V") ? print.call() : print.call().getNext(), after);
    }

    private static Set<MethodInsnNode> conversionsBetween(AbstractInsnNode stream, AbstractInsnNode print) {
        Set<MethodInsnNode> found = new HashSet<>();
        for (AbstractInsnNode at = stream; !print.equals(at); at = at.getNext()) {
            if (at == null || (at.getOpcode() >= Opcodes.ISTORE && at.getOpcode() <= Opcodes.ASTORE)) {
                // The stream was put in a variable, so what follows is more than one statement.
                return Set.of();
            }
            if (at instanceof MethodInsnNode call && makesText(call)) {
                found.add(call);
            }
        }
        return found;
    }

    private static boolean makesText(MethodInsnNode call) {
        return (call.owner.equals(BUILDER) && call.desc.startsWith("(Ljava/lang/Object;)"))
                || (call.owner.equals("java/lang/String")
                        && call.name.equals("valueOf")
                        && call.desc.startsWith("(Ljava/lang/Object;)"))
                || (call.owner.equals("java/util/Arrays") && call.name.endsWith("oString"))
                || (isToString(call) && !call.owner.equals(BUILDER));
    }

    private static boolean isToString(MethodInsnNode call) {
        return call.name.equals("toString")
                && call.desc.startsWith("()")
                && call.getOpcode() != Opcodes.INVOKESPECIAL
                && call.getOpcode() != Opcodes.INVOKESTATIC;
    }

    private static void quieten(MethodNode method, MethodInsnNode call) {
        InsnList code = new InsnList();
        code.add(new MethodInsnNode(
                Opcodes.INVOKESTATIC, Substitutes.STAND_INS, "printable", "(Ljava/lang/Object;)Ljava/lang/Object;"));
        if (call.owner.equals("java/util/Arrays")) {
            code.add(new TypeInsnNode(Opcodes.CHECKCAST, Type.getArgumentTypes(call.desc)[0].getInternalName()));
        }
        method.instructions.insertBefore(call, code);
        if (isToString(call)) {
            method.instructions.set(
                    call,
                    new MethodInsnNode(
                            Opcodes.INVOKESTATIC,
                            "java/lang/String",
                            "valueOf",
                            "(Ljava/lang/Object;)Ljava/lang/String;"));
        }
    }
}
