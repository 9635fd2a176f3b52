package stepwise.engine.meter;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import stepwise.kit.spi.Literals;

/** Collects the constants in the learner's code, for the search to try. */
public final class LiteralScan extends MethodVisitor {
    /** Longer texts are messages, and not what input is compared with. */
    private static final int LONGEST_TEXT = 12;

    private final SortedSet<Long> integers = new TreeSet<>();
    private final SortedSet<Double> decimals = new TreeSet<>();
    private final SortedSet<String> texts = new TreeSet<>();

    private LiteralScan() {
        super(Opcodes.ASM9);
    }

    public static Literals of(Map<String, byte[]> classes) {
        LiteralScan scan = new LiteralScan();
        ClassVisitor methods = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] throwing) {
                return scan;
            }
        };
        for (byte[] bytes : classes.values()) {
            new ClassReader(bytes).accept(methods, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        }
        return new Literals(List.copyOf(scan.integers), List.copyOf(scan.decimals), List.copyOf(scan.texts));
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        if (opcode != Opcodes.NEWARRAY) {
            integers.add((long) operand);
        }
    }

    @Override
    public void visitLdcInsn(Object value) {
        if (value instanceof Double || value instanceof Float) {
            decimals.add(((Number) value).doubleValue());
        } else if (value instanceof Number number) {
            integers.add(number.longValue());
        } else if (value instanceof String text && text.length() <= LONGEST_TEXT) {
            texts.add(text);
        }
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
        for (int key : keys) {
            integers.add((long) key);
        }
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
        integers.add((long) min);
        integers.add((long) max);
    }
}
