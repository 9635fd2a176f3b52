package stepwise.report.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Set;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;

/**
 * Where a report goes: standard output, a file, or a device or pipe.
 *
 * @param given as the user wrote it
 * @param path where that leads, once links are followed
 */
public record Destination(Path given, Path path) {
    static final Destination STANDARD_OUTPUT = new Destination(Path.of("-"), Path.of("/dev/stdout"));

    private static final Set<Path> NAMES_OF_STANDARD_OUTPUT =
            Set.of(STANDARD_OUTPUT.path, Path.of("/dev/fd/1"), Path.of("/proc/self/fd/1"));
    private static final int MOST_LINKS = 40;

    /** Refuses what plainly cannot be written, and changes nothing. */
    public static Destination of(Path given, Path workingDirectory) {
        if (given.equals(STANDARD_OUTPUT.given)) {
            return STANDARD_OUTPUT;
        }
        try {
            Path path = follow(workingDirectory.resolve(given).normalize());
            if (NAMES_OF_STANDARD_OUTPUT.contains(path)) {
                return STANDARD_OUTPUT;
            }
            return new Destination(given, isDescriptor(path) ? path : writable(path));
        } catch (IOException e) {
            throw refusal(given, e);
        }
    }

    public boolean isStandardOutput() {
        return path.equals(STANDARD_OUTPUT.path);
    }

    /** A file is replaced whole or not at all. */
    void write(String report, PrintWriter standardOutput) {
        try {
            if (isStandardOutput()) {
                standardOutput.print(report);
            } else if (isDescriptor(path) || (Files.exists(path) && !Files.isRegularFile(path))) {
                Files.writeString(path, report, StandardOpenOption.APPEND);
            } else {
                replace(report);
            }
        } catch (IOException e) {
            throw refusal(given, e);
        }
    }

    void append(String report) {
        try {
            Files.writeString(path, report, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw refusal(given, e);
        }
    }

    private void replace(String report) throws IOException {
        try {
            Disk.writeAtomically(path, report);
        } catch (FileSystemException notReplaceable) {
            // A file that is mounted into a container, or lies in a closed folder, can be written but not replaced.
            if (!Files.isRegularFile(path)) {
                throw notReplaceable;
            }
            Files.writeString(path, report);
        }
    }

    /** One link at a time, since the last may lead to a file that is yet to be made, or to an open descriptor. */
    private static Path follow(Path start) throws IOException {
        Path path = start;
        for (int links = 0; !isDescriptor(path) && Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links run in a circle");
            }
            path = path.resolveSibling(".")
                    .toRealPath()
                    .resolve(Files.readSymbolicLink(path))
                    .normalize();
        }
        return path;
    }

    private static boolean isDescriptor(Path path) {
        return NAMES_OF_STANDARD_OUTPUT.contains(path)
                || path.startsWith("/dev/fd")
                || path.startsWith("/proc/self/fd");
    }

    /** The path's one true name, so that two names of a file compare equal. */
    private static Path writable(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder");
        }
        if (path.toString().toLowerCase(Locale.ROOT).endsWith(".java")) {
            throw new IOException("it is a Java source");
        }
        Path existing = path;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!existing.equals(path) && !Files.isDirectory(existing)) {
            throw new IOException(existing + " is not a folder");
        }
        if (!Files.isWritable(existing)) {
            throw new IOException("permission denied");
        }
        return existing.toRealPath().resolve(existing.relativize(path));
    }

    private static InputException refusal(Path given, IOException cause) {
        return new InputException("Cannot write " + given + ": " + Disk.explain(cause) + ". Name another file.", cause);
    }
}
