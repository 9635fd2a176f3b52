package stepwise.practice.serve.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stepwise.practice.serve.Served.OTHER_SUM;
import static stepwise.practice.serve.Served.SUM;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.ScratchFolder;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.practice.serve.Served;

class EditsTest {
    private static final String FOLDER = "src/main/java/kata/sum";
    private static final String BACKUP = ".stepwise/backups/sum/";

    private ScratchFolder around;
    private Served learner;
    private Kata kata;
    private Edits edits;

    @BeforeEach
    void makeAWorkspace(@TempDir Path parent) throws IOException {
        around = new ScratchFolder(parent);
        around.write("outside/Secret.java", "the secret");
        learner = Served.tiny(parent);
        kata = learner.course().catalog().get("sum");
        edits = new Edits(learner.course());
    }

    @Test
    void aSaveWritesTheFileKeepsItsPermissionsAndEndsItsDraft() throws IOException {
        Path file = learner.root().resolve(SUM);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        edits.keep(kata, typed("new", 1), 0);

        Edits.Outcome outcome = edits.save(kata, typed("new", 1), false);

        assertThat(outcome).isEqualTo(new Edits.Outcome(SUM, true, sum().version(), ""));
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
        assertThat(sum().draft()).isNull();
    }

    @Test
    void theFileToWriteComesBeforeOneThatIsHandedOutComplete() throws IOException {
        String given = "package kata.sum; enum Base { TEN }";
        around.write("pack/exercises/" + FOLDER + "/Base.java", given);
        around.write("pack/solutions/" + FOLDER + "/Base.java", given);
        learner.write(FOLDER + "/Base.java", given);

        assertThat(edits.files(Catalog.ofPack(around.root().resolve("pack")).get("sum"), List.of()))
                .extracting(OpenFile::path)
                .startsWith(SUM, FOLDER + "/Base.java");
    }

    @Test
    void aFileThatChangedOnTheDiskIsReplacedOnlyOnRequestAndWithACopy() throws IOException {
        Draft mine = typed("mine", 1);
        learner.write(SUM, "theirs");

        assertThat(edits.save(kata, mine, false).done()).isFalse();
        assertThat(edits.save(kata, mine, true).done()).isFalse();
        assertThat(learner.read(SUM)).isEqualTo("theirs");

        assertThat(edits.save(kata, typed("mine", 1), true).note()).contains(BACKUP + 1);
        assertThat(learner.read(SUM)).isEqualTo("mine");
        assertThat(learner.read(BACKUP + "1/" + SUM)).isEqualTo("theirs");
    }

    @Test
    void aDraftOfARemovedFileIsStillShownAndDoesNotBringItBackByItself() throws IOException {
        Draft mine = typed("mine", 1);
        edits.keep(kata, mine, 0);
        Files.delete(learner.root().resolve(SUM));

        assertThat(sum().draft()).isEqualTo(mine);
        assertThat(edits.save(kata, mine, false).done()).isFalse();
        assertThat(learner.root().resolve(SUM)).doesNotExist();
    }

    @Test
    void aFileBecomesUtf8OnlyIfItHasToAndThenWithACopy() throws IOException {
        Charset western = Charset.forName("windows-1252");
        Path file = Files.writeString(learner.root().resolve(SUM), "// größe\r\n", western);

        assertThat(edits.save(kata, typed("// größer\n", 1), false).note()).isEmpty();
        assertThat(edits.save(kata, typed("// größer λ\n", 2), false).note()).contains("UTF-8", BACKUP + 1);

        assertThat(Files.readString(file)).isEqualTo("// größer λ\r\n");
        assertThat(Files.readString(learner.root().resolve(BACKUP + "1/" + SUM), western))
                .isEqualTo("// größer\r\n");
    }

    @Test
    void ofTwoTabsDraftsTheLaterStaysAndTheOtherIsCopied() throws IOException {
        assertThat(edits.keep(kata, typed("first tab", 10), 0)).isEmpty();
        assertThat(edits.keep(kata, typed("first tab, more", 20), 10)).isEmpty();
        assertThat(edits.keep(kata, typed("second tab", 30), 10)).contains(BACKUP + 1);
        assertThat(edits.keep(kata, typed("third tab", 25), 0)).contains(BACKUP + 2);

        assertThat(sum().draft()).isEqualTo(typed("second tab", 30));
        assertThat(learner.contents(BACKUP)).isEqualTo(Map.of("1/" + SUM, "first tab, more", "2/" + SUM, "third tab"));
    }

    @Test
    void readsADraftOfFormatOneAndPassesOverADamagedOne() throws IOException {
        edits.keep(kata, typed("mine", 1), 0);
        String stored = ".stepwise/drafts/"
                + learner.contents(".stepwise/drafts").keySet().iterator().next();

        learner.write(stored, """
                {"format":1,"kata":"sum","path":"src/main/java/kata/sum/Sum.java","base":"0f","text":"a\\nb","at":7}""");
        assertThat(sum().draft()).isEqualTo(new Draft("sum", SUM, "0f", "a\nb", 7));
        learner.write(stored, "{\"format\":1,\"ka");
        assertThat(sum().draft()).isNull();
    }

