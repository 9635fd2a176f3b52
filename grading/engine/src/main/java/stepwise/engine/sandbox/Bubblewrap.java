package stepwise.engine.sandbox;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepwise.worker.wire.Setup;

/** The command that gives a worker no network, a private /tmp, and a read-only view of just what it needs. */
final class Bubblewrap {
    private static final List<String> SYSTEM =
            List.of("/lib", "/lib64", "/usr/lib", "/usr/lib64", "/usr/share/java", "/etc/ld.so.cache");
    private static final long SCRATCH_BYTES = 16L << 20;

    private Bubblewrap() {}

    static Optional<Path> find() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .filter(folder -> folder.startsWith("/"))
                .map(folder -> Path.of(folder, "bwrap"))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /**
     * Ends where the command to run goes. There is no {@code --die-with-parent}, which would fire when the thread that
     * started the worker ends; the worker exits by itself when its pipe closes.
     */
    static List<String> prefix(Path bwrap, List<Path> readable, List<Path> besideWorkingFolder, long dataBytes)
            throws IOException {
        List<String> command =
                new ArrayList<>(List.of(bwrap.toString(), "--unshare-all", "--new-session", "--cap-drop", "ALL"));
        command.addAll(List.of(
                "--proc",
                "/proc",
                "--dev",
                "/dev",
                "--size",
                String.valueOf(SCRATCH_BYTES + dataBytes),
                "--tmpfs",
                "/tmp"));
        List<String> paths = new ArrayList<>(SYSTEM);
        // Debian keeps the JDK's configuration here, and links to it.
        try (Stream<Path> etc = Files.list(Path.of("/etc"))) {
            etc.map(Path::toString).filter(path -> path.startsWith("/etc/java")).forEach(paths::add);
        }
        readable.forEach(path -> paths.add(path.toString()));
        paths.forEach(path -> command.addAll(List.of("--ro-bind-try", path, path)));
        besideWorkingFolder.forEach(
                file -> command.addAll(List.of("--ro-bind-try", file.toString(), "/tmp/" + file.getFileName())));
        String folder = "/tmp/" + Setup.WORKING_FOLDER;
        command.addAll(List.of("--dir", folder, "--remount-ro", "/dev", "--remount-ro", "/", "--chdir", folder, "--"));
        return command;
    }
}
