package stepwise.engine.submission;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;
import static stepwise.engine.Fixtures.MIN_ELEMENT;
import static stepwise.engine.Fixtures.MODEL_TESTS;
import static stepwise.engine.submission.HandedIn.CODE;
import static stepwise.engine.submission.HandedIn.MAIN;
import static stepwise.engine.submission.HandedIn.TEST;
import static stepwise.engine.submission.HandedIn.clean;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stepwise.engine.Fixtures;
import stepwise.engine.base.InputException;
import stepwise.engine.result.KataResult;

/** From files on disk to the grade. */
class IntakeTest {
    private static final String PACKAGE = "package kata.minelement;";
    private static final String WITH_HELPER = CODE.replace("Optional.of(best)", "Wrap.of(best)");
    private static final String HELPER =
            "public final class Wrap { private Wrap() {} public static <T> java.util.Optional<T> of(T x) { return java.util.Optional.of(x); } }";

    @TempDir
    Path folder;

    static Stream<Arguments> savedAndPackedOtherwise() {
        return Stream.of(
                argumentSet("clean", clean(), ""),
                argumentSet("CRLF", clean().with(MAIN, CODE.replace("\n", "\r\n")), ""),
                argumentSet("CR", clean().with(MAIN, CODE.replace("\n", "\r") + "\u001a"), ""),
                argumentSet("a byte-order mark", clean().with(MAIN, "\ufeff" + CODE), "byte-order mark"),
                argumentSet("UTF-16", clean().with(MAIN, ("\ufeff" + CODE).getBytes(UTF_16LE)), "as UTF-16"),
                argumentSet("UTF-16 without a mark", clean().with(MAIN, CODE.getBytes(UTF_16BE)), "as UTF-16"),
                argumentSet(
                        "Windows-1252",
                        clean().with(MAIN, CODE.getBytes(Charset.forName("windows-1252"))),
                        "as Windows-1252"),
                argumentSet(
                        "pasted from a web page",
                        clean().with(MAIN, CODE.replace("    ", "\u00a0 \u00a0 ")),
                        "no-break"),
                argumentSet("an extra folder", clean().under("my work/week 1"), "Found the project in my work/week 1"),
                argumentSet("a zip", clean().under("Jos\u00e9").zipped("work.zip"), "inside work.zip"),
                argumentSet(
                        "a zip from Windows",
                        new HandedIn()
                                .with("Jos\u00e9\\" + MAIN.replace('/', '\\'), CODE)
                                .with(TEST, MODEL_TESTS)
                                .zipped("a.ZIP", Charset.forName("IBM437")),
                        "inside a.ZIP"),
                argumentSet("a zip in a zip", clean().zipped("in.zip").zipped("out.zip"), "out.zip/in.zip"));
    }

    static Stream<Arguments> namedAndPlacedOtherwise() {
        return Stream.of(
                argumentSet("loose files", loose("MinElement.java", CODE), "from outside a src folder"),
                argumentSet("resubmitted", loose("MinElement-1.java", CODE), "MinElement-1.java as MinElement.java"),
                argumentSet(
                        "downloaded twice",
                        loose("MinElement (2).java", CODE).with("MinElement.java", CODE),
                        "it is a copy"),
                argumentSet("saved as text", loose("minelement.java.txt", CODE), "as MinElement.java"),
                argumentSet("no package line", clean().with(MAIN, CODE.replace(PACKAGE, "")), "it has no package line"),
                argumentSet(
                        "loose, and no package lines",
                        new HandedIn()
                                .with("MinElement.java", CODE.replace(PACKAGE, ""))
                                .with(
                                        "MyTests.java",
                                        MODEL_TESTS.replace(PACKAGE, "").replace("MinElementTest", "MyTests")),
                        "no package line"),
                argumentSet(
                        "another package",
                        new HandedIn()
                                .with("MinElement.java", CODE.replace("kata.minelement", "org.school"))
                                .with("MinElementTest.java", MODEL_TESTS.replace("kata.minelement", "org.school")),
                        "it says org.school"),
                argumentSet(
                        "a helper class",
                        clean().with(MAIN, WITH_HELPER)
                                .with("src/main/java/kata/minelement/Wrap.java", PACKAGE + HELPER),
                        ""),
                argumentSet(
                        "a loose helper",
                        loose("MinElement.java", WITH_HELPER).with("Wrap.java", HELPER),
                        "Put Wrap.java in package"),
                argumentSet(
                        "a helper in another package",
                        clean().with(MAIN, WITH_HELPER.replace(PACKAGE, PACKAGE + "import common.Wrap;"))
                                .with("src/main/java/common/Wrap.java", "package common;" + HELPER),
                        ""),
                argumentSet(
                        "a broken file of no kata",
                        clean().with("src/main/java/Scratch.java", "class Scratch { oops"),
                        "Ignored src/main/java/Scratch.java"),
                argumentSet(
                        "the handout beside the answer",
                        clean().with(
                                        "handout/" + MAIN,
                                        MIN_ELEMENT.stub().get(0).text()),
                        "untouched handout"),
                argumentSet("clutter", clutter(), ""));
    }

