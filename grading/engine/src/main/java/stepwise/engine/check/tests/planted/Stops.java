package stepwise.engine.check.tests.planted;

import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import stepwise.worker.wire.Event;

/** Code that ends a test in a way that the test cannot catch, and carries the reason back in the test's failure. */
final class Stops {
    static final String STACK_TRACE = "reads a stack trace, which is no behaviour that a task states";

    private static final String OPEN = "[[left out: ";
    private static final String CLOSE = " :left out]]";

    private Stops() {}

    static String ownApi(String what) {
        return "needs " + what + ", which is your own addition";
    }

    /** Takes one place on the stack. */
    static InsnList because(String reason) {
        InsnList code = new InsnList();
        code.add(new LdcInsnNode(OPEN + reason + CLOSE));
        code.add(new MethodInsnNode(
                Opcodes.INVOKESTATIC, "stepwise/worker/StandIns", "forbidden", "(Ljava/lang/String;)V"));
        return code;
    }

    /** The failure's message has to be searched for one of the {@code known} reasons: a test can write any message. */
    static Optional<String> reasonOf(Event.Failure failure, Iterable<String> known) {
        for (String reason : known) {
            if (failure.message().contains(OPEN + reason + CLOSE)) {
                return Optional.of(reason);
            }
        }
        return Optional.empty();
    }
}
