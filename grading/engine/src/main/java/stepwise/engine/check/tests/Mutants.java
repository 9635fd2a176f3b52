package stepwise.engine.check.tests;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitest.bytecode.analysis.ClassTree;
import org.pitest.bytecode.analysis.MethodTree;
import org.pitest.classinfo.ClassHash;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassPath;
import org.pitest.classpath.CodeSource;
import org.pitest.mutationtest.build.CompoundInterceptorFactory;
import org.pitest.mutationtest.build.MutationInterceptor;
import org.pitest.mutationtest.config.PluginServices;
import org.pitest.mutationtest.config.ReportOptions;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;
import org.pitest.plugin.FeatureSetting;
import org.pitest.plugin.ToggleStatus;
import org.pitest.util.Log;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.base.Source;
import stepwise.engine.result.Place;

/** Asks PIT for the mutants of the learner's classes: its default mutators, through its default filters. */
public final class Mutants {
    /** These filters go by annotations, with which a learner could excuse any code from being tested. */
    private static final List<String> OPT_OUTS = List.of("FANN", "lombok");

    private static final Supplier<CompoundInterceptorFactory> FILTERS = Suppliers.memoize(() -> {
        Log.getLogger().setLevel(Level.OFF);
        return new CompoundInterceptorFactory(
                OPT_OUTS.stream()
                        .map(name -> new FeatureSetting(name, ToggleStatus.DEACTIVATE, Map.of()))
                        .toList(),
                new ArrayList<>(PluginServices.makeForLoader(Mutants.class.getClassLoader())
                        .findInterceptors()));
    });

    private Mutants() {}

    /** In the order of their lines. */
    public static List<Mutant> of(Attempt attempt) {
        Code code = new Code(attempt.main().classes());
        Mutater mutater = new GregorMutater(code, method -> true, Mutator.newDefaults());
        MutationInterceptor filters =
                FILTERS.get().createInterceptor(new ReportOptions(), null, code, null, code, null);
        filters.initialise(code);
        List<Mutant> mutants = new ArrayList<>();
        attempt.main().classes().forEach((name, bytes) -> {
            Collection<MutationDetails> found = mutater.findMutations(ClassName.fromString(name));
            if (!found.isEmpty()) {
                ClassTree tree = ClassTree.fromBytes(bytes);
                filters.begin(tree);
                filters.intercept(found, mutater)
                        .forEach(details -> mutants.add(mutant(attempt, tree, details, mutater)));
                filters.end();
            }
        });
        mutants.sort(
                Comparator.<Mutant, String>comparing(mutant -> mutant.place().file())
                        .thenComparing(mutant -> mutant.place().line())
                        .thenComparing(Mutant::change));
        return mutants;
    }

    private static Mutant mutant(Attempt attempt, ClassTree tree, MutationDetails details, Mutater mutater) {
        String className = tree.name().asJavaName();
        MethodTree method = tree.method(details.getId().getLocation()).orElseThrow();
        Optional<Source> source = attempt.places().source(className, details.getFilename());
        int line = details.getLineNumber();
        return new Mutant(
                className,
                source.map(file -> new Place(file.path(), line)).orElse(Place.NOWHERE),
                source.map(file -> file.line(line).strip()).orElse(""),
                inWords(details.getDescription()),
                new Instruction(
                        tree.rawNode(), method.rawNode(), method.instructions().get(details.getInstructionIndex())),
                Suppliers.memoize(() -> {
                    synchronized (mutater) {
                        return attempt.guard(
                                className, mutater.getMutation(details.getId()).getBytes());
                    }
                }));
    }

    private static String inWords(String description) {
        String words = description
                .replaceAll(" for \\S+::\\S+$", "")
                .replaceAll("(?:\\w+[/$])+(?=\\w+::)", "")
                .replace("::", ".")
                .replace("&quot;", "\"")
                .replace("changed conditional boundary", "changed conditional boundary (such as < to <=)");
        return Character.toLowerCase(words.charAt(0)) + words.substring(1);
    }

    /** The learner's classes, and behind them the JDK's, whose supertypes PIT needs for stack frames. */
    private record Code(Map<String, byte[]> classes) implements CodeSource {
        @Override
        public Optional<byte[]> getBytes(String name) {
            byte[] own = classes.get(name.replace('/', '.'));
            if (own != null) {
                return Optional.of(own);
            }
            try (InputStream in =
                    ClassLoader.getPlatformClassLoader().getResourceAsStream(name.replace('.', '/') + ".class")) {
                return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public Stream<ClassTree> codeTrees() {
            return classes.values().stream().map(ClassTree::fromBytes);
        }

        @Override
        public Set<ClassName> getCodeUnderTestNames() {
            return classes.keySet().stream().map(ClassName::fromString).collect(Collectors.toSet());
        }

        @Override
        public Optional<byte[]> fetchClassBytes(ClassName name) {
            return getBytes(name.asJavaName());
        }

        @Override
        public Set<ClassName> getTestClassNames() {
            return Set.of();
        }

        @Override
        public Stream<ClassTree> testTrees() {
            return Stream.empty();
        }

        @Override
        public ClassPath getClassPath() {
            return new ClassPath(List.of());
        }

        @Override
        public Optional<ClassName> findTestee(String name) {
            return Optional.empty();
        }

        @Override
        public Optional<ClassHash> fetchClassHash(ClassName name) {
            return Optional.empty();
        }

        @Override
        public Collection<ClassHash> fetchClassHashes(Collection<ClassName> names) {
            return List.of();
        }
    }
}
