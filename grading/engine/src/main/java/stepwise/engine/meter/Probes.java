package stepwise.engine.meter;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Coverage: which lines and branches of the learner's code a run reaches, and whether their tests reach an assertion. */
public final class Probes {
    private static final int ASSERTION = 0;

    /** In JUnit 3, a test inherits its assertions, and so seems to call its own. */
    private static final Pattern ASSERTS = Pattern.compile("org/junit/(jupiter/api/Assertions|Assert|rules/E\\w+)\\..*"
            + "|org/assertj/.*Assert\\w*\\..*|.*\\.assert(That|Equals|True|False|(Not)?(Null|Same))");

    private final Map<String, BitSet> lines = new HashMap<>();
    private int count = ASSERTION + 1;

    public int count() {
        return count;
    }

    public static boolean asserted(BitSet reached) {
        return reached.get(ASSERTION);
    }

    public static boolean reachedCode(BitSet reached) {
        return reached.nextSetBit(ASSERTION + 1) >= 0;
    }

    public boolean reached(BitSet reached, String className, int line) {
        BitSet probes = lines.get(className.replace('.', '/') + ":" + line);
        return probes == null || reached.intersects(probes);
    }

    /** Puts a probe at the start of each line, and on both sides of each branch. */
    public void addToLines(ClassNode type) {
        for (MethodNode method : type.methods) {
            int line = 0;
            boolean due = false;
            for (AbstractInsnNode at : method.instructions.toArray()) {
                line = at instanceof LineNumberNode number ? number.line : line;
                due |= at instanceof LineNumberNode || at instanceof FrameNode;
                // Frames name an unfinished object by the place of its NEW, so nothing may come between the two.
                if (due && at.getOpcode() >= 0 && at.getOpcode() != Opcodes.NEW) {
                    lines.computeIfAbsent(type.name + ":" + line, key -> new BitSet())
                            .set(count);
                    method.instructions.insertBefore(at, probe(count++));
                    due = false;
                }
                due |= at instanceof JumpInsnNode && at.getOpcode() != Opcodes.GOTO;
            }
        }
    }

    public static void addToAssertions(ClassNode type) {
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode at : method.instructions.toArray()) {
                if (isAssertion(at, method)) {
                    method.instructions.insertBefore(at, probe(ASSERTION));
                }
            }
        }
    }

    private static boolean isAssertion(AbstractInsnNode at, MethodNode method) {
        if (at instanceof MethodInsnNode
                && method.visibleAnnotations != null
                && method.visibleAnnotations.stream()
                        .anyMatch(test -> test.desc.equals("Lorg/junit/Test;")
                                && test.values != null
                                && test.values.contains("expected"))) {
            return true;
        }
        if (at instanceof FieldInsnNode field) {
            return field.name.equals("$assertionsDisabled") && !method.name.equals("<clinit>");
        }
        return at instanceof MethodInsnNode call
                && ASSERTS.matcher(call.owner + "." + call.name).matches();
    }

    private static InsnList probe(int id) {
        InsnList code = new InsnList();
        code.add(new LdcInsnNode(id));
        code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, Charges.METER, "reach", "(I)V"));
        return code;
    }
}
