package stepwise.engine.attempt;

import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import stepwise.engine.catalog.Kata;
import stepwise.engine.compile.Bytecode;
import stepwise.engine.compile.Compilation;
import stepwise.engine.compile.CompileCache;
import stepwise.engine.compile.Javac;
import stepwise.engine.compile.Library;
import stepwise.engine.compile.Problem;
import stepwise.engine.result.Dimension;
import stepwise.engine.sandbox.Guests;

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

    /** A class's name tells its dimension. Those that end otherwise, as in an existing exercise, are correctness. */
    List<String> classesOf(Dimension dimension) {
        return runnable(nodes).stream()
                .filter(name -> {
                    String outer = name.split("\\$", -1)[0];
                    return dimension
                            == (outer.endsWith("CostTest")
                                    ? Dimension.COMPLEXITY
                                    : outer.endsWith("DesignTest") ? Dimension.DESIGN : Dimension.CORRECTNESS);
                })
                .toList();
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
