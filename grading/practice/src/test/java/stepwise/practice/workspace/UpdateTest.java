package stepwise.practice.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stepwise.engine.Checkout;
import stepwise.engine.ScratchFolder;
import stepwise.engine.Settings;
import stepwise.engine.base.Build;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.practice.page.CoursePages;
import stepwise.report.Palette;

/** A pack that changes between two commands stands for a newer grader. */
class UpdateTest {
    private static final String STUB = "src/main/java/kata/old/Stub.java";
    private static final String TASK = "src/main/java/kata/old/README.md";
    private static final String SPARE = "src/main/java/kata/old/Spare.java";

    @TempDir
    Path folder;

    private ScratchFolder author;
    private final List<String> notices = new ArrayList<>();

    @BeforeEach
    void publishOneKata() throws IOException {
        author = new ScratchFolder(folder.resolve("pack"));
        publish("old", "birds", false);
        author.write("exercises/" + SPARE, "class Spare {}\n");
    }

    static Stream<Arguments> requests() {
        return Stream.of(
                Arguments.of(AssignedKatas.CORE, true, false, false),
                Arguments.of(new AssignedKatas(false, false, List.of("birds"), List.of()), false, true, false),
                Arguments.of(new AssignedKatas(true, false, List.of(), List.of()), true, true, true),
                Arguments.of(only("old"), false, false, false));
    }

    @ParameterizedTest
    @MethodSource("requests")
    void addsTheNewKatasThatFitWhatInitWasAskedFor(AssignedKatas request, boolean core, boolean bird, boolean other)
            throws IOException {
        ScratchFolder learner = start(request);
        publish("central", "fish", true);
        publish("wren", "birds", false);
        publish("carp", "fish", false);

        String said = update(learner);

        Map.of("central", core, "wren", bird, "carp", other).forEach((id, expected) -> {
            assertThat(Files.exists(learner.root().resolve(STUB.replace("old", id))))
                    .as(id)
                    .isEqualTo(expected);
            assertThat(said.contains("Added the kata " + id + ":")).as(id).isEqualTo(expected);
        });
        assertThat(learner.read("stepwise.toml").contains("\"wren\"")).isEqualTo(bird);
    }

    @Test
    void widensTheAssignmentForGood() throws IOException {
        ScratchFolder learner = start(only("min-element"));
        update(
                learner,
                withPack(),
                AssignedKatas.chosen(withPack(), false, List.of("birds"), List.of("duplicate-by-key")));
        publish("wren", "birds", false);

        assertThat(update(learner)).contains("Added the kata wren", "with 4 katas");
    }

    @Test
    void correctsUntouchedFilesWhateverTheirLineEnds() throws IOException {
        ScratchFolder learner = start();
        learner.write(STUB, learner.read(STUB).replace("\n", "\r\n"));
        author.write("exercises/" + STUB, "package kata.old;\nclass Stub { int corrected; }\n");
        Files.delete(author.root().resolve("exercises/" + SPARE));

        assertThat(update(learner)).contains("Corrected " + STUB, "Removed " + SPARE);
        assertThat(learner.files())
                .containsEntry(STUB, "package kata.old;\nclass Stub { int corrected; }\n")
                .doesNotContainKey(SPARE);
    }

    @Test
    void keepsAnEditedFileAndOffersTheNewOneOnce() throws IOException {
        ScratchFolder learner = start();
        learner.write(STUB, "class Stub extends Spare {}");
        author.write("exercises/" + STUB, "package kata.old;\nclass Stub { int corrected; }\n");
        author.write("exercises/" + TASK, "# Clearer\n");
        Files.delete(author.root().resolve("exercises/" + SPARE));

        assertThat(update(learner)).contains("Kept " + STUB, ".stepwise/updates/" + STUB);

        Map<String, String> after = learner.files();
        assertThat(after)
                .containsEntry(STUB, "class Stub extends Spare {}")
                .containsEntry(".stepwise/updates/" + STUB, "package kata.old;\nclass Stub { int corrected; }\n")
                .containsEntry(TASK, "# Clearer\n")
                .containsKey(SPARE);
        assertThat(update(learner)).isEqualTo("The workspace is up to date, with 1 kata.\n");
        assertThat(learner.files()).isEqualTo(after);
    }

