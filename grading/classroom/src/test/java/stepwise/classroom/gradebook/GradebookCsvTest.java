package stepwise.classroom.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.classroom.download.Learner;
import stepwise.classroom.download.Platform;
import stepwise.classroom.gradebook.Scheme.Weighted;
import stepwise.engine.result.KataResult.Status;

class GradebookCsvTest {
    private static final Scheme WEEK = new Scheme(
            "Week 1, part 2",
            List.of(new Weighted("b", 2), new Weighted("a", 1)),
            new BigDecimal("60"),
            new BigDecimal("20"));
    private static final List<Row> ROWS = List.of(
            graded(new Learner("k1", "M\u00fcller, Zo\u00eb", "1", true), mark("b", 100)),
            graded(new Learner("k2", "Sam \"Lee\"", "2", false), mark("a", 60), mark("b", 60)),
            graded(new Learner("by mail", "by mail", "", false), mark("a", 59), mark("b", 60)),
            new Row(new Learner("k4", "Tia", "4", false), Row.Status.UNREADABLE, "cut\nshort", List.of()),
            new Row(
                    new Learner("k5", "Uma", "5", false),
                    Row.Status.ERROR,
                    "b: broken",
                    List.of(mark("a", 90), mark("b", Status.ERROR, 0))));

    @Test
    void weighsTheKatasAndLeavesEmptyWhatWasNotGraded() {
        assertThat(GradebookCsv.grades(new Gradebook(WEEK, Platform.CANVAS, ROWS)))
                .isEqualTo("""
                        \uFEFFlearner,id,status,score,passed,b,a,late,note\r
                        "M\u00fcller, Zo\u00eb",1,graded,66.66,yes,100,0,yes,\r
                        "Sam ""Lee""\",2,graded,60,yes,60,60,,\r
                        by mail,by mail,graded,59.66,no,60,59,,\r
                        Tia,4,unreadable,,,,,,cut\\nshort\r
                        Uma,5,error,,,,90,,b: broken\r
                        """);
    }

    @Test
    void writesTheGradedForCanvas() {
        assertThat(new ImportFile(new Gradebook(WEEK, Platform.CANVAS, ROWS)).csv())
                .contains("""
                        Student,ID,SIS User ID,SIS Login ID,Section,"Week 1, part 2"\r
                        Points Possible,,,,,20\r
                        "M\u00fcller, Zo\u00eb",1,,,,13.33\r
                        "Sam ""Lee""\",2,,,,12\r
                        """);
    }

    @Test
    void writesTheGradedForMoodle() {
        assertThat(new ImportFile(new Gradebook(WEEK, Platform.MOODLE, ROWS)).csv())
                .contains("""
                        Identifier,Full name,Grade,Last modified (grade)\r
                        Participant 1,"M\u00fcller, Zo\u00eb",13.33,\r
                        Participant 2,"Sam ""Lee""\",12,\r
                        """);
    }

    @Test
    void writesNoImportWithoutIds() {
        assertThat(new ImportFile(new Gradebook(WEEK, Platform.CANVAS, ROWS.subList(2, 3))).csv())
                .isEmpty();
    }

    @Test
    void countsTheKatasThatAnyoneStartedWhereNoneAreChosen() {
        Learner learner = new Learner("k", "k", "", false);
        Gradebook book = new Gradebook(
                Scheme.PLAIN,
                Platform.FOLDERS,
                List.of(
                        graded(learner, mark("c", 80), mark("b", Status.NOT_STARTED, 0)),
                        graded(learner, mark("c", 50), mark("a", 41))));
        assertThat(book.katas()).extracting(Weighted::id).containsExactly("a", "c");
        assertThat(book.median()).contains(new BigDecimal("42.75"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+1", "@A1", " =1", "\t=1", "\r=1", "a\n=1", "a;=1;b", "a;\"=1", "\uFF1D1"})
    void noCellIsAFormulaWhicheverSignPartsThem(String text) throws IOException {
        Learner learner = new Learner("k", text, "1", false);
        List<Row> rows = List.of(graded(learner), new Row(learner, Row.Status.UNREADABLE, text, List.of()));
        for (Platform platform : List.of(Platform.CANVAS, Platform.MOODLE)) {
            Gradebook book = new Gradebook(WEEK, platform, rows);
            for (String csv : List.of(
                    GradebookCsv.grades(book), new ImportFile(book).csv().orElseThrow())) {
                List<String> cells = CSVParser.parse(csv, CSVFormat.RFC4180).stream()
                        .flatMap(record -> record.stream())
                        .toList();
                assertThat(cells).anyMatch(cell -> cell.endsWith(text.substring(text.length() - 1)));
                assertThat(cells).noneMatch(GradebookCsvTest::isFormula);
                assertThat(csv.split("[;\r\n]")).noneMatch(GradebookCsvTest::isFormula);
            }
        }
    }

    private static boolean isFormula(String cell) {
        String bare = cell.replace("\"", "").strip();
        return !bare.isEmpty() && "=+-@\uFF1D".indexOf(bare.charAt(0)) >= 0;
    }

    private static Row graded(Learner learner, Row.Mark... marks) {
        return new Row(learner, Row.Status.GRADED, "", List.of(marks));
    }

    private static Row.Mark mark(String kata, int score) {
        return mark(kata, score == 100 ? Status.PASSED : Status.FAILED, score);
    }

    private static Row.Mark mark(String kata, Status status, int score) {
        return new Row.Mark(kata, status, score, List.of(), List.of(), List.of());
    }
}
