package stepwise.engine.check.design;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.compile.Bytecode;
import stepwise.engine.compile.Operands;
import stepwise.engine.result.Check;
import stepwise.engine.result.Place;
import stepwise.kit.spi.Rule;

/**
 * Looks for state that all callers share. ArchUnit sees that a field is final, but not that the map in it is written
 * to, so this follows each static field to where it is used.
 */
final class StaticState {
    private static final Pattern CHANGES = Pattern.compile(
            "(add|put|remove|retain|replace|compute|merge|clear|set|sort|offer|poll|push|pop|append|insert|delete|flip|increment|decrement|getAnd|compareAnd|update|accumulate).*");
    private static final Pattern CONTAINERS = Pattern.compile(
            "java/util/(?!regex/|function/|stream/|logging/).*|java/lang/(StringBuilder|StringBuffer|ThreadLocal)");

    private static final Pattern UNCHANGEABLE = Pattern.compile(
            "java/util/((List|Set|Map)\\.(of|ofEntries|copyOf)|Collections\\.(empty|unmodifiable|singleton)\\w*)");

    private final Attempt attempt;
    private final Map<String, ClassNode> classes;

    StaticState(Attempt attempt) {
        this.attempt = attempt;
        this.classes = Bytecode.readAll(attempt.main().classes());
    }

    Check check(Rule rule) {
        for (ClassNode type : classes.values()) {
            for (FieldNode field : type.fields) {
                if ((field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC))
                                == Opcodes.ACC_STATIC
                        && !Bytecode.isLogger(field)) {
                    return failed(
                            rule,
                            field.name + " is static and not final",
                            attempt.places().declaration(field.name).orElse(Place.NOWHERE));
                }
            }
            for (MethodNode method : type.methods) {
                Optional<Check> change =
                        runsOnlyAtStartUp(type, method) ? Optional.empty() : changeIn(rule, type, method);
                if (change.isPresent()) {
                    return change.get();
                }
            }
        }
        return Check.passed(rule.name());
    }

    /** The static initialiser, and private static methods that nothing else calls: they may fill a table. */
    private boolean runsOnlyAtStartUp(ClassNode type, MethodNode method) {
        int helper = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC;
        if (method.name.equals("<clinit>") || method.name.startsWith("lambda$static$")) {
            return true;
        }
        return (method.access & (helper | Opcodes.ACC_SYNTHETIC)) == helper
                && classes.values().stream()
                        .flatMap(other -> other.methods.stream())
                        .filter(caller -> Arrays.stream(caller.instructions.toArray())
                                .anyMatch(at -> at instanceof MethodInsnNode call
                                        && call.owner.equals(type.name)
                                        && call.name.equals(method.name)))
                        .map(caller -> caller.name)
                        .distinct()
                        .toList()
                        .equals(List.of("<clinit>"));
    }

    private Optional<Check> changeIn(Rule rule, ClassNode type, MethodNode method) {
        if (Arrays.stream(method.instructions.toArray()).noneMatch(this::readsOwnStatic)) {
            return Optional.empty();
        }
        Operands operands = new Operands(type, method);
        for (AbstractInsnNode at : method.instructions) {
            int target = changedOperand(at);
            for (AbstractInsnNode origin : target < 0 ? Set.<AbstractInsnNode>of() : operands.origins(at, target)) {
                if (readsOwnStatic(origin) && !holdsUnchangeable((FieldInsnNode) origin)) {
                    Place place = attempt.places().at(type.name, String.valueOf(type.sourceFile), Bytecode.line(at));
                    return Optional.of(failed(
                            rule,
                            "what the static field " + ((FieldInsnNode) origin).name + " holds is changed",
                            place));
                }
            }
        }
        return Optional.empty();
    }

    /** How far down the stack the object lies that this instruction changes; -1 if it changes none. */
    private static int changedOperand(AbstractInsnNode at) {
        if (at.getOpcode() >= Opcodes.IASTORE && at.getOpcode() <= Opcodes.SASTORE) {
            return 2;
        }
        if (at.getOpcode() == Opcodes.PUTFIELD) {
            return 1;
        }
        if (at instanceof MethodInsnNode call
                && at.getOpcode() != Opcodes.INVOKESTATIC
                && CONTAINERS.matcher(call.owner).matches()
                && CHANGES.matcher(call.name).matches()) {
            return Type.getArgumentCount(call.desc);
        }
        return -1;
    }

    /** A constant such as {@code List.of()} cannot be changed, even where it shares a variable with a list that is. */
    private boolean holdsUnchangeable(FieldInsnNode field) {
        return Objects.requireNonNull(classes.get(field.owner)).methods.stream()
                .flatMap(method -> Arrays.stream(method.instructions.toArray()))
                .anyMatch(at -> at instanceof FieldInsnNode set
                        && set.getOpcode() == Opcodes.PUTSTATIC
                        && set.name.equals(field.name)
                        && set.getPrevious() instanceof MethodInsnNode made
                        && UNCHANGEABLE.matcher(made.owner + "." + made.name).matches());
    }

    private boolean readsOwnStatic(AbstractInsnNode at) {
        return at instanceof FieldInsnNode field
                && at.getOpcode() == Opcodes.GETSTATIC
                && classes.containsKey(field.owner);
    }

    private static Check failed(Rule rule, String found, Place place) {
        return Check.failed(rule.name(), "expected no state that all callers share, but " + found, place, rule.why());
    }
}
