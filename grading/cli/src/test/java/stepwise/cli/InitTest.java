package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitTest {
    @TempDir
    Path folder;

    @Test
    void takesTheCorePathByDefault() {
        assertHolds(Learner.in(folder), kata -> kata.get("core").asBoolean());
    }

    @Test
    void takesTracksAndNamedKatasTogether() {
        assertHolds(
                Learner.in(folder, "--track", "ordering", "--only", "min-element"),
                kata -> kata.get("track").asText().equals("ordering")
                        || kata.get("id").asText().equals("min-element"));
    }

    @Test
    void takesAllKatas() {
        assertHolds(Learner.in(folder, "--all"), kata -> true);
    }

    @Test
    void aFolderThatIsInUseIsWrongUsage() throws IOException {
        new Learner(folder).write("notes.txt", "mine");

        assertThat(Run.kata(folder, "init", ".").exit()).isEqualTo(Exit.USAGE);
    }

    @Test
    void acceptsAFreshClone() throws IOException {
        Files.createDirectory(folder.resolve(".git"));

        assertThat(Run.kata(folder, "init", ".", "--only", "min-element").out()).endsWith("Next: kata watch\n");
    }

    @Test
    void makesNothingForAnUnknownKataOrTrack() {
        assertThat(Run.kata(folder, "init", "w", "--only", "min-elemnt").err()).contains("Did you mean `min-element`?");
        assertThat(Run.kata(folder, "init", "w", "--track", "serch").err()).contains("no track `serch`", "search");
        assertThat(folder).isEmptyDirectory();
    }

    private void assertHolds(Learner learner, Predicate<JsonNode> wanted) {
        List<String> folders = new ArrayList<>();
        for (JsonNode kata : Run.kata(folder, "list", "--format", "json").json()) {
            if (wanted.test(kata)) {
                folders.add(kata.get("id").asText().replace("-", ""));
                assertThat(learner.root().resolve("stepwise.toml"))
                        .content()
                        .contains(kata.get("id").toString());
            }
        }
        assertThat(learner.root().resolve("src/main/java/kata").toFile().list())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(folders);
    }
}
