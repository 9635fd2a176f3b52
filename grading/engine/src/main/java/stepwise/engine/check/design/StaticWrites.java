package stepwise.engine.check.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;
import stepwise.engine.base.Fault;
import stepwise.engine.compile.Bytecode;

/**
 * Finds a write, after start-up, to something that a static field holds.
 *
 * <p>A value is traced back through fields, elements and getters to its <em>root</em>: a static field or a parameter.
 * A method that writes below a parameter makes each call of it a write to that argument. A value that may have several
 * roots has none, so that only certain writes are reported.
 */
final class StaticWrites {
    private static final Pattern CHANGES = Pattern.compile(
            "(add|put|remove|retain|replace|compute|merge|clear|set|sort|offer|poll|push|pop|append|insert|delete|flip"
                    + "|increment|decrement|getAnd|compareAnd|update|accumulate|reset|write|lazySet).*|digest|reverse|x?or|and(Not)?|accept");
    private static final Pattern HOLDERS = Pattern.compile(
            "java/util/(?!regex/|function/|stream/).*|java/util/regex/Matcher|java/lang/(StringBu\\w+|\\w*ThreadLocal|Appendable)"
                    + "|java/security/MessageDigest|java/nio/\\w+Buffer|java/io/(StringWriter|ByteArrayOutputStream)");
    private static final Pattern PARTS = Pattern.compile(
            "get|getOrDefault|get(First|Last|Value)|peek.*|element|next|iterator|listIterator|keySet|values|entrySet|subList");
    private static final Pattern CHANGES_FIRST_ARGUMENT = Pattern.compile(
            "java/util/(Arrays\\.(fill|sort|setAll|parallel.*)|Collections\\.(addAll|sort|reverse|shuffle|swap|fill|rotate|copy|replaceAll))");
    private static final int DEEPEST = 8;

    /** {@code holder} names the root in words. */
    record Found(ClassNode type, int line, String holder) {}

    private record Code(ClassNode type, MethodNode method) {
        List<AbstractInsnNode> instructions() {
            return Arrays.asList(method.instructions.toArray());
        }
    }

    private final Map<String, ClassNode> classes;
    private final Map<String, Code> methods = new LinkedHashMap<>();
    private final Map<Code, Frame<SourceValue>[]> frames = new HashMap<>();
    private final Map<Code, Set<Integer>> writtenParameters = new HashMap<>();
    private final Set<String> sentinels = new HashSet<>();

    StaticWrites(Map<String, ClassNode> classes) {
        this.classes = classes;
        classes.values()
                .forEach(type -> type.methods.forEach(
                        method -> methods.put(type.name + "." + method.name + method.desc, new Code(type, method))));
    }

