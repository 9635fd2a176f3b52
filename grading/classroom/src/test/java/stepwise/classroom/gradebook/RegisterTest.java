package stepwise.classroom.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.classroom.adjustment.Deadline;
import stepwise.classroom.adjustment.ScoreOverride;
import stepwise.classroom.download.Delivery;
import stepwise.classroom.download.Learner;
import stepwise.classroom.download.Platform;
import stepwise.classroom.enrolment.ClassList;
import stepwise.classroom.enrolment.RosterFile;
import stepwise.engine.result.KataResult;

/** What a roster, a due date and overrides make of the grades, and of each platform's import file. */
class RegisterTest {
    private static final String CANVAS = """
            Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (77),Current Score
            ,,,,,Manual Posting,
                Points Possible,,,,,20.00,(read only)
            "Adams, Ann",11,S1,aadams,A,,
            "Baker, Bob",12,S2,bbaker@example.org,A,,
            "Student, Test",99,,3f2a,A,,
            """;
    private static final String WORKSHEET = """
            Identifier,"Full name","Email address",Status,Group,Grade,"Maximum grade","Last modified (submission)"
            "Participant 21","Ann Adams",aadams@example.org,Submitted,Owls,,20.00,"Tuesday, 6 October 2026, 2:03 PM"
            "Participant 22","Bob Baker",bbaker@example.org,"No submission",Owls,,20.00,-
            """;
    private static final String MOODLE = """
            "First name",Surname,"ID number",Institution,Department,"Email address","Assignment: Week 1 (Real)"
            Ann,Adams,,,,aadams@example.org,-
            Bob,Baker,,,,bbaker@example.org,-
            """;
    private static final String BLACKBOARD = """
            "Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Week 1 [Total Pts: 10 Score] |664617"
            "Adams"\t"Ann"\t"aadams"\t"S1"\t""\t""
            "Baker"\t"Bob"\t"bbaker"\t"S2"\t""\t""
            """;
    private static final String BRIGHTSPACE = """
            OrgDefinedId,Username,Last Name,First Name,Week 1 Points Grade <Numeric MaxPoints:50 Weight:5>,End-of-Line Indicator
            #001,#aadams,Adams,Ann,,#
            #002,#bbaker,Baker,Bob,,#
            """;
    private static final Deadline MONDAY = new Deadline(
            "2026-10-05T23:59:00Z", "UTC", BigDecimal.TEN, Scheme.HUNDRED, Map.of("cat", "2026-10-07T23:59:00Z"));

