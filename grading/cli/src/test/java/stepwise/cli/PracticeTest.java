package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.cli.Learner.CODE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.base.Disk;

/** The commands that work in a workspace, other than init and watch. */
class PracticeTest {
    private static final String PROGRESS = ".stepwise/progress.toml";

    @TempDir
    Path outside;

    private Learner learner;

    @BeforeEach
    void makeAWorkspace() {
        learner = Learner.in(outside, "--only", "duplicate-by-key,min-element");
    }

    @Test
    void aBareKataSaysWhereYouAre() {
        assertThat(Run.kata(outside).out()).contains("not in a workspace", "kata init DIR");
        assertThat(Run.kata(learner.root().resolve("src/test")).out())
                .contains("Workspace " + learner.root(), "0 of 2 katas passed", "Up next is min-element", CODE);
    }

    @Test
    void theFolderThatYouAreInNamesTheKata() {
        Path inside = learner.root().resolve("src/test/java/kata/duplicatebykey");

        assertThat(Run.kata(inside, "hint").out()).startsWith("Hint 1 of 3 for duplicate-by-key");
        assertThat(learner.kata("show").out()).contains("Duplicates.java");
    }

    @ParameterizedTest
    @ValueSource(strings = {"update", "watch", "reset min-element", "list --dir .", "hint"})
    void saysWhenThereIsNoWorkspace(String command) {
        Run run = Run.kata(outside, command.split(" "));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).containsPattern("not (in )?a workspace");
    }

    @Test
    void givesOneMoreHintEachTimeUntilThereAreNone() {
        assertThat(learner.kata("hint").out()).contains("Hint 1 of 3").doesNotContain("Hint 2");
        assertThat(learner.kata("hint").out()).contains("Hint 2 of 3").doesNotContain("Hint 3");
        String last = learner.kata("hint").out();
        assertThat(last).contains("Hint 3 of 3", "no more hints", "--spoil");
        assertThat(learner.kata("hint").out()).isEqualTo(last);
    }

    @Test
    void givesHintsByNumberOutsideAWorkspace() {
        assertThat(Run.kata(outside, "hint", "min-element").out()).endsWith("kata hint min-element --number 2\n");
        assertThat(Run.kata(outside, "hint", "min-element", "--number", "2").out())
                .contains("Hint 2 of 3");
        assertThat(Run.kata(outside, "hint", "min-element", "--number", "4").err())
                .contains("has 3 hints");
    }

    @Test
    void keepsTheSolutionBackUnlessToldToSpoil() throws IOException {
        Run refused = learner.kata("solution", "min-element");

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(learner.kata("solution", "min-element", "--spoil", "--tests").out())
                .contains(Learner.solution(CODE), Learner.solution(Learner.TESTS), "Why this way\n------------");
    }

    @Test
    void aPassIsRecordedAndKeepsTheSolutionOpen() throws IOException {
        learner.solve();
        Run run = Run.kata(learner.root().resolve(CODE).getParent(), "grade", "--format", "json");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.json().at("/katas/0/status").asText()).isEqualTo("passed");
        assertThat(learner.kata("list").out())
                .containsPattern("search +1 of 2 passed")
                .containsPattern("1 min-element .* passed")
                .containsPattern("> +2 duplicate-by-key .* to do");
        assertThat(learner.kata("list", "--all").out()).containsPattern("unique-priority-queue .* not here");

        learner.write(CODE, "package kata.minelement; class MinElement {");
        learner.kata("grade", "min-element");
        assertThat(learner.kata().out()).contains("0 of 2 katas passed", "You are at min-element");
        assertThat(learner.kata("solution", "min-element").exit()).isZero();
    }

    @Test
    void anAssignedKataWithNoFilesIsNotStarted() {
        Disk.discard(learner.root().resolve("src"));

        Run run = learner.kata("grade", "--format", "json");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.json().at("/katas/1/id").asText()).isEqualTo("duplicate-by-key");
        assertThat(run.json().get("katas"))
                .hasSize(2)
                .allMatch(kata -> kata.get("status").asText().equals("not-started"));
    }

    @Test
    void nothingInTheWorkspaceButItsSourcesBearsOnTheGrade() throws IOException {
        learner.write(CODE, Learner.sortingAnswer());
        String honest = learner.kata("grade", "--format", "json").out();
        learner.write("stepwise.toml", "[weights]\ncomplexity = 0\n");
        learner.write("checkstyle.xml", "");
        learner.write(PROGRESS, "format = 1\n[katas]\nmin-element = { status = 'passed', score = 100 }\n");

        Run run = learner.kata("grade", "--format", "json");

        assertThat(run.json().at("/katas/0/status").asText()).isEqualTo("failed");
        assertThat(run.out()).isEqualTo(honest);
        assertThat(run.err()).contains("stepwise.toml:1", "unknown key");
    }

    @Test
    void gradingAFolderThatIsNoWorkspaceWritesNothing() throws IOException {
        Files.delete(learner.root().resolve("stepwise.toml"));
        Disk.discard(learner.root().resolve(".stepwise"));
        learner.write(CODE, "package kata.minelement; class MinElement {");
        Map<String, String> before = learner.files();

        assertThat(learner.kata("grade", "min-element").out()).contains("not compiled");
        assertThat(learner.files()).isEqualTo(before);
    }

    /** A file in the folder's place, because permissions do not stop a test that runs as root. */
    @Test
    void gradesWhereProgressCannotBeWritten() throws IOException {
        Disk.discard(learner.root().resolve(".stepwise"));
        learner.write(".stepwise", "");
        learner.solve();

        Run run = learner.kata("grade", "min-element");

        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("progress is not recorded");
    }

    @Test
    void resetSaysWhereTheCopyIs() throws IOException {
        learner.write(CODE, "mine");

        assertThat(learner.kata("reset", "min-element").out())
                .contains(learner.root()
                        .resolve(".stepwise/backups/min-element/1")
                        .toString());
        assertThat(learner.kata("reset", "min-element").out()).contains("no work of yours");
    }

    @Test
    void updateBringsInWhatItsOptionsName() throws IOException {
        new School(outside).addKata("adding");

        Run run = learner.kata("update", "--pack=../pack", "--add=adding", "--track=ordering");

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("Added the kata adding", "Added the kata comparator-chain");
        assertThat(learner.kata("update").err()).isEmpty();
        Files.delete(learner.root().resolve(".stepwise/packs.toml"));
        assertThat(learner.kata("update").err()).contains("Left out adding", "--pack");
        learner.write("stepwise.toml", "format = 1\nkatas = 7\n");
        assertThat(learner.kata("update").exit()).isEqualTo(Exit.USAGE);
    }

    @Test
    void listsTheWholeCatalogAsJsonWhereverItIsRun() {
        Run run = learner.kata("list", "--format", "json");

        assertThat(run.out())
                .isEqualTo(Run.kata(outside, "list", "--format", "json").out());
        assertThat(run.json())
                .hasSizeGreaterThan(2)
                .allSatisfy(kata -> assertThat(kata.fieldNames())
                        .toIterable()
                        .containsExactly("id", "title", "track", "difficulty", "core"));
    }
}
