package stepwise.authoring.importer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Disk;

/** The pack that exercises are imported into. Files are only ever added to it. */
final class PackFolder {
    private final Path root;
    private final Map<String, byte[]> promised = new HashMap<>();

    PackFolder(Path root) {
        this.root = root;
    }

    boolean has(String id) {
        return Files.exists(root.resolve(Draft.settingsPath(id)), LinkOption.NOFOLLOW_LINKS);
    }

    /** Katas share a jar, unless they have different ones of one name. */
    synchronized String placeFor(String jarName, byte[] jar) throws IOException {
        String path = "lib/" + jarName;
        boolean free = fits(path, jar) && Arrays.equals(jar, promised.computeIfAbsent(path, key -> jar));
        return free ? path : "lib/" + new Digest().add(jar).hex() + "/" + jarName;
    }

    /**
     * Writes all of them, or none and returns the one that is in the way. A file that is there with the same content is
     * not, so an import that was cut short can be run again.
     */
    synchronized Optional<String> add(Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (!fits(file.getKey(), file.getValue())) {
                return Optional.of(file.getKey());
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (!Files.exists(root.resolve(file.getKey()))) {
                Disk.writeAtomically(root.resolve(file.getKey()), file.getValue());
            }
        }
        return Optional.empty();
    }

    private boolean fits(String path, byte[] content) throws IOException {
        Path file = root.resolve(path);
        return !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                || (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content));
    }
}
