package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files in {@code first-release} were written by that release, at format 1. They are never made anew. */
class FirstReleaseTest {
    private static final Path STORED = Path.of("src/test/resources/first-release");

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheFiles() throws IOException {
        PathUtils.copyDirectory(STORED, folder);
    }

    @Test
    void itsPackVerifies() {
        Run run = Run.kata(folder, "verify", "word-count", "--pack", "pack");
        assertThat(run.out()).endsWith("1 of 1 kata fit to ship\n");
    }

    @Test
    void aResultKeepsEveryFieldAndScore() throws IOException {
        Run run = Run.kata(folder, "grade", "word-count", "--pack", "pack", "--dir", "class/b", "--format", "json");
        JsonNode stored =
                new ObjectMapper().readTree(folder.resolve("result.json").toFile());
        assertHolds(run.json().get("katas"), stored.get("katas"), "katas");
        assertThat(run.json().get("format")).isEqualTo(stored.get("format"));
    }

    @Test
    void itsWorkspaceKeepsItsProgress() {
        Run run = Run.kata(folder.resolve("workspace"), "list", "--pack", "../pack");
        assertThat(run.out()).containsPattern("word-count.*passed|passed.*word-count");
    }

    @Test
    void itsClassMergesAndResumesToTheSameGrades() throws IOException {
        String grades = Files.readString(folder.resolve("graded/grades.csv"));
        assertThat(Run.kata(folder, "merge", "graded", "--out", "merged").exit())
                .isZero();
        assertThat(Files.readString(folder.resolve("merged/grades.csv"))).isEqualTo(grades);
        Run resumed =
                Run.kata(folder, "cohort", "class", "--out", "graded", "--assignment", "week.toml", "--pack", "pack");
        assertThat(resumed.exit()).as(resumed.err()).isZero();
        assertThat(Files.readString(folder.resolve("graded/grades.csv"))).isEqualTo(grades);
    }

    @Test
    void itsClassTakesLateWorkAndShowsInAnOverview() throws IOException {
        List<String> grades = Files.readAllLines(folder.resolve("graded/grades.csv"));
        assertThat(Run.kata(folder, "overview", "graded", "--pack", "pack").out())
                .contains("of 2 learners");
        Files.writeString(Files.createDirectory(folder.resolve("late")).resolve("c.zip"), "cut short");
        Run late = Run.kata(folder, "cohort", "late", "--out", "graded", "--assignment", "week.toml", "--pack", "pack");
        assertThat(late.err()).contains("Keeping the results of 2 learners", "has changed since 2 of those");
        assertThat(Files.readAllLines(folder.resolve("graded/grades.csv")))
                .hasSize(4)
                .containsAll(grades);
    }

    /** Fields may have been added. Counts of steps differ between JDKs, and wording may change. */
    private static void assertHolds(JsonNode now, JsonNode stored, String name) {
        assertThat(now).as(name).isNotNull();
        assertThat(now.getNodeType()).as(name).isEqualTo(stored.getNodeType());
        if (stored.isObject()) {
            stored.properties()
                    .forEach(field -> assertHolds(now.get(field.getKey()), field.getValue(), field.getKey()));
        } else if (stored.isArray()) {
            assertThat(now.size()).as(name).isEqualTo(stored.size());
            for (int i = 0; i < stored.size(); i++) {
                assertHolds(now.get(i), stored.get(i), name);
            }
        } else if (List.of("id", "name", "status", "score", "max").contains(name)) {
            assertThat(now).as(name).isEqualTo(stored);
        }
    }
}
