package stepwise.authoring.importer;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An exercise's tests: with their disabled ones enabled, and cut down to an example. */
final class TestSources {
    private static final Set<String> DISABLING = Set.of("Disabled", "Ignore");
    private static final Set<String> TESTS = Set.of("Test", "ParameterizedTest", "RepeatedTest", "TestFactory");

    private final Map<String, String> written;

    TestSources(Map<String, String> written) {
        this.written = written;
    }

    /** @param names of the tests that were enabled, each as {@code Class.method} */
    record Enabled(Map<String, String> sources, List<String> names) {}

    /** Those named in {@code but} keep an annotation of their own. */
    Enabled enableAll(Set<String> but) {
        Map<String, String> sources = new TreeMap<>();
        List<String> names = new ArrayList<>();
        written.forEach((path, text) -> {
            EditedSource source = new EditedSource(text);
            source.types().forEach(type -> enable(source, type, false, but, names));
            sources.put(path, source.result());
        });
        return new Enabled(sources, names);
    }

    /** The first test, with what it uses; nothing if it is the only one. */
    static Map<String, String> example(Map<String, String> tests) {
        Map<String, String> helpers = new TreeMap<>();
        Map<String, EditedSource> withTests = new TreeMap<>();
        int count = 0;
        for (Map.Entry<String, String> file : tests.entrySet()) {
            EditedSource source = new EditedSource(file.getValue());
            int inFile = source.types().stream()
                    .mapToInt(type -> testsIn(type).size())
                    .sum();
            count += inFile;
            if (inFile == 0) {
                helpers.put(file.getKey(), file.getValue());
            } else {
                withTests.put(file.getKey(), source);
            }
        }
        if (count < 2) {
            return Map.of();
        }
        Map.Entry<String, EditedSource> first = withTests.entrySet().iterator().next();
        EditedSource source = first.getValue();
        MethodTree kept = source.types().stream()
                .flatMap(type -> testsIn(type).stream())
                .findFirst()
                .orElseThrow();
        keepOnly(kept, source, source.types());
        String text = withoutUnusedMembers(source.result());
        Map<String, String> example = new TreeMap<>(Names.usedBy(List.of(text), helpers));
        example.put(first.getKey(), text);
        return example;
    }

    private static void enable(
            EditedSource source, ClassTree type, boolean inDisabled, Set<String> but, List<String> names) {
        List<AnnotationTree> ofType = EditedSource.annotations(type.getModifiers(), DISABLING);
        ofType.forEach(source::removeAnnotation);
        boolean disabled = inDisabled || !ofType.isEmpty();
        for (MethodTree method : EditedSource.only(MethodTree.class, type.getMembers())) {
            String name = type.getSimpleName() + "." + method.getName();
            List<AnnotationTree> own = EditedSource.annotations(method.getModifiers(), DISABLING);
            if (isTest(method) && (own.isEmpty() ? disabled : !but.contains(name))) {
                own.forEach(source::removeAnnotation);
                names.add(name);
            }
        }
        EditedSource.only(ClassTree.class, type.getMembers())
                .forEach(nested -> enable(source, nested, disabled, but, names));
    }

    private static void keepOnly(MethodTree kept, EditedSource source, List<? extends Tree> members) {
        for (Tree member : members) {
            if (member instanceof ClassTree type && testsIn(type).contains(kept)) {
                keepOnly(kept, source, type.getMembers());
            } else if ((member instanceof ClassTree type && !testsIn(type).isEmpty())
                    || (member instanceof MethodTree method && isTest(method) && !method.equals(kept))) {
                source.removeMember(member);
            }
        }
    }

    /** They may hold the input of the tests that are gone. */
    private static String withoutUnusedMembers(String text) {
        EditedSource source = new EditedSource(text);
        List<String> words = Names.wordsIn(text);
        Predicate<CharSequence> unused =
                name -> words.stream().filter(word -> word.contentEquals(name)).count() == 1;
        source.types().stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> (member instanceof MethodTree method
                                && method.getModifiers().getAnnotations().isEmpty()
                                && unused.test(method.getName()))
                        || (member instanceof VariableTree field
                                && field.getModifiers().getAnnotations().isEmpty()
                                && unused.test(field.getName())))
                .forEach(source::removeMember);
        String rest = source.result();
        return rest.equals(text) ? text : withoutUnusedMembers(rest);
    }

    private static List<MethodTree> testsIn(ClassTree type) {
        return type.getMembers().stream()
                .flatMap(member -> member instanceof ClassTree nested
                        ? testsIn(nested).stream()
                        : member instanceof MethodTree method && isTest(method)
                                ? Stream.of(method)
                                : Stream.<MethodTree>empty())
                .toList();
    }

    private static boolean isTest(MethodTree method) {
        return !EditedSource.annotations(method.getModifiers(), TESTS).isEmpty();
    }
}
