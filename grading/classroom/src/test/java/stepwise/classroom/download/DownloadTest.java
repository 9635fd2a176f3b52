package stepwise.classroom.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Source;
import stepwise.engine.submission.Limits;

class DownloadTest extends DownloadFixture {
    @ParameterizedTest
    @EnumSource
    void findsFoldersClonesZipsAndLooseFiles(Form form) throws IOException {
        add("ann/" + FILE, "cat.java", "ann/.git/Old.java", "ann/target/MinElement.java", ".DS_Store", "notes.md");
        files.put("ann.b.zip", zip(Map.of(FILE, code("bob")), StandardCharsets.UTF_8));
        add("dan.rar", "__MACOSX/ann/x");
        Download download = open(form);

        assertThat(download.platform()).isEqualTo(Platform.FOLDERS);
        assertThat(keys(download)).containsExactly("ann", "ann.b", "cat", "dan");
        assertThat(download.notes()).containsExactly("Passed over notes.md: it is not a submission.");
        assertThat(answer(download, 0).mainProblems()).isEmpty();
        assertThat(answer(download, 0).main()).extracting(Source::path).containsExactly(FILE);
        assertThat(text(download, 1)).contains("bob");
        assertThat(text(download, 2)).contains("cat.java");
        assertThatThrownBy(() -> read(download, 3)).hasMessageContaining("dan.rar is a rar, which cannot be read");
    }

    @ParameterizedTest
    @EnumSource
    void readsCanvas(Form form) throws IOException {
        add("leesam_11_901_MinElement.java", "leesam_LATE_12_902_MinElement-1.java", "van_damjo_13_text.html");
        files.put("ngann_14_903_my_1_2_work.zip", zip(Map.of(FILE, code("zipped")), StandardCharsets.UTF_8));
        add("sent by mail/" + FILE);
        Download download = open(form);

        assertThat(download.platform()).isEqualTo(Platform.CANVAS);
        assertThat(download.handIns())
                .extracting(HandIn::learner)
                .containsExactly(
                        new Learner("leesam_11", "leesam", "11", false),
                        new Learner("leesam_12", "leesam", "12", true),
                        new Learner("ngann_14", "ngann", "14", false),
                        new Learner("sent by mail", "sent by mail", "", false),
                        new Learner("van_damjo_13", "van_damjo", "13", false));
        assertThat(text(download, 0)).contains("901");
        assertThat(answer(download, 1).main()).extracting(Source::fileName).containsExactly("MinElement.java");
        assertThat(text(download, 2)).contains("zipped");
        assertThatThrownBy(() -> read(download, 4)).hasMessageContaining("no .java files");
    }

    @Test
    void takesTheLatestOfCanvasResubmissions() throws IOException {
        add("ann_1_99_MinElement.java", "ann_LATE_1_100_MinElement-1.java");
        files.put("bob_2_5_work.zip", zip(Map.of(FILE, code("first")), StandardCharsets.UTF_8));
        files.put("bob_2_6_work-1.zip", zip(Map.of(FILE, code("second")), StandardCharsets.UTF_8));
        files.put("cat_3_7_part-1.zip", zip(Map.of(FILE, code("one")), StandardCharsets.UTF_8));
        files.put("cat_3_8_part-2.zip", zip(Map.of(FILE, code("two")), StandardCharsets.UTF_8));
        Download download = open(Form.ZIP);

        assertThat(text(download, 0)).contains("_100_");
        assertThat(download.handIns().get(0).learner().late()).isTrue();
        assertThat(read(download, 0).adjustments())
                .contains("Ignored MinElement.java in favour of MinElement-1.java, which was handed in later.");
        assertThat(text(download, 1)).contains("second");
        assertThat(answer(download, 2).mainProblems())
                .as("two parts are not two versions")
                .hasSize(1);
    }

