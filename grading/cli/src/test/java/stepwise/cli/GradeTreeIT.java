package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.base.Disk;

/** What a workspace has for an IDE: the class that shows the grade as tests, and the dev container. */
class GradeTreeIT {
    private static final String TREE = "src/test/java/grade/StepwiseGrade.java";

    /** Maven's own reports are flat, so this prints what an IDE would draw. */
    private static final String PRINTS_THE_TREE = """
            import org.junit.jupiter.api.extension.*;

            public class PrintsTheTree implements InvocationInterceptor {
                @Override
                public void interceptDynamicTest(
                        Invocation<Void> test, DynamicTestInvocationContext details, ExtensionContext node) throws Throwable {
                    String path = "";
                    for (; !node.getDisplayName().equals("katas"); node = node.getParent().get()) {
                        path = "> " + node.getDisplayName() + " " + path;
                    }
                    try {
                        test.proceed();
                        System.out.println(path + "passed");
                    } catch (Throwable thrown) {
                        System.out.println(path + (thrown instanceof AssertionError ? "failed" : "skipped"));
                        throw thrown;
                    }
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void showsTheGradeOnlyWhenItIsAskedFor() throws IOException {
        Run init =
                Run.of(Run.launcher(folder, "init", "my katas", "--only", "duplicate-by-key,min-element,floor-lookup"));
        assertThat(init.exit()).as(init.err()).isZero();
        Learner learner = new Learner(folder.resolve("my katas"));
        PathUtils.copyDirectory(
                Run.CHECKOUT.resolve("grading/practice/src/main/resources/stepwise/practice/demo/src"),
                learner.root().resolve("src"),
                StandardCopyOption.REPLACE_EXISTING);
        learner.solve();
        learner.write("src/test/java/PrintsTheTree.java", PRINTS_THE_TREE);
        learner.write(
                "src/test/resources/META-INF/services/org.junit.jupiter.api.extension.Extension", "PrintsTheTree");
        learner.write(
                "src/test/java/org/school/OwnTest.java",
                "package org.school; class OwnTest { @org.junit.jupiter.api.Test void runs() {} }");

        assertThat(mvn(learner).out())
                .contains("DuplicatesTest", "org.school.OwnTest")
                .doesNotContain("StepwiseGrade", "Your grade");

        Run run = mvn(learner, "-Dtest=StepwiseGrade", "-Djunit.jupiter.extensions.autodetection.enabled=true");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains("measured quadratic", "at kata.duplicatebykey.Duplicates.line(Duplicates.java:19)");
        Files.delete(learner.root().resolve("src/test/java/PrintsTheTree.java"));
        Disk.discard(learner.root().resolve("src/test/resources"));
        Disk.discard(learner.root().resolve("src/test/java/org"));
        JsonNode graded = learner.kata("grade", "--format", "json").json();
        assertThat(graded.has("adjustments"))
                .as("%s", graded.get("adjustments"))
                .isFalse();
        assertThat(run.out().lines().filter(line -> line.startsWith("> ")))
                .hasSizeGreaterThan(40)
                // A name that comes twice in a dimension is numbered.
                .map(line -> line.replaceFirst(" \\(\\d+\\)( \\w+)$", "$1"))
                .containsExactlyElementsOf(leaves(graded));

        Files.delete(learner.root().resolve(".stepwise/launcher"));
        assertThat(mvn(learner, "-Dtest=StepwiseGrade").out()).contains("Cannot find the grader", "run `kata update`");
    }

    @Test
    void updateBringsBothIntoAWorkspaceOfTheFirstRelease() throws IOException {
        PathUtils.copyDirectory(Path.of("src/test/resources/first-release"), folder);
        Learner learner = new Learner(folder.resolve("workspace"));
        String answer = learner.read("src/main/java/kata/wordcount/WordCount.java");

        Run update = Run.of(Run.launcher(learner.root(), "update", "--pack", "../pack", "--add", "min-element"));

        assertThat(update.out()).as(update.err()).contains("Added " + TREE, "Added .devcontainer/devcontainer.json");
        assertThat(learner.read("src/main/java/kata/wordcount/WordCount.java")).isEqualTo(answer);
        // The stored workspace lacks its pom.xml.
        learner.write(
                "pom.xml",
                Files.readString(Run.CHECKOUT.resolve(
                        "grading/practice/src/test/resources/stepwise/practice/workspace/pom-of-first-release.xml")));
        learner.solve();
        Run run = mvn(learner, "-Dtest=StepwiseGrade", "-Dkata=minelement");
        assertThat(run.exit()).as(run.out()).isZero();
        assertThat(run.out()).containsPattern("Tests run: \\d\\d+, Failures: 0, Errors: 0, Skipped: 0");
    }

    @Test
    void theDevContainerInstallsTheGraderOrSaysWhatItLacks() throws IOException {
        Learner learner = Learner.in(folder, "--only", "min-element");
        JsonNode container = learner.json(".devcontainer/devcontainer.json");
        String home = "/home/" + container.get("remoteUser").asText();
        ProcessBuilder create = Run.launcher(learner.root())
                .command("sh", "-c", container.get("onCreateCommand").asText().replace(home, "../home"));
        container
                .get("containerEnv")
                .properties()
                .forEach(variable -> create.environment()
                        .put(variable.getKey(), variable.getValue().asText()));
        // A release's build names its URL here, which is not for a test to call.
        create.environment().put("STEPWISE_ARCHIVE", ".devcontainer/stepwise.zip");
        assertThat(container.at("/containerEnv/STEPWISE_ARCHIVE").asText()).endsWith("/stepwise.zip");

        assertThat(Run.of(create).err()).contains("Put stepwise.zip there", "devcontainer.json");

        Files.copy(
                Run.CHECKOUT.resolve("grading/cli/target/stepwise.zip"),
                learner.root().resolve(".devcontainer/stepwise.zip"));
        assertThat(Run.of(create).exit()).isZero();
        ProcessBuilder terminal = Run.launcher(learner.root()).command("sh", "-c", "kata list");
        terminal.environment()
                .put(
                        "PATH",
                        container
                                .at("/remoteEnv/PATH")
                                .asText()
                                .replace(home, folder.resolve("home").toString())
                                .replace("${containerEnv:PATH}", pathWithoutKata()));
        assertThat(Run.of(terminal).out()).contains("min-element");
    }

    private static List<String> leaves(JsonNode graded) {
        List<String> leaves = new ArrayList<>();
        for (JsonNode kata : graded.get("katas")) {
            String id = kata.get("id").asText();
            if (kata.get("status").asText().equals("not-started")) {
                leaves.add("> " + id + ": not started skipped");
            }
            kata.get("dimensions").properties().forEach(entry -> {
                JsonNode dimension = entry.getValue();
                for (JsonNode check : dimension.get("checks")) {
                    leaves.add("> %s: %s / 100 > %s: %s/%s, %s > %s %s"
                            .formatted(
                                    id,
                                    kata.get("score"),
                                    entry.getKey(),
                                    dimension.get("score"),
                                    dimension.get("max"),
                                    dimension.get("summary").asText(),
                                    check.get("name").asText(),
                                    check.get("status").asText()));
                }
            });
        }
        return leaves;
    }

    private static Run mvn(Learner learner, String... args) {
        ProcessBuilder process = Run.launcher(learner.root()).command("mvn", "-B", "-ntp", "test");
        process.command().addAll(List.of(args));
        process.environment().put("PATH", pathWithoutKata());
        return Run.of(process);
    }

    private static String pathWithoutKata() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .filter(entry -> !Files.exists(Path.of(entry, "kata")))
                .collect(Collectors.joining(File.pathSeparator));
    }
}
