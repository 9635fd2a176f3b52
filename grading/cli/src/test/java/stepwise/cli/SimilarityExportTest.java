package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.engine.ScratchFolder.CODE;
import static stepwise.engine.ScratchFolder.TESTS;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.engine.ScratchFolder;

/** A class for JPlag and for Dolos. */
class SimilarityExportTest {
    private static final String ANSWER = "min-element/kata/minelement/MinElement.java";
    private static final String OWN_TESTS = "min-element/kata/minelement/MinElementTest.java";

    @TempDir
    Path folder;

    private School school;

    @BeforeEach
    void handIn() throws IOException {
        school = new School(folder);
        school.kata("init class/ann --only min-element,duplicate-by-key");
        school.write("class/ann/" + CODE, ScratchFolder.solution(CODE));
        school.write("class/ann/" + TESTS, ScratchFolder.solution(TESTS));
        school.kata("init class/idle --only min-element");
        school.write("class/broken.zip", "cut short");
        Files.writeString(
                Files.createDirectories(folder.resolve("class/=1+1, Bob")).resolve("MinElement (2).java"),
                ScratchFolder.sortingAnswer() + "// caf\u00e9\n",
                StandardCharsets.ISO_8859_1);
    }

    @Test
    void jplagGetsWhatEachLearnerWroteAndTheHandoutAsBaseCode() throws IOException {
        Run run = school.kata("export jplag class");

        assertThat(run.out())
                .as(run.err())
                .contains(
                        "2 learners", "Left out idle: no file", "Left out broken", "-bc jplag/base jplag/submissions");
        assertThat(school.contents("jplag"))
                .containsOnlyKeys(
                        "base/" + ANSWER,
                        "base/" + OWN_TESTS,
                        "submissions/ann/" + ANSWER,
                        "submissions/ann/" + OWN_TESTS,
                        "submissions/=1+1, Bob/" + ANSWER)
                .containsEntry("base/" + ANSWER, school.read("class/idle/" + CODE))
                .containsEntry("submissions/ann/" + ANSWER, ScratchFolder.solution(CODE));
        assertThat(school.read("jplag/submissions/=1+1, Bob/" + ANSWER)).endsWith("caf\u00e9\n");
    }

    @Test
    void dolosGetsAFileForEachLearnerAndOneTemplate() throws IOException {
        school.write("class/=1-1, Bob/" + CODE, ScratchFolder.sortingAnswer());
        school.write("class/=1=1, Bob/" + CODE, ScratchFolder.sortingAnswer());

        assertThat(school.kata("export dolos class min-element").exit()).isZero();

        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("dolos.zip"))) {
            assertThat(Files.readAllLines(zip.getPath("info.csv")))
                    .containsExactly(
                            "filename,full_name,id,ignored",
                            "submissions/_1_1__Bob.java,\"'=1+1, Bob\",\"'=1+1, Bob\",false",
                            "submissions/_1-1__Bob.java,\"'=1-1, Bob\",\"'=1-1, Bob\",false",
                            "submissions/_1_1__Bob-2.java,\"'=1=1, Bob\",\"'=1=1, Bob\",false",
                            "submissions/ann.java,ann,ann,false",
                            "template.java,,,true");
            assertThat(Files.readString(zip.getPath("submissions/ann.java")))
                    .contains(ScratchFolder.solution(CODE), ScratchFolder.solution(TESTS))
                    .doesNotContain("Duplicates");
            assertThat(Files.readString(zip.getPath("template.java"))).contains(school.read("class/idle/" + CODE));
        }
    }

    @Test
    void readsADownloadAsTheClassDoes() throws IOException {
        school.write("canvas/doeann_11_901_MinElement-1.java", ScratchFolder.solution(CODE));
        school.write("canvas/roebob_LATE_12_902_MinElement.java", ScratchFolder.sortingAnswer());

        school.kata("export jplag canvas --out compared");

        assertThat(List.copyOf(school.contents("compared/submissions").keySet()))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("doeann").endsWith(ANSWER),
                        second -> assertThat(second).startsWith("roebob").endsWith(ANSWER));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            export jplag                           | Name the class's folder
            export jplag class --out class/out     | mixed with the submissions
            export dolos class --out class/broken.zip | mixed with the submissions
            export jplag class --out mine          | is there already
            export dolos class --out dolos         | ends with .zip
            export dolos class duplicate-by-key    | takes two learners
            export jplag nowhere                   | There is no
            """)
    void refusesAndWritesNothing(String line, String words) throws IOException {
        school.write("mine/notes.txt", "mine");

        Run run = school.kata(line);

        assertThat(run.exit()).isEqualTo(Exit.USAGE);
        assertThat(run.err()).contains(words);
        assertThat(folder.toFile().list()).containsOnly("class", "mine");
        assertThat(school.read("class/broken.zip")).isEqualTo("cut short");
    }
}
