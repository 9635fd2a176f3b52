package stepwise.engine.attempt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.TraceSignatureVisitor;
import stepwise.engine.compile.Bytecode;
import stepwise.engine.compile.Problem;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.Place;

/** Explains why the hidden tests do not compile against the learner's classes. */
final class Mismatch {
    private static final String NAME = "the hidden tests can call your code";
    private static final String WHY =
            "you may widen the stub's signatures, but every call that the stub accepts has to stay legal";

    private static final int MOST_SUSPECTS = 3;

    private final Map<String, ClassNode> stub;
    private final Map<String, ClassNode> reference;
    private final Map<String, ClassNode> learner;
    private final Places places;

    Mismatch(Map<String, byte[]> stub, Map<String, byte[]> reference, Map<String, byte[]> learner, Places places) {
        this.stub = Bytecode.readAll(stub);
        this.reference = Bytecode.readAll(reference);
        this.learner = Bytecode.readAll(learner);
        this.places = places;
    }

    List<Check> explain(List<Problem> errors) {
        List<Check> suspects = missingTypes();
        if (suspects.isEmpty()) {
            suspects = changedMethods(errors.stream()
                    .map(error -> error.source().line(error.line()))
                    .collect(Collectors.joining("\n")));
        }
        if (suspects.isEmpty()) {
            suspects = List.of(failed(
                    "expected the types and signatures of the task, found something that its callers cannot use",
                    Place.NOWHERE));
        }
        Problem first = errors.get(0);
        List<String> javac = first.message().lines().limit(4).map(String::strip).toList();
        List<Check> checks = new ArrayList<>(suspects);
        checks.set(
                0,
                checks.get(0)
                        .with(new Evidence(
                                List.of(first.source().line(first.line()).strip()),
                                "",
                                "",
                                List.of("javac, on the first call that fails: " + String.join("; ", javac)),
                                List.of(),
                                List.of(),
                                "",
                                List.of())));
        return checks;
    }

    /** The stub's public types that the task keeps. */
    private Stream<ClassNode> promised() {
        return stub.values().stream()
                .filter(type -> (type.access & Opcodes.ACC_PUBLIC) != 0 && reference.containsKey(type.name));
    }

    private List<Check> missingTypes() {
        return promised()
                .filter(type -> !learner.containsKey(type.name))
                .filter(type -> promised()
                        .noneMatch(outer -> type.name.startsWith(outer.name + "$") && !learner.containsKey(outer.name)))
                .map(this::missing)
                .toList();
    }

    private Check missing(ClassNode type) {
        String expected = "expected a type " + type.name.replace('/', '.').replace('$', '.');
        Optional<String> miscased = learner.keySet().stream()
                .filter(type.name::equalsIgnoreCase)
                .map(Bytecode::simpleName)
                .findFirst();
        if (miscased.isPresent()) {
            return failed(
                    expected + ", found " + miscased.get() + ", which differs in upper and lower case; rename it to "
                            + Bytecode.simpleName(type.name),
                    places.declaration(miscased.get()).orElse(Place.NOWHERE));
        }
        String others = learner.keySet().stream()
                .filter(name -> !name.contains("$") && !stub.containsKey(name) && !type.name.contains("$"))
                .map(Bytecode::simpleName)
                .limit(MOST_SUSPECTS)
                .collect(Collectors.joining(", "));
        return failed(expected + ", found " + (others.isEmpty() ? "none" : "only " + others), Place.NOWHERE);
    }

    /** Those that the refused calls name, if there are any; a bad signature can also show only in a later call. */
    private List<Check> changedMethods(String refusedCalls) {
        List<Check> named = new ArrayList<>();
        List<Check> others = new ArrayList<>();
        promised().forEach(owner -> {
            String type = Bytecode.simpleName(owner.name);
            ClassNode found = Objects.requireNonNull(learner.get(owner.name));
            for (MethodNode method : owner.methods) {
                if ((method.access & Opcodes.ACC_PUBLIC) != 0 && isChanged(owner, method, found)) {
                    (refusedCalls.matches("(?s).*\\b" + Pattern.quote(name(type, method)) + "\\b.*") ? named : others)
                            .add(changed(type, method, found));
                }
            }
        });
        return (named.isEmpty() ? others : named).stream().limit(MOST_SUSPECTS).toList();
    }

    /** Whether the task keeps this method, and the learner has it neither as the stub nor as the reference does. */
    private boolean isChanged(ClassNode owner, MethodNode method, ClassNode found) {
        List<String> ideal = overloads(Objects.requireNonNull(reference.get(owner.name)), method.name).stream()
                .filter(each -> (each.access & Opcodes.ACC_PUBLIC) != 0
                        && Type.getArgumentCount(each.desc) == Type.getArgumentCount(method.desc))
                .map(Mismatch::outline)
                .toList();
        return !ideal.isEmpty()
                && overloads(found, method.name).stream()
                        .map(Mismatch::outline)
                        .noneMatch(theirs -> theirs.equals(outline(method)) || ideal.contains(theirs));
    }

    /** The signature, whatever its type variables are called and bounded by. */
    private static String outline(MethodNode method) {
        return describe("", method).replaceAll("\\b[A-Z]\\b( extends \\w+(?=[,>]))?", "T");
    }

    private Check changed(String type, MethodNode expected, ClassNode found) {
        List<MethodNode> namesakes = overloads(found, expected.name);
        List<MethodNode> alike = namesakes.stream()
                .filter(each -> Type.getArgumentCount(each.desc) == Type.getArgumentCount(expected.desc))
                .toList();
        String theirs = namesakes.isEmpty()
                ? "nothing of that name in " + type
                : (alike.isEmpty() ? namesakes : alike)
                        .stream().map(each -> "`" + describe(type, each) + "`").collect(Collectors.joining(" and "));
        Place place = (expected.name.equals("<init>") ? places.constructor(type) : places.declaration(expected.name))
                .or(() -> places.declaration(type))
                .orElse(Place.NOWHERE);
        return failed("expected `" + describe(type, expected) + "` or something wider, found " + theirs, place);
    }

    private static Check failed(String message, Place place) {
        return Check.failed(NAME, message, place, WHY);
    }

    private static List<MethodNode> overloads(ClassNode type, String name) {
        return type.methods.stream()
                .filter(method -> method.name.equals(name) && (method.access & Opcodes.ACC_SYNTHETIC) == 0)
                .toList();
    }

    private static String name(String type, MethodNode method) {
        return method.name.equals("<init>") ? type : method.name;
    }

    private static String describe(String type, MethodNode method) {
        TraceSignatureVisitor trace = new TraceSignatureVisitor(0);
        new SignatureReader(method.signature == null ? method.desc : method.signature).accept(trace);
        String declaration = trace.getDeclaration();
        int open = declaration.indexOf('(');
        String result = trace.getReturnType().isEmpty() ? "Object" : trace.getReturnType();
        String thrown = method.exceptions.stream().map(Bytecode::simpleName).collect(Collectors.joining(", "));
        String[] parts = {
            (method.access & Opcodes.ACC_PRIVATE) != 0 ? "private" : "",
            (method.access & Opcodes.ACC_STATIC) != 0 ? "static" : "",
            declaration.substring(0, open),
            method.name.equals("<init>") ? "" : result,
            name(type, method) + declaration.substring(open),
            thrown.isEmpty() ? "" : "throws " + thrown
        };
        return Arrays.stream(parts)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "))
                .replaceAll("(?:\\w+[.$])+(?=\\w)", "");
    }
}
