package stepwise.classroom.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.classroom.download.Platform;
import stepwise.engine.base.Disk;

/** A second download into the same folder. */
class LateWorkTest {
    private Instructor instructor;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        instructor = new Instructor(root);
    }

    @Test
    void isAddedAndOutlivesARunOfTheFirstDownload() throws Exception {
        instructor.answer("class/ann", "adding", "a + b");
        instructor.answer("class/bob", "adding", "a - b");
        instructor.answer("late/bob", "adding", "a + b");
        instructor.write("late/cat.zip", "cut short");
        instructor.grade();

        assertThat(grade("late").progress())
                .contains("Keeping the results of 1 learner", "New work replaces the result of bob");
        List<String> grades = instructor.grades("out");
        assertThat(grades).hasSize(3).startsWith("ann,ann,graded,100,,100,,", "bob,bob,graded,100,,100,,");
        assertThat(instructor.contents("out/earlier").values()).hasSize(2).allMatch(text -> text.contains("42424"));

        assertThat(grade("class").progress()).contains("later work, from another download, for bob");
        assertThat(instructor.grades("out")).isEqualTo(grades);
        assertThat(grade("class late").progress()).contains("Kept 3 results").doesNotContain("Keeping");
        assertThat(instructor.grades("out")).isEqualTo(grades);
    }

    @Test
    void theLaterAttemptCountsInWhicheverOrderTheDownloadsCome() throws Exception {
        instructor.write("late/W_ann_attempt_2026-10-09-10-00-00_second.zip", "cut short");
        instructor.write("class/W_ann_attempt_2026-10-05-10-00-00_first.zip", "cut short");
        for (String downloads : List.of("late", "class", "late class", "class late")) {
            grade(downloads);
            assertThat(instructor.grades("out")).singleElement().asString().contains("second.zip");
        }
    }

    @Test
    void aFolderThatWasRefilledLosesNobodyAndOneWhoWasTakenOutIsSetAside() throws Exception {
        instructor.receiveBrokenZips("ann", "bob", "cat");
        instructor.grade();
        Disk.discard(instructor.root().resolve("class/cat.zip"));
        assertThat(instructor.grade().progress()).contains("No longer among the submissions: cat");
        assertThat(instructor.contents("out/earlier").keySet()).hasSize(2).allMatch(name -> name.startsWith("cat-"));

        Disk.discard(instructor.root().resolve("class"));
        instructor.receiveBrokenZips("dan");
        assertThat(instructor.grade().book().rows()).hasSize(3);

        instructor.tables = new ClassTables(Optional.empty(), Optional.empty(), true);
        assertThat(instructor.grade().book().rows()).hasSize(1);
        assertThat(instructor.contents("out/earlier")).hasSize(6);
    }

    @Test
    void isRefusedOnOtherTermsThanTheResultsThatWouldStay() throws Exception {
        instructor.addKata("other");
        instructor.write("class/ann_1_7_work.zip", "cut short");
        instructor.write("late/bob_2_8_work.zip", "cut short");
        instructor.write("moodle/Bob_2_assignsubmission_file/work.zip", "cut short");
        instructor.assign("katas = ['adding']");
        instructor.grade();

        instructor.assertRefused(() -> grade("moodle"), "from a Canvas download");
        instructor.assertRefused(() -> grade("class moodle"), "from Canvas and another from Moodle");
        instructor.brief = true;
        instructor.assertRefused(() -> grade("late"), "another --feedback");
        instructor.assign("katas = ['adding']\ndimensions.style = 0");
        instructor.assertRefused(() -> grade("late"), "other weights");
        instructor.assign("katas = ['adding', 'other']");
        instructor.assertRefused(() -> grade("late"), "on other katas (adding)", "name every download");
        assertThat(grade("class late").book().rows()).hasSize(2);
    }

    @Test
    void learnersThatAnotherReadingMadeUpDoNotStay() throws Exception {
        String attempt = "/W_ann_attempt_2026-10-05-10-00-00";
        instructor.write("class" + attempt + ".txt", "a receipt");
        instructor.write("class" + attempt + "_work.zip", "cut short");
        instructor.layout = Optional.of(Platform.FOLDERS);
        assertThat(instructor.grade().book().rows()).hasSize(2);
        instructor.layout = Optional.empty();
        assertThat(instructor.grade().book().rows())
                .extracting(row -> row.learner().id())
                .containsExactly("ann");
    }

    @Test
    void partsOfItMergeIntoTheClass() throws Exception {
        instructor.receiveBrokenZips("ann");
        instructor.grade();
        instructor.write("late/bob.zip", "cut short");
        instructor.grade("late", Shard.WHOLE, "part");
        Path root = instructor.root();
        assertThat(Merge.join(List.of(root.resolve("part")), ClassTables.NONE, root.resolve("out"), note -> {})
                        .rows())
                .hasSize(2);
    }

    private Instructor.Outcome grade(String downloads) throws InterruptedException {
        return instructor.grade(downloads, Shard.WHOLE, "out");
    }
}
