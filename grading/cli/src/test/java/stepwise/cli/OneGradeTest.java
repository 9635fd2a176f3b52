package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.report.Results;

/** One assignment file gives one grade, in the class and in every report. The answer is right, but quadratic. */
class OneGradeTest {
    private static final Path QUADRATIC =
            Run.CHECKOUT.resolve("grading/practice/src/main/resources/stepwise/practice/demo");

    /** Scores 67 + 22 in the one kata that is handed in, which has two thirds of the weight. */
    private static final String WEEK = """
            title = "Week <1>"
            katas = ["duplicate-by-key", "min-element"]
            points = 20
            weights = { duplicate-by-key = 2, min-element = %d }
            dimensions = { design = 0, tests = 0, style = 0 }
            """;

    @TempDir
    Path folder;

    private School school;

    @BeforeEach
    void handIn() throws IOException {
        school = new School(folder);
        PathUtils.copyDirectory(QUADRATIC, Files.createDirectories(folder.resolve("class/ann")));
        Files.writeString(Files.createDirectories(folder.resolve("class/bob")).resolve("work.zip"), "cut short");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | pass-mark = 59.33                         | 59.33 | 11.86 |
            1 | pass-mark = 59.34                         | 59.33 | 11.86 | The score is below the pass mark of 59.34
            1 | require = ["correctness"]                 | 59.33 | 11.86 | min-element is not started, and has to pass correctness
            0 | require = ["correctness"]                 | 89    | 17.8  |
            0 | pass-mark = 60 ; require = ["complexity"] | 89    | 17.8  | duplicate-by-key has to pass complexity
            """)
    void theClassAndEveryReportAgree(int weight, String rule, String score, String points, String reason)
            throws IOException {
        Files.writeString(folder.resolve("week.toml"), WEEK.formatted(weight) + rule.replace(" ; ", "\n"));
        boolean passed = reason == null;

        school.kata("cohort class --out graded --assignment week.toml --jobs 1");
        Run run = school.kata(
                "grade --dir class/ann --assignment week.toml --format json=json --format html=html"
                        + " --format markdown=markdown --format junit=junit --format github=github --format gradescope=gradescope");

        assertThat(text("graded/grades.csv")).contains("ann,ann,graded," + score + (passed ? ",yes," : ",no,"));
        assertThat(run.exit()).as(run.err()).isEqualTo(passed ? Exit.OK : Exit.NOT_PASSED);
        String line = ": " + score + " / 100 (" + points + " of 20 points), " + (passed ? "passed" : "not passed");
        String why = passed ? line : reason;
        assertThat(run.out()).contains("Week <1>" + line, why);
        assertThat(text("github")).contains("::notice title=Stepwise::Week <1>" + line, why);
        assertThat(text("markdown")).startsWith("## Week \\<1\\>" + line).contains(why);
        assertThat(text("html")).contains("Week &lt;1&gt;" + line, why);
        assertThat(text("junit")).contains("name=\"assignment\" tests=\"1\" failures=\"" + (passed ? 0 : 1), line, why);
        JsonNode json = Results.json(text("json")).get("assignment");
        assertThat(json.get("score") + " " + json.get("points") + " " + json.get("passed"))
                .isEqualTo(score + " " + points + " " + passed);
        JsonNode gradescope = Results.json(text("gradescope"));
        assertThat(gradescope.get("score")).hasToString(points);
        assertThat(gradescope.get("output").asText()).contains(line, why);
    }

    @Test
    void withoutARuleAPassTakesEveryKata() throws IOException {
        Files.writeString(folder.resolve("week.toml"), "[dimensions]\ndesign = 0\ntests = 0\nstyle = 0\n");
        Run run = school.kata("grade --dir class/ann --assignment week.toml");
        assertThat(run.exit()).isEqualTo(Exit.NOT_PASSED);
        assertThat(run.out()).contains("Katas: 89 / 100\n");

        Files.writeString(folder.resolve("week.toml"), text("week.toml") + "complexity = 0\n");
        assertThat(school.kata("grade --dir class/ann --assignment week.toml").exit())
                .isZero();
    }

    @Test
    void anUnreadableSubmissionLosesTheAssignmentsPoints() throws IOException {
        Files.writeString(folder.resolve("week.toml"), WEEK.formatted(1));
        Run run = school.kata("grade --dir class/bob --assignment week.toml --format gradescope");
        assertThat(run.exit()).isEqualTo(Exit.USAGE);
        assertThat(run.json().get("score") + "/" + run.json().at("/tests/0/max_score"))
                .isEqualTo("0/20");
    }

    @Test
    void saysThatItTakesNoLatePenalty() throws IOException {
        Files.writeString(
                folder.resolve("week.toml"), WEEK.formatted(0) + "due = '2020-01-01T12:00:00Z'\nlate-penalty = 10\n");
        Run run = school.kata("grade --dir class/ann --assignment week.toml");
        assertThat(run.err()).contains("no late penalty");
        assertThat(run.out()).contains("89 / 100 (17.8 of 20 points)");
    }

    @Test
    void refusesToGradeAPartOfIt() throws IOException {
        Files.writeString(folder.resolve("week.toml"), WEEK.formatted(1));
        Run run = school.kata("grade min-element --dir class/ann --assignment week.toml");
        assertThat(run.exit()).isEqualTo(Exit.USAGE);
        assertThat(run.err()).contains("duplicate-by-key, min-element", "Leave out the ids");
    }

    private String text(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }
}
