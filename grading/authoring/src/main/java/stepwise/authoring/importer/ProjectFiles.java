package stepwise.authoring.importer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepwise.engine.base.Disk;
import stepwise.engine.base.JavaScanner;
import stepwise.engine.base.Text;

/** Reads an exercise's sources and data. Sources are by their paths from a source folder. */
final class ProjectFiles {
    private static final Pattern TEST = Pattern.compile(
            "@\\s*(?:[\\w.]+\\.)?(?:Test|ParameterizedTest|RepeatedTest|TestFactory)\\b|extends\\s+[\\w.]*TestCase\\b");
    /** What git writes for a link where the system has none. */
    private static final Pattern LINK_AS_TEXT = Pattern.compile("\\.\\./[\\w./-]+\\.java");

    private static final Set<String> BUILD_OUTPUT = Set.of("target", "build", "out");

    private final Project project;
    private final Path boundary;
    private final Consumer<String> remarks;
    private final Map<String, String> stub = new TreeMap<>();
    private final Map<String, String> borrowed = new TreeMap<>();
    private final Map<String, String> solution;
    private final Map<String, String> tests;

    /** No link is followed out of {@code boundary}, so that nothing of this machine's slips into a pack. */
    ProjectFiles(Project project, Path boundary, Consumer<String> remarks) throws IOException {
        this.project = project;
        this.boundary = boundary.toRealPath();
        this.remarks = remarks;
        tests = sources(project.tests());
        solution = code(project.solution());
        if (project.stub().isPresent()) {
            stub.putAll(code(project.stub().get()));
        }
        stub.values().removeIf(text -> Names.typesIn(text).isEmpty());
        // A solution need not repeat the classes that are handed out complete.
        Map<String, String> given = new TreeMap<>(stub);
        Set<String> solved = solution.values().stream()
                .flatMap(text -> Names.typesIn(text).stream())
                .collect(Collectors.toSet());
        given.values().removeIf(text -> solved.contains(Names.typesIn(text).get(0)));
        given.keySet().removeAll(solution.keySet());
        solution.putAll(Names.usedBy(
                Stream.concat(solution.values().stream(), tests.values().stream())
                        .toList(),
                given));
        borrowFromOtherModules();
    }

    /** The classes of other modules that it uses. They are part of the solution, and are handed out complete. */
    Map<String, String> borrowed() {
        return borrowed;
    }

    Map<String, String> stub() {
        return stub;
    }

    Map<String, String> solution() {
        return solution;
    }

    Map<String, String> tests() {
        return tests;
    }

    /** All under {@code src} that is no source, and what else of the project its code names. */
    Map<String, byte[]> data() throws IOException {
        String code = String.join("\n", solution.values()) + String.join("\n", tests.values());
        Map<String, byte[]> data = new TreeMap<>();
        try (Stream<Path> entries = Files.list(project.build())) {
            for (Path entry : entries.toList()) {
                String name = String.valueOf(entry.getFileName());
                boolean isNamed = Pattern.compile("\"(\\.?/)?" + Pattern.quote(name) + "[\"/\\\\]")
                        .matcher(code)
                        .find();
                if ((isNamed || name.equals("src") || project.tests().equals(entry)) && !BUILD_OUTPUT.contains(name)) {
                    for (Path file : files(entry)) {
                        String path = Disk.relative(project.build(), file);
                        if (!path.matches(".*\\.(java|class)") && !("/" + path).contains("/.")) {
                            data.put(path, Files.readAllBytes(file));
                        }
                    }
                }
            }
        }
        BUILD_OUTPUT.stream()
                .filter(name -> code.contains("\"" + name + "/"))
                .forEach(name -> data.put(
                        name + "/README.txt", "The tests write to this folder.\n".getBytes(StandardCharsets.UTF_8)));
        return data;
    }

    /** Empty if there is no such file. */
    String text(Path file) throws IOException {
        return Files.isRegularFile(file) && isInside(file)
                ? Text.decode(Files.readAllBytes(file)).text()
                : "";
    }

    boolean isImported(Path folder) throws IOException {
        return folder.toRealPath().startsWith(boundary);
    }

    /** Those that the project holds itself. */
    List<Path> jars() throws IOException {
        List<Path> jars = new ArrayList<>();
        for (String name : List.of("lib", "libs")) {
            files(project.build().resolve(name)).stream()
                    .filter(file -> file.toString().endsWith(".jar"))
                    .forEach(jars::add);
        }
        return jars;
    }

    private void borrowFromOtherModules() throws IOException {
        List<String> own = Stream.concat(solution.values().stream(), tests.values().stream())
                .toList();
        Set<String> packages = Names.packagesOf(own);
        Set<String> lacking = Names.packagesImportedBy(own);
        lacking.removeIf(name -> packages.contains(name) || name.matches("javax?\\..*") || Dependency.isOurs(name));
        if (lacking.isEmpty()) {
            return;
        }
        Map<String, String> others = new TreeMap<>();
        for (Path module : project.otherModules()) {
            if (isImported(module)) {
                sources(module).forEach(others::putIfAbsent);
            }
        }
        others.keySet().removeAll(solution.keySet());
        for (int known = -1; known < borrowed.size(); ) {
            known = borrowed.size();
            Map<String, String> imported = new TreeMap<>(others);
            imported.values().removeIf(text -> !lacking.containsAll(Names.packagesOf(List.of(text))));
            borrowed.putAll(Names.usedBy(own, imported));
            lacking.addAll(Names.packagesImportedBy(borrowed.values()));
        }
        if (!borrowed.isEmpty()) {
            solution.putAll(borrowed);
            remarks.accept("The stub holds, complete, what it uses of other modules: "
                    + String.join(", ", borrowed.keySet()) + ".");
        }
    }

    /** Tests that lie among the code are moved to the tests. */
    private Map<String, String> code(Path root) throws IOException {
        Map<String, String> code = sources(root);
        code.keySet()
                .removeIf(path -> root.resolve(path).startsWith(project.tests())
                        || (!root.equals(project.solution())
                                && root.resolve(path).startsWith(project.solution())));
        code.entrySet().removeIf(file -> {
            boolean isTest = TEST.matcher(JavaScanner.codeOnly(file.getValue())).find();
            if (isTest) {
                tests.putIfAbsent(file.getKey(), file.getValue());
            }
            return isTest;
        });
        return code;
    }

    private Map<String, String> sources(Path root) throws IOException {
        Map<String, String> sources = new TreeMap<>();
        for (Path file : files(root)) {
            String path = Disk.relative(root, file);
            if (path.endsWith(".java") && !path.endsWith("-info.java") && !("/" + path).contains("/.")) {
                String text = text(file);
                sources.put(
                        path,
                        LINK_AS_TEXT.matcher(text.strip()).matches() ? text(file.resolveSibling(text.strip())) : text);
            }
        }
        return sources;
    }

    private List<Path> files(Path root) throws IOException {
        if (!Files.exists(root) || !isInside(root)) {
            return List.of();
        }
        List<Path> files = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
                if (isInside(file)) {
                    files.add(file);
                }
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        return files;
    }

    private boolean isInside(Path path) throws IOException {
        Path real = path.toRealPath();
        boolean inside =
                real.startsWith(boundary) || real.startsWith(project.folder().toRealPath());
        if (!inside) {
            remarks.accept(
                    "Left out " + Disk.relative(project.folder(), path) + ": it links to outside the imported folder.");
        }
        return inside;
    }
}
