package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.Submissions;
import stepwise.engine.base.Disk;
import stepwise.report.Results;
import stepwise.report.WorkflowCommand;

/** The commands of the files in {@code ci/}, run in a scratch folder with the variables that each system sets. */
class CiTemplatesIT {
    /** Holds two git repositories: the built grader, so that a clone needs no build, and a pack. */
    @TempDir
    static Path server;

    @TempDir
    Path project;

    @TempDir
    Path runner;

    @BeforeAll
    static void publish() throws IOException {
        assumeTrue(isInstalled("git"), "there is no git on the PATH");
        Path lib = Files.createDirectories(server.resolve("stepwise/lib"));
        Files.copy(Run.CHECKOUT.resolve("kata"), lib.resolveSibling("kata"));
        try (Stream<Path> jars = Files.list(Run.CHECKOUT.resolve("grading/cli/target/lib"))) {
            for (Path jar : jars.toList()) {
                Files.copy(jar, lib.resolve(jar.getFileName()));
            }
        }
        commit(server.resolve("stepwise"));
        commit(Submissions.pack(server.resolve("pack")));
    }

    @Test
    void theActionAnnotatesASubfolderAndWritesASummary() throws IOException {
        Submissions.withAwkwardTest(project.resolve("week 1"));
        Files.writeString(runner.resolve("summary"), "earlier\n");

        Run run = action(Map.of("dir", "week 1"));

        assertThat(run.exit()).as(run.err()).isEqualTo(Exit.NOT_PASSED);
        List<WorkflowCommand> commands = WorkflowCommand.in(run.out() + run.err());
        assertThat(commands).extracting(WorkflowCommand::name).containsExactly("warning", "notice");
        assertThat(commands.get(0).properties())
                .containsEntry("file", "week 1/" + Submissions.TEST_FILE)
                .containsEntry("line", String.valueOf(Submissions.FAILING_LINE));
        assertThat(runner.resolve("summary"))
                .content()
                .startsWith("earlier\n## 0 of 1 kata passed")
                .contains("**85**");
        assertThat(output("passed")).isEqualTo("false");
        assertThat(Path.of(output("reports")).toFile().list()).containsOnly("report.html", "result.json", "junit.xml");
    }

