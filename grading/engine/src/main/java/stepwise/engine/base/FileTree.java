package stepwise.engine.base;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files in a folder, in a jar or in memory. */
public abstract sealed class FileTree {
    /** The paths below a folder, in order. Paths have forward slashes, and a folder's ends with one. */
    public abstract List<String> under(String folder);

    public abstract byte[] read(String path);

    /** The files below a prefix in a jar, or in the folder that the jar is made from. */
    public static FileTree of(Path home, String prefix) {
        return Files.isDirectory(home) ? ofFolder(home.resolve(prefix)) : ofJar(home, prefix);
    }

    public static FileTree ofFolder(Path root) {
        return new Folder(root);
    }

    public static FileTree ofMap(Map<String, byte[]> files) {
        return new InMemory(files);
    }

    private static FileTree ofJar(Path jar, String prefix) {
        try {
            return new Jar(new ZipFile(jar.toFile()), prefix);
        } catch (IOException e) {
            throw new Fault("Cannot open " + jar + ". Build or unpack the grader again.", e);
        }
    }

    private static final class Folder extends FileTree {
        private final Path root;

        Folder(Path root) {
            this.root = root;
        }

        @Override
        public List<String> under(String folder) {
            if (!Files.isDirectory(root.resolve(folder))) {
                return List.of();
            }
            try (Stream<Path> paths = Files.walk(root.resolve(folder))) {
                return paths.filter(Files::isRegularFile)
                        .map(path -> Disk.relative(root, path))
                        .filter(path -> !path.contains("/."))
                        .sorted()
                        .toList();
            } catch (IOException e) {
                throw new Fault("Cannot read " + root.resolve(folder) + ": " + Disk.explain(e) + ".", e);
            }
        }

        @Override
        public byte[] read(String path) {
            try {
                return Files.readAllBytes(root.resolve(path));
            } catch (IOException e) {
                throw new Fault("Cannot read " + root.resolve(path) + ": " + Disk.explain(e) + ".", e);
            }
        }
    }

    private static final class InMemory extends FileTree {
        private final NavigableMap<String, byte[]> files;

        InMemory(Map<String, byte[]> files) {
            this.files = new TreeMap<>(files);
        }

        @Override
        public List<String> under(String folder) {
            return List.copyOf(
                    files.subMap(folder, folder + Character.MAX_VALUE).keySet());
        }

        @Override
        public byte[] read(String path) {
            byte[] bytes = files.get(path);
            if (bytes == null) {
                throw new Fault("Cannot read " + path + ": no such file or folder.");
            }
            return bytes;
        }
    }

    private static final class Jar extends FileTree {
        private final ZipFile jar;
        private final String prefix;
        private final NavigableSet<String> paths = new TreeSet<>();

        Jar(ZipFile jar, String prefix) {
            this.jar = jar;
            this.prefix = prefix;
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory() && entry.getName().startsWith(prefix)) {
                    paths.add(entry.getName().substring(prefix.length()));
                }
            }
        }

        @Override
        public List<String> under(String folder) {
            return List.copyOf(paths.subSet(folder, folder + Character.MAX_VALUE));
        }

        @Override
        public byte[] read(String path) {
            try (InputStream in = jar.getInputStream(jar.getEntry(prefix + path))) {
                return in.readAllBytes();
            } catch (IOException e) {
                throw new Fault(
                        "Cannot read " + path + " from " + jar.getName() + ". Build or unpack the grader again.", e);
            }
        }
    }
}
