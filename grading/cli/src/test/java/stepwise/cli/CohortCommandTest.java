package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options and exit codes of {@code cohort} and {@code merge}. */
class CohortCommandTest {
    private static final String COHORT = "cohort class --pack pack --jobs 1 --out out";

    private School school;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        school = new School(root);
        school.addKata("adding");
    }

    @Test
    void storesWhatGradeWouldPrintAndSaysHowItWent() throws IOException {
        school.answer("class/bob", "adding", "a - b");
        school.write("week.toml", "pass-mark = 60");

        Run run = school.kata(COHORT + " --assignment week.toml");

        assertThat(run.exit()).as(run.toString()).isEqualTo(Exit.OK);
        assertThat(run.out()).contains("Graded 1 of 1 learner on 1 kata", "0 reached the pass mark of 60");
        assertThat(school.read("out/results/bob.json"))
                .isEqualTo(school.kata("grade --dir class/bob --pack pack --format json")
                        .out());
        assertThat(school.kata(COHORT).err()).contains("Kept 1 result ");
    }

    @Test
    void anUnreadableSubmissionIsNotPassedInAPartAndInTheWhole() throws IOException {
        brokenZips("ann");

        assertThat(school.kata("cohort class --out part").exit()).isEqualTo(Exit.NOT_PASSED);
        assertThat(school.kata("merge part --out out").exit()).isEqualTo(Exit.NOT_PASSED);
    }

    @Test
    void aBrokenKataIsAFault() throws IOException {
        school.answer("class/ann", "adding", "a + b");
        school.replace(School.hiddenTest("adding"), "Sum.of(5", "Sum.off(5");

        assertThat(school.kata(COHORT).exit()).isEqualTo(Exit.FAULT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cohort class --out class                   | mixed with the submissions
            cohort class --out class/cat/out           | inside a learner's submission
            cohort class --out mine                    | would be overwritten
            cohort class --out mine/grades.csv         | Cannot write
            cohort class/cat --out out                 | one submission
            cohort nowhere --out out                   | There is no
            cohort class --out out --only min-elemnt   | Did you mean
            cohort class --out out --shard 0/3         | from 1 to N
            cohort class --out out --shard 4/3         | from 1 to N
            cohort class --out out --shard half        | from 1 to N
            cohort class --out out --jobs 0            | 1 or more
            cohort class --out out --release 8         | --release 8
            cohort class --out out --assignment a.toml | no such file
            merge mine --out out                       | holds no results
            """)
    void refusesBadUsageAndChangesNothing(String line, String words) throws IOException {
        brokenZips("ann");
        school.answer("class/cat", "adding", "a + b");
        school.write("mine/grades.csv", "the instructor's");
        assertRefused(line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class --shard 2/3                          | numbers of parts
            later --shard 2/2                          | lists of learners
            class --shard 2/2 --feedback brief         | --feedback
            class --shard 2/2 --only min-element       | choices of katas
            class --shard 2/2 --assignment week.toml   | weights of the dimensions
            """)
    void refusesToMergePartsThatWereGradedDifferently(String second, String words) throws IOException {
        brokenZips("ann", "bob");
        school.write("later/cat.zip", "");
        school.write("week.toml", "dimensions.style = 0");
        school.kata("cohort class --shard 1/2 --out 1");
        school.kata("cohort " + second + " --out 2");
        assertRefused("merge 1 2 --out out", words);
    }

    private void brokenZips(String... learners) throws IOException {
        for (String learner : learners) {
            school.write("class/" + learner + ".zip", "cut short");
        }
    }

    private void assertRefused(String line, String... words) throws IOException {
        Map<String, String> before = school.contents("");
        Run run = school.kata(line);
        assertThat(run.err()).contains(words);
        assertThat(run.exit()).isEqualTo(Exit.USAGE);
        assertThat(school.contents("")).isEqualTo(before);
    }
}
