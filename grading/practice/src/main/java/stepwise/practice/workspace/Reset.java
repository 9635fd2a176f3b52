package stepwise.practice.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Kata;

/** Puts a kata's two folders back as they are handed out. Nothing is changed until all that was in them is copied. */
final class Reset {
    private static final String BACKUPS = Workspace.STATE + "backups/";

    private Reset() {}

    /** Returns the folder of the copy; there is none if the learner had changed nothing. */
    static Optional<Path> of(Workspace workspace, Kata kata) {
        Map<String, String> handout = Handout.of(kata);
        HandoutDigests digests = new HandoutDigests(workspace);
        List<String> present = new ArrayList<>();
        Optional<Path> copy;
        try {
            present.addAll(filesIn(workspace, Workspace.codeFolder(kata)));
            present.addAll(filesIn(workspace, Workspace.testFolder(kata)));
            boolean untouched = present.stream()
                    .allMatch(path -> handout.containsKey(path) && digests.reads(path, handout.get(path)));
            copy = untouched ? Optional.empty() : Optional.of(copy(workspace, kata, present));
        } catch (IOException e) {
            throw new InputException(
                    "Cannot copy your files to " + workspace.root().resolve(BACKUPS) + ": " + Disk.explain(e)
                            + ". Nothing was changed; check that the folder is yours and has room.",
                    e);
        }
        // File by file: a shell or an editor may be standing in these folders.
        present.stream().filter(path -> !handout.containsKey(path)).forEach(workspace::delete);
        digests.under(Workspace.codeFolder(kata), Workspace.testFolder(kata)).forEach(digests::forget);
        handout.forEach((path, text) -> {
            workspace.write(path, text);
            digests.note(path, text);
        });
        digests.save();
        return copy;
    }

    /** Without hidden files and folders, which are an editor's and are never graded. */
    private static List<String> filesIn(Workspace workspace, String folder) throws IOException {
        if (!Files.isDirectory(workspace.root().resolve(folder))) {
            return List.of();
        }
        Path real = workspace.root().resolve(folder).toRealPath();
        try (Stream<Path> paths = Files.walk(real)) {
            return paths.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .map(path -> folder + Disk.relative(real, path))
                    .filter(path -> !path.contains("/."))
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static Path copy(Workspace workspace, Kata kata, List<String> paths) throws IOException {
        int number = 1;
        while (Files.exists(workspace.root().resolve(BACKUPS + kata.id() + "/" + number))) {
            number++;
        }
        Path backup = workspace.root().resolve(BACKUPS + kata.id() + "/" + number);
        for (String path : paths) {
            Path file = workspace.root().resolve(path);
            Files.createDirectories(backup.resolve(path.substring(0, path.lastIndexOf('/'))));
            if (Files.isRegularFile(file)) {
                Files.copy(file, backup.resolve(path));
            } else {
                Files.copy(file, backup.resolve(path), LinkOption.NOFOLLOW_LINKS);
            }
        }
        return backup;
    }
}