    Optional<Found> first() {
        if (classes.values().stream()
                .flatMap(type -> type.fields.stream())
                .noneMatch(field ->
                        (field.access & Opcodes.ACC_STATIC) != 0 && field.value == null && field.desc.length() > 1)) {
            return Optional.empty();
        }
        methods.values().forEach(this::noteSentinels);
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Code code : methods.values()) {
                for (AbstractInsnNode at : code.instructions()) {
                    for (AbstractInsnNode root : writtenRoots(code, at)) {
                        grew |= root instanceof VarInsnNode parameter
                                && writtenParameters
                                        .computeIfAbsent(code, key -> new TreeSet<>())
                                        .add(parameter.var);
                    }
                }
            }
        }
        return methods.values().stream()
                .flatMap(code -> writesIn(code).filter(write -> !runsOnlyAtStartUp(code, new HashSet<>())))
                .findFirst();
    }

    private Stream<Found> writesIn(Code code) {
        boolean onAConstant =
                (code.type().access & Opcodes.ACC_ENUM) != 0 && (code.method().access & Opcodes.ACC_STATIC) == 0;
        return code.instructions().stream()
                .flatMap(at -> writtenRoots(code, at).stream()
                        .filter(root -> root instanceof FieldInsnNode || (onAConstant && ((VarInsnNode) root).var == 0))
                        .map(root -> new Found(
                                code.type(),
                                Bytecode.line(at),
                                root instanceof FieldInsnNode field
                                        ? "the static field " + field.name
                                        : "an enum constant")));
    }

    /** A constant that the code compares by identity, such as an empty node, is passed to methods that spare it. */
    private void noteSentinels(Code code) {
        for (AbstractInsnNode at : code.instructions()) {
            if (at.getOpcode() == Opcodes.IF_ACMPEQ || at.getOpcode() == Opcodes.IF_ACMPNE) {
                Stream.of(0, 1)
                        .flatMap(below -> origins(code, at, below).stream())
                        .filter(origin -> origin.getOpcode() == Opcodes.GETSTATIC)
                        .forEach(origin -> sentinels.add(((FieldInsnNode) origin).name));
            }
        }
    }

    private List<AbstractInsnNode> writtenRoots(Code code, AbstractInsnNode at) {
        Code callee = at instanceof MethodInsnNode call ? resolve(call.owner, call.name + call.desc) : null;
        if (callee != null) {
            int operands =
                    Type.getArgumentCount(callee.method().desc) + (at.getOpcode() == Opcodes.INVOKESTATIC ? 0 : 1);
            return writtenParameters.getOrDefault(callee, Set.of()).stream()
                    .flatMap(index -> root(code, at, operands - 1 - index, 0).stream())
                    .filter(root -> !(root instanceof FieldInsnNode field && sentinels.contains(field.name)))
                    .toList();
        }
        int below = changedOperand(code, at);
        return below < 0 ? List.of() : root(code, at, below, 0).stream().toList();
    }

    private static int changedOperand(Code code, AbstractInsnNode at) {
        if (at.getOpcode() >= Opcodes.IASTORE && at.getOpcode() <= Opcodes.SASTORE) {
            return 2;
        }
        if (at.getOpcode() == Opcodes.PUTFIELD) {
            return fillsACache(code) ? -1 : 1;
        }
        if (!(at instanceof MethodInsnNode call)) {
            return -1;
        }
        int arguments = Type.getArgumentCount(call.desc);
        if (at.getOpcode() != Opcodes.INVOKESTATIC) {
            return HOLDERS.matcher(call.owner).matches()
                            && CHANGES.matcher(call.name).matches()
                    ? arguments
                    : -1;
        }
        String name = call.owner + "." + call.name;
        return name.equals("java/lang/System.arraycopy")
                ? 2
                : CHANGES_FIRST_ARGUMENT.matcher(name).matches() ? arguments - 1 : -1;
    }

    /** A getter that asks whether something is still 0 or null, as a cached hash does. Nobody can see that write. */
    private static boolean fillsACache(Code code) {
        Set<Integer> tests = Set.of(Opcodes.IFEQ, Opcodes.IFNE, Opcodes.IFNULL, Opcodes.IFNONNULL);
        return code.method().desc.startsWith("()")
                && !code.method().desc.endsWith(")V")
                && code.instructions().stream().anyMatch(at -> tests.contains(at.getOpcode()));
    }

    /** The read of a static field, or a load that stands for the parameter with that index. */
    private Optional<AbstractInsnNode> root(Code code, AbstractInsnNode user, int below, int depth) {
        Set<AbstractInsnNode> origins = origins(code, user, below);
        if (origins.size() != 1 || depth > DEEPEST) {
            return Optional.empty();
        }
        AbstractInsnNode origin = origins.iterator().next();
        if (origin instanceof VarInsnNode
                || (origin.getOpcode() == Opcodes.GETSTATIC && classes.containsKey(((FieldInsnNode) origin).owner))) {
            return Optional.of(origin);
        }
        if (origin.getOpcode() == Opcodes.GETFIELD || origin.getOpcode() == Opcodes.AALOAD) {
            return root(code, origin, origin.getOpcode() == Opcodes.AALOAD ? 1 : 0, depth + 1);
        }
        return origin instanceof MethodInsnNode call ? rootOfResult(code, call, depth + 1) : Optional.empty();
    }

    private Optional<AbstractInsnNode> rootOfResult(Code code, MethodInsnNode call, int depth) {
        int last = Type.getArgumentCount(call.desc) - (call.getOpcode() == Opcodes.INVOKESTATIC ? 1 : 0);
        Code callee = resolve(call.owner, call.name + call.desc);
        if (callee == null) {
            boolean part = call.getOpcode() != Opcodes.INVOKESTATIC
                    && HOLDERS.matcher(call.owner).matches()
                    && PARTS.matcher(call.name).matches();
            return part ? root(code, call, last, depth) : Optional.empty();
        }
        List<AbstractInsnNode> returns = callee.instructions().stream()
                .filter(at -> at.getOpcode() == Opcodes.ARETURN)
                .toList();
        return returns.size() != 1
                ? Optional.empty()
                : root(callee, returns.get(0), 0, depth)
                        .flatMap(root -> root instanceof VarInsnNode parameter
                                ? root(code, call, last - parameter.var, depth)
                                : Optional.of(root));
    }

    /** Static initialisers, the constructors of enums, and hidden methods that only these lead to. */
    private boolean runsOnlyAtStartUp(Code code, Set<Code> visited) {
        MethodNode method = code.method();
        if (method.name.equals("<clinit>") || !visited.add(code)) {
            return true;
        }
        if ((method.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0) {
            return false;
        }
        // One that nothing here calls is there for others to call.
        boolean called = methods.values().stream()
                .anyMatch(caller -> caller.instructions().stream().anyMatch(at -> refersTo(at, code)));
        return (called || (method.access & Opcodes.ACC_PRIVATE) != 0)
                && methods.values().stream()
                        .allMatch(caller -> caller.instructions().stream()
                                .filter(at -> refersTo(at, code))
                                // A lambda that is kept in a constant runs later.
                                .allMatch(at -> !(at instanceof InvokeDynamicInsnNode
                                                && at.getNext().getOpcode() == Opcodes.PUTSTATIC)
                                        && runsOnlyAtStartUp(caller, visited)));
    }

    private boolean refersTo(AbstractInsnNode at, Code code) {
        if (at instanceof InvokeDynamicInsnNode lambda) {
            return Arrays.stream(lambda.bsmArgs)
                    .anyMatch(argument -> argument instanceof Handle handle
                            && code.equals(resolve(handle.getOwner(), handle.getName() + handle.getDesc())));
        }
        return at instanceof MethodInsnNode call
                && call.name.equals(code.method().name)
                && call.desc.equals(code.method().desc)
                && (at.getOpcode() == Opcodes.INVOKEVIRTUAL || code.equals(resolve(call.owner, call.name + call.desc)));
    }

    private @Nullable Code resolve(String owner, String signature) {
        ClassNode type = classes.get(owner);
        Code code = methods.get(owner + "." + signature);
        return code != null || type == null ? code : resolve(type.superName, signature);
    }

    private Set<AbstractInsnNode> origins(Code code, AbstractInsnNode at, int below) {
        Frame<SourceValue> frame = frames.computeIfAbsent(code, StaticWrites::analyze)[
                code.method().instructions.indexOf(at)];
        return frame == null ? Set.of() : frame.getStack(frame.getStackSize() - 1 - below).insns;
    }

    private static Frame<SourceValue>[] analyze(Code code) {
        try {
            return new Analyzer<>(new ParameterTracer()).analyze(code.type().name, code.method());
        } catch (AnalyzerException e) {
            throw new Fault("Cannot follow the bytecode of " + code.type().name + "." + code.method().name + ".", e);
        }
    }

    /** Sees through copies and casts, and gives each parameter an origin of its own. */
    private static final class ParameterTracer extends SourceInterpreter {
        private int parameters;

        ParameterTracer() {
            super(Opcodes.ASM9);
        }

        @Override
        public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
            return new SourceValue(type.getSize(), new VarInsnNode(Opcodes.ALOAD, parameters++));
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            return value;
        }

        @Override
        public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
            return instruction.getOpcode() == Opcodes.CHECKCAST ? value : super.unaryOperation(instruction, value);
        }
    }
}
