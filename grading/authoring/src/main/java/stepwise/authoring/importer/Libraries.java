package stepwise.authoring.importer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepwise.engine.base.Text;

/** Gives a draft the jars without which it does not compile, and no others: what learners may call is not guarded. */
final class Libraries {
    /** These make classes as they run, for which AssertJ needs a library that the grader leaves out. */
    private static final Pattern NEEDS_WHOLE_ASSERTJ =
            Pattern.compile("org\\.assertj\\.[\\w.]*(Soft|Assumptions)|\\bSoftAssertions\\b");

    private final Draft draft;
    private final LocalJars local;
    private final PackFolder pack;
    private final List<Dependency> declared = new ArrayList<>();
    private final List<Path> held;
    private final Set<Dependency> missing = new LinkedHashSet<>();

    Libraries(Draft draft, Project project, ProjectFiles files, LocalJars local, PackFolder pack) throws IOException {
        this.draft = draft;
        this.local = local;
        this.pack = pack;
        held = files.jars().stream()
                .filter(jar -> !Dependency.isOurs(String.valueOf(jar.getFileName())))
                .toList();
        // A module may leave its libraries to the build file above it.
        for (Path folder : List.of(project.build(), project.build().resolveSibling(""))) {
            declared.addAll(Dependency.ofMaven(buildFile(folder, "pom.xml")));
            declared.addAll(Dependency.ofGradle(
                    buildFile(folder, "build.gradle") + "\n" + buildFile(folder, "build.gradle.kts")));
        }
    }

    /** Returns why it still does not compile, and what to do. */
    Optional<String> supply(Trial trial) throws IOException {
        if (trial.solutionError().isPresent()) {
            add(draft.jars, library -> !library.forTests() && !Dependency.isOurs(library.group()), held);
        }
        boolean lacksSome = trial.compileError().isPresent();
        boolean lacksAssertJ = draft.tests.values().stream()
                .anyMatch(text -> NEEDS_WHOLE_ASSERTJ.matcher(text).find());
        add(
                draft.testJars,
                library -> Dependency.isOurs(library.group())
                        ? lacksAssertJ && library.artifact().equals("assertj-core")
                        : lacksSome,
                lacksSome ? held : List.of());
        Optional<String> error = trial.compileError();
        return error.map(cause -> cause
                + (missing.isEmpty()
                        ? " Mend that, or put the jar that it lacks into the exercise's lib folder, and import it again."
                        : " " + howToFetch()
                                + ", or put the jars into the exercise's lib folder. Then import it again."));
    }

    /** For a solution that compiles and still fails; empty if no library is missing. */
    Optional<String> stillMissing() {
        return missing.isEmpty() ? Optional.empty() : Optional.of(howToFetch() + ".");
    }

    private String howToFetch() {
        return "Its build needs what this machine has not downloaded: run "
                + missing.stream()
                        .map(library -> "`mvn dependency:get -Dartifact=" + library.coordinates() + "`")
                        .collect(Collectors.joining(" and "));
    }

    private void add(Map<String, byte[]> target, Predicate<Dependency> wanted, List<Path> more) throws IOException {
        LocalJars.Found found = local.resolve(declared.stream().filter(wanted).toList());
        missing.addAll(found.missing());
        for (Path jar : Stream.concat(more.stream(), found.jars().stream()).toList()) {
            byte[] bytes = Files.readAllBytes(jar);
            String path = pack.placeFor(String.valueOf(jar.getFileName()), bytes);
            if (!draft.jars.containsKey(path)) {
                target.put(path, bytes);
            }
        }
    }

    private static String buildFile(Path folder, String name) throws IOException {
        return Files.isRegularFile(folder.resolve(name))
                ? Text.decode(Files.readAllBytes(folder.resolve(name))).text()
                : "";
    }
}
