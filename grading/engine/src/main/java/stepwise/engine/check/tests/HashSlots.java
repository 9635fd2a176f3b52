package stepwise.engine.check.tests;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import stepwise.engine.compile.Bytecode;
import stepwise.engine.sandbox.Sandbox;
import stepwise.engine.sandbox.Suite;
import stepwise.engine.sandbox.SuiteResult;
import stepwise.worker.wire.Event;

/**
 * Finds the mutants of a hash table that show only when a key lands in a certain slot, such as the first or the last.
 * No task says where keys land, so no test of a task can aim there.
 *
 * <p>The tests run on the mutant as it is, and with every hash code that the table asks for made one constant. That is
 * a lawful hash function, which moves the keys and nothing else. If a test's verdict changes, the slots decide it.
 */
final class HashSlots {
    /** 0 alone would leave a key whose hash code is 0 in the first slot. */
    static final List<Integer> CONSTANTS = List.of(0, 5);

    private final Sandbox sandbox;
    private final Suite suite;
    private final int hash;
    private final long guestStepLimit;
    private final Supplier<Map<String, byte[]>> moved;
    private final Supplier<Set<String>> skip;

    /** {@code baseline} is how the suite did on the unchanged code. */
    HashSlots(Sandbox sandbox, Suite suite, SuiteResult baseline, int hash) {
        this.hash = hash;
        this.sandbox = sandbox;
        this.suite = suite;
        guestStepLimit = baseline.guestStepLimitForChangedCode();
        moved = Suppliers.memoize(() -> withConstantHashes(suite.classes(), suite.learnerClasses()));
        skip = Suppliers.memoize(() -> {
            Set<String> ids = new HashSet<>(baseline.ids(test -> test.status() != Event.Status.PASSED));
            ids.addAll(failures(suite.with(moved.get()), ids));
            return ids;
        });
    }

    /** Slots are numbers, so a mutant that leaves numbers alone is never put down to them. */
    boolean decide(Mutant mutant) {
        if (!mutant.instruction().isNumeric() || moved.get().isEmpty()) {
            return false;
        }
        Map<String, byte[]> changed = mutant.guarded().get();
        Suite elsewhere = suite.with(moved.get()).with(changed).with(withConstantHashes(changed, changed.keySet()));
        return !failures(suite.with(changed), skip.get()).equals(failures(elsewhere, skip.get()));
    }

    private Set<String> failures(Suite changed, Set<String> without) {
        return sandbox.run(changed, without, guestStepLimit).ids(test -> test.status() == Event.Status.FAILED);
    }

    /** Those of the named classes that ask for hash codes, other than to make one of their own. */
    private Map<String, byte[]> withConstantHashes(Map<String, byte[]> classes, Set<String> names) {
        Map<String, byte[]> changed = new HashMap<>();
        for (String name : names) {
            Optional.ofNullable(classes.get(name))
                    .map(Bytecode::read)
                    .filter(this::fixHashes)
                    .ifPresent(type -> {
                        ClassWriter writer = new ClassWriter(0);
                        type.accept(writer);
                        changed.put(name, writer.toByteArray());
                    });
        }
        return changed;
    }

    private boolean fixHashes(ClassNode type) {
        boolean changed = false;
        for (MethodNode method : type.methods) {
            List<AbstractInsnNode> calls = new ArrayList<>();
            for (AbstractInsnNode at : method.instructions) {
                if (isHash(at) && !method.name.equals("hashCode")) {
                    calls.add(at);
                }
            }
            for (AbstractInsnNode call : calls) {
                method.instructions.insert(call, new LdcInsnNode(hash));
                method.instructions.insert(call, new InsnNode(Opcodes.POP));
                changed = true;
            }
        }
        return changed;
    }

    private static boolean isHash(AbstractInsnNode at) {
        return at instanceof MethodInsnNode call
                && call.desc.endsWith(")I")
                && (call.name.equals("hashCode")
                        || (call.name.equals("hash") && call.owner.equals("java/util/Objects")));
    }
}
