package stepwise.engine.check.tests;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import stepwise.engine.compile.Bytecode;

/** The instruction that a mutant changes, and where it stands among those of its line. */
record Instruction(ClassNode type, MethodNode method, AbstractInsnNode at) {
    static final String ORDER = "comparison of order";
    static final String TEST = "other condition";
    static final String NEGATION = "negation";
    static final String RETURN = "return";
    static final String CALL = "call of ";

    /** In the order of their opcodes, of which the first six have one for each of int, long, float and double. */
    private static final List<String> ARITHMETIC = List.of("+", "-", "*", "/", "%", NEGATION);

    private static final List<String> BITWISE = List.of("<<", ">>", ">>>", "&", "|", "^");

    /** What in the source gives such an instruction: an arithmetic operator, or one of the constants here. */
    String kind() {
        return kind(at);
    }

    /** Whether it computes, orders or returns a number. */
    boolean isNumeric() {
        return kind().equals(ORDER)
                || ARITHMETIC.contains(kind())
                || BITWISE.contains(kind())
                || (kind().equals(RETURN) && method.desc.endsWith(")I"));
    }

    boolean isInLambda() {
        return method.name.startsWith("lambda$");
    }

    /** The method's instructions of this kind on this line, in order. */
    List<AbstractInsnNode> peers() {
        int line = Bytecode.line(at);
        return Arrays.stream(method.instructions.toArray())
                .filter(other -> kind(other).equals(kind()) && Bytecode.line(other) == line)
                .toList();
    }

    /** The next line that has code of its own. An expression that goes on over several lines may count as the first. */
    int nextLine() {
        int line = Bytecode.line(at);
        return type.methods.stream()
                .flatMap(each -> Arrays.stream(each.instructions.toArray()))
                .mapToInt(each -> each instanceof LineNumberNode number ? number.line : 0)
                .filter(other -> other > line)
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    private static String kind(AbstractInsnNode at) {
        int opcode = at.getOpcode();
        if (at instanceof IincInsnNode step) {
            return step.incr < 0 ? "-" : "+";
        }
        if (at instanceof MethodInsnNode call) {
            return call.desc.endsWith(")V") ? CALL + call.name : "";
        }
        if (between(opcode, Opcodes.IADD, Opcodes.DNEG)) {
            return ARITHMETIC.get((opcode - Opcodes.IADD) / 4);
        }
        if (between(opcode, Opcodes.ISHL, Opcodes.LXOR)) {
            return BITWISE.get((opcode - Opcodes.ISHL) / 2);
        }
        if (between(opcode, Opcodes.IFLT, Opcodes.IFLE) || between(opcode, Opcodes.IF_ICMPLT, Opcodes.IF_ICMPLE)) {
            return ORDER;
        }
        if (between(opcode, Opcodes.IFEQ, Opcodes.IF_ACMPNE) || between(opcode, Opcodes.IFNULL, Opcodes.IFNONNULL)) {
            return TEST;
        }
        return between(opcode, Opcodes.IRETURN, Opcodes.ARETURN) ? RETURN : "";
    }

    private static boolean between(int opcode, int first, int last) {
        return first <= opcode && opcode <= last;
    }
}
