package stepwise.classroom.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedbackArchiveTest {
    private Instructor instructor;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        instructor = new Instructor(root);
    }

    @Test
    void moodleGetsTheFolderNamesOfItsOwnRelease() throws Exception {
        instructor.write("class/Ann Lee_7_assignsubmission_file/a.zip", "cut short");
        instructor.write("class/Bo Ek_8_assignsubmission_file_/b.zip", "cut short");
        instructor.write("class/Cy Oz_9_assignsubmission_file_c.zip", "cut short");
        instructor.write("class/by mail.zip", "cut short");
        assertThat(instructor.grade().summary()).contains("moodle-feedback.zip");
        assertThat(feedback())
                .containsOnlyKeys(
                        "Ann Lee_7_assignsubmission_file/report.html",
                        "Bo Ek_8_assignsubmission_file_/report.html",
                        "Cy Oz_9_assignsubmission_file_/report.html")
                .containsValue(instructor.read("out/reports/Bo Ek_8.html"));
    }

    @Test
    void aMemberOfAGroupReadsNoOverrideButTheirOwn() throws Exception {
        instructor.write("class/Owls_8_assignsubmission_file/a.zip", "cut short");
        Path roster = Files.writeString(
                instructor.root().resolve("roster.csv"),
                "Identifier,Full name,Group\nParticipant 7,Ann_/Lee,Owls\nParticipant 8,Bo Ek,Owls\n");
        Path overrides = Files.writeString(instructor.root().resolve("o.csv"), "id,score,reason\n7,50,<was $1 ill>");
        instructor.tables = new ClassTables(Optional.of(roster), Optional.of(overrides), false);
        instructor.grade();

        assertThat(feedback().get("Ann  Lee_7_assignsubmission_file/report.html"))
                .contains("&lt;was $1 ill&gt;");
        assertThat(feedback().get("Bo Ek_8_assignsubmission_file/report.html")).doesNotContain("ill&gt;");
        assertThat(instructor.read("out/reports/Owls_8.html")).doesNotContain("ill&gt;");
    }

    @Test
    void aReportLosesAnOverrideThatIsTakenAway() throws Exception {
        instructor.receiveBrokenZips("ann", "bob");
        instructor.grade();
        Map<String, String> before = instructor.contents("out");
        Path overrides = Files.writeString(instructor.root().resolve("o.csv"), "id,score,reason\nann,50,by hand");
        instructor.tables = new ClassTables(Optional.empty(), Optional.of(overrides), false);
        instructor.grade();
        instructor.grade();
        assertThat(instructor.read("out/reports/ann.html")).containsOnlyOnce("from unreadable to 50: by hand");

        Files.writeString(overrides, "id,score,reason\nnobody,50,by hand");
        instructor.assertRefused(instructor::grade, "o.csv:2", "nobody");
        Files.writeString(overrides, "id,score,reason\n");
        instructor.grade();
        assertThat(instructor.contents("out")).isEqualTo(before);
    }

    private Map<String, String> feedback() throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (ZipFile zip =
                new ZipFile(instructor.root().resolve("out/moodle-feedback.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                files.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return files;
    }
}
