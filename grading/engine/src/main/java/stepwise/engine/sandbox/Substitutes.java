package stepwise.engine.sandbox;

import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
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
