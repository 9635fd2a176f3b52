package stepwise.classroom.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.classroom.gradebook.Row;
import stepwise.engine.ScratchFolder;
import stepwise.engine.base.Disk;

class CohortTest {
    private Instructor instructor;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        instructor = new Instructor(root);
    }

    @Test
    void regradesOnlyWhatChanged() throws Exception {
        instructor.addKata("other");
        instructor.answer("class/ann", "adding", "a + b");
        instructor.answer("class/bob", "adding", "a - b");
        instructor.answer("class/cat", "other", "b == 1 ? 0 : a + b");
        Instructor.Outcome first = instructor.grade();
        assertThat(first.statuses()).containsOnly(Row.Status.GRADED);
        assertThat(first.summary()).contains("Graded 3 of 3 learners on 2 katas", "Fewer than half started other");
        assertThat(instructor.grades("out"))
                .containsExactly(
                        "ann,ann,graded,50,,100,0,,", "bob,bob,graded,25,,50,0,,", "cat,cat,graded,50,,0,100,,");

        instructor.assign("pass-mark = 50");
        assertThat(instructor.grade().progress()).contains("Kept 3 results");
        assertThat(instructor.grades("out")).element(1).isEqualTo("bob,bob,graded,25,no,50,0,,");

        instructor.assignment = Assignment.PLAIN;
        instructor.answer("class/bob", "adding", "b + a");
        instructor.replace(ScratchFolder.hiddenTest("other"), "Sum.of(5, 0)", "Sum.of(4, 1)");
        assertThat(instructor.grade().progress()).contains("Kept 1 result ");
        assertThat(instructor.grades("out")).endsWith("bob,bob,graded,50,,100,0,,", "cat,cat,graded,25,,0,50,,");
    }

    /** Only real time shows that a thread waits for a class's initialiser. */
    @Test
    void regradesWhatATimeOutDecided() throws Exception {
        instructor.answer("class/ann", "adding", "a + b");
        instructor.write("class/bob/Sum.java", """
                package kata.adding;
                class Sum {
                    static int of(int a, int b) { return b == 0 ? a + Stuck.value : a + b; }
                    static class Stuck {
                        static int value;
                        static {
                            Thread thread = new Thread(() -> value++);
                            thread.start();
                            try { thread.join(); } catch (InterruptedException e) { }
                        }
                    }
                }
                """);
        instructor.grade();
        assertThat(instructor.read("out/results/bob.json")).contains("waited or slept for too long");

        assertThat(instructor.grade().progress()).contains("Kept 1 result ");
        assertThat(instructor.grades("out")).containsExactly("ann,ann,graded,100,,100,,", "bob,bob,graded,50,,50,,");
    }

    @Test
    void briefFeedbackGivesNoHiddenValueToALearner() throws Exception {
        instructor.answer("class/bob", "adding", "a - b");
        instructor.grade();
        assertThat(instructor.read("out/results/bob.json")).contains("42424");

        instructor.brief = true;
        instructor.grade();
        assertThat(instructor.read("out/results/bob.json"))
                .contains("adds two numbers")
                .doesNotContain("42424");
        assertThat(instructor.read("out/reports/bob.html")).contains("bob").doesNotContain("42424");
        assertThat(instructor.read("out/index.html")).contains("adds two numbers");
    }

    @Test
    void aBrokenKataIsChargedToNobodyAndTriedAgain() throws Exception {
        instructor.addKata("other");
        instructor.answer("class/ann_1_7_work", "adding", "a + b");
        instructor.answer("class/ann_1_7_work", "other", "a + b");
        instructor.answer("class/bob_LATE_2_8_work", "adding", "a + b");
        instructor.replace(ScratchFolder.hiddenTest("other"), "Sum.of(5", "Sum.off(5");
        instructor.assign("title = 'Week 1'\npoints = 10\nkatas = ['adding', 'other']\nweights.adding = 3");

        Instructor.Outcome broken = instructor.grade();
        assertThat(broken.statuses()).containsExactly(Row.Status.ERROR, Row.Status.GRADED);
        assertThat(broken.summary()).contains("ann_1: other: The kata is broken", "canvas-import.csv (out of 10)");
        assertThat(instructor.grades("out").get(0)).startsWith("ann,1,error,,,100,,,");
        assertThat(instructor.grades("out").get(1)).isEqualTo("bob,2,graded,75,,100,0,yes,");
        assertThat(instructor.read("out/canvas-import.csv")).endsWith("10\r\nbob,2,,,,7.5\r\n");
        assertThat(instructor.grade().progress()).contains("Kept 1 result ");

        instructor.addKata("other");
        assertThat(instructor.grade().statuses()).containsOnly(Row.Status.GRADED);
        assertThat(instructor.read("out/canvas-import.csv")).contains("ann,1,,,,10\r\n");
    }

    @Test
    void weighsTheDimensionsAsTheAssignmentSays() throws Exception {
        instructor.replace("pack/exercises/src/main/java/kata/adding/kata.toml", "\"]", "\", \"tests\"]");
        instructor.answer("class/Ann Lee_7_assignsubmission_file", "adding", "a + b");
        instructor.assign("[dimensions]\ncorrectness = 3\ntests = 1");
        assertThat(instructor.grade().statuses()).containsOnly(Row.Status.GRADED);
        assertThat(instructor.read("out/moodle-import.csv")).endsWith("Participant 7,Ann Lee,75,\r\n");
    }

    @Test
    void aLearnerWithTwoAnswersIsFlaggedAndGetsNoZeroToImport() throws Exception {
        instructor.answer("class/Ann Lee_7_assignsubmission_file", "adding", "a + b");
        instructor.write("class/Bo Ek_8_assignsubmission_file/final/Sum.java", ScratchFolder.sum("adding", "a + b"));
        instructor.write("class/Bo Ek_8_assignsubmission_file/old/Sum.java", ScratchFolder.sum("adding", "a - b"));
        instructor.answer("class/Cy Oz_9_assignsubmission_file", "adding", "-1");
        instructor.write("class/Cy Oz_9_assignsubmission_file/solved.zip", "cut short");
        assertThat(instructor.grade().summary()).contains("For you to decide", "two that differ");
        assertThat(instructor.grades("out").get(1))
                .startsWith("Bo Ek,8,flagged,,,,,")
                .contains("two that differ: final/Sum.java and old/Sum.java");
        assertThat(instructor.grades("out").get(2))
                .startsWith("Cy Oz,9,flagged,,,,,")
                .contains("solved.zip");
        assertThat(instructor.read("out/moodle-import.csv").lines().skip(1))
                .containsExactly("Participant 7,Ann Lee,100,");
    }

    @Test
    void whateverALearnerHandsInTheyGetARow() throws Exception {
        instructor.answer("class/ann", "adding", "a + b");
        for (String file : List.of("bob.tar.xz", "cat.tar.zst", "dan.txt", "eve.odt", "README.md", "ann.png")) {
            instructor.write("class/" + file, "not what it seems");
        }
        instructor.grade();
        assertThat(instructor.grades("out"))
                .extracting(row -> row.replaceFirst("^\\w+,(\\w+,\\w+).*", "$1"))
                .containsExactly("ann,graded", "bob,unreadable", "cat,unreadable", "dan,unreadable", "eve,unreadable");
    }

    @Test
    void anUnreadableSubmissionGetsARowAndReportsThatSayWhy() throws Exception {
        instructor.write("class/ann.zip", "cut short");
        instructor.write("class/bob/Hello.java", "class Hello {}");
        assertThat(instructor.grade().statuses()).containsOnly(Row.Status.UNREADABLE);
        assertThat(instructor.grades("out").get(0)).startsWith("ann,ann,unreadable,,,,ann.zip is not a readable zip");
        assertThat(instructor.grades("out").get(1)).contains("No Java file belongs to a kata");
        assertThat(instructor.read("out/reports/ann.html")).contains("ann.zip is not a readable zip");

        Disk.discard(instructor.root().resolve("class/bob"));
        instructor.assignment = Assignment.PLAIN.only(List.of("adding"));
        instructor.grade();
        assertThat(instructor.json("out/results/ann.json").get("unreadable").asText())
                .contains("not a readable zip");
        assertThat(instructor.json("out/results/ann.json").at("/katas/0/status").asText())
                .isEqualTo("not-compiled");
        assertThat(instructor.json("out/results/ann.json").at("/katas/0/dimensions"))
                .hasSize(5);
    }

    @Test
    void dropsLearnersWhoLeftAndMendsWhatIsMissing() throws Exception {
        instructor.receiveBrokenZips("ann", "bob", "cat", "dan");
        instructor.grade();
        Files.delete(instructor.root().resolve("class/bob.zip"));
        Files.delete(instructor.root().resolve("out/reports/cat.html"));
        instructor.write("out/bookkeeping/learners/dan.json", "{\"format\":1}");
        instructor.write("out/results/.1a2b.partial", "{");
        instructor.write("out/results/mine.txt", "the instructor's");

        assertThat(instructor.grade().progress()).contains("Kept 1 result ");
        assertThat(instructor.contents("out/results")).containsOnlyKeys("ann.json", "cat.json", "dan.json", "mine.txt");
        assertThat(instructor.contents("out/reports")).containsOnlyKeys("ann.html", "cat.html", "dan.html");
        assertThat(instructor.grades("out")).hasSize(3);
    }

    @Test
    void foldersOfResultsAmongTheSubmissionsAreNoLearners() throws Exception {
        instructor.receiveBrokenZips("ann", "bob");
        for (String out : new String[] {"class/graded", "class/graded", "class/runs/1", "class/runs/2"}) {
            instructor.grade("class", Shard.WHOLE, out);
            assertThat(instructor.grades(out)).hasSize(2);
        }
    }

    @Test
    void refusesAFolderThatIsInUseDamagedOrNewer() throws Exception {
        instructor.receiveBrokenZips("ann", "bob");
        instructor.grade();
        try (FileChannel other =
                FileChannel.open(instructor.root().resolve("out/bookkeeping/lock"), StandardOpenOption.WRITE)) {
            other.lock();
            instructor.assertRefused(instructor::grade, "Another run");
        }
        instructor.assertRefused(() -> instructor.grade("class", new Shard(1, 2), "out"), "a folder of its own");
        instructor.assertRefused(() -> instructor.grade("out", Shard.WHOLE, "again"), "holds results");
        instructor.replace("out/bookkeeping/cohort.json", "\"ann\"", "\"../ann\"");
        instructor.assertRefused(instructor::grade, "damaged");
        instructor.replace("out/bookkeeping/cohort.json", "\"format\":2", "\"format\":3");
        instructor.assertRefused(instructor::grade, "newer Stepwise");
    }
}
