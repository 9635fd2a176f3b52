package stepwise.practice.serve.edit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.submission.Limits;

/** The Java files under a workspace's {@code src}, by their paths from its root. No other file can be reached. */
final class SourceFolder {
    /** No part is empty or starts with a dot, and none holds what Windows reads as a separator, a drive or a stream. */
    private static final Pattern PATH = Pattern.compile("src(?:/[^./\\\\:\\p{Cntrl}][^/\\\\:\\p{Cntrl}]*+)++");

    private final Path root;

    SourceFolder(Path root) {
        this.root = root;
    }

    static boolean isSourcePath(String path) {
        return path.endsWith(".java") && PATH.matcher(path).matches();
    }

    static void requireSourcePath(String path) {
        if (!isSourcePath(path)) {
            throw new InputException(path + " is not a Java file under the workspace's src folder.");
        }
    }

    /** Empty if there is no such file. */
    Optional<byte[]> read(String path) {
        try {
            Path file = locate(path);
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new InputException(path + " is not a plain file. Move it out of the way.");
            }
            try (InputStream in = Files.newInputStream(file)) {
                return Optional.of(withinLimit(path, in.readNBytes(Limits.SOURCE_BYTES + 1)));
            }
        } catch (NoSuchFileException missing) {
            return Optional.empty();
        } catch (IOException e) {
            throw new InputException("Cannot read " + path + ": " + Disk.explain(e) + ".", e);
        }
    }

    /** All or nothing. The file keeps its permissions, and a link stays one. */
    void write(String path, byte[] content) {
        try {
            Path file = locate(path);
            boolean exists = Files.exists(file);
            if (exists && !Files.isWritable(file)) {
                throw new InputException(path + " is read-only. Make it writable, and save again.");
            }
            Path partial = Disk.partialFor(file);
            try {
                Files.write(partial, withinLimit(path, content));
                if (exists && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(file));
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw cannotChange(path, e);
        }
    }

    void delete(String path) {
        try {
            locate(path);
            inside(path.substring(0, path.lastIndexOf('/')));
            Files.deleteIfExists(root.resolve(path));
        } catch (IOException e) {
            throw cannotChange(path, e);
        }
    }

    /** The Java files in and below a folder, whose path ends with a slash. None if it leads outside. */
    List<String> list(String folder) {
        try {
            return entries(folder).stream().filter(SourceFolder::isSourcePath).toList();
        } catch (IOException | InputException unreadable) {
            return List.of();
        }
    }

    /** Throws if the folder, or anything in it, leads out of {@code src}. */
    void requireAllInside(String folder) {
        try {
            for (String path : entries(folder)) {
                inside(path);
            }
        } catch (IOException e) {
            throw new InputException("Cannot read " + folder + ": " + Disk.explain(e) + ".", e);
        }
    }

    private List<String> entries(String folder) throws IOException {
        Path real = inside(folder);
        if (!Files.isDirectory(real)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(real, Limits.FOLDER_DEPTH)) {
            return paths.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .map(path -> folder + Disk.relative(real, path))
                    .filter(path -> !path.contains("/."))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private Path locate(String path) throws IOException {
        requireSourcePath(path);
        Path real = inside(path);
        if (!real.toString().endsWith(".java")) {
            throw new InputException(path + " is a link to something that is not a Java file.");
        }
        return real;
    }

    private Path inside(String path) throws IOException {
        return within(root, "src", path);
    }

    /** Where a path leads once all links are followed, which has to be in this folder of the root. It need not exist. */
    static Path within(Path root, String folder, String path) throws IOException {
        Path wanted;
        try {
            wanted = root.resolve(path);
        } catch (InvalidPathException e) {
            throw new InputException(path + " is not a file name on this system. Choose another.", e);
        }
        Path existing = wanted;
        while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (Files.exists(existing)) {
            Path real = existing.toRealPath().resolve(existing.relativize(wanted));
            if (real.startsWith(root.toRealPath().resolve(folder))) {
                return real;
            }
        }
        throw new InputException(path + " leads through a link to outside the workspace's " + folder
                + " folder, where the page does not go. Put the file or folder itself in the link's place.");
    }

    private static byte[] withinLimit(String path, byte[] content) {
        if (content.length > Limits.SOURCE_BYTES) {
            throw new InputException(
                    path + " is over " + (Limits.SOURCE_BYTES >> 10) + " KB, which is too long to grade. Shorten it.");
        }
        return content;
    }

    private static InputException cannotChange(String path, IOException cause) {
        return new InputException(
                "Cannot write " + path + ": " + Disk.explain(cause) + ". Check that the folder is yours and has room.",
                cause);
    }
}
