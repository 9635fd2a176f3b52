package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.Submissions;
import stepwise.engine.base.Cache;
import stepwise.engine.base.Disk;
import stepwise.report.Results;
import stepwise.report.WorkflowCommand;

/** The files in {@code ci/} grade with the real archive. {@link CiInstallIT} has the ways in which they get it. */
class CiTemplatesIT {
    private static final String RELEASE = "school/stepwise/releases/download/v1.0.0/stepwise.zip";
    private static final String WEEK = "katas = ['min-element']\npass-mark = 80\n[dimensions]\nstyle = 0\n";

    private static CiServer server;
    private static String checksum;

    @TempDir
    Path project;

    @TempDir
    Path runner;

    private CiRunner ci;

    @BeforeAll
    static void publish(@TempDir Path host) throws IOException {
        assumeTrue(CiRunner.canRun(), "one of git, curl and python3 is not on the PATH");
        server = new CiServer(host);
        checksum = server.publish(RELEASE, Files.readAllBytes(Run.CHECKOUT.resolve("grading/cli/target/stepwise.zip")));
        Disk.writeAtomically(host.resolve("private/pack/week.toml"), WEEK);
        CiServer.commit(Submissions.pack(host.resolve("private/pack")));
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    @BeforeEach
    void startAJob() {
        ci = new CiRunner(project, runner, server);
        // Or each job would take twice as long.
        ci.variables.put("STEPWISE_CACHE", String.valueOf(Cache.folder().getParent()));
    }

    @Test
    void everySystemPassesWhatTheAssignmentPasses() throws IOException {
        Submissions.withAwkwardTest(project);
        Path file = Files.writeString(runner.resolve("assignment.toml"), WEEK);
        // The pack's file of this name comes first.
        Files.writeString(project.resolve("week.toml"), "pass-mark = 100");

        Run action = action(Map.of("assignment", file.toString()));
        Run gitLab = ci.gitLab(Map.of(
                "STEPWISE_ARCHIVE",
                archive(),
                "STEPWISE_SHA256",
                checksum,
                "STEPWISE_PACK_URL",
                server.url() + "/private/pack",
                "STEPWISE_ASSIGNMENT",
                "week.toml"));
        Run classroom = classroom("");

        for (Run run : List.of(action, gitLab, classroom)) {
            assertThat(run.exit()).as(run.toString()).isZero();
            assertThat(run.out()).contains("Katas: 83 / 100, passed");
        }
        assertThat(ci.output("passed")).isEqualTo("true");
        assertThat(result(classroom).get("score")).hasToString("83");
        assertThat(result(classroom).findValuesAsText("passed")).containsOnly("true");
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
        assertThat(ci.output("passed")).isEqualTo("false");
        assertThat(Path.of(ci.output("reports")).toFile().list())
                .containsOnly("report.html", "result.json", "junit.xml");
    }

    @Test
    void theActionGradesAPackAndCanLetAFailurePass() throws IOException {
        Files.move(Submissions.pack(project.resolve("copy")).resolve("solutions/src"), project.resolve("src"));
        Disk.discard(project.resolve("copy"));
        Submissions.pack(project.resolve(".our pack"));

        assertThat(action(Map.of("pack", ".our pack")).exit()).isZero();
        assertThat(ci.output("passed")).isEqualTo("true");

        Run run = action(Map.of("pack", ".our pack", "katas", "our-own\n" + Submissions.KATA, "must-pass", "false"));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).contains("1 of 2 katas passed");
        assertThat(ci.output("passed")).isEqualTo("false");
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
        JsonNode reports = CiRunner.gitLabJob().at("/artifacts/reports");

        Run run = ci.gitLab(Map.of(
                "STEPWISE_ARCHIVE",
                archive(),
                "STEPWISE_SHA256",
                checksum,
                "STEPWISE_PACK_URL",
                server.url() + "/private/pack",
                "STEPWISE_DIR",
                "week 1",
                "STEPWISE_KATAS",
                Submissions.KATA + " our-own"));

        assertThat(run.exit()).as(run.err()).isEqualTo(Exit.NOT_PASSED);
        assertThat(run.out()).contains("0 of 2 katas passed");
        assertThat(project.resolve(reports.get("junit").asText())).content().contains("failures=\"2\"");
        JsonNode issues = Results.json(
                Files.readString(project.resolve(reports.get("codequality").asText())));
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

    private Run action(Map<String, String> inputs) throws IOException {
        return ci.action(Run.CHECKOUT, "v1.0.0", inputs);
    }

    private Run classroom(String kata) throws IOException {
        return ci.classroom(kata, Map.of("STEPWISE_ARCHIVE", archive(), "STEPWISE_SHA256", checksum));
    }

    private static String archive() {
        return server.url() + "/" + RELEASE;
    }

    private JsonNode result(Run run) throws IOException {
        assertThat(run.exit()).as(run.toString()).isZero();
        return Results.json(Files.readString(project.resolve("result.json")));
    }
}
