package stepwise.authoring.importer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepwise.engine.base.Text;

/**
 * Finds libraries among those that Maven and Gradle have already downloaded. It downloads nothing.
 *
 * @param maven the local repository
 * @param gradle the folder of its cache that has one folder for each group
 */
public record LocalJars(Path maven, Path gradle) {
    private static final Comparator<Path> BY_VERSION = Comparator.comparing(folder -> Pattern.compile("\\d+")
            .matcher(String.valueOf(folder.getFileName()))
            .replaceAll(number -> "0".repeat(Math.max(0, 12 - number.group().length())) + number.group()));

    public static LocalJars ofThisUser() {
        Path home = Path.of(System.getProperty("user.home"));
        Path gradle = Path.of(System.getenv()
                .getOrDefault("GRADLE_USER_HOME", home.resolve(".gradle").toString()));
        String maven = System.getProperty(
                "maven.repo.local", home.resolve(".m2/repository").toString());
        return new LocalJars(Path.of(maven), gradle.resolve("caches/modules-2/files-2.1"));
    }

    /** @param missing those that are not on this machine */
    record Found(List<Path> jars, List<Dependency> missing) {}

    /** These libraries, and those that they need in turn. Of two versions the nearer one is taken, as Maven does. */
    Found resolve(List<Dependency> wanted) throws IOException {
        Found found = new Found(new ArrayList<>(), new ArrayList<>());
        Set<String> seen = new HashSet<>();
        Queue<Dependency> waiting = new ArrayDeque<>(wanted);
        while (!waiting.isEmpty()) {
            Dependency next = waiting.remove();
            if (!seen.add(next.group() + ":" + next.artifact())) {
                continue;
            }
            // A build may have settled on another version of what it needs only indirectly, and downloaded just that.
            Optional<Path> folder =
                    newest(next, next.version()).or(() -> wanted.contains(next) ? Optional.empty() : newest(next, ""));
            if (folder.isEmpty()) {
                found.missing().add(next);
                continue;
            }
            found.jars().add(file(folder.get(), next, ".jar").orElseThrow());
            Optional<Path> pom = file(folder.get(), next, ".pom");
            String text =
                    pom.isPresent() ? Text.decode(Files.readAllBytes(pom.get())).text() : "";
            Dependency.ofMaven(text).stream()
                    .filter(need -> !need.forTests() && !Dependency.isOurs(need.group()))
                    .forEach(waiting::add);
        }
        return found;
    }

    /** The folder with its jar, among all versions if {@code version} is empty. */
    private Optional<Path> newest(Dependency library, String version) {
        return Stream.of(maven.resolve(library.group().replace('.', '/')), gradle.resolve(library.group()))
                .flatMap(group -> entries(group.resolve(library.artifact())).stream())
                .filter(folder -> version.isEmpty() || folder.endsWith(version))
                .filter(folder -> file(folder, library, ".jar").isPresent())
                .max(BY_VERSION);
    }

    /** Gradle keeps each file in a folder that is named for its checksum. */
    private static Optional<Path> file(Path version, Dependency library, String ending) {
        String name = library.artifact() + "-" + version.getFileName() + ending;
        return Stream.concat(Stream.of(version), entries(version).stream())
                .map(folder -> folder.resolve(name))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException notThere) {
            return List.of();
        }
    }
}
