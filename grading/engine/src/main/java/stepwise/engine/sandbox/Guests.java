package stepwise.engine.sandbox;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.objectweb.asm.tree.ClassNode;
import stepwise.engine.compile.Bytecode;
import stepwise.engine.meter.LoopHeads;
import stepwise.engine.meter.MeteredGuest;

/** Prepares classes for the worker. Only classes that have been through here are ever run. */
public final class Guests {
    private final Guard guard;

    /** {@code own} is all the learner's classes that will be loaded together. */
    public Guests(AllowList allowed, Map<String, byte[]> own) {
        guard = new Guard(allowed, Bytecode.readAll(own));
    }

    /** Guards and meters classes of the learner's. {@code probes} may add coverage to each. */
    public Map<String, byte[]> learners(Map<String, byte[]> classes, Consumer<ClassNode> probes) {
        return rewrite(
                classes,
                type -> {
                    guard.protect(type);
                    // The guard and the probes use more stack than the class file declares, and Operands goes by that.
                    type.methods.forEach(method -> method.maxStack += 2);
                    probes.accept(type);
                },
                LoopHeads::addTo);
    }

    /** Meters hidden tests, which are trusted and so not guarded. */
    public static Map<String, byte[]> trusted(Map<String, byte[]> classes) {
        return rewrite(classes, type -> {}, type -> {});
    }

    private static Map<String, byte[]> rewrite(
            Map<String, byte[]> classes, Consumer<ClassNode> first, Consumer<ClassNode> last) {
        Map<String, byte[]> rewritten = new LinkedHashMap<>();
        classes.forEach((name, bytes) -> {
            ClassNode type = Bytecode.read(bytes);
            first.accept(type);
            Substitutes.apply(type);
            DebugPrints.apply(type);
            last.accept(type);
            rewritten.put(name, MeteredGuest.rewrite(type));
        });
        return rewritten;
    }
}
