package stepwise.classroom.cohort;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stepwise.classroom.gradebook.Dashboard;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.GradebookCsv;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;

/** One run's hold on a folder of results. Wherever the run is killed, what it leaves is either whole or absent. */
final class ResultsWriter implements AutoCloseable {
    private final ResultsFolder folder;
    private final Manifest manifest;
    private final FileChannel lock;

    /** Takes the folder, and clears it of whatever the class no longer has. */
    ResultsWriter(ResultsFolder folder, Manifest manifest) throws IOException {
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
            begin();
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
        Files.deleteIfExists(folder.receiptFile(key));
        Disk.writeAtomically(folder.result(key), json);
        Disk.writeAtomically(folder.report(key), html);
        Disk.writeAtomically(folder.receiptFile(key), ResultsFolder.JSON.writeValueAsBytes(receipt));
    }

    /** Writes the files about the whole class, from what was stored. */
    Gradebook finish() throws IOException {
        Gradebook book = folder.gradebook(manifest);
        Disk.writeAtomically(folder.grades(), GradebookCsv.grades(book));
        Disk.writeAtomically(folder.dashboard(), Dashboard.render(book));
        Optional<String> sheet = GradebookCsv.forImport(book);
        if (sheet.isPresent()) {
            Disk.writeAtomically(folder.importFile(book.platform()), sheet.get());
        }
        write(manifest.done());
        return book;
    }

    @Override
    public void close() throws IOException {
        lock.close();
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

    private void begin() throws IOException {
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
            Set<String> left = new HashSet<>(earlier.get().learners());
            manifest.learners().forEach(left::remove);
            for (String key : left) {
                for (Path file : List.of(folder.receiptFile(key), folder.result(key), folder.report(key))) {
                    Files.deleteIfExists(file);
                }
            }
        }
        write(manifest);
        for (Path each : List.of(folder.results(), folder.reports(), folder.receipts(), folder.bookkeeping())) {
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
