package stepwise.classroom.cohort;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import stepwise.classroom.gradebook.Dashboard;
import stepwise.classroom.gradebook.GradeCard;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.GradebookCsv;
import stepwise.classroom.gradebook.ImportFile;
import stepwise.classroom.gradebook.Remarks;
import stepwise.classroom.gradebook.Row;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;

/** One run's hold on a folder of results. Wherever the run is killed, what it leaves is either whole or absent. */
final class ResultsWriter implements AutoCloseable {
    private final ResultsFolder folder;
    private final Manifest manifest;
    private final FileChannel lock;
    private final Set<String> resubmitted = new ConcurrentSkipListSet<>();

    /** Takes the folder, and sets aside whatever the class no longer has. */
    ResultsWriter(ResultsFolder folder, Manifest manifest, Carryover carryover) throws IOException {
        this.folder = folder;
        this.manifest = manifest;
        refuseIfSomeoneElses();
        Files.createDirectories(folder.bookkeeping());
        lock = FileChannel.open(
                folder.bookkeeping().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (!tryLock()) {
                throw new InputException(
                        "Another run is writing to " + folder.root() + ". Wait for it, or give --out another folder.");
            }
            begin(carryover);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    static InputException cannotWrite(ResultsFolder folder, IOException cause) {
        return new InputException(
                "Cannot write to " + folder.root() + ": " + Disk.explain(cause)
                        + ". Mend that and run the command again; what was graded is kept.",
                cause);
    }

    /** Any thread may store, each for a learner of its own. */
    void store(Receipt receipt, String json, String html) throws IOException {
        String key = receipt.row().learner().key();
        Optional<Receipt> replaced = folder.receipt(key).filter(old -> isOtherWork(old, receipt));
        if (replaced.isPresent()) {
            setAside(replaced.get());
            resubmitted.add(key);
        }
        Files.deleteIfExists(folder.receiptFile(key));
        Disk.writeAtomically(folder.result(key), json);
        Disk.writeAtomically(folder.report(key), html);
        renew(receipt);
    }

    /** For reports that still hold. */
    void renew(Receipt receipt) throws IOException {
        Disk.writeAtomically(
                folder.receiptFile(receipt.row().learner().key()), ResultsFolder.JSON.writeValueAsBytes(receipt));
    }

    /** A sentence about those whose work from another download has been replaced, if there are any. */
    Optional<String> replacements() {
        return Optional.of(List.copyOf(resubmitted))
                .filter(keys -> !keys.isEmpty())
                .map(keys -> "New work replaces the result of " + Remarks.some(keys) + ". The one before is in "
                        + folder.earlier() + ".");
    }

    /** By key. A group shares its report, which so tells a grade only if it is that of every member. */
    static Map<String, GradeCard> cards(Gradebook book) {
        Map<String, GradeCard> cards = new HashMap<>();
        for (Row row : book.rows()) {
            if (!row.learner().key().isEmpty()) {
                cards.merge(
                        row.learner().key(),
                        GradeCard.of(book, row),
                        (one, other) -> one.equals(other) ? one : GradeCard.NONE);
            }
        }
        return cards;
    }

    /** Writes the files about the whole class, from what was stored. */
    Gradebook finish() throws IOException {
        Gradebook book = folder.gradebook(manifest);
        Disk.writeAtomically(folder.grades(), GradebookCsv.grades(book));
        Disk.writeAtomically(folder.dashboard(), Dashboard.render(book));
        ImportFile sheet = new ImportFile(book);
        if (sheet.csv().isPresent()) {
            Disk.writeAtomically(
                    folder.importFile(sheet.platform()), sheet.csv().get());
        }
        for (Map.Entry<String, GradeCard> card : cards(book).entrySet()) {
            String report = Files.readString(folder.report(card.getKey()));
            String completed = card.getValue().in(report);
            if (!completed.equals(report)) {
                Disk.writeAtomically(folder.report(card.getKey()), completed);
            }
        }
        new FeedbackArchive(folder, book).write();
        write(manifest.done());
        return book;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** A receipt of format 1 does not say what was graded, so there the scores have to tell. */
    private static boolean isOtherWork(Receipt old, Receipt next) {
        return old.origin().work().isEmpty()
                ? !scores(old).equals(scores(next))
                : !old.origin().download().equals(next.origin().download())
                        && !old.origin().work().equals(next.origin().work());
    }

    private static List<Integer> scores(Receipt receipt) {
        return receipt.row().marks().stream().map(Row.Mark::score).toList();
    }

    private void setAside(Receipt receipt) throws IOException {
        String key = receipt.row().learner().key();
        byte[] result = Files.readAllBytes(folder.result(key));
        String name = key + "-" + new Digest().add(result).hex().substring(0, 6);
        Disk.writeAtomically(folder.earlier().resolve(name + ".json"), result);
        Disk.writeAtomically(folder.earlier().resolve(name + ".html"), Files.readAllBytes(folder.report(key)));
    }

    private void refuseIfSomeoneElses() {
        if (!Files.exists(folder.manifestFile())) {
            Stream.concat(folder.summaries().stream(), Stream.of(folder.results(), folder.reports()))
                    .filter(Files::exists)
                    .findFirst()
                    .ifPresent(file -> {
                        throw new InputException(file + " was not written by `kata cohort`, and would be overwritten."
                                + " Give --out another folder.");
                    });
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }

    private void begin(Carryover carryover) throws IOException {
        Optional<Manifest> earlier = folder.manifest();
        if (earlier.isPresent()) {
            Shard held = earlier.get().shard();
            if (!held.equals(manifest.shard()) && !manifest.shard().equals(Shard.WHOLE)) {
                throw new InputException(folder.root() + " holds "
                        + (held.equals(Shard.WHOLE) ? "a whole class" : "part " + held) + ". Give part "
                        + manifest.shard() + " a folder of its own, and join the parts with `kata merge`.");
            }
            // Old totals must not be taken for this run's, if it is cut short.
            for (Path summary : folder.summaries()) {
                Files.deleteIfExists(summary);
            }
            for (Receipt receipt : carryover.dropped()) {
                setAside(receipt);
            }
            // A receipt of format 1 leans on the manifest that is about to be replaced.
            for (Receipt receipt : carryover.kept()) {
                renew(receipt);
            }
            Set<String> left = new HashSet<>(earlier.get().learners());
            manifest.learners().forEach(left::remove);
            for (String key : left) {
                for (Path file : List.of(folder.receiptFile(key), folder.result(key), folder.report(key))) {
                    Files.deleteIfExists(file);
                }
            }
        }
        write(manifest);
        List<Path> folders = new ArrayList<>(
                List.of(folder.root(), folder.results(), folder.reports(), folder.receipts(), folder.bookkeeping()));
        folders.addAll(Files.isDirectory(folder.earlier()) ? List.of(folder.earlier()) : List.of());
        for (Path each : folders) {
            try (DirectoryStream<Path> halfWritten =
                    Files.newDirectoryStream(Files.createDirectories(each), ".*.partial")) {
                for (Path file : halfWritten) {
                    Files.delete(file);
                }
            }
        }
    }

    private void write(Manifest current) throws IOException {
        Disk.writeAtomically(folder.manifestFile(), ResultsFolder.JSON.writeValueAsBytes(current));
    }
}
