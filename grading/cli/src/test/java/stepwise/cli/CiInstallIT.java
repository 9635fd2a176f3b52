package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stepwise.engine.ScratchFolder;
import stepwise.engine.base.Disk;

/** Where each set-up gets its grader from. The graders are scripts that say which one they are, and fail the learner. */
class CiInstallIT {
    private static final String RELEASE = "school/stepwise/releases/download/v1/stepwise.zip";
    private static final String FROM_ARCHIVE = "graded by the archive";
    private static final String FROM_SOURCE = "graded by the source";
    private static final String BUILDING = "building the grader";

    enum Service {
        GITHUB,
        GITLAB,
        CLASSROOM
    }

    @TempDir
    Path folder;

    private ScratchFolder files;
    private CiServer server;
    private CiRunner ci;
    private Path source;
    private String checksum;

    @BeforeEach
    void publish() throws IOException {
        assumeTrue(CiRunner.canRun(), "one of git, curl and python3 is not on the PATH");
        files = new ScratchFolder(folder);
        server = new CiServer(folder.resolve("host"));
        checksum = server.publish(RELEASE, CiServer.archiveOf(grader(FROM_ARCHIVE)));
        source = folder.resolve("host/stepwise");
        PathUtils.copyDirectory(Run.CHECKOUT.resolve("ci"), Files.createDirectories(source.resolve("ci")));
        commitSource(FROM_SOURCE);
        ci = new CiRunner(
                Files.createDirectory(folder.resolve("a project")),
                Files.createDirectory(folder.resolve("runner")),
                server);
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.close();
        }
    }

    @ParameterizedTest
    @EnumSource
    void takesTheArchiveBeforeTheSource(Service system) throws IOException {
        assertThat(run(system, RELEASE, "sha256:" + checksum.toUpperCase(Locale.ROOT))
                        .out())
                .contains(FROM_ARCHIVE)
                .doesNotContain(BUILDING);
        assertThat(server.requests).singleElement().asString().endsWith(RELEASE);
    }

    @ParameterizedTest
    @EnumSource
    void runsNothingAfterAWrongChecksumOrWithoutOne(Service system) throws IOException {
        for (String given : List.of("0".repeat(64), "", checksum.substring(1))) {
            Run run = run(system, RELEASE, given);

            assertThat(run.exit()).isNotZero();
            assertThat(run.err()).contains(given.length() == 64 ? "has the checksum " + checksum : "needs its SHA-256");
            assertThat(run.out()).doesNotContain("graded by", BUILDING);
        }
    }

    @ParameterizedTest
    @EnumSource
    void buildsWhenTheArchiveCannotBeHadAndOnlyUntilItCan(Service system) throws IOException {
        Run run = run(system, "later.zip", checksum);
        assertThat(run.out()).as(run.err()).contains(FROM_SOURCE);
        assertThat(run.err()).contains("the archive cannot be had");

        Files.copy(folder.resolve("host/" + RELEASE), folder.resolve("host/later.zip"));
        assertThat(run(system, "later.zip", checksum).out()).contains(FROM_ARCHIVE);
    }

    @ParameterizedTest
    @EnumSource(names = {"GITHUB", "GITLAB"})
    void aSecondRunDownloadsNothingUnlessItsCacheIsDamaged(Service system) throws IOException {
        assertThat(run(system, RELEASE, checksum).exit()).isEqualTo(Exit.NOT_PASSED);
        assertThat(run(system, RELEASE, checksum).out()).contains("from the cache", FROM_ARCHIVE);
        assertThat(server.requests).hasSize(1);

        try (Stream<Path> cached = Files.walk(folder.resolve("runner"))) {
            for (Path zip : cached.filter(file -> file.endsWith("stepwise.zip")).toList()) {
                Files.write(zip, CiServer.archiveOf(grader("graded by another")));
            }
        }
        assertThat(run(system, RELEASE, checksum).out()).contains(FROM_ARCHIVE);
        assertThat(server.requests).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"GITHUB", "GITLAB"})
    void buildsOnceForEachVersionOfTheSource(Service system) throws IOException {
        assertThat(run(system, "", "").out()).contains(BUILDING, FROM_SOURCE);
        assertThat(run(system, "", "").out()).contains(FROM_SOURCE).doesNotContain(BUILDING);

        commitSource("graded by the next commit");
        assertThat(run(system, "", "").out()).contains(BUILDING, "graded by the next commit");
    }

    @Test
    void theActionChecksItsOwnReleaseAgainstThePublishedChecksum() throws IOException {
        files.write("host/" + RELEASE + ".sha256", "0".repeat(64));
        Run refused = ci.action(source, "v1", Map.of("must-pass", "false"));
        assertThat(refused.exit()).isEqualTo(Exit.USAGE);
        assertThat(refused.out()).doesNotContain("graded by");
        assertThat(ci.output("passed")).isEqualTo("false");

        files.write("host/" + RELEASE + ".sha256", checksum + "  stepwise.zip\n");
        assertThat(ci.action(source, "v1", Map.of()).out()).contains(FROM_ARCHIVE);
        server.requests.clear();
        assertThat(ci.action(source, "v1", Map.of()).out()).contains(FROM_ARCHIVE);
        assertThat(server.requests).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"GITHUB", "GITLAB"})
    void theReleaseIs17UnlessAnAssignmentDecides(Service system) throws IOException {
        assertThat(run(system, RELEASE, checksum).out()).contains("--release 17");

        Run run = system == Service.GITHUB
                ? ci.action(source, "v1", Map.of("assignment", "week 1.toml"))
                : ci.gitLab(Map.of("STEPWISE_URL", source.toUri().toString(), "STEPWISE_ASSIGNMENT", "week 1.toml"));
        assertThat(run.out()).contains("--assignment week 1.toml").doesNotContain("--release");
    }

    @Test
    void gitLabReadsPrivateProjectsWithItsToken() throws IOException {
        Files.move(source, Files.createDirectory(folder.resolve("host/private")).resolve("stepwise"));
        Files.copy(folder.resolve("host/" + RELEASE), folder.resolve("host/private/stepwise.zip"));

        Run cloned = ci.gitLab(Map.of("STEPWISE_URL", server.url() + "/private/stepwise", "STEPWISE_REF", "v1"));
        Run fetched = ci.gitLab(
                Map.of("STEPWISE_ARCHIVE", server.url() + "/private/stepwise.zip", "STEPWISE_SHA256", checksum));

        assertThat(cloned.out()).as(cloned.err()).contains(FROM_SOURCE);
        assertThat(fetched.out()).as(fetched.err()).contains(FROM_ARCHIVE);
        assertThat(cloned + "" + fetched).doesNotContain(CiServer.TOKEN);
    }

    @Test
    void gitLabKeepsItsTokenFromAnotherHost() throws IOException {
        try (CiServer other = new CiServer(folder.resolve("host"))) {
            Run run = ci.gitLab(Map.of(
                    "STEPWISE_ARCHIVE", other.url() + "/private/stepwise.zip",
                    "STEPWISE_SHA256", checksum,
                    "STEPWISE_URL", other.url() + "/private/stepwise"));

            assertThat(run.exit()).isEqualTo(Exit.USAGE);
            assertThat(run.err()).contains("allowlist");
            assertThat(other.requests).containsOnly("/private/stepwise.zip", "/private/stepwise/info/refs");
        }
    }

    @Test
    void gitLabTakesNoCommittedFolderForItsCache() throws IOException {
        files.write("a project/.stepwise-cache/cache/entry", "committed");
        CiServer.commit(folder.resolve("a project"));
        String listing = server.publish("lists.zip", CiServer.archiveOf("echo graded; ls \"$STEPWISE_CACHE\""));

        assertThat(run(Service.GITLAB, "lists.zip", listing).out())
                .contains("graded")
                .doesNotContain("entry");
    }

    @Test
    void gitLabUsesTheGraderOfItsImage() throws IOException {
        program("kata", grader("graded by the image"));
        assertThat(ci.gitLab(Map.of()).out()).contains("graded by the image");
    }

    /** The machine is bare of bubblewrap and of unzip, and all that would change it are stand-ins. */
    @Test
    void onlyGitHubsOwnRunnersAreSetUpForBubblewrap() throws IOException {
        program("sudo", "echo sudo \"$@\"; touch '" + folder + "/allowed'");
        program("apt-get", "echo apt-get \"$@\"; touch bubblewrap_1.deb");
        program(
                "dpkg-deb",
                "mkdir -p usr/bin; echo \"test -e '" + folder + "/allowed'\" >usr/bin/bwrap; chmod +x usr/bin/bwrap");
        String tools = "bash sh awk cat chmod cp curl cut find grep mkdir mktemp mv rm sha256sum sort touch tr xargs";
        for (String tool : tools.split(" ", -1)) {
            program(
                    tool,
                    "exec "
                            + Run.of(new ProcessBuilder("sh", "-c", "command -v " + tool))
                                    .out()
                                    .strip() + " \"$@\"");
        }
        server.publish(RELEASE, CiServer.archiveOf("bwrap && echo isolated"));
        ci.variables.putAll(Map.of(
                "PATH", folder.resolve("bin").toString(), "RUNNER_OS", "Linux", "RUNNER_ENVIRONMENT", "github-hosted"));

        Run first = ci.action(source, "v1", Map.of());
        assertThat(first.out()).as(first.err()).contains("apt-get download", "unprivileged_userns=0", "isolated");
        Files.delete(folder.resolve("allowed"));
        assertThat(ci.action(source, "v1", Map.of()).out()).contains("isolated").doesNotContain("apt-get");

        Files.delete(folder.resolve("allowed"));
        assertThat(ci.action(source, "v1", Map.of("sandbox", "off")).out()).doesNotContain("sudo");
        program("sudo", "exit 1");
        assertThat(ci.action(source, "v1", Map.of()).out()).contains("::warning title=Stepwise::Bubblewrap");
        ci.variables.put("RUNNER_ENVIRONMENT", "self-hosted");
        assertThat(ci.action(source, "v1", Map.of()).out()).doesNotContain("Bubblewrap");
    }

    @Test
    void classroomAllowsBubblewrapOnGitHubsOwnRunners() throws IOException {
        program("bwrap", "exit 1");
        program("sudo", "echo sudo \"$@\"");
        assertThat(run(Service.CLASSROOM, RELEASE, checksum).out()).doesNotContain("sudo");
        ci.variables.put("RUNNER_ENVIRONMENT", "github-hosted");
        assertThat(run(Service.CLASSROOM, RELEASE, checksum).out()).contains("unprivileged_userns=0");
    }

    /** With the source to fall back on. An empty {@code archive} is none. */
    private Run run(Service system, String archive, String sha256) throws IOException {
        String url = archive.isEmpty() ? "" : server.url() + "/" + archive;
        Map<String, String> settings =
                Map.of("STEPWISE_ARCHIVE", url, "STEPWISE_SHA256", sha256, "STEPWISE_URL", server.url() + "/stepwise");
        return switch (system) {
            case GITHUB -> ci.action(source, "main", Map.of("archive", url, "sha256", sha256));
            case GITLAB -> ci.gitLab(settings);
            case CLASSROOM -> ci.classroom("any", settings);
        };
    }

    private void commitSource(String words) throws IOException {
        Disk.writeAtomically(source.resolve("kata"), """
                if [ "$1" = --version ]; then
                  echo %s
                  mkdir -p "${0%%/*}/grading/cli/target/lib" && touch "${0%%/*}/grading/cli/target/lib/stepwise.jar"
                  exit
                fi
                """.formatted(BUILDING) + grader(words));
        CiServer.commit(source);
    }

    private static String grader(String words) {
        return "echo " + words + " \"$@\"\nexit 1\n";
    }

    /** Comes first on the PATH. */
    private void program(String name, String script) throws IOException {
        files.write("bin/" + name, "#!/bin/sh\n" + script + "\n");
        assertThat(folder.resolve("bin/" + name).toFile().setExecutable(true)).isTrue();
        ci.variables.putIfAbsent("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    }
}
