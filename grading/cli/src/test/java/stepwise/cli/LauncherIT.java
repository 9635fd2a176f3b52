package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.cli.Run.CHECKOUT;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String JAVA = System.getProperty("java.home") + "/bin/java";
    private static final String SOLUTION = "solutions/src/main/java/kata/minelement/MinElement.java";

    @TempDir
    Path folder;

    @Test
    void aMissingMavenGetsOneSentence() throws IOException {
        assertOneSentence(run(emptyCheckout(), Map.of("PATH", tools("grep").toString()), "list"), "Maven is missing");
    }

    @Test
    void aMissingJavaGetsOneSentence() throws IOException {
        assertOneSentence(
                run(emptyCheckout(), Map.of("PATH", tools().toString(), "JAVA_HOME", ""), "list"),
                "There is no Java here");
    }

    @Test
    void aJavaWithoutACompilerGetsOneSentence() throws IOException {
        script(folder.resolve("jre/bin/java"), "exec '" + JAVA + "' --limit-modules java.se \"$@\"");
        Map<String, String> jre = Map.of("JAVA_HOME", folder.resolve("jre").toString(), "KATA_ARCHIVE", "off");
        assertOneSentence(run(emptyCheckout(), jre, "demo"), "This Java has no compiler");
        assertOneSentence(run(CHECKOUT.resolve("kata"), jre, "demo"), "This Java has no compiler");
    }

    @Test
    void aCollectorOrAHeapThatIsSetForOtherProgramsDoesNotStopIt() {
        Run run = run(
                CHECKOUT.resolve("kata"),
                Map.of(
                        "JAVA_TOOL_OPTIONS", "-XX:+UseG1GC -Dother=1 -Xmx16m",
                        "JDK_JAVA_OPTIONS", "-XX:+UseParallelGC",
                        "_JAVA_OPTIONS", "-Xms2g",
                        "KATA_ARCHIVE", "off"),
                "--version");
        assertThat(run.out()).startsWith("Stepwise 1.");
        assertThat(run.err()).contains("-Dother=1").doesNotContain("GC");
    }

    @Test
    void aJvmThatCannotStartExitsWithTwoAndTheVariableIsNamed() {
        for (String variable : List.of("JAVA_TOOL_OPTIONS", "KATA_JAVA_OPTS")) {
            Run run = run(CHECKOUT.resolve("kata"), Map.of(variable, "-XX:+NoSuchFlag", "KATA_ARCHIVE", "off"), "list");
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("NoSuchFlag", "Mend or unset " + variable);
        }
    }

    @Test
    void buildsWhenMissingOrStaleAndOtherwiseStartsAtOnce() throws IOException {
        Path launcher = emptyCheckout();
        Path built = CHECKOUT.resolve("grading/cli/target/lib");
        script(folder.resolve("maven/mvn"), "mkdir -p grading/cli/target && cp -R '" + built + "' grading/cli/target/");
        Map<String, String> environment = Map.of(
                "PATH", folder.resolve("maven") + File.pathSeparator + System.getenv("PATH"), "KATA_ARCHIVE", "off");

        assertThat(run(launcher, environment, "--version").err())
                .contains("building the grader, because it is missing");
        assertThat(run(launcher, environment, "--version").err()).isEmpty();
        Files.setLastModifiedTime(
                Files.createDirectories(launcher.resolveSibling("tests/src")),
                FileTime.from(Instant.now().plusSeconds(5)));
        Run stale = run(launcher, environment, "--version");
        assertThat(stale.err()).contains("because it is stale");
        assertThat(stale.out()).startsWith("Stepwise 1.");
    }

    @Test
    void readsPathsWithSpacesAndAccentsUnderThePosixLocaleAndThroughALink() throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), CHECKOUT.resolve("kata"));
        // The shell makes the folder, since this JVM may itself be running under that locale.
        Path script = script(
                folder.resolve("try"),
                "d=$(printf 'Jos\\303\\251 M\\303\\274ller'); mkdir \"$d\" && cp '" + CHECKOUT.resolve(SOLUTION)
                        + "' \"$d\" && ./link grade --dir \"$d\"; rm -r \"$d\"");
        assertThat(run(script, Map.of("LC_ALL", "POSIX")).out()).contains("85 / 100");
    }

    @Test
    void gradesAlikeWithAnArchiveWithAnUnfitOneAndWithoutACache() throws IOException {
        Path cache = folder.resolve("cache");
        Map<String, String> environment = Map.of("STEPWISE_CACHE", cache.toString(), "KATA_ARCHIVE", "on");
        String[] grade = {"grade", "--dir", CHECKOUT.resolve(SOLUTION).toString()};
        Run first = run(CHECKOUT.resolve("kata"), environment, grade);
        assertThat(first.out()).contains("85 / 100");
        try (Stream<Path> walk = Files.walk(cache)) {
            List<Path> files = walk.filter(Files::isRegularFile).toList();
            assertThat(files)
                    .filteredOn(file -> file.toString().endsWith(".jsa"))
                    .hasSize(2);
            for (Path file : files) {
                Files.delete(file);
                Files.writeString(file, "damaged");
            }
        }
        assertThat(run(CHECKOUT.resolve("kata"), environment, grade)).isEqualTo(first);

        Path notAFolder = Files.createFile(folder.resolve("file"));
        assertThat(run(
                        CHECKOUT.resolve("kata"),
                        Map.of("STEPWISE_CACHE", notAFolder + "/cache", "KATA_ARCHIVE", "on"),
                        grade))
                .isEqualTo(first);
    }

    @Test
    void withNowhereToWriteItSaysWhatToSet() throws IOException {
        String nowhere = Files.createFile(folder.resolve("file")) + "/folder";
        Run run = run(
                CHECKOUT.resolve("kata"),
                Map.of("STEPWISE_CACHE", nowhere, "TMPDIR", nowhere),
                "grade",
                "--dir",
                CHECKOUT.resolve(SOLUTION).toString());
        assertThat(run.err())
                .contains("Set STEPWISE_CACHE to a writable folder")
                .doesNotContain("Exception");
        assertThat(run.exit()).isEqualTo(3);
    }

    @Test
    void oneArchiveServesEveryPathToTheLauncherAndHoldsTheEverydayCommands() throws IOException {
        Path cache = folder.resolve(".cache");
        Map<String, String> environment = Map.of(
                "STEPWISE_CACHE", cache.toString(), "KATA_ARCHIVE", "on", "KATA_JAVA_OPTS", "-Xlog:class+load:stderr");
        Path kata = CHECKOUT.toRealPath().resolve("kata");
        run(kata, environment, "init", ".", "--only", "min-element");
        for (String command : List.of("list", "show", "hint")) {
            Run run = run(kata.resolveSibling("grading/../kata"), environment, command);
            assertThat(run.exit()).isZero();
            assertThat(run.err().lines().filter(line -> line.matches(".* (stepwise|picocli)\\.[\\w.]+ source: .*")))
                    .hasSizeGreaterThan(20)
                    .allMatch(line -> line.contains("shared objects file"));
        }
        Run graded = run(
                kata,
                environment,
                "grade",
                "min-element",
                "--dir",
                CHECKOUT.resolve("solutions").toString());
        assertThat(graded.out()).as("a grade with the workers' archive").contains("100 / 100");
        try (Stream<Path> files = Files.walk(cache)) {
            assertThat(files.filter(file -> file.endsWith("grader.jsa"))).hasSize(1);
        }
    }

    @Test
    void withoutAWorkingBubblewrapAutoGoesOnAndRequireRefuses() throws IOException {
        script(folder.resolve("broken/bwrap"), "echo 'bwrap: no namespaces here' >&2; exit 1");
        Path tools = tools("find", "ls", "cksum", "mkdir", "touch");
        for (String path : List.of(tools.toString(), folder.resolve("broken") + File.pathSeparator + tools)) {
            Map<String, String> environment = Map.of("PATH", path, "KATA_ARCHIVE", "off");
            Run auto = run(CHECKOUT.resolve("kata"), environment, "demo", "--format", "json");
            assertThat(auto.json().get("sandbox").toString()).isEqualTo("[\"worker\",\"allow-list\"]");
            assertOneSentence(
                    run(
                            CHECKOUT.resolve("kata"),
                            environment,
                            "grade",
                            "--dir",
                            CHECKOUT.resolve(SOLUTION).toString(),
                            "--sandbox",
                            "require"),
                    "needs bubblewrap");
        }
    }

    @Test
    void coloursOnlyATerminalAndOnlyWithoutNoColor() {
        String terminal = "-Dstepwise.terminal=true";
        Map<String, String> asked = Map.of("KATA_JAVA_OPTS", terminal, "TERM", "xterm", "NO_COLOR", "");
        Map<String, String> declined = Map.of("KATA_JAVA_OPTS", terminal, "TERM", "xterm", "NO_COLOR", "1");
        Path kata = CHECKOUT.resolve("kata");
        assertThat(run(kata, asked, "show", "min-element").out()).contains("\u001b[");
        assertThat(run(kata, declined, "show", "min-element").out())
                .contains("smallest")
                .doesNotContain("\u001b");
        assertThat(run(kata, Map.of("TERM", "xterm"), "show", "min-element").out())
                .contains("smallest")
                .doesNotContain("\u001b");
    }

    private static void assertOneSentence(Run run, String words) {
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .startsWith("kata: ")
                .contains(words);
        assertThat(run.exit()).isEqualTo(2);
    }

    private Run run(Path launcher, Map<String, String> environment, String... args) {
        ProcessBuilder process = Run.launcher(folder, args);
        process.command().set(0, launcher.toString());
        process.environment().putAll(environment);
        return Run.of(process);
    }

    private Path emptyCheckout() throws IOException {
        return Files.copy(
                CHECKOUT.resolve("kata"),
                Files.createDirectories(folder.resolve("a checkout")).resolve("kata"));
    }

    /** A folder that holds just these programs, to serve as the whole PATH. */
    private Path tools(String... names) throws IOException {
        Path tools = Files.createDirectories(folder.resolve("tools"));
        for (String name : names) {
            Files.createSymbolicLink(
                    tools.resolve(name),
                    Path.of(Run.of(new ProcessBuilder("sh", "-c", "command -v " + name))
                            .out()
                            .strip()));
        }
        return tools;
    }

    private static Path script(Path file, String body) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }
}
