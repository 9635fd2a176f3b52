package stepwise.engine.check.design;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import stepwise.engine.base.Cache;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Recent;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;
import stepwise.engine.compile.Compilation;
import stepwise.engine.compile.Javac;
import stepwise.engine.compile.Library;
import stepwise.engine.compile.Problem;
import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.spi.Rule;

/** Compiles and loads a kata's {@code DesignRules}. They are the author's code, and so run in the grader itself. */
final class DeclaredRules {
    private static final Recent<List<Rule>> RECENT = new Recent<>(80);

    private DeclaredRules() {}

    static List<Rule> of(Kata kata, Javac javac) {
        return RECENT.get(
                kata.digest(),
                () -> kata.designRules()
                        .map(source -> load(source, classes(kata, source, javac)))
                        .orElse(List.of()));
    }

    private static Map<String, byte[]> classes(Kata kata, Source source, Javac javac) {
        return Cache.bundle("rules-" + kata.digest(), () -> {
            Compilation compiled = javac.compile(List.of(source), Map.of(), Library.ARCHUNIT);
            if (!compiled.succeeded()) {
                Problem first = compiled.errors().get(0);
                throw new Fault(
                        "The kata is broken: " + source.fileName() + ":" + first.line() + ": " + first.message());
            }
            return compiled.classes();
        });
    }

    private static List<Rule> load(Source source, Map<String, byte[]> classes) {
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
            Constructor<? extends Design> constructor = loader.loadClass(source.className())
                    .asSubclass(Design.class)
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return Rules.of(constructor.newInstance());
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new Fault("The kata is broken: its DesignRules could not be declared: " + e, e);
        }
    }
}
