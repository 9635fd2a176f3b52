package stepwise.classroom.cohort;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import stepwise.classroom.download.Delivery;
import stepwise.classroom.download.Keys;
import stepwise.classroom.download.Platform;
import stepwise.classroom.enrolment.Form;
import stepwise.classroom.gradebook.GradeCard;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.Row;
import stepwise.classroom.gradebook.Standing;
import stepwise.engine.base.Disk;

/** Everyone's reports in one zip, under the names by which Moodle or Canvas hands each to its learner. */
final class FeedbackArchive {
    /** Fixed, so that the same grades give the same bytes. */
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ResultsFolder folder;
    private final Gradebook book;
    private final Platform platform;

    FeedbackArchive(ResultsFolder folder, Gradebook book) {
        this.folder = folder;
        this.book = book;
        platform = book.enrolment().form() == Form.MOODLE_WORKSHEET ? Platform.MOODLE : book.platform();
    }

    /** Canvas gives a returned file the name of the learner's upload, and a page is of no use as {@code A.java}. */
    static boolean needsText(Delivery delivery) {
        return !delivery.returnAs().isEmpty() && delivery.sequence() > 0 && !isZip(delivery.returnAs());
    }

    /** Writes nothing where no report can go back. */
    void write() throws IOException {
        Map<String, Row> entries = new LinkedHashMap<>();
        for (Row row : book.rows()) {
            // Nobody should read a score that is still in doubt.
            boolean isFinal = row.status() == Row.Status.GRADED || row.status() == Row.Status.UNREADABLE;
            if (isFinal && !row.learner().key().isEmpty() && !name(row).isEmpty()) {
                entries.putIfAbsent(name(row), row);
            }
        }
        if (entries.isEmpty()) {
            return;
        }
        Map<String, GradeCard> shared = ResultsWriter.cards(book);
        Path file = folder.feedback(platform);
        Path partial = Disk.partialFor(file);
        try {
            try (OutputStream out = Files.newOutputStream(partial);
                    ZipOutputStream zip = new ZipOutputStream(out)) {
                for (Map.Entry<String, Row> entry : entries.entrySet()) {
                    Row row = entry.getValue();
                    GradeCard card = platform == Platform.MOODLE
                            ? GradeCard.of(book, row)
                            : shared.getOrDefault(row.learner().key(), GradeCard.NONE);
                    add(zip, entry.getKey(), content(row, card));
                }
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private String name(Row row) {
        Standing standing = book.standing(row);
        String own = standing.delivery().returnAs();
        if (platform == Platform.CANVAS) {
            return own;
        }
        String id = book.enrolment().importId(standing.member());
        if (book.enrolment().form() != Form.MOODLE_WORKSHEET || id.isEmpty()) {
            return "";
        }
        if (own.contains("_" + id + "_assignsubmission_") && !standing.member().inGroup()) {
            return own + "/report.html";
        }
        // Moodle takes what follows the first underscore for the id.
        return Keys.safe(row.learner().name()).replace('_', ' ').strip() + "_" + Keys.safe(id)
                + "_assignsubmission_file" + (own.endsWith("_") ? "_" : "") + "/report.html";
    }

    private byte[] content(Row row, GradeCard card) throws IOException {
        String key = row.learner().key();
        byte[] page = card.in(Files.readString(folder.report(key))).getBytes(StandardCharsets.UTF_8);
        if (platform == Platform.MOODLE) {
            return page;
        }
        if (isZip(name(row))) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                add(zip, "report.html", page);
            }
            return bytes.toByteArray();
        }
        String text = folder.receipt(key).map(Receipt::text).orElse("");
        return (card.asText() + (text.isEmpty() ? row.note() + "\n" : text)).getBytes(StandardCharsets.UTF_8);
    }

    private static boolean isZip(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(TIME);
        zip.putNextEntry(entry);
        zip.write(content);
        zip.closeEntry();
    }
}