    @Test
    void theActionGradesAPackAndCanLetAFailurePass() throws IOException {
        Files.move(Submissions.pack(project.resolve("copy")).resolve("solutions/src"), project.resolve("src"));
        Disk.discard(project.resolve("copy"));
        Submissions.pack(project.resolve(".our pack"));

        assertThat(action(Map.of("pack", ".our pack")).exit()).isZero();
        assertThat(output("passed")).isEqualTo("true");

        Run run = action(Map.of("pack", ".our pack", "katas", "our-own\n" + Submissions.KATA, "must-pass", "false"));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).contains("1 of 2 katas passed");
        assertThat(output("passed")).isEqualTo("false");
    }

    @Test
    void theActionFailsOnAnUnreadableSubmissionAndSaysWhy() throws IOException {
        Files.writeString(project.resolve("##[error]forged.zip"), "cut short");

        Run run = action(Map.of("must-pass", "false"));

        assertThat(run.exit()).isEqualTo(Exit.USAGE);
        assertThat(WorkflowCommand.in(run.out() + run.err()))
                .extracting(WorkflowCommand::name)
                .containsExactly("error");
        assertThat(runner.resolve("summary")).content().contains("is not a readable zip");
    }

    @Test
    void theGitLabJobLeavesTheReportsThatItDeclares() throws IOException {
        Submissions.withAwkwardTest(project.resolve("week 1"));
        String job = template("gitlab/stepwise.yml");

        Run run = run(
                Map.of(
                        "CI_PROJECT_DIR",
                        project.toString(),
                        "STEPWISE_URL",
                        server.resolve("stepwise").toUri().toString(),
                        "STEPWISE_REF",
                        "v1",
                        "STEPWISE_PACK_URL",
                        server.resolve("pack").toUri().toString(),
                        "STEPWISE_DIR",
                        "week 1",
                        "STEPWISE_KATAS",
                        Submissions.KATA + " our-own"),
                "bash",
                "-eo",
                "pipefail",
                "-c",
                block(job));

        assertThat(run.exit()).as(run.err()).isEqualTo(Exit.NOT_PASSED);
        assertThat(run.out()).contains("0 of 2 katas passed");
        assertThat(project.resolve(first(job, "\n +junit: (.*)"))).content().contains("failures=\"2\"");
        JsonNode issues = Results.json(Files.readString(project.resolve(first(job, "codequality: (.*)"))));
        assertThat(issues.findValuesAsText("path")).containsExactly("week 1/" + Submissions.TEST_FILE);
    }

    @Test
    void classroomGetsAGradeAndNotTheOneThatTheLearnerCommitted() throws IOException {
        Submissions.withAwkwardTest(project);
        Path elsewhere = Files.writeString(runner.resolve("elsewhere"), "{\"score\": 100}");
        Files.createSymbolicLink(project.resolve("result.json"), elsewhere);

        JsonNode result = result(classroom(Submissions.KATA));

        assertThat(result.get("score") + "/" + result.get("max-score")).isEqualTo("85/100");
        assertThat(project.resolve("release-body.md")).content().contains("**85**");
        assertThat(runner.resolve("summary")).doesNotExist();
        assertThat(elsewhere).hasContent("{\"score\": 100}");
    }

    @Test
    void classroomIsToldWhyASubmissionCannotBeRead() throws IOException {
        JsonNode result = result(classroom(Submissions.KATA));

        assertThat(result.get("score") + "/" + result.get("max-score")).isEqualTo("0/100");
        assertThat(result.at("/tests/0/output").asText()).contains("holds no .java files");
    }

    @Test
    void classroomRecordsAFaultAsAnError() throws IOException {
        Files.move(Submissions.pack(runner.resolve("copy")).resolve("solutions/src"), project.resolve("src"));
        Submissions.damage(Submissions.pack(runner.resolve("pack")));

        Run run = classroom("our-own");

        assertThat(run.exit()).isNotZero();
        assertThat(run.err()).contains("exit code 3");
    }

    private Run action(Map<String, String> given) throws IOException {
        String action = template("github/action.yml");
        Map<String, String> variables = new HashMap<>(Map.of(
                "GITHUB_ACTION_PATH", Run.CHECKOUT.resolve("ci/github").toString(),
                "GITHUB_WORKSPACE", project.toString(),
                "GITHUB_OUTPUT", Files.writeString(runner.resolve("output"), "").toString(),
                "RUNNER_TEMP", runner.toString()));
        for (MatchResult use : Pattern.compile("(\\w+): \\$\\{\\{ inputs\\.(\\S+) }}")
                .matcher(action)
                .results()
                .toList()) {
            String standard = first(action, "\n  " + use.group(2) + ":\n.*\n +default: \"(.*)\"");
            variables.put(use.group(1), given.getOrDefault(use.group(2), standard));
        }
        return run(variables, "bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", block(action));
    }

    private String output(String name) throws IOException {
        return first(Files.readString(runner.resolve("output")), name + "=(.*)");
    }

    private Run classroom(String kata) throws IOException {
        assumeTrue(isInstalled("python3"), "there is no python3 on the PATH");
        String script = template("classroom50/autograder.py")
                .replace(
                        "STEPWISE_URL = \"\"",
                        "STEPWISE_URL = \"" + server.resolve("stepwise").toUri() + "\"")
                .replace("KATAS = []", "KATAS = [\"" + kata + "\"]");
        return run(
                Results.CLASSROOM,
                "python3",
                Files.writeString(runner.resolve("autograder.py"), script).toString());
    }

    private JsonNode result(Run run) throws IOException {
        assertThat(run.exit()).as(run.toString()).isZero();
        return Results.json(Files.readString(project.resolve("result.json")));
    }

    private Run run(Map<String, String> variables, String... command) {
        ProcessBuilder process = Run.launcher(project).command(command);
        process.environment().put("TMPDIR", runner.toString());
        process.environment()
                .put("GITHUB_STEP_SUMMARY", runner.resolve("summary").toString());
        process.environment().putAll(variables);
        return Run.of(process);
    }

    private static String template(String name) throws IOException {
        return Files.readString(Run.CHECKOUT.resolve("ci").resolve(name));
    }

    /** The lines of the one literal block in a YAML file. */
    private static String block(String yaml) {
        return first(yaml, " \\|\n(( +).*\n(?:\\2.*\n)*)");
    }

    private static String first(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static void commit(Path folder) {
        String script = "git init -q && git config core.compression 0 && git config pack.window 0 && git add -A"
                + " && git -c user.name=test -c user.email=test@example.org commit -qm test && git tag v1";
        ProcessBuilder git = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
        git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        git.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
        Run run = Run.of(git);
        assertThat(run.exit()).as(run.err()).isZero();
    }

    private static boolean isInstalled(String program) {
        return Run.of(new ProcessBuilder("sh", "-c", "command -v " + program)).exit() == 0;
    }
}
