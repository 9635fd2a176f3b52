package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static stepwise.cli.Learner.CODE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.LZMA2Options;
import stepwise.engine.base.Build;

/** The stock Maven plugins, in a workspace. */
class WorkspaceMavenIT {
    @TempDir
    Path folder;

    @BeforeEach
    void onlyWhenThorough() {
        assumeTrue(Run.THOROUGH, "it runs Maven several times, and fetches plugins");
    }

    @Test
    void workOnOneSolvedKataAmongUnsolvedOnes() throws IOException {
        Learner learner = Learner.in(folder, "--only", "min-element,duplicate-by-key");
        learner.solve();

        assertThat(mvn(learner, 1, "test")).contains("DuplicatesTest", "not written yet");
        assertThat(mvn(learner, 0, "test", "-Dkata=minelement"))
                .contains("kata.minelement.MinElementTest", "architecture.ArchitectureTest")
                .doesNotContain("DuplicatesTest");

        assertThat(mvn(learner, 0, "pitest:mutationCoverage", "-Dverbose"))
                .contains("MinElementTest")
                .doesNotContain("[class:grade.", "[class:architecture.");
        assertThat(learner.read("target/pit-reports/mutations.xml")).containsPattern("'KILLED'.*MinElement.java");
        mvn(learner, 0, "test-compile", "pitest:mutationCoverage", "-Dkata=minelement");
        assertThat(learner.read("target/pit-reports/mutations.xml"))
                .contains("'KILLED'")
                .doesNotContain("Duplicates");
        assertThat(learner.root().resolve("target/pit-reports/index.html")).exists();

        learner.write(
                CODE.replace("MinElement", "Untidy"), "package kata.minelement; class Untidy { static int Count; }");
        assertThat(mvn(learner, 0, "checkstyle:checkstyle")).containsPattern("Untidy.java.*found Count");
        assertThat(learner.read("target/reports/checkstyle.html")).contains("Untidy.java");
        assertThat(mvn(learner, 1, "test", "-Dkata=minelement")).contains("every caller shares a static field");
    }

    @Test
    void importedExercisesCompileSideBySideWithTheirJars() throws IOException {
        School school = new School(folder.resolve("school"));
        String course = "grading/authoring/src/test/resources/course/week3";
        for (Map.Entry<String, String> file :
                new School(Run.CHECKOUT).contents(course).entrySet()) {
            school.write("course/" + file.getKey(), file.getValue());
        }
        school.write(
                "course/greeter/src/main/java/com/example/Names.java",
                "package com.example; public class Names { public static org.tukaani.xz.LZMA2Options packing; }");
        school.replace("course/greeter/src/main/java/com/example/Main.java", "Main {", "Main { static Names names;");
        Files.copy(
                Build.home(LZMA2Options.class),
                Files.createDirectories(school.root().resolve("course/greeter/lib"))
                        .resolve("x & z.jar"));
        assertThat(school.kata("import course --pack pack").exit()).isEqualTo(Exit.OK);

        Learner learner = Learner.in(
                folder,
                "--track",
                "pack",
                "--pack",
                school.root().resolve("pack").toString());
        assertThat(learner.read("src/main/java/kata/greeter/Names.java")).contains("LZMA2Options");
        assertThat(mvn(learner, 1, "test"))
                .contains("kata.greeter.MainTest", "not written yet")
                .doesNotContain("COMPILATION ERROR");
    }

    @Test
    void allStubsCompileAndAllReferencesKeepTheGeneralRules() throws IOException {
        Learner learner = Learner.in(folder, "--all");
        mvn(learner, 0, "test-compile");

        for (Map.Entry<String, String> file :
                new Learner(Run.CHECKOUT.resolve("solutions/src")).files().entrySet()) {
            learner.write("src/" + file.getKey(), file.getValue());
        }

        assertThat(mvn(learner, 0, "test")).contains("architecture.ArchitectureTest", "MinElementTest");
    }

    private static String mvn(Learner learner, int exit, String... args) {
        List<String> command = new ArrayList<>(List.of("mvn", "-B", "-ntp"));
        command.addAll(List.of(args));
        ProcessBuilder process =
                new ProcessBuilder(command).directory(learner.root().toFile());
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Run run = Run.of(process);
        assertThat(run.exit()).as("%s", run).isEqualTo(exit);
        return run.out();
    }
}
