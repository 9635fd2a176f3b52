package stepwise.classroom.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.submission.Answer;
import stepwise.engine.submission.Intake;
import stepwise.engine.submission.Submission;

/** Makes a download of the files that a test adds, and opens it. */
abstract class DownloadFixture {
    static final Catalog CATALOG = Catalog.ofPack(Path.of("../.."));
    static final String FILE = "src/main/java/kata/minelement/MinElement.java";

    final Map<String, byte[]> files = new LinkedHashMap<>();
    final List<Download> opened = new ArrayList<>();

    @TempDir
    Path scratch;

    enum Form {
        FOLDER,
        ZIP
    }

    @AfterEach
    void close() {
        opened.forEach(Download::close);
    }

    /** Each file is an answer that holds its own path. */
    void add(String... paths) {
        for (String path : paths) {
            files.put(path, code(path));
        }
    }

    static byte[] code(String mark) {
        return ("package kata.minelement; class MinElement { String mark = \"" + mark + "\"; }")
                .getBytes(StandardCharsets.UTF_8);
    }

    Path write(Form form) throws IOException {
        if (form == Form.ZIP) {
            return Files.write(scratch.resolve(opened.size() + ".zip"), zip(files, StandardCharsets.UTF_8));
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = scratch.resolve("class").resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        return scratch.resolve("class");
    }

    static byte[] zip(Map<String, byte[]> entries, Charset names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    Download open(Form form) throws IOException {
        return open(write(form));
    }

    Download open(Path path) {
        Download download = Download.open(path, Optional.empty(), CATALOG, folder -> false);
        opened.add(download);
        return download;
    }

    static List<String> keys(Download download) {
        return download.handIns().stream().map(each -> each.learner().key()).toList();
    }

    static Submission read(Download download, int index) {
        return download.handIns().get(index).read(new Intake(CATALOG, List.of()));
    }

    static Answer answer(Download download, int index) {
        return read(download, index).answerTo(CATALOG.get("min-element"));
    }

    static String text(Download download, int index) {
        Answer answer = answer(download, index);
        assertThat(answer.mainProblems()).isEmpty();
        return answer.main().get(0).text();
    }
}
