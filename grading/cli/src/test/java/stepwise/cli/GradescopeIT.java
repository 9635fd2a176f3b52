package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.Submissions;
import stepwise.engine.base.Disk;
import stepwise.report.Results;

/** The exported bundle, laid out and run as Gradescope's documentation says. */
class GradescopeIT {
    @TempDir
    static Path instructor;

    @TempDir
    Path autograder;

    @BeforeAll
    static void export() throws IOException {
        Path pack = Submissions.pack(instructor.resolve("our katas"));
        Disk.writeAtomically(pack.resolve(".git/config"), "a token");
        Disk.writeAtomically(pack.resolve("grades.csv"), "private");

        Run run = Run.of(
                Run.launcher(instructor, "export", "gradescope", Submissions.KATA, "our-own", "--pack", "our katas"));

        assertThat(run.out()).as(run.err()).contains("autograder.zip", "200 points");
    }

    @BeforeEach
    void unpack() throws IOException {
        unpack("autograder.zip");
    }

    private void unpack(String name) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(instructor.resolve(name)).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                Path file = autograder.resolve("source").resolve(entry.getName());
                Disk.writeAtomically(file, zip.getInputStream(entry).readAllBytes());
                file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
            }
        }
        Files.move(
                autograder.resolve("source/run_autograder"),
                autograder.resolve("run_autograder"),
                StandardCopyOption.REPLACE_EXISTING);
        Files.createDirectories(autograder.resolve("results"));
        Files.createDirectories(autograder.resolve("submission"));
    }

    @Test
    void holdsOnlyTheKatasOfAPack() {
        assertThat(autograder.resolve("source/packs/1").toFile().list())
                .containsOnly("exercises", "solutions", "tests");
    }

    @Test
    void setupInstallsAJdkOnlyWhereThereIsNone() throws IOException {
        assertThat(run("source/setup.sh").out()).contains("duplicate-by-key").doesNotContain("apt-get");

        // A Java that runs the grader, but has no javac to be found.
        Path java = Files.createDirectories(autograder.resolve("jre/bin")).resolve("java");
        Files.createSymbolicLink(java, Path.of(System.getProperty("java.home"), "bin/java"));
        ProcessBuilder bare = script("source/setup.sh");
        bare.environment().put("JAVA_HOME", autograder.resolve("jre").toString());
        Run run = Run.of(bare);

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).contains("apt-get update\napt-get install -y openjdk-17-jdk-headless\n");
    }

    @Test
    void gradesTheAssignedKatas() throws IOException {
        Submissions.withAwkwardTest(autograder.resolve("submission"));
        Files.move(
                Submissions.pack(autograder.resolve("copy")).resolve("solutions"),
                autograder.resolve("submission/second"));

        JsonNode results = results(run("run_autograder"));

        assertThat(results.get("score").asInt()).isEqualTo(185);
        assertThat(results.get("tests")).hasSize(10);
        assertThat(results.at("/tests/3/output").asText()).contains("<img src=x>", "]]> 100%");
    }

    @Test
    void gradesByAnAssignmentAndHoldsTheResultsBack() throws IOException {
        Files.writeString(instructor.resolve("week 1.toml"), "katas = ['min-element']\npoints = 7\npass-mark = 90\n");
        Run export = Run.of(Run.launcher(
                instructor,
                "export",
                "gradescope",
                "--assignment",
                "week 1.toml",
                "--visibility",
                "after_due_date",
                "--out",
                "week.zip"));
        assertThat(export.out()).as(export.err()).contains("worth 7 points");
        unpack("week.zip");
        Submissions.withAwkwardTest(autograder.resolve("submission"));

        JsonNode results = results(run("run_autograder"));

        assertThat(results.get("score")).hasToString("5.95");
        assertThat(results.findValuesAsText("visibility")).hasSize(6).containsOnly("after_due_date");
        assertThat(results.get("output").asText()).doesNotContainPattern("\\d|passed");
        assertThat(results.at("/tests/0/output").asText()).contains("85 / 100 (5.95 of 7 points), not passed");
    }

    @Test
    void saysWhyASubmissionCannotBeRead() throws IOException {
        Files.writeString(autograder.resolve("submission/work.zip"), "cut short");

        JsonNode results = results(run("run_autograder"));

        assertThat(results.get("score").toString()).isEqualTo("0");
        assertThat(results.get("output").asText()).contains("work.zip is not a readable zip");
    }

    @Test
    void leavesNoResultAfterAFaultInAKataOrInTheSetUp() throws IOException {
        Files.move(
                Submissions.pack(autograder.resolve("copy")).resolve("solutions"),
                autograder.resolve("submission/work"));
        Submissions.damage(autograder.resolve("source/packs/1"));
        assertNoGrade(run("run_autograder"));

        Disk.discard(autograder.resolve("source/packs"));
        assertNoGrade(run("run_autograder"));
    }

    @Test
    void theBundlesOwnGraderExportsTheSameZip() throws IOException {
        Run run = run(
                "source/stepwise/kata",
                "export",
                "gradescope",
                Submissions.KATA,
                "our-own",
                "--pack",
                "source/packs/1");

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Files.mismatch(autograder.resolve("autograder.zip"), instructor.resolve("autograder.zip")))
                .isEqualTo(-1);
    }

    @Test
    void refusesAnExportThatCouldNotWork() {
        assertThat(Run.kata(autograder, "export", "gradescope").err()).contains("Name the katas");
        assertThat(Run.kata(autograder, "export", "moodle").err()).contains("no export for `moodle`");
        assertThat(Run.kata(autograder, "export", "gradescope", "min-elemnt").err())
                .contains("Did you mean");
        assertThat(Run.kata(autograder, "export", "gradescope", Submissions.KATA, "--release", "11")
                        .err())
                .contains("need Java 17");
        assertThat(Run.kata(autograder, "export", "gradescope", Submissions.KATA, "--out", "-")
                        .err())
                .contains("a plain file");
        assertThat(autograder.resolve("autograder.zip")).doesNotExist();
    }

    private void assertNoGrade(Run run) {
        assertThat(run.exit()).as(run.toString()).isEqualTo(Exit.FAULT);
        assertThat(run.err()).contains("no fault of the learner's");
        assertThat(autograder.resolve("results")).isEmptyDirectory();
    }

    private JsonNode results(Run run) throws IOException {
        assertThat(run.exit()).as(run.toString()).isZero();
        return Results.json(Files.readString(autograder.resolve("results/results.json")));
    }

    private Run run(String script, String... args) throws IOException {
        ProcessBuilder process = script(script);
        Collections.addAll(process.command(), args);
        return Run.of(process);
    }

    /** A stand-in for apt-get comes first on the PATH, so that a test installs nothing. */
    private ProcessBuilder script(String name) throws IOException {
        Path aptGet = autograder.resolve("bin/apt-get");
        Disk.writeAtomically(aptGet, "#!/bin/sh\necho apt-get \"$@\"\n");
        assertThat(aptGet.toFile().setExecutable(true)).isTrue();
        ProcessBuilder process =
                Run.launcher(autograder).command(autograder.resolve(name).toString());
        process.environment().merge("PATH", aptGet.getParent().toString(), (old, first) -> first + ":" + old);
        return process;
    }
}
