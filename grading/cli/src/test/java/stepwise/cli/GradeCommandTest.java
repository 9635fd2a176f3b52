package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.cli.Run.CHECKOUT;
import static stepwise.cli.Run.kata;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradeCommandTest {
    private static final String FLAWED = CHECKOUT.resolve("grading/practice/src/main/resources/stepwise/practice/demo")
            .toString();

    @TempDir
    Path folder;

    @Test
    void jsonHasTheFieldsThatProgramsRelyOn() {
        Run run = kata(folder, "grade", "--dir", FLAWED, "--format", "json", "--sandbox", "off");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.json().get("format").asInt()).isEqualTo(1);
        assertThat(run.json().get("sandbox")).extracting(JsonNode::asText).containsExactly("worker", "allow-list");
        JsonNode result = run.json().at("/katas/0");
        assertThat(List.of(
                        result.get("id").asText(),
                        result.get("status").asText(),
                        result.get("score").asText()))
                .containsExactly("duplicate-by-key", "failed", "79");
        assertThat(result.get("dimensions").fieldNames())
                .toIterable()
                .containsExactly("correctness", "complexity", "design", "tests", "style");
        assertThat(result.get("dimensions"))
                .extracting(dimension -> dimension.get("score") + "/" + dimension.get("max"))
                .containsExactly("40/40", "13/20", "12/15", "6/15", "8/10");
        JsonNode check = result.at("/dimensions/complexity/checks/0");
        assertThat(check.get("name").asText()).isEqualTo("takes linear time");
        assertThat(check.get("status").asText()).isEqualTo("failed");
        assertThat(check.get("message").asText()).isEqualTo("expected linear growth, measured quadratic");
        assertThat(check.get("file").asText()).isEqualTo("src/main/java/kata/duplicatebykey/Duplicates.java");
        assertThat(check.get("line").asInt()).isEqualTo(19);
    }

    @Test
    void theDemoShowsItsFlawsAndExitsWithZero() {
        Run run = kata(folder, "demo");
        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .contains(
                        "79 / 100",
                        "n = 2,048: ",
                        "Most steps start at Duplicates.java:19, in ArrayList.indexOf.",
                        "Next: kata hint duplicate-by-key")
                .doesNotContain("\u001b");
    }

    @Test
    void briefFeedbackGoesToTheFileThatIsNamed() throws IOException {
        Run run = kata(folder, "grade", "--dir", FLAWED, "--feedback", "brief", "--out", "reports/result.txt");
        assertThat(run.out()).isEmpty();
        assertThat(Files.readString(folder.resolve("reports/result.txt")))
                .contains("79 / 100", "takes linear time")
                .doesNotContain("steps", "Why");
    }

    @Test
    void aBrokenKataTomlIsThatKatasErrorAlone() throws IOException {
        kata(folder, "new", "good-one", "--pack", "pack");
        kata(folder, "new", "bad-one", "--pack", "pack");
        Path toml = folder.resolve("pack/exercises/src/main/java/kata/badone/kata.toml");
        Files.writeString(toml, Files.readString(toml).replace("title =", "titel ="));

        Run run = kata(folder, "grade", "--pack", "pack", "--dir", "pack/solutions", "--format", "json");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().get("katas"))
                .extracting(each ->
                        each.get("id").asText() + " " + each.get("status").asText())
                .containsExactlyInAnyOrder("good-one passed", "bad-one error");
        assertThat(run.out()).contains("unknown key `titel`");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "grade min-elemnt | Did you mean `min-element`?",
                "show DuplicateByKey | Did you mean `duplicate-by-key`?",
                "verify unique-prio | Did you mean `unique-priority-queue`?",
                "grade --dir nowhere | There is no folder or file",
                "grade --dir . | holds no .java files",
                "grade --release 99 | --release 99 is not possible here",
                "list --pack nowhere | There is no folder",
                "grade --sandbox maybe | --sandbox",
                "garde | kata grade?"
            })
    void wrongUsageGetsASentenceAndExitCodeTwo(String line, String message) {
        Run run = kata(folder, line.split(" ", -1));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
    }
}