    @ParameterizedTest
    @MethodSource({"savedAndPackedOtherwise", "namedAndPlacedOtherwise"})
    void getsTheGradeOfCleanFilesAndSaysWhatWasAdjusted(HandedIn handedIn, String note) {
        Submission submission = fromDisk(handedIn);
        KataResult result = Fixtures.GRADER.grade(MIN_ELEMENT, submission.answerTo(MIN_ELEMENT));
        assertThat(result.failures()).isEmpty();
        assertThat(result.score()).isEqualTo(100);
        if (note.isEmpty()) {
            assertThat(submission.adjustments()).isEmpty();
        } else {
            assertThat(submission.adjustments()).anyMatch(adjustment -> adjustment.contains(note));
        }
    }

    static Stream<Arguments> notCompiled() {
        return Stream.of(
                argumentSet(
                        "two candidates",
                        loose("MinElement.java", CODE).with("MinElement (2).java", CODE.replace("< 0", "<= 0")),
                        "two that differ: MinElement (2).java and MinElement.java"),
                argumentSet("an empty file", clean().with(MAIN, ""), MAIN + " is empty"),
                argumentSet(
                        "all commented out", loose("MinElement-1.java", "/*" + PACKAGE + "*/"), "holds only comments"),
                argumentSet("rich text", clean().with(MAIN, "{\\rtf1 " + CODE + "}"), "is not plain text"));
    }

    @ParameterizedTest
    @MethodSource("notCompiled")
    void namesTheCauseWhereItCannotCompile(HandedIn handedIn, String message) {
        KataResult result =
                Fixtures.GRADER.grade(MIN_ELEMENT, fromDisk(handedIn).answerTo(MIN_ELEMENT));
        assertThat(result.status()).isEqualTo(KataResult.Status.NOT_COMPILED);
        assertThat(result.message()).contains(message);
    }

    static Stream<Arguments> unreadable() {
        byte[] zip = clean().zipped("a.zip").files.get("a.zip");
        HandedIn bomb = new HandedIn();
        byte[] zeros = new byte[Limits.SOURCE_BYTES];
        IntStream.range(0, 130).forEach(i -> bomb.with(i + ".java", zeros));
        return Stream.of(
                argumentSet(
                        "only classes",
                        new HandedIn().with("bin/MinElement.class", new byte[] {1}),
                        "only compiled .class files"),
                argumentSet(
                        "only classes, in target",
                        new HandedIn().with("target/classes/MinElement.class", new byte[] {1}),
                        "only compiled .class files"),
                argumentSet(
                        "only classes, zipped",
                        new HandedIn()
                                .with("target/classes/MinElement.class", new byte[] {1})
                                .zipped("a.zip"),
                        "only compiled .class files"),
                argumentSet("no Java at all", new HandedIn().with("work.pdf", "x"), "holds no .java files"),
                argumentSet("a rar", new HandedIn().with("work.zip", "Rar!"), "work.zip is a rar"),
                argumentSet(
                        "a cut zip",
                        new HandedIn().with("a.zip", Arrays.copyOf(zip, zip.length / 2)),
                        "not a readable zip"),
                argumentSet(
                        "a huge file", clean().with(MAIN, new byte[Limits.SOURCE_BYTES + 1]), "larger than 512 KiB"),
                argumentSet("a zip bomb", bomb.zipped("a.zip"), "unpacks to more than 64 MiB"),
                argumentSet("too many sources", many(Limits.SOURCES + 1, ".java"), "more than 2,000 Java files"),
                argumentSet("too many files", many(Limits.FILES + 1, ".java"), "more than 20,000 files"),
                argumentSet(
                        "deep folders",
                        clean().under("a/".repeat(Limits.FOLDER_DEPTH) + "a"),
                        "nested more than 40 deep"),
                argumentSet(
                        "deep zips",
                        clean().zipped("1.zip").zipped("2.zip").zipped("3.zip").zipped("4.zip"),
                        "zips nested more than 3 deep"));
    }

