package stepwise.engine.submission;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;

/**
 * Collects the Java files of one submission from folders and archives, within the {@link Limits}. Nothing is unpacked to
 * disk. The likeliest places are read first, so that what cannot be read, or no longer fits, is seldom the answer.
 */
final class Gatherer {
    private static final Comparator<String> LIKELIEST_FIRST = Comparator.<String, Integer>comparing(Gatherer::rank)
            .thenComparing(Gatherer::depth)
            .thenComparing(Comparator.naturalOrder());

    private final Allowance allowance = new Allowance();
    private final Map<String, byte[]> sources = new TreeMap<>();
    private final Map<String, Unreadable> unread = new TreeMap<>();
    private final Set<String> notes = new TreeSet<>();
    private boolean sawClasses;

    /** In order of their paths, whatever order the file system or the archive gave. */
    Map<String, byte[]> sources() {
        return sources;
    }

    /** By path. */
    Map<String, Unreadable> unread() {
        return unread;
    }

    Set<String> notes() {
        return notes;
    }

    /** Whether compiled classes were passed over. */
    boolean sawClasses() {
        return sawClasses;
    }

    void addPath(Path path) {
        try {
            Path real = path.toRealPath();
            if (Files.isDirectory(real)) {
                addTree(real);
            } else if (Files.isRegularFile(real)) {
                addFile(String.valueOf(path.getFileName()), real);
            }
        } catch (IOException e) {
            throw new InputException(
                    "Cannot read " + (e instanceof FileSystemException f ? f.getFile() : path) + ": " + Disk.explain(e)
                            + ". Check that it exists and may be read.",
                    e);
        }
    }

    void addRaw(List<RawFile> files) {
        files.stream()
                .sorted(Comparator.comparing(RawFile::path, LIKELIEST_FIRST))
                .forEach(file -> attempt(file.path(), () -> add(file, 0)));
    }

    private void addTree(Path root) throws IOException {
        Queue<Map.Entry<String, Path>> waiting = new PriorityQueue<>(Map.Entry.comparingByKey(LIKELIEST_FIRST));
        list(root, root, waiting);
        while (!waiting.isEmpty()) {
            Map.Entry<String, Path> next = waiting.remove();
            String path = next.getKey();
            Path file = next.getValue();
            attempt(path, () -> {
                if (path.endsWith("/")) {
                    allowance.countFile();
                    requireShallow(path);
                    list(root, file, waiting);
                } else if (Files.isRegularFile(file) && file.toRealPath().startsWith(root)) {
                    addFile(path, file);
                } else {
                    allowance.countFile();
                    notes.add(
                            "Ignored " + path
                                    + ": only plain files inside the submission are read, and links are not followed out of it.");
                }
            });
        }
    }

