package stepwise.engine.check.design;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.compile.Bytecode;
import stepwise.engine.result.Check;
import stepwise.engine.result.Place;
import stepwise.kit.spi.Rule;

/** Looks for state that all callers share: in how static fields are declared, then in what is written through them. */
final class SharedState {
    private static final Pattern THREAD_LOCAL = Pattern.compile("Ljava/lang/(Inheritable)?ThreadLocal;");
    private static final Pattern MUTABLE = Pattern.compile(
            "java/util/(concurrent/)?(\\w*(List|Set|Map|Deque|Queue)|Vector|Stack|Date|atomic/\\w+)|java/lang/StringBu\\w+");

    private final Attempt attempt;
    private final Map<String, ClassNode> classes;

    SharedState(Attempt attempt) {
        this.attempt = attempt;
        this.classes = new TreeMap<>(Bytecode.readAll(attempt.main().classes()));
    }

    Check check(Rule rule) {
        for (ClassNode type : classes.values()) {
            for (FieldNode field : type.fields) {
                Optional<String> fault = fault(type, field);
                if (fault.isPresent()) {
                    return failed(
                            rule,
                            field.name + fault.get(),
                            attempt.places().declaration(field.name).orElse(Place.NOWHERE));
                }
            }
        }
        return new StaticWrites(classes)
                .first()
                .map(write -> failed(
                        rule,
                        "what " + write.holder() + " holds is changed",
                        attempt.places().at(write.type().name, String.valueOf(write.type().sourceFile), write.line())))
                .orElse(Check.passed(rule.name()));
    }

    private static Optional<String> fault(ClassNode type, FieldNode field) {
        if ((field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) != Opcodes.ACC_STATIC
                || Bytecode.isLogger(field)) {
            return Optional.empty();
        }
        if ((field.access & Opcodes.ACC_FINAL) == 0) {
            return Optional.of(" is static and not final");
        }
        if (THREAD_LOCAL.matcher(field.desc).matches()) {
            return Optional.of(" is a static ThreadLocal, which all calls on one thread share");
        }
        return (field.access & type.access & Opcodes.ACC_PUBLIC) != 0 && startsMutable(type, field)
                ? Optional.of(" is a public constant whose contents any caller can change")
                : Optional.empty();
    }

    private static boolean startsMutable(ClassNode type, FieldNode field) {
        return type.methods.stream()
                .flatMap(method -> Arrays.stream(method.instructions.toArray()))
                .filter(at -> at.getOpcode() == Opcodes.PUTSTATIC && ((FieldInsnNode) at).name.equals(field.name))
                .map(AbstractInsnNode::getPrevious)
                .anyMatch(last -> field.desc.startsWith("[") ? !makesAnEmptyArray(last) : makesAContainer(last));
    }

    private static boolean makesAnEmptyArray(AbstractInsnNode at) {
        return (at.getOpcode() == Opcodes.NEWARRAY || at.getOpcode() == Opcodes.ANEWARRAY)
                && at.getPrevious().getOpcode() == Opcodes.ICONST_0;
    }

    private static boolean makesAContainer(AbstractInsnNode at) {
        return at instanceof MethodInsnNode call
                && (call.name.equals("<init>")
                        ? MUTABLE.matcher(call.owner).matches()
                        : call.owner.equals("java/util/EnumSet")
                                || (call.owner.equals("java/util/Arrays") && call.name.equals("asList")));
    }

    private static Check failed(Rule rule, String found, Place place) {
        return Check.failed(rule.name(), "expected no state that all callers share, but " + found, place, rule.why());
    }
}
