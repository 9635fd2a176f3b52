package stepwise.authoring.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.engine.ScratchFolder;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;

/** Imports the sample course once, and grades learners' projects in their original layout. */
class ImportedCourseTest {
    private static Author author;
    private static Author.Imported imported;
    private static int learners;

    @BeforeAll
    static void importTheCourse(@TempDir Path root) throws InterruptedException {
        author = new Author(root);
        imported = author.bringIn(Author.COURSE, Optional.empty());
    }

    @Test
    void everyExerciseIsReady() {
        assertThat(imported.rows()).endsWith("7 of 7 exercises ready" + System.lineSeparator());
        assertThat(imported.ready()).isTrue();
    }

    @Test
    void thePacksOwnSolutionsPassSideBySide() {
        Result result = author.grade("pack/solutions");
        assertThat(result.katas())
                .hasSize(7)
                .allSatisfy(kata -> assertThat(kata.score()).as("%s", kata).isEqualTo(100));
        assertThat(result.adjustments()).singleElement().asString().startsWith("Left out the test hasItsName");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            parcel-rates | parcel-rates        | 5 | Parcel.java   | grams / 1000 | 0            | express                             | expected: 700
            grade-book   | 02_GradeBook        | 3 | GradeBook.java | >= PASS_MARK | > PASS_MARK | counts passes                       | row [1: mark 50]:
            shop         | week3/shop/solution | 4 | Discount.java | >= 1000      | > 1000       | with one item: takes a tenth off    | row [2] cents=1000, total=900: expected
            greeter      | week3/greeter       | 2 | Main.java     | while        | if           | greets many                         | expected: <Hello, dog!
            line-counter | week3/line-counter  | 1 | Main.java     | .size()      | .size() - 1  | counts a file that it leaves behind | expected: <2> but was: <1>
            big-sums     | big-sums            | 2 | Sums.java     | total +=     | total =      | adds from many threads              | expected: <600> but was: <2>
            alarm        | alarm               | 2 | Alarm.java    | > 60         | >= 60        | is quiet at sixty                   | No interactions wanted
            """)
    void gradesASoundAndAFlawedProject(
            String id, String project, int tests, String file, String right, String wrong, String check, String message)
            throws IOException {
        String learner = solvedCopyOf(project);
        Result sound = author.grade(learner);
        assertThat(sound.katas()).extracting(KataResult::id).containsExactly(id);
        assertThat(correctness(sound).checks()).hasSize(tests).allMatch(Check::passed);
        assertThat(sound.adjustments()).noneMatch(note -> note.startsWith("Put "));

        author.replace(pathOf(learner, file), right, wrong);
        assertThat(correctness(author.grade(learner)).failures())
                .filteredOn(failure -> failure.name().equals(check))
                .singleElement()
                .satisfies(failure -> assertThat(failure.message()).contains(message));
    }

    @Test
    void aFailureIsPlacedInTheLearnersOwnFile() throws IOException {
        String learner = solvedCopyOf("02_GradeBook");
        author.replace(pathOf(learner, "GradeBook.java"), "Collections.max(marks)", "marks.get(9)");
        assertThat(correctness(author.grade(learner)).failures())
                .singleElement()
                .satisfies(failure -> {
                    assertThat(failure.place().file()).isEqualTo("src/main/java/org/school/x/GradeBook.java");
                    assertThat(failure.place().line()).isEqualTo(19);
                });
    }

    @Test
    void aProgramMayKeepItsScannerInAStaticField() throws IOException {
        String learner = solvedCopyOf("week3/greeter");
        author.replace(pathOf(learner, "Main.java"), "Scanner in = new Scanner(System.in);", "");
        author.replace(
                pathOf(learner, "Main.java"),
                "class Main {",
                "class Main { static Scanner in = new Scanner(System.in);");
        assertThat(correctness(author.grade(learner)).checks()).hasSize(2).allMatch(Check::passed);
    }

    @Test
    void aGrantOfFilesCoversOtherWaysToReadThem() throws IOException {
        String learner = solvedCopyOf("week3/line-counter");
        author.replace(
                pathOf(learner, "Main.java"),
                "Files.readAllLines(Path.of(file)).size()",
                "(int) new java.io.BufferedReader(new java.io.FileReader(new java.io.File(file))).lines().count()");
        assertThat(correctness(author.grade(learner)).checks()).singleElement().matches(Check::passed);
    }

    /** Logging is outside java.base, so javac opens the pack's jars by itself. */
    @Test
    void aKataWithJarsTakesCodeThatUsesOtherModules() throws IOException {
        String learner = solvedCopyOf("alarm");
        author.replace(
                pathOf(learner, "Alarm.java"),
                "return hot;",
                "java.util.logging.Logger.getGlobal().info(\"checked\"); return hot;");
        assertThat(correctness(author.grade(learner)).checks()).hasSize(2).allMatch(Check::passed);
    }

    @Test
    void anUntouchedProjectIsNotStarted() throws IOException {
        for (String project : new String[] {"parcel-rates", "week3/shop/starter"}) {
            assertThat(author.grade(copyOf(project)).katas())
                    .extracting(KataResult::status)
                    .containsExactly(KataResult.Status.NOT_STARTED);
        }
    }

    @Test
    void aSolutionInTheWorkspacesPackageRunsUnderItsOwnName() throws IOException {
        author.write("practice/src/main/java/kata/parcelrates/Parcel.java", """
                package kata.parcelrates;
                import static kata.parcelrates.Speed.EXPRESS;
                class Parcel {
                    static int cost(int grams, Speed speed) {
                        if (grams < 0) throw new BadParcelException();
                        return (300 + grams / 1000 * 50) * (speed == EXPRESS ? 2 : 1);
                    }
                }
                """);
        assertThat(correctness(author.grade("practice")).checks()).hasSize(5).allMatch(Check::passed);
    }

    @Test
    void saysWhatItEnabledAndProposed() {
        assertThat(imported.row("parcel-rates"))
                .contains("5 tests (enabled 4 that were disabled)", "style")
                .doesNotContain("kata.toml");
        assertThat(imported.row("grade-book"))
                .contains("(enabled 1 that was disabled); grades correctness, tests, style");
        assertThat(imported.row("line-counter")).contains("allow = [\"files\"]", "Left `tests` off", "It has no task");
        assertThat(imported.row("big-sums")).contains("steps = 1_000_000_000", "heap-mb = 768", "threads = 1000");
        assertThat(author.catalog().get("alarm").about().needs()).satisfies(needs -> {
            assertThat(needs.jars()).hasSize(2).allMatch(jar -> jar.startsWith("lib/commons-"));
            assertThat(needs.testJars())
                    .filteredOn(jar -> jar.startsWith("lib/byte-buddy-1"))
                    .hasSize(1);
            assertThat(needs.testJars()).anyMatch(jar -> jar.startsWith("lib/mockito-core-"));
        });
    }

    @Test
    void aMadeStubGivesNothingAway() throws IOException {
        assertThat(author.contents("pack/exercises/src/main/java/kata/gradebook/org"))
                .isEqualTo(Map.of("school/x/GradeBook.java", """
                package org.school.x;

                public class GradeBook {
                    public static final int PASS_MARK = 50;

                    /** Adds a mark. */
                    public void add(int mark) {
                        throw new UnsupportedOperationException("not written yet");
                    }

                    public int best() {
                        throw new UnsupportedOperationException("not written yet");
                    }

                    public long passed() {
                        throw new UnsupportedOperationException("not written yet");
                    }
                }
                """));
    }

    @Test
    void bringsTheTaskTheHintsAndOneExample() {
        Kata kata = author.catalog().get("parcel-rates");
        assertThat(kata.task())
                .containsSubsequence(
                        "# Parcel rates", "A post office", "Express doubles", "Refuse a negative", "What is graded")
                .doesNotContain("append");
        assertThat(kata.about().question()).isEqualTo("What does a parcel cost?");
        assertThat(kata.about().hints()).singleElement().asString().contains("drops the \"rest\"");
        assertThat(kata.exampleTests())
                .singleElement()
                .satisfies(example -> assertThat(example.text())
                        .startsWith("package kata.parcelrates;\n")
                        .contains("lightParcel")
                        .doesNotContain("express", "2999", "Disabled"));
        assertThat(author.catalog().get("shop").about().title()).isEqualTo("The shop");
    }

    private static DimensionResult correctness(Result result) {
        assertThat(result.katas()).hasSize(1);
        assertThat(result.katas().get(0).status())
                .as("%s", result)
                .isIn(KataResult.Status.PASSED, KataResult.Status.FAILED);
        return result.katas().get(0).dimension(Dimension.CORRECTNESS);
    }

    /** Under a name that says nothing about the exercise. */
    private static String copyOf(String project) throws IOException {
        String learner = "learner" + ++learners;
        for (Map.Entry<String, String> file :
                new ScratchFolder(Author.COURSE).contents(project).entrySet()) {
            author.write(learner + "/" + file.getKey(), file.getValue());
        }
        return learner;
    }

    private static String solvedCopyOf(String project) throws IOException {
        String learner = copyOf(project);
        if (project.equals("parcel-rates")) {
            author.write(
                    learner + "/src/main/java/Parcel.java",
                    author.read(learner + "/.meta/src/reference/java/Parcel.java"));
        }
        return learner;
    }

    private static String pathOf(String learner, String name) throws IOException {
        return learner + "/"
                + author.contents(learner).keySet().stream()
                        .filter(path -> path.startsWith("src/main/") && path.endsWith("/" + name))
                        .findFirst()
                        .orElseThrow();
    }
}
