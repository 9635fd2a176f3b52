package stepwise.engine.base;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** Writing and removing files. */
public final class Disk {
    private Disk() {}

    /** Makes the folders on the way. A reader, or a later run after a kill, sees the old file or the whole new one. */
    public static void writeAtomically(Path file, byte[] content) throws IOException {
        Path partial = partialFor(file);
        try {
            Files.write(partial, content);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    public static void writeAtomically(Path file, String text) throws IOException {
        writeAtomically(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A free name beside {@code file}, under which to build it before it is moved into place. */
    public static Path partialFor(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null) {
            throw new IOException(file + " is not a file");
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return folder.resolve("." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".partial");
    }

    /** The way from {@code root} to {@code file} with forward slashes, as results and stored files have it on every system. */
    public static String relative(Path root, Path file) {
        return root.relativize(file).toString().replace(root.getFileSystem().getSeparator(), "/");
    }

    /** Removes a scratch folder as far as it can. Links are removed, not followed. */
    public static void discard(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException | UncheckedIOException leftBehind) {
            // It is only scratch, and a grade must not fail over it.
        }
    }

    /** The cause of a failed file operation, in words. */
    public static String explain(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof FileSystemException system) {
            return system.getReason() != null ? system.getReason() : system.getFile() + " is in the way";
        }
        return String.valueOf(failure.getMessage());
    }
}