    @Test
    void givesAnonymousCanvasLearnersNoId() throws IOException {
        add("anon_12345_7_MinElement.java", "LATE_anon_aB3dE_8_MinElement.java");
        assertThat(open(Form.ZIP).handIns())
                .extracting(HandIn::learner)
                .containsExactly(
                        new Learner("anon_12345", "anon_12345", "", false),
                        new Learner("anon_aB3dE", "anon_aB3dE", "", true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s_2026_10_lab", "lab_1_2_%s"})
    void doesNotTakeEveryNameWithNumbersForCanvas(String form) throws IOException {
        add(form.formatted("ann") + "/" + FILE, form.formatted("bob") + "/" + FILE);
        assertThat(keys(open(Form.FOLDER))).containsExactly(form.formatted("ann"), form.formatted("bob"));
    }

    @Test
    void believesWhatItIsTold() throws IOException {
        add("lab_3_1001_ann.zip", "lab_3_1002_bob.zip");
        try (Download download =
                Download.open(write(Form.ZIP), Optional.of(Platform.FOLDERS), CATALOG, path -> false)) {
            assertThat(keys(download)).containsExactly("lab_3_1001_ann", "lab_3_1002_bob");
        }
    }

    @ParameterizedTest
    @EnumSource
    void readsMoodleInEachOfItsForms(Form form) throws IOException {
        add(
                "Sam Lee_21_assignsubmission_file/MinElement.java",
                "Sam Lee_21_assignsubmission_onlinetext/onlinetext.html",
                "Sam Lee_22_assignsubmission_file_/" + FILE,
                "Tia Roy_23_assignsubmission_file_MinElement.java",
                "Uma Rao_24_assignsubmission_onlinetext_onlinetext.html");
        Download download = open(form);

        assertThat(download.platform()).isEqualTo(Platform.MOODLE);
        assertThat(download.handIns())
                .extracting(each -> each.learner().name() + "#" + each.learner().id())
                .containsExactly("Sam Lee#21", "Sam Lee#22", "Tia Roy#23", "Uma Rao#24");
        assertThat(answer(download, 0).main()).extracting(Source::path).containsExactly("MinElement.java");
        assertThat(answer(download, 1).main()).extracting(Source::path).containsExactly(FILE);
        assertThat(answer(download, 2).main()).extracting(Source::path).containsExactly("MinElement.java");
        assertThatThrownBy(() -> read(download, 3)).hasMessageContaining("no .java files");
    }

    @ParameterizedTest
    @EnumSource
    void looksInsideWrappers(Form form) throws IOException {
        add("week_2026_10_05/all/ann/" + FILE, "week_2026_10_05/all/bob/" + FILE);
        assertThat(keys(open(form))).containsExactly("ann", "bob");
    }

    @Test
    void looksInsideTheOneZipOfAFolder() throws IOException {
        files.put("submissions.zip", zip(Map.of("ann_1_2_MinElement.java", code("a")), StandardCharsets.UTF_8));
        assertThat(keys(open(Form.FOLDER))).containsExactly("ann_1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ann/" + FILE, "ann/project/" + FILE, "ann/MinElement.java"})
    void takesALoneLearnerForAClassOfOne(String file) throws IOException {
        add(file);
        assertThat(keys(open(Form.FOLDER))).containsExactly("ann");
    }

    @ParameterizedTest
    @ValueSource(strings = {FILE, "main/java/A.java", "kata/minelement/A.java", "minelement/A.java", "MinElement.java"})
    void refusesOneSubmission(String file) {
        add(file, "pom.xml");
        assertThatThrownBy(() -> open(Form.FOLDER))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("one submission", "kata grade --dir");
    }

    @Test
    void refusesWhatHoldsNoClass() throws IOException {
        add("notes.md");
        assertThatThrownBy(() -> open(Form.FOLDER)).hasMessageContaining("holds no submissions");
        assertThatThrownBy(() -> open(scratch.resolve("missing"))).hasMessageContaining("There is no");
        assertThatThrownBy(() -> open(scratch.resolve("class/notes.md"))).hasMessageContaining("neither");
        Path cut = Files.writeString(scratch.resolve("cut.zip"), "PK");
        assertThatThrownBy(() -> open(cut)).isInstanceOf(InputException.class).hasMessageContaining("complete");
    }

    @Test
    void givesEveryoneASafeKeyOfTheirOwn() throws IOException {
        List<String> names = List.of(
                "ann",
                "Ann",
                "a:b",
                "a?b",
                "a_b",
                "NUL",
                "tab\tbed",
                "Zo\u00eb",
                "Zoe\u0308",
                "x".repeat(300),
                "x".repeat(301));
        names.forEach(name -> add(name + "/" + FILE));
        add("ann.zip");
        List<String> keys = keys(open(Form.ZIP));

        assertThat(keys).hasSize(names.size() + 1).allMatch(Keys::isSafe).contains("_NUL", "tab_bed");
        assertThat(keys.stream().map(key -> key.toLowerCase(Locale.ROOT))).doesNotHaveDuplicates();
        for (String key : keys) {
            Files.createFile(scratch.resolve(key + ".json"));
        }
        add("someone new/" + FILE);
        assertThat(keys(open(Form.ZIP))).as("nobody is renamed").containsAll(keys);
    }

    @Test
    void readsAZipFromWindows() throws IOException {
        byte[] zip = zip(
                Map.of("Zo\u00eb\\MinElement.java", code("z"), "./ann/MinElement.java", code("a")),
                Charset.forName("IBM437"));
        Download download = open(Files.write(scratch.resolve("class.zip"), zip));
        assertThat(download.handIns()).extracting(each -> each.learner().name()).containsExactly("ann", "Zo\u00eb");
        assertThat(text(download, 1)).contains("\"z\"");
    }

    @Test
    void anOversizedFileIsItsOwnersProblemAlone() throws IOException {
        add("bob/" + FILE);
        files.put("ann/" + FILE, new byte[Limits.SOURCE_BYTES + 1]);
        Download download = open(Form.ZIP);
        assertThatThrownBy(() -> read(download, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("larger than");
        assertThat(text(download, 1)).contains("bob");
    }
}