    private final List<Submitted> submitted = new ArrayList<>();
    private final List<ScoreOverride> overrides = new ArrayList<>();
    private Deadline deadline = Deadline.NONE;
    private Confinement confinement = Confinement.BUBBLEWRAP;
    private int download;

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CANVAS      | adamsann  | 11
            FOLDERS     | aadams    | ''
            FOLDERS     | Ann Adams | ''
            """)
    void writesForCanvas(Platform platform, String name, String id) throws IOException {
        handIn(name, id, "");
        Gradebook book = book(platform, CANVAS);
        assertThat(grades(book)).containsExactly("\"Adams, Ann\",11,graded,80,,80,,", "\"Baker, Bob\",12,missing,,,,,");
        assertThat(imported(book))
                .containsExactly(
                        "Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (77)",
                        "Points Possible,,,,,20",
                        "\"Adams, Ann\",11,,,,16");
    }

    @Test
    void writesForEveryOtherPlatformFromAFolderOfClones() throws IOException {
        handIn("week-1-aadams", "", "");
        handIn("week-1-stranger", "", "");
        assertThat(imported(book(Platform.FOLDERS, WORKSHEET))).endsWith("Participant 21,Ann Adams,16,");
        assertThat(imported(book(Platform.FOLDERS, MOODLE)))
                .containsExactly(
                        "Email address,Full name,Assignment: Week 1 (Real)", "aadams@example.org,Ann Adams,80");
        assertThat(imported(book(Platform.FOLDERS, BLACKBOARD)))
                .containsExactly("Username,Week 1 [Total Pts: 10 Score] |664617", "aadams,8");
        Gradebook book = book(Platform.FOLDERS, BRIGHTSPACE);
        assertThat(imported(book))
                .containsExactly("OrgDefinedId,Week 1 Points Grade,End-of-Line Indicator", "001,40,#");
        assertThat(grades(book))
                .endsWith("week-1-stranger,week-1-stranger,graded,80,,80,,Not matched to anyone on the roster.");
        assertThat(new ImportFile(book).advice())
                .singleElement()
                .asString()
                .contains("no Brightspace id for week-1-str");
    }

    @Test
    void saysWhatADownloadAloneCannotImport() throws IOException {
        handIn("Ann Adams", "aadams", "");
        ImportFile blackboard = new ImportFile(book(Platform.BLACKBOARD, ""));
        assertThat(blackboard.csv()).contains("Username,Week 1 [Total Pts: 100]\r\naadams,80\r\n");
        assertThat(blackboard.advice()).singleElement().asString().contains("new text column");
        ImportFile brightspace = new ImportFile(book(Platform.BRIGHTSPACE, ""));
        assertThat(brightspace.csv()).isEmpty();
        assertThat(brightspace.advice()).singleElement().asString().contains("--roster");
        assertThat(imported(book(Platform.BRIGHTSPACE, BRIGHTSPACE))).endsWith("001,40,#");
    }

    @Test
    void aNameThatTwoPeopleHaveMatchesNeither() throws IOException {
        handIn("Ann Adams", "12345", "");
        Gradebook book = book(Platform.BRIGHTSPACE, BRIGHTSPACE.replace("Baker,Bob", "Adams,Ann"));
        assertThat(book.rows(Row.Status.MISSING)).hasSize(2);
        assertThat(imported(book)).hasSize(1);
        assertThat(Remarks.warnings(book)).singleElement().asString().contains("Ann Adams_12345", "`folder`");
        assertThat(grades(book(Platform.BRIGHTSPACE, "name,id,folder\nAnn Adams,1,\nAnn Adams,2,Ann Adams_12345")))
                .containsExactly("Ann Adams,1,missing,,,,,", "Ann Adams,2,graded,80,,80,,");
    }

    @Test
    void aNamesakeWithAnotherIdIsSomeoneElse() throws IOException {
        handIn("adamsann", "13", "");
        assertThat(imported(book(Platform.CANVAS, CANVAS))).endsWith("adamsann,13,,,,16");
    }

    @Test
    void aGroupsGradeGoesToItsMembersAndNeverToWhoeverHasItsNumber() throws IOException {
        handIn("Owls", "22", "");
        handIn("Foxes", "21", "");
        overrides.add(new ScoreOverride("bbaker@example.org", BigDecimal.ZERO, "did nothing"));
        ImportFile sheet = new ImportFile(book(Platform.MOODLE, WORKSHEET));
        assertThat(sheet.csv().orElseThrow().lines().skip(1))
                .containsExactly("Participant 21,Ann Adams,16,", "Participant 22,Bob Baker,0,");
        assertThat(String.join("\n", sheet.advice()))
                .contains(
                        "no Moodle id for Foxes", "may not save an imported 0. Check the grade of Bob Baker", "rubric")
                .doesNotContain("groups' ids");
    }

    @ParameterizedTest
    @CsvSource({"Owls-Ann Adams, Owls-Bob Baker, false", "Owls, Foxes, true", "Ann-Marie Lee, Bob Baker, true"})
    void warnsOfGroupsIdsUnlessEachMemberHasAFolder(String one, String other, boolean warns) throws IOException {
        handIn(one, "21", "");
        handIn(other, "22", "");
        for (String roster : List.of("", MOODLE)) {
            ImportFile sheet = new ImportFile(book(Platform.MOODLE, roster));
            assertThat(sheet.advice().toString().contains("groups' ids")).isEqualTo(warns);
            assertThat(sheet.csv().orElseThrow()).contains("Participant 21,", "Participant 22,");
        }
    }

    @Test
    void twoSubmissionsOfOnePersonAreFlaggedUnlessOneCameLater() throws IOException {
        handIn("aadams", "", "");
        handIn("S1", "", "");
        assertThat(book(Platform.FOLDERS, CANVAS).rows(Row.Status.FLAGGED)).hasSize(2);
        download = 1;
        handIn("Ann Adams", "", "");
        assertThat(book(Platform.FOLDERS, CANVAS).rows())
                .extracting(row -> row.learner().key())
                .containsExactly("Ann Adams", "");
    }

    @Test
    void takesOffThePenaltyUnlessThereIsAnOverrideOrNoTime() throws IOException {
        handIn("ann", "", "2026-10-07T08:00:00Z");
        handIn("bob", "", "2026-11-07T08:00");
        handIn("cat", "", "2026-10-07T08:00");
        handIn("dan", "", "");
        handIn("eve", "", "2026-10-07T08:00");
        deadline = MONDAY;
        overrides.add(new ScoreOverride("eve", new BigDecimal("75.5"), "ill"));
        overrides.add(new ScoreOverride("fay", BigDecimal.TEN, ""));
        Gradebook book = book(Platform.FOLDERS, "name,id\nA,ann\nB,bob\nC,cat\nD,dan\nE,eve\nF,fay");

        assertThat(grades(book).toString().replace("\"", ""))
                .contains(
                        "A,ann,graded,60,,80,yes,Handed in 2026-10-07 08:00, 2 days after the due date: 20 off 80.,80,2026",
                        "B,bob,graded,0,,80,yes,",
                        "C,cat,graded,80,,80,,Handed in 2026-10-07 08:00, within the extension to 2026-10-07 23:59.,",
                        "D,dan,graded,80,,80,,No time of hand-in is known.,80,",
                        "E,eve,graded,75.5,,80,yes,Overridden from 80 to 75.5: ill",
                        "F,fay,graded,10,,,,Overridden from missing to 10.,,");
        assertThat(Remarks.warnings(book)).singleElement().asString().contains("no time of hand-in", "for D.");
    }

    @Test
    void takesMoodlesTimesFromItsWorksheet() throws IOException {
        handIn("Ann Adams", "21", "");
        deadline = MONDAY;
        Gradebook book = book(Platform.MOODLE, WORKSHEET);
        assertThat(imported(book)).endsWith("Participant 21,Ann Adams,14,");
        assertThat(Remarks.warnings(book)).singleElement().asString().contains("extensions fit no one learner", "cat");
    }

    @ParameterizedTest
    @CsvSource({"NOT_INSTALLED, not installed", "BROKEN, does not start", "TURNED_OFF, --sandbox off"})
    void saysWhenCodeRanWithoutBubblewrap(Confinement without, String words) throws IOException {
        handIn("ann", "", "");
        confinement = without;
        handIn("bob", "", "");
        Gradebook book = book(Platform.FOLDERS, "");
        assertThat(Remarks.warnings(book))
                .singleElement()
                .asString()
                .contains("1 learner ran without bubblewrap", words);
        assertThat(Dashboard.render(book)).contains(words);
    }

    private void handIn(String name, String id, String time) {
        Row.Mark mark = new Row.Mark("k", KataResult.Status.FAILED, 80, List.of(), List.of(), List.of());
        Learner learner = new Learner(id.isEmpty() ? name : name + "_" + id, name, id, false);
        submitted.add(new Submitted(
                new Row(learner, Row.Status.GRADED, "", List.of(mark)),
                new Delivery(time, 0, ""),
                download,
                confinement));
    }

    private Gradebook book(Platform platform, String roster) throws IOException {
        ClassList list = roster.isEmpty()
                ? ClassList.NONE
                : RosterFile.read(Files.writeString(scratch.resolve("roster.csv"), roster), note -> {});
        Scheme scheme = new Scheme("Week 1", List.of(), BigDecimal.ZERO, Scheme.HUNDRED);
        return new Gradebook(scheme, platform, "", submitted, new Register(list, overrides, deadline), true);
    }

    private static List<String> grades(Gradebook book) {
        return GradebookCsv.grades(book).lines().skip(1).toList();
    }

    private static List<String> imported(Gradebook book) {
        return new ImportFile(book).csv().orElse("none").lines().toList();
    }
}
