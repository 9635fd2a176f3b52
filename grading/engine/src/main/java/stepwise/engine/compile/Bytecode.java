package stepwise.engine.compile;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Class files as trees. */
public final class Bytecode {
    private Bytecode() {}

    public static ClassNode read(byte[] bytes) {
        ClassNode node = new ClassNode();
        new ClassReader(bytes).accept(node, ClassReader.EXPAND_FRAMES);
        return node;
    }

    /** By internal name, such as {@code kata/minelement/MinElement}. */
    public static Map<String, ClassNode> readAll(Map<String, byte[]> classes) {
        Map<String, ClassNode> nodes = new LinkedHashMap<>();
        for (byte[] bytes : classes.values()) {
            ClassNode node = read(bytes);
            nodes.put(node.name, node);
        }
        return nodes;
    }

    /** The line of an instruction; 0 if it has none. */
    public static int line(AbstractInsnNode instruction) {
        for (AbstractInsnNode at = instruction; at != null; at = at.getPrevious()) {
            if (at instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return 0;
    }

    /** The line of a method's first statement; 0 if it has none. */
    public static int firstLine(MethodNode method) {
        for (AbstractInsnNode at : method.instructions) {
            if (at instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return 0;
    }

    /** Whether a method neither calls nor loops, as a getter does. Its work is bounded, so the meter need not see it. */
    public static boolean isTrivial(MethodNode method) {
        Set<LabelNode> passed = new HashSet<>();
        for (AbstractInsnNode at : method.instructions) {
            if (at instanceof LabelNode label) {
                passed.add(label);
            } else if (at instanceof MethodInsnNode
                    || at instanceof InvokeDynamicInsnNode
                    || (at instanceof JumpInsnNode jump && passed.contains(jump.label))) {
                return false;
            }
        }
        return true;
    }

    /** A logger in a static field is no state of the learner's, whether or not they made the field final. */
    public static boolean isLogger(FieldNode field) {
        return field.desc.matches("L(java/util/logging/|java/lang/System\\$|org/slf4j/)Logger;");
    }

    /** {@code Entry} for {@code java/util/Map$Entry}. */
    public static String simpleName(String name) {
        return name.substring(
                Math.max(name.lastIndexOf('$'), Math.max(name.lastIndexOf('/'), name.lastIndexOf('.'))) + 1);
    }
}
