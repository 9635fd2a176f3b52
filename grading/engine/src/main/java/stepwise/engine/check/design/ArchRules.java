package stepwise.engine.check.design;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.attempt.Places;
import stepwise.engine.base.Disk;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Text;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.Place;
import stepwise.kit.spi.Rule;

/** Evaluates ArchUnit rules on the learner's bytecode, which is read and never loaded. */
final class ArchRules {
    private static final Pattern LOCATION = Pattern.compile(" ?(?:in )?\\(([^()\\s]+\\.java):(\\d+)\\)");
    private static final Pattern MEMBER = Pattern.compile("\\b[A-Z][\\w$]*\\.([a-zA-Z_][\\w$]*)");
    private static final int MOST_DETAILS = 4;

    static {
        // Reading the JDK's classes takes far longer than the learner's, so only their supertypes are followed.
        ArchConfiguration settings = ArchConfiguration.get();
        settings.setResolveMissingDependenciesFromClassPath(true);
        settings.setProperty("archRule.failOnEmptyShould", "false");
        for (String kind : List.of("MemberTypes", "AccessesToTypes", "AnnotationTypes", "GenericSignatureTypes")) {
            settings.setProperty("import.dependencyResolutionProcess.maxIterationsFor" + kind, "0");
        }
    }

    private final Places places;
    private final Supplier<JavaClasses> classes;

    ArchRules(Attempt attempt) {
        places = new Places(attempt.answer().main());
        classes = Suppliers.memoize(() -> read(attempt.main().classes()));
    }

    Check holds(Rule rule, ArchRule archRule) {
        List<String> faults = archRule.evaluate(classes.get()).getFailureReport().getDetails().stream()
                .distinct()
                .toList();
        if (faults.isEmpty()) {
            return Check.passed(rule.name());
        }
        List<String> others = faults.stream()
                .skip(1)
                .limit(MOST_DETAILS)
                .map(fault -> "also: " + inWords(fault) + " (" + place(fault) + ")")
                .toList();
        return Check.failed(rule.name(), inWords(faults.get(0)), place(faults.get(0)), rule.why())
                .with(Evidence.details(others));
    }

    private static String inWords(String fault) {
        return Text.withoutPackages(LOCATION.matcher(fault).replaceAll(""));
    }

    private Place place(String fault) {
        Matcher location = LOCATION.matcher(fault);
        if (!location.find()) {
            return Place.NOWHERE;
        }
        Place place = places.at("", location.group(1), Integer.parseInt(location.group(2)));
        if (place.line() > 0) {
            return place;
        }
        Matcher member = MEMBER.matcher(inWords(fault));
        Optional<Place> declared = member.find() ? places.declaration(member.group(1)) : Optional.empty();
        return declared.or(() -> places.declaration(location.group(1).replace(".java", "")))
                .orElse(place);
    }

    /** ArchUnit reads only files. They are numbered, because class names may differ in case alone. */
    static JavaClasses read(Map<String, byte[]> classes) {
        try {
            Path folder = Files.createTempDirectory("stepwise-classes");
            try {
                int number = 0;
                for (byte[] bytes : classes.values()) {
                    Files.write(folder.resolve(number++ + ".class"), bytes);
                }
                return requireWhole(new ClassFileImporter().importPath(folder), classes.keySet());
            } finally {
                Disk.discard(folder);
            }
        } catch (IOException e) {
            throw new Fault(
                    "Cannot write to the temporary folder: " + Disk.explain(e) + ". Set TMPDIR to a folder with room.",
                    e);
        }
    }

    /** ArchUnit skips what it cannot read, and every rule holds for a class that is not there. */
    private static JavaClasses requireWhole(JavaClasses read, Set<String> names) {
        for (String name : names) {
            if (!read.contain(name)) {
                throw unreadable(name);
            }
            JavaClass type = read.get(name);
            for (JavaClass parent : Iterables.concat(type.getAllRawSuperclasses(), type.getAllRawInterfaces())) {
                if (!parent.isFullyImported()) {
                    throw unreadable(parent.getName());
                }
            }
        }
        return read;
    }

    private static Fault unreadable(String name) {
        return new Fault("ArchUnit cannot read the class " + name
                + ", so the design rules cannot be checked. Use a JDK from 17 to 25.");
    }
}