    @Test
    void leavesARemovedFileRemovedAndAnOwnFileWithANewFilesName() throws IOException {
        ScratchFolder learner = start();
        String extra = STUB.replace("Stub", "Extra");
        Files.delete(learner.root().resolve(SPARE));
        learner.write(extra, "mine");
        author.write("exercises/" + extra, "theirs");

        update(learner);

        assertThat(learner.files()).containsEntry(extra, "mine").doesNotContainKey(SPARE);
    }

    @Test
    void overwritesNothingWhenItsOwnRecordsAreDamaged() throws IOException {
        ScratchFolder learner = start();
        learner.write(STUB, "mine");
        learner.write(".stepwise/handout.toml", "[[[");
        learner.write("stepwise.toml", "format = 1\nkatas = 7\n");

        assertThatThrownBy(() -> update(learner))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("stepwise.toml:2", "or empty it");

        learner.write("stepwise.toml", "");
        update(learner);
        assertThat(learner.read(STUB)).isEqualTo("mine");
        assertThat(learner.read("stepwise.toml")).contains("\"old\"");
    }

    @Test
    void keepsAPacksKatasWhenThePackIsNotGiven() throws IOException {
        ScratchFolder learner = start();
        Map<String, String> before = learner.files();

        update(learner, Checkout.CATALOG, AssignedKatas.NONE);

        assertThat(notices).singleElement().asString().contains("Left out old", "--pack");
        assertThat(learner.files()).isEqualTo(before);
    }

    private static AssignedKatas only(String id) {
        return new AssignedKatas(false, false, List.of(), List.of(id));
    }

    private Catalog withPack() {
        return Checkout.CATALOG.plus(Catalog.ofPack(author.root()));
    }

    @Test
    void anUntouchedPomOfTheFirstReleaseIsReplaced() throws IOException {
        ScratchFolder learner = ofTheFirstRelease();
        assertThat(update(learner)).contains("Corrected pom.xml");
        assertThat(learner.read("pom.xml")).isEqualTo(Handout.project().get("pom.xml"));
    }

    @Test
    void anEditedPomGetsTheTestLibrariesAndKeepsItsEdits() throws IOException {
        ScratchFolder learner = ofTheFirstRelease();
        String own =
                "<dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.0</version></dependency>";
        learner.replace(
                "pom.xml",
                "\n  <dependencies>\n",
                "\n<!-- </dependencies> --><dependencyManagement><dependencies></dependencies></dependencyManagement>\n  <dependencies>\n"
                        + own + "\n");
        String edited = learner.read("pom.xml");

        assertThat(update(learner)).contains("Added the test libraries to your pom.xml");
        String merged = learner.read("pom.xml");
        assertThat(merged.lines()).containsSubsequence(edited.lines().toList());
        assertThat(merged)
                .containsOnlyOnce("assertj-core")
                .containsSubsequence(own, "hamcrest", "junit-vintage-engine", "<build>");
        assertThat(learner.read(Update.POM_BEFORE)).isEqualTo(edited);

        learner.write("pom.xml", edited);
        update(learner);
        assertThat(learner.read("pom.xml")).isEqualTo(edited);
    }

    private ScratchFolder ofTheFirstRelease() throws IOException {
        ScratchFolder learner = start();
        learner.write("pom.xml", Build.text(UpdateTest.class, "pom-of-first-release.xml"));
        learner.write(".stepwise/handout.toml", Build.text(UpdateTest.class, "handout-of-first-release.toml"));
        return learner;
    }

    private ScratchFolder start() {
        return start(only("old"));
    }

    private ScratchFolder start(AssignedKatas request) {
        Workspace.create(folder.resolve("my katas"), withPack(), request);
        return new ScratchFolder(folder.resolve("my katas"));
    }

    private String update(ScratchFolder learner) {
        return update(learner, withPack(), AssignedKatas.NONE);
    }

    /** Returns what the learner reads. */
    private String update(ScratchFolder learner, Catalog catalog, AssignedKatas more) {
        Course course = new Course(new Workspace(learner.root()), catalog, Settings.STANDARD, notices::add);
        return new CoursePages(course, Palette.PLAIN).changes(Update.of(course.workspace(), catalog, more));
    }

    private void publish(String id, String track, boolean core) throws IOException {
        String place = "exercises/src/main/java/kata/" + id + "/";
        author.write(
                place + "kata.toml",
                "id = '%s'\ntitle = 'A kata'\ntrack = '%s'\ncore = %s\n".formatted(id, track, core));
        author.write(place + "README.md", "# A kata\n");
        author.write(place + "Stub.java", "package kata." + id + ";\nclass Stub {}\n");
    }
}