    private void list(Path root, Path folder, Queue<Map.Entry<String, Path>> waiting) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            children.forEach(child -> {
                String path = Disk.relative(root, child);
                if (FileNames.isClutter(FileNames.nameOf(path))) {
                    sawClasses |= child.endsWith("target")
                            && Files.exists(child.resolve("classes"), LinkOption.NOFOLLOW_LINKS);
                } else if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                    waiting.add(Map.entry(path + "/", child));
                } else if (matters(path) || Files.isDirectory(child)) {
                    waiting.add(Map.entry(path, child));
                }
            });
        }
    }

    /** An archive on disk is read in place, so its size does not count. */
    private void addFile(String path, Path file) throws IOException {
        if (FileNames.isArchive(path)) {
            allowance.countFile();
            SeekableByteChannel bytes = Files.newByteChannel(file);
            attempt(path, () -> addArchive(path, bytes, 1));
        } else {
            attempt(path, () -> add(new RawFile(path, () -> Files.newInputStream(file)), 0));
        }
    }

    private void add(RawFile file, int archives) throws IOException {
        if (!matters(file.path())) {
            return;
        }
        allowance.countFile();
        requireShallow(file.path());
        if (FileNames.isSource(file.path())) {
            sources.put(unused(file.path()), allowance.read(file, Limits.SOURCE_BYTES));
        } else if (archives == Limits.ARCHIVE_DEPTH) {
            throw new Unreadable(
                    file.path() + " is among zips nested more than " + Limits.ARCHIVE_DEPTH + " deep",
                    "Hand in only the project's src folder.");
        } else {
            byte[] bytes = allowance.read(file, Limits.UNPACKED_BYTES);
            try {
                addArchive(file.path(), new SeekableInMemoryByteChannel(bytes), archives + 1);
            } finally {
                allowance.release(bytes.length);
            }
        }
    }

    /** Nothing is kept of a damaged archive, since a part of an answer must not be graded as the whole. */
    private void addArchive(String path, SeekableByteChannel bytes, int depth) {
        String inside = path + "/";
        int before = sources.size();
        try {
            new Archives(path, allowance, (name, isLink, content) -> {
                        List<String> parts = List.of(name.split("/", -1));
                        if (isLink || parts.contains("..") || name.startsWith("/") || name.indexOf(':') == 1) {
                            allowance.countFile();
                            notes.add("Ignored " + name + " in " + path
                                    + ": it is a link, or leads outside the archive.");
                        } else if (parts.stream().anyMatch(FileNames::isClutter)) {
                            sawClasses |= name.endsWith(".class");
                        } else {
                            addEntry(new RawFile(inside + name, content), depth);
                        }
                    })
                    .read(bytes);
        } catch (Unreadable e) {
            for (String read : new ArrayList<>(sources.keySet())) {
                if (read.startsWith(inside)) {
                    allowance.release(Objects.requireNonNull(sources.remove(read)).length);
                }
            }
            throw e;
        }
        if (sources.size() > before) {
            notes.add("Read the files inside " + path + ".");
        }
    }

    private void addEntry(RawFile entry, int depth) throws IOException {
        try {
            add(entry, depth);
        } catch (Unreadable e) {
            if (!e.concernsOnly(entry.path())) {
                throw e;
            }
            unread.put(entry.path(), e);
        }
    }

    /** Whether a file is worth opening. The jars in a project's folder of libraries are not the learner's work. */
    private boolean matters(String path) {
        String lower = "/" + path.toLowerCase(Locale.ROOT);
        sawClasses |= lower.endsWith(".class");
        boolean library = lower.endsWith(".jar") && (lower.contains("/lib/") || lower.contains("/libs/"));
        return FileNames.isSource(path) || (FileNames.isArchive(path) && !library);
    }

    /** Two uploads, or two entries of one archive, can have the same name. */
    private String unused(String path) {
        String free = path;
        for (int copy = 2; sources.containsKey(free); copy++) {
            free = path.replaceFirst("(?i)(?=\\.java(\\.txt)?$)", " (" + copy + ")");
            allowance.countFile();
        }
        return free;
    }

    private void attempt(String path, Reading reading) {
        try {
            reading.run();
        } catch (Unreadable e) {
            unread.put(path, e);
        } catch (IOException e) {
            unread.put(
                    path,
                    new Unreadable(
                            path + " cannot be read: " + Disk.explain(e),
                            "Check that it is complete and may be read."));
        }
    }

    private static void requireShallow(String path) {
        if (depth(path) > Limits.FOLDER_DEPTH) {
            throw new Unreadable(
                    path + " is nested more than " + Limits.FOLDER_DEPTH + " deep",
                    "Hand in only the project's src folder.");
        }
    }

    private static int rank(String path) {
        if (FileNames.isArchive(path)) {
            return 3;
        }
        boolean inSrc = ("/" + path).contains("/src/");
        return inSrc && path.contains("kata/") ? 0 : inSrc ? 1 : 2;
    }

    private static long depth(String path) {
        return path.chars().filter(c -> c == '/').count();
    }

    private interface Reading {
        void run() throws IOException;
    }
}
