package stepwise.engine.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;
import static stepwise.engine.Fixtures.MIN_ELEMENT;
import static stepwise.engine.Fixtures.MODEL_TESTS;
import static stepwise.engine.submission.HandedIn.CODE;
import static stepwise.engine.submission.HandedIn.MAIN;
import static stepwise.engine.submission.HandedIn.TEST;
import static stepwise.engine.submission.HandedIn.clean;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.Fixtures;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;

/** Which files make the answer. */
class FindingTheAnswerTest {
    private static final String PACKAGE = "package kata.minelement;";
    private static final String STALE = CODE.replace("< 0", "<= 0");
    private static final String FOLDER = "src/main/java/kata/minelement/";
    private static final String WRAPPED = CODE.replace("Optional.of(best)", "Wrap.of(best)");
    private static final String WRAP =
            "public final class Wrap { public static <T> java.util.Optional<T> of(T x) { return java.util.Optional.of(x); } }";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bin/main/kata/minelement/MinElement.java",
                "build/resources/main/kata/minelement/MinElement.java",
                "out/production/p/kata/minelement/MinElement.java",
                "old/MinElement.java",
                "v1/" + MAIN,
                "MinElement.java",
                "src/MinElement.java",
                "src/test/java/kata/minelement/MinElement.java",
                FOLDER + "MinElement - Copy.java",
                FOLDER + "MinElement (2).java",
                FOLDER + "old/MinElement.java",
                "../work - Copy/" + MAIN,
                "../backup/" + MAIN,
                "../MinElement.java"
            })
    void theFileAtItsProperPathWins(String other) {
        String path = ("work/" + other).replace("work/../", "");
        for (HandedIn stale : List.of(
                new HandedIn().with(path, STALE),
                new HandedIn().with(other.replace("../", ""), STALE).zipped("work/a.zip"))) {
            Submission submission = clean().under("work").plus(stale).read();
            assertThat(submission.answerTo(MIN_ELEMENT).mainProblems()).isEmpty();
            assertThat(submission.answerTo(MIN_ELEMENT).main())
                    .extracting(Source::text)
                    .containsExactly(CODE);
            assertThat(submission.adjustments()).anyMatch(note -> note.contains("in favour of work/" + MAIN));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "final/MinElement.java, old/MinElement.java",
        "v1/" + MAIN + ", v2/" + MAIN,
        "MinElement.java, MinElement (2).java"
    })
    void whatIsReallyAmbiguousIsLeftToAPerson(String one, String other) {
        Answer answer = new HandedIn().with(one, CODE).with(other, STALE).read().answerTo(MIN_ELEMENT);
        assertThat(answer.doubt().orElseThrow()).contains("two that differ", one, other);
    }

    @Test
    void aLooseFileBesideAZipMayBeACorrection() {
        assertThat(clean().zipped("a.zip")
                        .with("MinElement.java", STALE)
                        .read()
                        .answerTo(MIN_ELEMENT)
                        .doubt())
                .isPresent();
    }

    @Test
    void theTestsOfAnOlderVersionStayOut() {
        Answer answer = clean().with("old/" + MAIN, STALE)
                .with("old/" + TEST, MODEL_TESTS + "broken")
                .with("old/OtherTest.java", MODEL_TESTS.replace("MinElementTest", "OtherTest"))
                .with("bin/test/kata/minelement/GoneTest.java", MODEL_TESTS.replace("MinElementTest", "GoneTest"))
                .read()
                .answerTo(MIN_ELEMENT);
        assertThat(answer.sources()).extracting(Source::path).containsExactly(MAIN, TEST);
    }

    static Stream<Arguments> layouts() {
        return Stream.of(
                argumentSet(
                        "a broken scratch file",
                        clean().with(FOLDER + "Scratch.java", PACKAGE + "class Scratch { int a = }")),
                argumentSet(
                        "a Main with a Scanner",
                        clean().with(
                                        FOLDER + "Main.java",
                                        PACKAGE
                                                + "public class Main { static java.util.Scanner in; Object o = MinElement.class; }")),
                argumentSet(
                        "a compact Main",
                        clean().with(
                                        FOLDER + "Main.java",
                                        "import kata.minelement.MinElement;\nvoid main() { IO.println(1); }")),
                argumentSet(
                        "a helper that has a type named Test",
                        clean().with(MAIN, WRAPPED)
                                .with(FOLDER + "Wrap.java", PACKAGE + WRAP + " interface Test { Test OF = null; }")),
                argumentSet(
                        "src as the source root",
                        new HandedIn()
                                .with(MAIN, CODE.replace("kata.min", "main.java.kata.min"))
                                .with(
                                        TEST,
                                        MODEL_TESTS
                                                .replace("import kata.", "import main.java.kata.")
                                                .replace(
                                                        PACKAGE,
                                                        "package test.java.kata.minelement; import main.java.kata.minelement.*;"))),
                argumentSet(
                        "a renamed package with a sub-package",
                        new HandedIn()
                                .with(
                                        "src/org/school/MinElement.java",
                                        WRAPPED.replace(PACKAGE, "package org.school; import org.school.util.Wrap;"))
                                .with(
                                        "src/org/school/util/Wrap.java",
                                        "package org.school.util;" + WRAP + " class Back { org.school.MinElement m; }")
                                .with(
                                        "test/checks/MinElementTest.java",
                                        MODEL_TESTS
                                                .replace(PACKAGE, "package checks; import org.school.MinElement;")
                                                .replace("kata.minelement", "org.school"))),
                argumentSet(
                        "a sub-package without its package line",
                        clean().with(MAIN, WRAPPED.replace(PACKAGE, PACKAGE + "import kata.minelement.util.*;"))
                                .with(FOLDER + "util/Wrap.java", WRAP)),
                argumentSet(
                        "a helper from another kata's package",
                        clean().with(MAIN, WRAPPED.replace("Wrap.of", "kata.foldmap.Wrap.of"))
                                .with("src/main/java/kata/foldmap/Wrap.java", "package kata.foldmap;" + WRAP)),
                argumentSet(
                        "classes that would shadow the JDK's",
                        clean().with(
                                        MAIN,
                                        CODE.replace(
                                                "Optional.of(best)",
                                                "Character.isDigit('1') ? Optional.of(best) : null"))
                                .with("game/Character.java", "public class Character {}")
                                .with("src/main/java/Character.java", "public class Character {}")
                                .with("src/main/java/Optional.java", "public class Optional {}")),
                argumentSet(
                        "a second class of the name in a scratch file",
                        clean().with(FOLDER + "Main.java", PACKAGE + "public class Main {} class MinElement {}")),
                argumentSet("a Markdown fence", clean().with(MAIN, "```java\n" + CODE + "```\n")),
                argumentSet("wide spaces", clean().with(MAIN, CODE.replace("    ", "\u3000\u2003\u2009\u205f"))));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void compilesAndPasses(HandedIn files) {
        Answer answer = files.read().answerTo(MIN_ELEMENT);
        KataResult result = Fixtures.grade(answer, Dimension.DESIGN);
        assertThat(result.failures()).isEmpty();
        assertThat(answer.tests()).hasSize(1);
        assertThat(Fixtures.GRADER.attempt(MIN_ELEMENT, answer).ownTests().problems())
                .isEmpty();
    }

    @Test
    void aClassThatOnlySharesTheNameOfAStubStartsNoKata() {
        assertThat(clean().with("game/Folds.java", "public class Folds { int cards; }")
                        .read()
                        .answers())
                .containsOnlyKeys("min-element");
    }

    @Test
    void aClassThatOnlyTheHiddenTestsUseIsKept(@TempDir Path pack) {
        String kata = "/src/main/java/kata/shapes/";
        Fixtures.write(pack.resolve("exercises" + kata + "kata.toml"), "id = 'shapes'\ntitle = 'A'");
        Fixtures.write(pack.resolve("exercises" + kata + "Shape.java"), "package kata.shapes; interface Shape {}");
        Fixtures.write(pack.resolve("solutions" + kata + "Circle.java"), "package kata.shapes; class Circle {}");
        for (String type : List.of("Shape", "Circle", "Scratch")) {
            Fixtures.write(folder.resolve(type + ".java"), "interface " + type + " { int size(); }");
        }
        Catalog catalog = Catalog.ofPack(pack);
        assertThat(new Intake(catalog, List.of())
                        .read(folder)
                        .answerTo(catalog.get("shapes"))
                        .main())
                .extracting(Source::typeName)
                .containsExactly("Circle", "Shape");
    }

    @Test
    void everyKatasOwnFilesAreFoundWhole() {
        HandedIn files = new HandedIn();
        Fixtures.CATALOG.all().stream()
                .flatMap(kata -> Stream.concat(kata.reference().stream(), kata.modelTests().stream()))
                .forEach(source -> files.with(source.path(), source.text()));
        Submission submission = files.read();
        assertThat(submission.adjustments()).isEmpty();
        assertThat(Fixtures.CATALOG.all()).allSatisfy(kata -> {
            assertThat(submission.answerTo(kata).main()).isEqualTo(kata.reference());
            assertThat(submission.answerTo(kata).tests()).isEqualTo(kata.modelTests());
        });
    }

    @Test
    void aHelperIsNeverTakenFromAnotherProject() {
        Submission submission = clean().with(MAIN, WRAPPED)
                .under("one")
                .with("two/src/main/java/Wrap.java", WRAP)
                .read();
        assertThat(submission.answerTo(MIN_ELEMENT).main()).hasSize(1);
        assertThat(submission.adjustments())
                .contains("Ignored two/src/main/java/Wrap.java: no answer to a kata uses it.");
    }

    @ParameterizedTest
    @CsvSource({
        "robot-name, robot-simulator",
        "java/03_RobotName, java/04 robot simulator",
        "robot_name-main, ex-robot-simulator"
    })
    void theFoldersAboveTellTheKata(String naming, String moving, @TempDir Path pack) {
        for (String id : List.of("robot-name", "robot-simulator", "bowling")) {
            String kata = "exercises/src/main/java/kata/" + id.replace("-", "") + "/";
            String type = id.equals("bowling") ? "Frame" : "Robot";
            Fixtures.write(pack.resolve(kata + "kata.toml"), "id = '" + id + "'\ntitle = 'A'");
            Fixtures.write(
                    pack.resolve(kata + type + ".java"),
                    "package kata." + id.replace("-", "") + "; class " + type + " {}");
        }
        Fixtures.write(folder.resolve(naming + "/src/main/java/Robot.java"), "class Robot { String name; }");
        Fixtures.write(
                folder.resolve(naming + "/src/test/java/RobotTest.java"),
                "class RobotTest { @Test void t() { new Robot(); } }");
        Fixtures.write(folder.resolve(moving + "/src/main/java/Robot.java"), "class Robot { Frame frame; }");
        Fixtures.write(folder.resolve(moving + "/src/main/java/Frame.java"), "class Frame { int x; }");
        Fixtures.write(folder.resolve("unknown-exercise/src/main/java/Robot.java"), "class Robot { int x; }");
        Catalog catalog = Catalog.ofPack(pack);
        for (List<String> expected : List.of(List.<String>of(), List.of("robot-name"))) {
            Submission submission =
                    new Intake(catalog, expected.stream().map(catalog::get).toList()).read(folder);
            assertThat(submission.answerTo(catalog.get("robot-name")).sources())
                    .extracting(Source::path)
                    .containsExactly(naming + "/src/main/java/Robot.java", naming + "/src/test/java/RobotTest.java");
            assertThat(submission.answerTo(catalog.get("robot-simulator")).main())
                    .extracting(Source::name)
                    .containsExactly("kata/robotsimulator/Frame.java", "kata/robotsimulator/Robot.java");
            assertThat(submission.answers())
                    .hasSize(2)
                    .allSatisfy((id, answer) -> assertThat(answer.doubt()).isEmpty());
        }
    }

    @Test
    void whatCannotBeReadBesideTheAnswerIsNamedAndCostsNothing() {
        HandedIn files = clean().with("notes.zip", "cut short")
                .with("data/Huge.java", new byte[Limits.SOURCE_BYTES + 1])
                .with("a/".repeat(Limits.FOLDER_DEPTH + 1) + "Deep.java", "class Deep {}");
        IntStream.range(0, Limits.FILES + 1).forEach(i -> files.with("venv/" + i + ".py", ""));
        IntStream.range(0, Limits.SOURCES + 1).forEach(i -> files.with("jdk/A" + i + ".java", "class A" + i + " {}"));
        for (HandedIn each : List.of(files, files.packed("all.tgz"))) {
            Submission submission = each.read();
            assertThat(submission.answerTo(MIN_ELEMENT).sources())
                    .extracting(Source::text)
                    .containsExactly(CODE, MODEL_TESTS);
            assertThat(String.join("\n", submission.adjustments()))
                    .contains(
                            "notes.zip: it is not a readable zip", "Huge.java: it is larger", "Deep.java: it is nested")
                    .contains("more than 2,000 Java files", "1,988 more Java files")
                    .hasSizeLessThan(2_000);
        }
    }
}
