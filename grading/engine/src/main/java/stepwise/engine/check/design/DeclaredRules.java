package stepwise.engine.check.design;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import stepwise.engine.base.Fault;
import stepwise.engine.catalog.Kata;
import stepwise.engine.compile.Compilation;
import stepwise.engine.compile.CompileCache;
import stepwise.engine.compile.Javac;
import stepwise.engine.compile.Library;
import stepwise.engine.compile.Problem;
import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.spi.Rule;

/** Compiles and loads a kata's {@code DesignRules}. They are the author's code, and so run in the grader itself. */
final class DeclaredRules {
    private static final String CLASS_NAME = ".DesignRules";
    private static final CompileCache<List<Rule>> CACHE =
            new CompileCache<>("rules", 80, DeclaredRules::compile, DeclaredRules::load);

    private DeclaredRules() {}

    static List<Rule> of(Kata kata, Javac javac) {
        return kata.designRules()
                .map(source -> CACHE.get(javac, List.of(source), Map.of()))
                .orElse(List.of());
    }

    private static Map<String, byte[]> compile(CompileCache.Inputs rules) {
        Compilation compiled = rules.compile(Library.ARCHUNIT);
        if (!compiled.succeeded()) {
            Problem first = compiled.errors().get(0);
            throw new Fault(
                    "The kata is broken: " + first.source().fileName() + ":" + first.line() + ": " + first.message());
        }
        return compiled.classes();
    }

    private static List<Rule> load(Map<String, byte[]> classes) {
        ClassLoader loader = new ClassLoader(DeclaredRules.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        try {
            String name = classes.keySet().stream()
                    .filter(each -> each.endsWith(CLASS_NAME))
                    .findFirst()
                    .orElseThrow();
            Constructor<? extends Design> constructor =
                    loader.loadClass(name).asSubclass(Design.class).getDeclaredConstructor();
            constructor.setAccessible(true);
            return Rules.of(constructor.newInstance());
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new Fault("The kata is broken: its DesignRules could not be declared: " + e, e);
        }
    }
}
