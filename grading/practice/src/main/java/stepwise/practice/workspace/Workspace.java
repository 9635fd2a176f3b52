package stepwise.practice.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.engine.submission.Intake;
import stepwise.engine.submission.Submission;

/**
 * A folder that has a {@code stepwise.toml}.
 *
 * @param root absolute
 */
public record Workspace(Path root) {
    public static final String RECORD = "stepwise.toml";

    /** Its name starts with a dot, so the copies of sources in it are never graded. */
    static final String STATE = ".stepwise/";

    private static final String CODE = "src/main/java/";
    private static final String TESTS = "src/test/java/";

    public static Optional<Workspace> at(Path folder) {
        return Files.isRegularFile(folder.resolve(RECORD)) ? Optional.of(new Workspace(folder)) : Optional.empty();
    }

    /** The nearest workspace that holds this absolute path. */
    public static Optional<Workspace> around(Path path) {
        return at(path).or(() -> Optional.ofNullable(path.getParent()).flatMap(Workspace::around));
    }

    /** Makes a workspace in a folder that is new, or holds only such things as {@code .git}. Returns its katas. */
    public static List<Kata> create(Path root, Catalog catalog, AssignedKatas assignment) {
        around(root).ifPresent(other -> {
            throw new InputException(other.root + " is a workspace already. `kata update` brings more katas into it;"
                    + " for a new one, name a folder outside it.");
        });
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            requireRoom(root);
        }
        Workspace workspace = new Workspace(root);
        // The record comes first, so that `kata update` can finish what a full disk or a kill interrupts.
        workspace.write(RECORD, assignment.toml());
        workspace.write(ProgressFile.PATH, Progress.FRESH.toml());
        return Update.of(workspace, catalog, AssignedKatas.NONE).added();
    }

    /** The folder of a kata's code, from the root. */
    public static String codeFolder(Kata kata) {
        return CODE + kata.packageName().replace('.', '/') + "/";
    }

    public static String testFolder(Kata kata) {
        return TESTS + kata.packageName().replace('.', '/') + "/";
    }

    /** The kata in whose code or test folder this path lies. */
    public Optional<Kata> kataAround(Path path, Catalog catalog) {
        return Stream.of(CODE, TESTS)
                .map(place -> root.resolve(place + "kata"))
                .filter(katas -> path.startsWith(katas) && !path.equals(katas))
                .findFirst()
                .flatMap(katas ->
                        catalog.inFolder(katas.relativize(path).getName(0).toString()));
    }

    /** The learner's work. A workspace whose sources are all gone has katas that are not started. */
    public Submission submission(Catalog catalog, List<Kata> expected) {
        try {
            return new Intake(catalog, expected).read(root);
        } catch (InputException e) {
            if (Saves.anySourceIn(this)) {
                throw e;
            }
            return new Submission(Map.of(), List.of(String.valueOf(e.getMessage())));
        }
    }

    AssignedKatas assignment() {
        return AssignedKatas.read(TomlText.read(root.resolve(RECORD)));
    }

    boolean holds(Kata kata) {
        return Files.isDirectory(root.resolve(codeFolder(kata)));
    }

    /** Takes the last part of a kata's package, so that the kata need not be read. */
    boolean holdsFolder(String folder) {
        return Files.isDirectory(root.resolve(CODE + "kata/" + folder));
    }

    void write(String path, String text) {
        write(path, text.getBytes(StandardCharsets.UTF_8));
    }

    void write(String path, byte[] content) {
        try {
            Disk.writeAtomically(root.resolve(path), content);
        } catch (IOException e) {
            throw cannotChange(path, e);
        }
    }

    void delete(String path) {
        try {
            Files.deleteIfExists(root.resolve(path));
        } catch (IOException e) {
            throw cannotChange(path, e);
        }
    }

    private InputException cannotChange(String path, IOException cause) {
        return new InputException(
                "Cannot write " + root.resolve(path) + ": " + Disk.explain(cause)
                        + ". Check that the folder is yours and has room.",
                cause);
    }

    private static void requireRoom(Path root) {
        if (!Files.isDirectory(root)) {
            throw new InputException(root + " is a file. Name a new or empty folder.");
        }
        try (Stream<Path> entries = Files.list(root)) {
            Optional<String> taken = entries.map(entry -> String.valueOf(entry.getFileName()))
                    .filter(name -> !name.startsWith(".")
                            || STATE.equals(name + "/")
                            || Handout.project().containsKey(name))
                    .sorted()
                    .findFirst();
            if (taken.isPresent()) {
                throw new InputException(root + " already holds " + taken.get()
                        + ", so nothing was written. Name a new or empty folder.");
            }
        } catch (IOException e) {
            throw new InputException("Cannot read " + root + ": " + Disk.explain(e) + ". Name another folder.", e);
        }
    }
}
