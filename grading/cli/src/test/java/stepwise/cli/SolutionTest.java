package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.engine.ScratchFolder.CODE;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The learner's solution beside the reference. */
class SolutionTest {
    @Test
    void comparesWhatIsThereAfterAPass(@TempDir Path folder) throws IOException {
        Learner learner = Learner.in(folder, "--only", "min-element");
        String reference = Learner.solution(CODE);
        learner.solve();
        learner.write(CODE, reference + "// mine\n");
        assertThat(learner.kata("solution", "min-element", "--spoil").out()).doesNotContain("// mine");
        assertThat(learner.kata("grade").exit()).isZero();

        assertThat(learner.kata("solution", "min-element").out())
                .containsSubsequence(
                        "// Yours: " + CODE, "// mine", "// Reference: " + CODE, reference, "What they cost")
                .containsPattern("yours +([\\d,]+) +linear\n +reference +\\1 +linear");
        assertThat(learner.kata("solution", "min-element", "--width", "140").out())
                .containsPattern("package kata.minelement; +\\| package kata.minelement;")
                .satisfies(out -> assertThat(out.lines()).allMatch(line -> line.length() <= 140));
        assertThat(learner.kata("solution", "min-element", "--reference").out())
                .startsWith("// " + CODE + "\n" + reference)
                .doesNotContain("// mine");
        assertThat(learner.kata("solution", "min-element", "--width", "0").exit())
                .isEqualTo(2);

        learner.write(CODE, reference + "oops");
        assertThat(learner.kata("solution", "min-element").out())
                .contains("oops", reference, "does not compile now")
                .doesNotContain("What they cost");

        learner.kata("reset", "min-element");
        assertThat(learner.kata("solution", "min-element", "--spoil").out()).startsWith("// " + CODE);
    }
}
