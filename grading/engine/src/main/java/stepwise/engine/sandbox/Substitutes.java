package stepwise.engine.sandbox;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Redirects chance and JUnit's time limits to the worker's stand-ins. */
final class Substitutes {
    static final String STAND_INS = "stepwise/worker/StandIns";

    private static final Map<String, String> REDIRECTED = Map.ofEntries(
            Map.entry("java/lang/System.identityHashCode", "identityHashCode"),
            Map.entry("java/lang/Math.random", "random"),
            Map.entry("java/lang/StrictMath.random", "random"),
            Map.entry("java/util/UUID.randomUUID", "randomUUID"),
            Map.entry("org/junit/jupiter/api/Assertions.assertTimeout", "assertTimeout"),
            Map.entry("org/junit/jupiter/api/Assertions.assertTimeoutPreemptively", "assertTimeout"));

    private Substitutes() {}

    static void apply(ClassNode type) {
        for (MethodNode method : type.methods) {
            method.instructions.forEach(Substitutes::redirect);
            withoutTimeLimit(method.visibleAnnotations);
        }
        for (FieldNode field : type.fields) {
            if (field.desc.equals("Lorg/junit/rules/Timeout;")) {
                field.visibleAnnotations = null;
            }
        }
    }

    /** JUnit 4 would run the test on another thread, against the clock. */
    private static void withoutTimeLimit(@Nullable List<AnnotationNode> annotations) {
        for (AnnotationNode annotation : annotations == null ? List.<AnnotationNode>of() : annotations) {
            int timeout = annotation.values == null ? -1 : annotation.values.indexOf("timeout");
            if (annotation.desc.equals("Lorg/junit/Test;") && timeout >= 0) {
                annotation.values.subList(timeout, timeout + 2).clear();
            }
        }
    }

    private static void redirect(AbstractInsnNode at) {
        if (at instanceof MethodInsnNode call) {
            if (call.getOpcode() == Opcodes.INVOKESPECIAL
                    && (call.owner + "." + call.name).equals("java/lang/Object.hashCode")) {
                call.setOpcode(Opcodes.INVOKESTATIC);
                call.owner = "java/lang/System";
                call.name = "identityHashCode";
                call.desc = "(Ljava/lang/Object;)I";
            }
            String standIn = REDIRECTED.get(call.owner + "." + call.name);
            if (standIn != null) {
                call.owner = STAND_INS;
                call.name = standIn;
            }
        } else if (at instanceof InvokeDynamicInsnNode lambda) {
            for (int i = 0; i < lambda.bsmArgs.length; i++) {
                if (lambda.bsmArgs[i] instanceof Handle target
                        && REDIRECTED.containsKey(target.getOwner() + "." + target.getName())) {
                    String standIn = REDIRECTED.get(target.getOwner() + "." + target.getName());
                    lambda.bsmArgs[i] = new Handle(Opcodes.H_INVOKESTATIC, STAND_INS, standIn, target.getDesc(), false);
                }
            }
        }
    }
}