    @ParameterizedTest
    @MethodSource("unreadable")
    void refusesWithTheCause(HandedIn handedIn, String message) {
        assertThatThrownBy(() -> fromDisk(handedIn))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void zipEntriesCannotLeadOutside() {
        Submission submission = fromDisk(new HandedIn()
                .with("../" + MAIN, CODE)
                .with("/" + MAIN, CODE)
                .with(TEST, MODEL_TESTS)
                .zipped("a.zip"));
        assertThat(submission.answerTo(MIN_ELEMENT).main()).isEmpty();
        assertThat(submission.adjustments())
                .filteredOn(note -> note.contains("leads outside the archive"))
                .hasSize(2);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksCannotLeadOutside(@TempDir Path outside) throws IOException {
        Fixtures.write(outside.resolve("MinElement.java"), CODE);
        Files.createSymbolicLink(folder.resolve("MinElement.java"), outside.resolve("MinElement.java"));
        Files.createSymbolicLink(folder.resolve("elsewhere"), outside);
        Files.createSymbolicLink(folder.resolve("loop"), folder);
        Submission submission = fromDisk(new HandedIn().with(TEST, MODEL_TESTS));
        assertThat(submission.answerTo(MIN_ELEMENT).main()).isEmpty();
        assertThat(submission.adjustments()).hasSize(3).allMatch(note -> note.contains("links are not followed"));
    }

    @Test
    void aClassInOneOfOurPackagesIsNeverTaken() {
        String user = Fixtures.withMembers(CODE, "static Object meter = new stepwise.worker.boot.Meter();");
        Answer answer = clean().with(MAIN, user)
                .with("Meter.java", "package stepwise.worker.boot; public class Meter {}")
                .read()
                .answerTo(MIN_ELEMENT);
        assertThat(answer.main()).hasSize(1);
    }

    private Submission fromDisk(HandedIn handedIn) {
        handedIn.files.forEach((path, bytes) -> Fixtures.write(folder.resolve(path), bytes));
        return new Intake(Fixtures.CATALOG, List.of()).read(folder);
    }

    private static HandedIn loose(String name, String code) {
        return new HandedIn().with(name, code).with("MinElementTest.java", MODEL_TESTS);
    }

    private static HandedIn clutter() {
        HandedIn files = clean();
        for (String path : List.of(
                "__MACOSX/" + MAIN,
                "target/" + MAIN,
                ".history/" + MAIN,
                "._MinElement.java",
                ".#MinElement.java",
                MAIN + "~",
                MAIN + ".bak",
                MAIN + ".orig",
                "pom.xml",
                "kata.toml")) {
            files.with(path, CODE.replace("< 0", "oops"));
        }
        return files.with("src/main/java/module-info.java", "module work {}");
    }

    private static HandedIn many(int count, String ending) {
        HandedIn files = new HandedIn();
        IntStream.range(0, count).forEach(i -> files.with(i + ending, ""));
        return files.zipped("many.zip");
    }
}
