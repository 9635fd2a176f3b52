package stepwise.practice.workspace;

import static stepwise.practice.workspace.TomlText.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stepwise.engine.base.Digest;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;
import stepwise.engine.base.Toml;

/** The digest of each file as it was handed out, which tells an untouched file from the learner's work. */
final class HandoutDigests {
    private static final String PATH = Workspace.STATE + "handout.toml";

    private final Workspace workspace;
    private final Map<String, String> digests = new TreeMap<>();

    HandoutDigests(Workspace workspace) {
        this.workspace = workspace;
        try {
            Toml files = TomlText.read(workspace.root().resolve(PATH))
                    .ofFormat(1, "files")
                    .table("files");
            files.keys().forEach(path -> digests.put(path, files.text(path)));
        } catch (InputException lost) {
            // That errs on the safe side: every file that differs from today's handout counts as the learner's.
            digests.clear();
        }
    }

    boolean has(String path) {
        return digests.containsKey(path);
    }

    /** The files that were handed out in a kata's folders. The learner can edit the digests, so none may lead out. */
    List<String> under(String... folders) {
        return digests.keySet().stream()
                .filter(path -> !path.contains("..") && path.matches("[\\w$./-]+"))
                .filter(path -> List.of(folders).stream().anyMatch(path::startsWith))
                .toList();
    }

    boolean wasHandedOutAs(String path, String text) {
        return digest(text).equals(digests.get(path));
    }

    boolean isUntouched(String path) {
        return has(path) && onDisk(path).equals(digests.get(path));
    }

    boolean reads(String path, String text) {
        return onDisk(path).equals(digest(text));
    }

    void note(String path, String text) {
        digests.put(path, digest(text));
    }

    void forget(String path) {
        digests.remove(path);
    }

    void save() {
        StringBuilder out = new StringBuilder(
                "# What was handed out, so that `kata update` can tell which files you changed.\nformat = 1\n\n[files]\n");
        digests.forEach((path, digest) ->
                out.append(quote(path)).append(" = ").append(quote(digest)).append('\n'));
        workspace.write(PATH, out.toString());
    }

    /** Line ends do not count, because git changes them. A link or an unreadable file matches nothing. */
    private String onDisk(String path) {
        Path file = workspace.root().resolve(path);
        try {
            return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    ? digest(Text.decode(Files.readAllBytes(file)).text())
                    : "no plain file";
        } catch (IOException e) {
            return "unreadable";
        }
    }

    private static String digest(String text) {
        return new Digest().add(text).hex();
    }
}
