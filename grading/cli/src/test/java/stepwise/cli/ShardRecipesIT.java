package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the command lines of the recipes in docs/sharding.md, with the variables that each system sets. */
class ShardRecipesIT {
    private static final int PARTS = 3;

    @ParameterizedTest
    @CsvSource({"GitHub Actions, PART, 1", "GitLab, CI_NODE_INDEX, 1", "Kubernetes, JOB_COMPLETION_INDEX, 0"})
    void theRecipeGradesEveryoneOnce(String system, String variable, int first, @TempDir Path root) throws IOException {
        School school = new School(root);
        school.write("stepwise/kata", "#!/bin/sh\nexec \"$LAUNCHER\" \"$@\"\n");
        assertThat(root.resolve("stepwise/kata").toFile().setExecutable(true)).isTrue();
        school.write("week-1.toml", "katas = ['min-element']");
        List<String> learners = List.of("ann", "bob", "cat", "dan");
        for (String learner : learners) {
            school.write("submissions/" + learner + ".zip", "cut short, which must not stop the pipeline");
        }
        String page = Files.readString(Run.CHECKOUT.resolve("docs/sharding.md"));
        String recipe = page.split("## " + system + "\n", -1)[1].split("\n##", -1)[0];

        for (int part = 0; part < PARTS; part++) {
            run(recipe, "cohort", root, Map.of(variable, "" + (first + part), "CI_NODE_TOTAL", "" + PARTS));
        }
        run(recipe, "merge", root, Map.of());
        assertThat(school.grades("graded")).map(row -> row.split(",", -1)[0]).isEqualTo(learners);
    }

    private static void run(String recipe, String command, Path root, Map<String, String> variables) {
        String start = "stepwise/kata " + command;
        String line =
                recipe.substring(recipe.indexOf(start)).lines().findFirst().orElseThrow();
        ProcessBuilder shell = Run.launcher(root).command("sh", "-ec", line);
        shell.environment().put("LAUNCHER", Run.CHECKOUT.resolve("kata").toString());
        shell.environment().putAll(variables);
        Run run = Run.of(shell);
        assertThat(run.exit()).as(run.toString()).isZero();
    }
}
