package stepwise.practice.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.Checkout;
import stepwise.engine.ScratchFolder;
import stepwise.engine.base.InputException;
import stepwise.engine.check.style.StyleCheck;

class WorkspaceTest {
    @TempDir
    Path folder;

    @Test
    void handsOutOnlyWhatIsInExercisesAndNoHints() throws IOException {
        create(folder);

        Map<String, String> files = new ScratchFolder(folder).files();
        assertThat(files)
                .containsKeys(ScratchFolder.CODE, ScratchFolder.TESTS, "src/main/java/kata/minelement/README.md");
        assertThat(files).containsEntry("checkstyle.xml", StyleCheck.rulesXml());
        files.keySet().removeIf(path -> !path.contains("/kata/"));
        String lessonLinks = "\\*\\*Read first:\\*\\*\n(\\[.+]\\([./]+lessons/[a-z-]+\\.md\\)[,.]\n)+\n";
        files.forEach((path, text) -> {
            assertThat(path).doesNotEndWith(".toml");
            assertThat(Checkout.ROOT.resolve("exercises").resolve(path)).hasContent(text.replaceFirst(lessonLinks, ""));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"notes.txt", ".gitignore", ".stepwise/progress.toml"})
    void refusesAFolderThatIsInUse(String file) throws IOException {
        ScratchFolder owner = new ScratchFolder(folder);
        owner.write(file, "mine");

        assertThatThrownBy(() -> create(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("nothing was written", "Name a new or empty folder");
        assertThat(owner.files()).isEqualTo(Map.of(file, "mine"));
    }

    @Test
    void refusesToNestOneWorkspaceInAnother() {
        create(folder);

        assertThatThrownBy(() -> create(folder.resolve("src/more")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("is a workspace already", "kata update");
        assertThat(folder.resolve("src/more")).doesNotExist();
    }

    private static void create(Path root) {
        Workspace.create(root, Checkout.CATALOG, new AssignedKatas(true, false, List.of(), List.of()));
    }
}
