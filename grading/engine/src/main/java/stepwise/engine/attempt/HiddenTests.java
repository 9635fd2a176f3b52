package stepwise.engine.attempt;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import stepwise.engine.catalog.Kata;
import stepwise.engine.compile.Bytecode;
import stepwise.engine.compile.Compilation;
import stepwise.engine.compile.CompileCache;
import stepwise.engine.compile.Javac;
import stepwise.engine.compile.Library;
import stepwise.engine.compile.Problem;
import stepwise.engine.result.Dimension;
import stepwise.engine.sandbox.Guests;
import stepwise.engine.sandbox.SuiteResult;
import stepwise.worker.wire.Event;

/**
 * A kata's hidden tests, compiled against one API shape and ready for the worker.
 *
 * @param errors why they did not compile, if they did not
 */
record HiddenTests(Map<String, byte[]> metered, Map<String, ClassNode> nodes, List<Problem> errors) {
    private static final CompileCache<HiddenTests> CACHE = new CompileCache<>(
            "hidden",
            24,
            inputs -> Guests.trusted(inputs.compile(Library.KIT).classes()),
            metered -> of(metered, List.of()));

    static HiddenTests compile(Kata kata, Map<String, byte[]> main, Javac javac) {
        HiddenTests cached = CACHE.get(javac, kata.hiddenTests(), main);
        if (!cached.metered.isEmpty()) {
            return cached;
        }
        // The cache holds only that they do not compile. A learner is refused on the word of javac on their own
        // classes.
        Compilation compiled = javac.compile(kata.hiddenTests(), main, Library.KIT);
        return of(Guests.trusted(compiled.classes()), compiled.errors());
    }

    private static HiddenTests of(Map<String, byte[]> metered, List<Problem> errors) {
        return new HiddenTests(metered, Bytecode.readAll(metered), errors);
    }

    List<String> classesOf(Kata kata, Dimension dimension) {
        return runnable(nodes).stream()
                .filter(name -> dimensionOf(kata, name) == dimension)
                .toList();
    }

    /** The tests of a dimension that did not run, each with the reason. */
    List<String> unrun(Kata kata, Dimension dimension, SuiteResult result) {
        List<ClassNode> types = nodes.values().stream()
                .filter(type -> (type.access & Opcodes.ACC_ABSTRACT) == 0 && dimensionOf(kata, type.name) == dimension)
                .toList();
        return Stream.concat(
                        result.tests().stream()
                                .filter(test -> test.status() == Event.Status.SKIPPED)
                                .map(test -> name(TestReport.className(test), TestReport.methodName(test))
                                        + ": it is disabled"),
                        PassedOver.among(types, result).stream()
                                .map(test -> name(test.type().name, test.method().name) + ": " + test.why()))
                .sorted()
                .toList();
    }

    /** Whether they play the user of a program, who starts it anew each time. */
    boolean feedStandardInput() {
        return nodes.values().stream()
                .flatMap(type -> type.methods.stream())
                .flatMap(method -> Stream.of(method.instructions.toArray()))
                .anyMatch(at -> at instanceof MethodInsnNode call
                        && call.name.equals("setIn")
                        && call.owner.equals("java/lang/System"));
    }

    private static String name(String className, String method) {
        return Bytecode.simpleName(className) + "." + method;
    }

    /** A class's name tells its dimension. Those that end otherwise, as in an existing exercise, are correctness. */
    private static Dimension dimensionOf(Kata kata, String className) {
        String outer = Bytecode.simpleName(className.split("\\$", -1)[0]);
        if (kata.about().correctnessTests().contains(outer)) {
            return Dimension.CORRECTNESS;
        }
        return outer.endsWith("CostTest")
                ? Dimension.COMPLEXITY
                : outer.endsWith("DesignTest") ? Dimension.DESIGN : Dimension.CORRECTNESS;
    }

    /** The classes that JUnit should look at. It finds inner ones by itself, but not static ones. */
    static List<String> runnable(Map<String, ClassNode> nodes) {
        return nodes.values().stream()
                .filter(type -> (type.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_SYNTHETIC)) == 0)
                .filter(type -> type.innerClasses.stream()
                        .noneMatch(inner -> inner.name.equals(type.name)
                                && (inner.outerName == null
                                        || (inner.access & Opcodes.ACC_STATIC) == 0
                                        || type.methods.stream()
                                                .allMatch(method -> method.visibleAnnotations == null))))
                .map(type -> type.name.replace('/', '.'))
                .toList();
    }
}
