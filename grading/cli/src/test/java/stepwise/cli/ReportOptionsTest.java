package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.engine.Submissions;
import stepwise.practice.demo.DemoPage;

/** Which reports are written, and where to. */
class ReportOptionsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --format pdf                                    | one of text, json, html
            --format json --format junit                    | Two reports would go to standard output
            --format json --format junit=/dev/stdout        | Two reports would go to standard output
            --format json --format junit --out a            | Two reports would go to a
            --format json=notes --format junit=link         | Two reports would go to link
            --format json=a --out b                         | --out has nothing to write
            --format json=                                  | names no file
            --format json --out .                           | it is a folder
            --format json=notes/a                           | notes is not a folder
            --format json=circle                            | run in a circle
            --out Answer.java                               | it is a Java source
            """)
    void refusesBeforeGrading(String options, String complaint) throws IOException {
        Files.writeString(folder.resolve("notes"), "mine");
        Files.createSymbolicLink(folder.resolve("link"), Path.of("notes"));
        Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));

        Run run = Run.kata(folder, ("demo " + options).split(" "));

        assertThat(run.exit()).isEqualTo(Exit.USAGE);
        assertThat(run.err()).contains(complaint).doesNotContain("Grading");
        assertThat(folder.toFile().list()).hasSize(3);
        assertThat(folder.resolve("notes")).hasContent("mine");
    }

    @Test
    void writesSeveralReportsThroughLinksAndPrintsText() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("latest"), Path.of("new/a=b.json"));

        Run run = Run.kata(
                folder, "demo", "--format", "json=latest", "--format", "JUnit=x/y.xml", "--format", "html=/dev/null");

        assertThat(run.out()).contains("Next: kata hint");
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("new/a=b.json")).content().contains("\"format\": 1", "\"reference\"");
        assertThat(folder.resolve("x/y.xml")).content().startsWith("<?xml");
        assertThat(Path.of("/dev/null").toFile().isFile()).isFalse();
        assertThat(folder.resolve(DemoPage.NAME)).doesNotExist();
    }

    @Test
    void printsOnlyTheChosenReportWhenALinkLeadsToStandardOutput() throws IOException {
        Files.createSymbolicLink(folder.resolve("out"), Path.of("/dev/stdout"));

        assertThat(Run.kata(folder, "demo", "--format", "json", "--out", "out")
                        .json()
                        .get("format")
                        .asInt())
                .isOne();
    }

    @Test
    void neverWritesOverTheSubmission() throws IOException {
        Path zip = Files.writeString(folder.resolve("work.zip"), "mine");

        Run run = Run.kata(folder, "grade", "--dir", "work.zip", "--format", "gradescope", "--out", "work.zip");

        assertThat(run.err()).contains("is the submission itself");
        assertThat(zip).hasContent("mine");
    }

    @Test
    void givesPathsFromTheTopOfTheRepository() throws IOException {
        Path week = Submissions.withAwkwardTest(folder.resolve("clone/java/week 1"));
        Files.createDirectory(folder.resolve("clone/.git"));
        Run run = Run.kata(week, "grade", "--format", "gitlab");

        assertThat(run.json().findValuesAsText("path")).containsExactly("java/week 1/" + Submissions.TEST_FILE);
    }

    @Test
    void theDemoLeavesItsPageWhereNoReportIsNamed() {
        Path page = folder.resolve(DemoPage.NAME);

        assertThat(Run.kata(folder, "demo").err()).contains("open " + page);
        assertThat(page).content().contains("duplicate-by-key", "class=\"reference\"");
    }
}
