package stepwise.practice.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;

/**
 * The packs that a workspace's katas come from.
 *
 * <p>A pack brings code that runs unguarded and decides the grade, and a workspace may be a submission. So a workspace
 * only names its packs. One is used if the user who runs the grader has also given it with {@code --pack}, which is noted
 * in that user's own settings, where no submission can write.
 */
public final class RememberedPacks {
    private static final String PATH = Workspace.STATE + "packs.toml";

    private final Workspace workspace;
    private final Consumer<String> notices;

    /** {@code notices} hears of each pack that is left out or cannot be remembered. */
    public RememberedPacks(Workspace workspace, Consumer<String> notices) {
        this.workspace = workspace;
        this.notices = notices;
    }

    /** Those to use before the {@code given} ones, which are absolute. */
    public List<Path> besides(List<Path> given) {
        List<Path> usable = new ArrayList<>();
        for (Path pack : named()) {
            if (isReplaced(pack, given)) {
                continue;
            }
            if (!Files.isDirectory(pack)) {
                notices.accept("Left out this workspace's pack " + pack + ", which is not there. If it has moved, run"
                        + " `kata update --pack DIR`; if it is gone for good, take it out of " + PATH + ".");
            } else if (Files.exists(consent(pack))) {
                usable.add(pack);
            } else if (given.isEmpty()) {
                notices.accept("Left out the pack " + pack + ": this workspace names it, but you have never given it."
                        + " If you trust it, run `kata update --pack` with that folder once.");
            }
        }
        return usable;
    }

    public void add(List<Path> given) {
        if (given.isEmpty()) {
            return;
        }
        List<Path> all = new ArrayList<>(named());
        all.removeIf(pack -> isReplaced(pack, given));
        all.addAll(given);
        List<String> texts = all.stream()
                .distinct()
                .map(pack ->
                        pack.startsWith(workspace.root()) ? Disk.relative(workspace.root(), pack) : pack.toString())
                .toList();
        workspace.write(
                PATH,
                "# The packs that this workspace's katas come from. Where two have a kata, the later one's is taken.\n"
                        + "format = 1\npacks = " + TomlText.list(texts) + "\n");
        given.forEach(this::noteConsent);
    }

    /** By itself, or by the folder of its name that it was moved to. */
    private static boolean isReplaced(Path pack, List<Path> given) {
        return given.contains(pack)
                || (!Files.isDirectory(pack)
                        && given.stream().anyMatch(other -> pack.endsWith(String.valueOf(other.getFileName()))));
    }

    private List<Path> named() {
        Path file = workspace.root().resolve(PATH);
        try {
            return !Files.exists(file)
                    ? List.of()
                    : TomlText.read(file).ofFormat(1, "packs").texts("packs").stream()
                            .map(text -> workspace.root().resolve(text).normalize())
                            .toList();
        } catch (InputException | InvalidPathException e) {
            notices.accept(e.getMessage() + " `kata update --pack DIR` writes " + PATH + " anew.");
            return List.of();
        }
    }

    private void noteConsent(Path pack) {
        Path file = consent(pack);
        try {
            Disk.writeAtomically(
                    file,
                    "# Workspaces may use this pack.\nformat = 1\npack = " + TomlText.quote(pack.toString()) + "\n");
        } catch (IOException e) {
            notices.accept("Cannot write " + file + ": " + Disk.explain(e)
                    + ". Give each command --pack, or set XDG_CONFIG_HOME to a folder of yours.");
        }
    }

    private static Path consent(Path pack) {
        String xdg = System.getenv().getOrDefault("XDG_CONFIG_HOME", "");
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        // A relative path would start in the submission.
        Path settings = Path.of(xdg).isAbsolute()
                ? Path.of(xdg)
                : Path.of("/").resolve(home).resolve(".config");
        return settings.resolve(
                "stepwise/packs/" + new Digest().add(pack.toString()).hex() + ".toml");
    }
}
