package stepwise.worker;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import stepwise.worker.wire.Setup;

/** The folder that relative paths start from. It is this worker's alone, and each job finds only its own files there. */
final class WorkingFolder {
    private static final File HERE = new File("").getAbsoluteFile();

    private WorkingFolder() {}

    static void holdOnly(Map<String, byte[]> files) throws IOException {
        if (!HERE.getName().startsWith(Setup.WORKING_FOLDER)) {
            throw new IOException(HERE + " is not a worker's own folder");
        }
        File[] left = HERE.listFiles();
        if (left == null) {
            throw new IOException(HERE + " is gone");
        }
        for (File entry : left) {
            try (Stream<Path> paths = Files.walk(entry.toPath())) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = HERE.toPath().resolve(file.getKey());
            Files.createDirectories(path.resolveSibling(""));
            Files.write(path, file.getValue());
        }
    }
}
