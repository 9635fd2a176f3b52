package stepwise.practice.serve.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;

/** Text that was typed and not saved. It lies in the workspace, so it depends on no browser, port or token. */
final class Drafts {
    private static final String FOLDER = ".stepwise/drafts";
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path root;

    Drafts(Path root) {
        this.root = root;
    }

    List<Draft> all() {
        try (Stream<Path> files = Files.list(folder())) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .flatMap(file -> read(file).stream())
                    .toList();
        } catch (IOException | InputException none) {
            return List.of();
        }
    }

    Optional<Draft> of(String path) {
        try {
            return read(file(path));
        } catch (IOException | InputException none) {
            return Optional.empty();
        }
    }

    void keep(Draft draft) {
        ObjectNode stored = JSON.createObjectNode().put("format", FORMAT);
        stored.setAll(JSON.<ObjectNode>valueToTree(draft));
        try {
            Disk.writeAtomically(file(draft.path()), JSON.writeValueAsBytes(stored));
        } catch (IOException e) {
            throw cannotChange(e);
        }
    }

    void drop(String path) {
        try {
            if (of(path).isPresent()) {
                Files.delete(file(path));
            }
        } catch (IOException e) {
            throw cannotChange(e);
        }
    }

    private static Optional<Draft> read(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        try {
            JsonNode stored = JSON.readTree(Files.readAllBytes(file));
            Draft draft = new Draft(
                    stored.path("kata").asText(),
                    stored.path("path").asText(),
                    stored.path("base").asText(),
                    stored.path("text").asText(),
                    stored.path("at").asLong());
            return stored.path("format").asInt() == FORMAT && SourceFolder.isSourcePath(draft.path())
                    ? Optional.of(draft)
                    : Optional.empty();
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    private Path file(String path) throws IOException {
        return folder().resolve(new Digest().add(path).hex() + ".json");
    }

    private Path folder() throws IOException {
        return SourceFolder.within(root, ".stepwise", FOLDER);
    }

    private static InputException cannotChange(IOException cause) {
        return new InputException(
                "Cannot keep unsaved text in " + FOLDER + ": " + Disk.explain(cause)
                        + ". Check that the folder is yours and has room.",
                cause);
    }
}
