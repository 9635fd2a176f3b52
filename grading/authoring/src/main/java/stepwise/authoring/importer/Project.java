package stepwise.authoring.importer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where an existing exercise keeps its parts.
 *
 * @param folder what the exercise is named after
 * @param build the folder with its build file and its tests, which their relative paths start from
 * @param stub the source folder that learners get; none if the project holds only its solution
 */
record Project(Path folder, Path build, Optional<Path> stub, Path solution) {
    private static final List<String> SOLUTIONS = List.of(
            ".meta/src/reference/java",
            "src/example/java",
            "src/solution/java",
            "solution/src/main/java",
            "solutions/src/main/java");
    private static final List<String> STARTERS = List.of("starter", "start", "stub", "skeleton", "template", "initial");
    private static final List<String> SOLVED = List.of("solution", "solutions", "complete");
    private static final Set<String> NO_EXERCISES = Set.of("src", "target", "build", "buildSrc", "out", "node_modules");
    private static final int DEEPEST = 8;

    /** The exercise at {@code path}, or all below it. The {@code pack} that they go to is not searched. */
    static List<Project> find(Path path, Path pack) throws IOException {
        List<Project> found = new ArrayList<>();
        search(path, pack, 0, found);
        return found;
    }

    /** The source folder of its tests. */
    Path tests() {
        return first(build, List.of("src/test/java", "src/test", "test", "tests"))
                .orElse(build.resolve("src/test/java"));
    }

    /** Whether it is part of a larger build. */
    boolean isModule() {
        return Stream.of("pom.xml", "settings.gradle", "settings.gradle.kts")
                .map(build::resolveSibling)
                .anyMatch(Files::isRegularFile);
    }

    /** The source folders of the other modules of its build. */
    List<Path> otherModules() throws IOException {
        if (!isModule()) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(build.resolveSibling(""))) {
            return entries.filter(module -> !module.equals(build))
                    .sorted()
                    .flatMap(module ->
                            first(module, SOLUTIONS).or(() -> first(module, List.of("src/main/java"))).stream())
                    .toList();
        }
    }

    private static void search(Path folder, Path pack, int depth, List<Project> found) throws IOException {
        Optional<Project> here = at(folder);
        here.ifPresent(found::add);
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path inner : entries.filter(Files::isDirectory).sorted().toList()) {
                String name = String.valueOf(inner.getFileName());
                boolean isPart = here.isPresent() && (SOLVED.contains(name) || STARTERS.contains(name));
                boolean isOfThePack = inner.equals(pack)
                        || (folder.equals(pack)
                                && Set.of("exercises", "solutions", "tests").contains(name));
                if (depth < DEEPEST
                        && !isPart
                        && !isOfThePack
                        && !name.startsWith(".")
                        && !NO_EXERCISES.contains(name)) {
                    search(inner, pack, depth + 1, found);
                }
            }
        }
    }

    private static Optional<Project> at(Path folder) {
        Optional<Path> starter = first(folder, STARTERS).flatMap(Project::code);
        Optional<Path> solved =
                first(folder, SOLVED).filter(inner -> code(inner).isPresent());
        if (starter.isPresent() && solved.isPresent()) {
            boolean hasTests = Files.isDirectory(solved.get().resolve("src/test"));
            Path build = hasTests ? solved.get() : first(folder, STARTERS).orElseThrow();
            return Optional.of(
                    new Project(folder, build, starter, code(solved.get()).orElseThrow()));
        }
        Optional<Path> code = code(folder);
        return first(folder, SOLUTIONS)
                .filter(solution -> code.isPresent() || !solution.startsWith(solved.orElse(folder.resolve("src/main"))))
                .map(solution -> new Project(folder, folder, code, solution))
                .or(() -> code.map(solution -> new Project(folder, folder, Optional.empty(), solution)));
    }

    /** A plain {@code src} counts only if it holds Java, since it may be a web page's. */
    private static Optional<Path> code(Path project) {
        return first(project, List.of("src/main/java"))
                .or(() -> first(project, List.of("src")).filter(Project::holdsJava));
    }

    private static boolean holdsJava(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.anyMatch(file -> file.toString().endsWith(".java"));
        } catch (IOException | UncheckedIOException unreadable) {
            // Then its row says why.
            return true;
        }
    }

    private static Optional<Path> first(Path folder, List<String> names) {
        return names.stream().map(folder::resolve).filter(Files::isDirectory).findFirst();
    }
}