    @Test
    void addsAndRemovesFilesOfTheLearnersOwn() throws IOException {
        String node = edits.add(kata, "Node.java", false);
        String test = edits.add(kata, " EdgeTest", true);

        assertThat(learner.read(node)).isEqualTo("package kata.sum;\n\nfinal class Node {\n}\n");
        assertThat(learner.read(test)).startsWith("package kata.sum;").contains("api.Test;", "class EdgeTest {");
        assertThat(edits.files(kata, List.of()))
                .extracting(file -> file.path() + " " + file.added())
                .containsExactly(
                        SUM + " false", FOLDER + "/Node.java true", "src/test/java/kata/sum/EdgeTest.java true");

        assertThat(edits.remove(kata, node)).contains(BACKUP + 1);
        assertThat(learner.root().resolve(node)).doesNotExist();
        assertThat(learner.read(BACKUP + "1/" + node)).contains("class Node");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Sum", "sum", "class", "record", "1st", "a b", "a.B", "../Up", "<b>"})
    void refusesANameThatIsTakenOrNoClasses(String name) throws IOException {
        assertRefused(() -> edits.add(kata, name, false));
    }

    @Test
    void aResetCopiesWhatWasSavedAndWhatWasNot() throws IOException {
        String stub = learner.read(SUM);
        learner.write(SUM, "saved");
        edits.keep(kata, typed("not saved", 1), 0);

        assertThat(edits.reset(kata)).contains(BACKUP + 1, BACKUP + 2);

        assertThat(learner.contents(BACKUP)).isEqualTo(Map.of("1/" + SUM, "saved", "2/" + SUM, "not saved"));
        assertThat(sum().text()).isEqualTo(stub);
        assertThat(sum().draft()).isNull();
    }

    @Test
    void tellsItsOwnSavesFromOtherEditors() throws IOException {
        edits.save(kata, typed("mine", 1), false);
        assertThat(edits.byOthers(Set.of(SUM, OTHER_SUM))).containsExactly(OTHER_SUM);

        edits.save(kata, typed("mine again", 2), false);
        learner.write(SUM, "theirs, just after");
        assertThat(edits.byOthers(Set.of(SUM))).containsExactly(SUM);
        assertThat(edits.kataOf(Set.of(SUM))).contains(kata);
        assertThat(edits.kataOf(Set.of(SUM, OTHER_SUM))).isEmpty();
    }

    @Test
    void aFileThatIsTooLongIsNeitherOpenedNorWritten() throws IOException {
        String huge = "x".repeat(600 << 10);
        assertRefused(() -> edits.save(kata, typed(huge, 1), false));

        learner.write(SUM, huge);
        assertThat(sum().problem()).contains("512 KB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../outside/Secret.java",
                "src/../../outside/Secret.java",
                "src/main/../../Up.java",
                "src\\..\\..\\outside\\Secret.java",
                "src/main/java/C:Drive.java",
                "src//Empty.java",
                "src/.git/Hook.java",
                "src/main/java/Nul\0.java",
                "src/main/java/kata/sum/README.md",
                "srcs/A.java",
                "pom.xml",
                ".stepwise/progress.toml",
                ""
            })
    void refusesAPathThatIsNoSource(String path) throws IOException {
        assertAllRefused(path);
    }

    @Test
    void refusesAnAbsolutePath() throws IOException {
        assertAllRefused(around.root().resolve("outside/Secret.java").toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"outside/Secret.java", "outside/Missing.java", "my katas/pom.xml"})
    void followsNoLinkOutOfTheSources(String target) throws IOException {
        Files.delete(learner.root().resolve(SUM));
        Files.createSymbolicLink(learner.root().resolve(SUM), around.root().resolve(target));

        assertThat(sum().text()).isEmpty();
        assertThat(sum().problem()).contains("link");
        assertAllRefused(SUM);
        assertRefused(() -> edits.reset(kata));
    }

    @ParameterizedTest
    @ValueSource(strings = {FOLDER, "src/main", "src"})
    void followsNoLinkedFolderOutOfTheSources(String folder) throws IOException {
        Path moved = Files.move(learner.root().resolve(folder), around.root().resolve("outside/moved"));
        Files.createSymbolicLink(learner.root().resolve(folder), moved);

        assertThat(edits.files(kata, List.of())).extracting(OpenFile::text).containsExactly("");
        assertAllRefused(SUM);
        assertRefused(() -> edits.add(kata, "Node", false));
        assertRefused(() -> edits.reset(kata));
    }

    @Test
    void putsNoDraftOrCopyOutsideTheWorkspace() throws IOException {
        Disk.discard(learner.root().resolve(".stepwise"));
        Files.createSymbolicLink(
                learner.root().resolve(".stepwise"), around.root().resolve("outside"));

        assertRefused(() -> edits.keep(kata, typed("mine", 1), 0));
        assertRefused(() -> edits.save(kata, typed("mine", 1), true));
        assertRefused(() -> edits.reset(kata));
    }

    @Test
    void aLinkWithinTheSourcesStaysALink() throws IOException {
        Path target = Files.move(learner.root().resolve(SUM), learner.root().resolve("src/Real.java"));
        Files.createSymbolicLink(learner.root().resolve(SUM), target);

        assertThat(edits.save(kata, typed("mine", 1), false).done()).isTrue();

        assertThat(learner.root().resolve(SUM)).isSymbolicLink();
        assertThat(target).hasContent("mine");
    }

    private void assertAllRefused(String path) throws IOException {
        Draft draft = new Draft("sum", path, "", "mine", 1);
        assertRefused(() -> edits.save(kata, draft, true));
        assertRefused(() -> edits.keep(kata, draft, 0));
        assertRefused(() -> edits.remove(kata, path));
        if (!path.equals(SUM)) {
            assertRefused(() -> edits.discard(kata, draft));
        }
    }

    private void assertRefused(ThrowingCallable change) throws IOException {
        Map<String, String> before = around.files();
        assertThatThrownBy(change).isInstanceOf(InputException.class);
        assertThat(around.files()).isEqualTo(before);
    }

    private Draft typed(String text, long at) {
        return new Draft("sum", SUM, sum().version(), text, at);
    }

    private OpenFile sum() {
        return edits.files(kata, List.of()).get(0);
    }
}
