package stepwise.practice.workspace;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import stepwise.engine.base.Disk;
import stepwise.engine.submission.Limits;

/**
 * Tells which Java files under {@code src} were saved. It compares one look at the folder with the next, so it makes no
 * difference how an editor saves. File events only make it look sooner: where they do not arrive, it still notices.
 */
public final class Saves implements AutoCloseable {
    private static final int POLL_MILLIS = 100;
    private static final int BACKSTOP_MILLIS = 500;

    /** Long enough for a write after a truncation, or the second of two renames. */
    private static final int SETTLE_MILLIS = 12;

    /** Some file systems keep times to two seconds, so an unchanged time proves nothing about a file this young. */
    private static final int COARSE_MILLIS = 3_000;

    private final Path root;
    private final @Nullable WatchService events;
    private Map<String, Stamp> seen = Map.of();

    private record Stamp(String attributes, int content) {}

    /** Changes count from now. With {@code poll}, it does not ask for file events, and looks more often. */
    public Saves(Workspace workspace, boolean poll) {
        root = workspace.root();
        events = poll ? null : eventsFor(root);
        seen = look();
    }

    static boolean anySourceIn(Workspace workspace) {
        try (Saves saves = new Saves(workspace, true)) {
            return !saves.seen.isEmpty();
        }
    }

    /** Waits for files to be written, added or removed, and returns their paths from the workspace's root. */
    public Set<String> next() throws InterruptedException {
        Set<String> changed = new TreeSet<>();
        while (changed.isEmpty()) {
            pause();
            Map<String, Stamp> before = seen;
            seen = look();
            changed.addAll(before.keySet());
            changed.addAll(seen.keySet());
            changed.removeIf(path -> Objects.equals(before.get(path), seen.get(path)));
        }
        return changed;
    }

    @Override
    public void close() {
        try {
            if (events != null) {
                events.close();
            }
        } catch (IOException e) {
            // Nobody listens any more.
        }
    }

    private static @Nullable WatchService eventsFor(Path root) {
        try {
            WatchService service = root.getFileSystem().newWatchService();
            // On macOS the JDK itself polls, and far more slowly than we do.
            if (service.getClass().getSimpleName().startsWith("Polling")) {
                service.close();
                return null;
            }
            return service;
        } catch (IOException | UnsupportedOperationException none) {
            return null;
        }
    }

    private void pause() throws InterruptedException {
        if (events == null) {
            Thread.sleep(POLL_MILLIS);
            return;
        }
        WatchKey key = events.poll(BACKSTOP_MILLIS, MILLISECONDS);
        if (key != null) {
            Thread.sleep(SETTLE_MILLIS);
        }
        for (; key != null; key = events.poll()) {
            key.pollEvents();
            key.reset();
        }
    }

    private Map<String, Stamp> look() {
        Map<String, Stamp> found = new HashMap<>();
        try {
            Files.walkFileTree(root.resolve("src"), new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    if (isHidden(folder)) {
                        return FileVisitResult.SKIP_SUBTREE;
                    }
                    listenTo(folder);
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (file.toString().endsWith(".java") && !isHidden(file)) {
                        String path = Disk.relative(root, file);
                        found.put(path, stamp(file, attributes, seen.get(path)));
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException gone) {
                    return FileVisitResult.CONTINUE;
                }
            });
            return found;
        } catch (IOException midChange) {
            return seen;
        }
    }

    private void listenTo(Path folder) {
        try {
            if (events != null) {
                folder.register(events, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
            }
        } catch (IOException tooMany) {
            // The backstop covers this folder.
        }
    }

    private static Stamp stamp(Path file, BasicFileAttributes now, @Nullable Stamp last) {
        String attributes = now.lastModifiedTime().toMillis() + " " + now.size() + " " + now.fileKey();
        boolean old = System.currentTimeMillis() - now.lastModifiedTime().toMillis() > COARSE_MILLIS;
        if (last != null && last.attributes.equals(attributes) && old && now.isRegularFile()) {
            return last;
        }
        if (!Files.isRegularFile(file)) {
            return new Stamp(attributes, 0);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new Stamp(attributes, Arrays.hashCode(in.readNBytes(Limits.SOURCE_BYTES)));
        } catch (IOException gone) {
            return new Stamp("", 0);
        }
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
