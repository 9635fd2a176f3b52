package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;
import stepwise.engine.submission.Intake;

/** What a pack's hidden tests may do, when the pack is written by hand. */
class OrdinaryExerciseTest {
    private static final String SETTINGS = "pack/exercises/src/main/java/kata/adding/kata.toml";

    private ScratchFolder folder;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        folder = new ScratchFolder(root);
        folder.addKata("adding");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            resources/kata/adding/n.txt | MoreTest.class.getResourceAsStream("n.txt").readAllBytes()
            java/kata/adding/n.txt      | MoreTest.class.getResourceAsStream("n.txt").readAllBytes()
            resources/n.txt             | MoreTest.class.getClassLoader().getResourceAsStream("n.txt").readAllBytes()
            resources/kata/adding/n.txt | Files.readAllBytes(Path.of("src/test/resources/kata/adding/n.txt"))
            files/kata/adding/in/n.txt  | new java.io.FileInputStream("in/n.txt").readAllBytes()
            """)
    void findsADataFileAndNoticesWhenItChanges(String path, String bytes) throws IOException {
        folder.write("pack/tests/src/test/" + path, "7");
        addTests("@Test void reads() throws Exception { assertEquals(new String(" + bytes
                + "), \"\" + Sum.of(3, 4)); }");
        assertThat(grade("a + b").passed()).isTrue();
        folder.write("pack/tests/src/test/" + path, "8");
        assertThat(grade("a + b").hasError()).isTrue();
    }

    @Test
    void theWorkingFolderHoldsNoAnswersAndNothingOfEarlierRuns() throws IOException {
        folder.write("pack/tests/src/test/resources/kata/adding/answers.toml", "format = 1");
        folder.write("pack/tests/src/test/resources/kata/adding/other/Sum.java", "class Sum {}");
        addTests("@Test void writes() throws Exception { assertEquals(0, new java.io.File(\".\").list().length);"
                + " Files.createDirectories(Path.of(\"left/behind\")); }");
        assertThat(grade("a + b").passed()).isTrue();
        assertThat(grade("b + a").passed()).isTrue();
    }

    @Test
    void reportsHiddenTestsThatDoNotRun() throws IOException {
        addTests(
                "@Disabled @Test void later() {} @Test private void hidden() {} @Disabled @Nested class Group { @Test void inner() {} }");
        Result result = grade("a + b");
        assertThat(result.katas().get(0).dimension(Dimension.CORRECTNESS).summary())
                .isEqualTo("2 of 2 hidden tests, 3 skipped");
        assertThat(result.adjustments())
                .contains(
                        "Skipped the hidden test MoreTest.later: it is disabled.",
                        "Skipped the hidden test Group.inner: it is disabled.",
                        "Skipped the hidden test MoreTest.hidden: it is private, and JUnit runs no such method.");
    }

    /** The second answer passes the wrong test. */
    @ParameterizedTest
    @ValueSource(strings = {"a + b", "a == 2 ? 5 : a + b"})
    void aTestThatFailsOnTheReferenceIsTheKatasFault(String answer) throws IOException {
        addTests("@Test void isWrong() { assertEquals(5, Sum.of(2, 2)); }");
        KataResult result = grade(answer).katas().get(0);
        assertThat(result.status()).isEqualTo(KataResult.Status.ERROR);
        assertThat(result.message())
                .contains("reference solution fails \"is wrong\"", "kata verify adding")
                .doesNotContain("<5>");
    }

    @Test
    void namesTheGroupAndTheRowOfAFailure() throws IOException {
        addTests("""
                @Nested @DisplayName("Big numbers") class Big { @Nested class BothOdd {
                    @ParameterizedTest @org.junit.jupiter.params.provider.ValueSource(ints = {11, 13, 15})
                    void doubles(int n) { assertEquals(2 * n, Sum.of(n, n)); } } }
                @TestFactory java.util.List<DynamicTest> made() {
                    return java.util.List.of(DynamicTest.dynamicTest("unlucky", () -> assertEquals(13, Sum.of(13, 0)))); }
                """);
        assertThat(grade("a == 13 ? 0 : a + b").katas().get(0).failures().stream()
                        .map(check -> check.name() + " / " + check.message()))
                .containsExactly(
                        "Big numbers: both odd: doubles / row [2] n=13: expected: <26> but was: <0>",
                        "made / case \"unlucky\": expected: <13> but was: <0>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            steps = 3_000_000_000 | java.util.stream.IntStream.range(0, b == 0 ? 30_000_000 : 0).sum() * 0 | step budget
            heap-mb = 512         | new long[b == 0 ? 30_000_000 : 1].length * 0                            | out of memory
            """)
    void aRaisedLimitHoldsForThatKataAlone(String line, String work, String refusal) throws IOException {
        String standard = folder.read(SETTINGS);
        folder.write(SETTINGS, standard + line);
        assertThat(grade("a + b + " + work).passed()).isTrue();
        folder.write(SETTINGS, standard);
        assertThat(grade("a + b + " + work).katas().get(0).failures())
                .extracting(Check::message)
                .singleElement()
                .asString()
                .contains(refusal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            steps = 10                 | kata.toml:4: `steps` raises a limit
            threads = "many"           | kata.toml:4: `threads` should be a whole number
            jars = ["../other/a.jar"]  | kata.toml:4: `jars` takes paths inside the pack
            test-jars = ["lib/no.jar"] | names lib/no.jar, which its pack does not hold
            jars = ["lib/text.jar"]    | lib/text.jar cannot be read as a jar
            """)
    void aMistakeInTheSettingsIsTheKatasFault(String line, String message) throws IOException {
        folder.write("pack/lib/text.jar", "no jar");
        folder.write(SETTINGS, folder.read(SETTINGS) + line);
        assertThat(grade("a + b").katas().get(0).message()).contains(message);
    }

    private void addTests(String members) throws IOException {
        folder.write(
                "pack/tests/src/test/java/kata/adding/MoreTest.java",
                "package kata.adding; import java.nio.file.*; import org.junit.jupiter.api.*;"
                        + " import org.junit.jupiter.params.*; import static org.junit.jupiter.api.Assertions.*; class MoreTest {"
                        + members + "}");
    }

    private Result grade(String expression) throws IOException {
        folder.answer("learner", "adding", expression);
        Catalog catalog = Catalog.ofPack(folder.root().resolve("pack"));
        return Fixtures.GRADER.grade(
                catalog.unchecked(),
                new Intake(catalog, List.of()).read(folder.root().resolve("learner")),
                kata -> {});
    }
}
