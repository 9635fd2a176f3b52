package stepwise.classroom.roster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.submission.Intake;
import stepwise.engine.submission.Limits;
import stepwise.engine.submission.RawFile;
import stepwise.engine.submission.Submission;

/** Where one learner's files are. Nothing is read until it is asked for, and nothing is kept. */
public final class HandIn {
    private static final Set<String> BUILD_OUTPUT = Set.of("target", "node_modules");

    private final Learner learner;
    private final List<Upload> uploads;
    private final List<String> notes;

    /** An item of the download, and the name that the learner gave it. */
    record Upload(String name, Item item) {}

    HandIn(Learner learner, List<Upload> uploads, List<String> notes) {
        this.learner = learner;
        this.uploads = List.copyOf(uploads);
        this.notes = List.copyOf(notes);
    }

    public Learner learner() {
        return learner;
    }

    /** Throws an {@link InputException} that says why, if the files cannot be read. */
    public Submission read(Intake intake) {
        Upload first = uploads.get(0);
        Submission submission = uploads.size() == 1
                        && first.item() instanceof Item.OnDisk disk
                        && (disk.isFolder() || disk.name().equals(first.name()))
                ? intake.read(disk.path())
                : intake.read(new Parcel().pack());
        return new Submission(
                submission.answers(),
                Stream.concat(notes.stream(), submission.adjustments().stream()).toList());
    }

    /** Whether a path lies among the learner's files. */
    public boolean holds(Path path) {
        return uploads.stream()
                .anyMatch(upload -> upload.item() instanceof Item.OnDisk disk && path.startsWith(disk.path()));
    }

    HandIn withKey(String key) {
        return new HandIn(new Learner(key, learner.name(), learner.id(), learner.late()), uploads, notes);
    }

    /** Tells apart two learners whose keys would be the same. */
    String origin() {
        return uploads.get(0).item().name();
    }

    /** The files in memory. Those that are neither sources nor zips are there by name only. */
    private final class Parcel {
        private final List<RawFile> files = new ArrayList<>();
        private int room = Limits.UNPACKED_BYTES;

        List<RawFile> pack() {
            for (Upload upload : uploads) {
                try {
                    add(upload.item().isFolder() && uploads.size() == 1 ? "" : upload.name(), upload.item(), 0);
                } catch (IOException e) {
                    throw new InputException(
                            "Cannot read " + upload.name() + ": " + Disk.explain(e) + ". Download it again.", e);
                }
            }
            return files;
        }

        private void add(String path, Item item, int depth) throws IOException {
            if (depth > Limits.FOLDER_DEPTH || files.size() > Limits.FILES) {
                throw tooMuch();
            }
            if (item.isFolder()) {
                for (Item child : item.children()) {
                    boolean isLink = child instanceof Item.OnDisk disk && Files.isSymbolicLink(disk.path());
                    if (!isLink && !BUILD_OUTPUT.contains(child.name())) {
                        add(path.isEmpty() ? child.name() : path + "/" + child.name(), child, depth + 1);
                    }
                }
            } else if (item.endsWith(".java", ".java.txt", ".zip")) {
                // One byte over a limit is enough for the intake to refuse the file in its own words.
                try (InputStream in = item.open()) {
                    byte[] bytes = in.readNBytes(1 + (item.endsWith(".zip") ? room : Limits.SOURCE_BYTES));
                    room -= bytes.length;
                    files.add(new RawFile(path, bytes));
                }
            } else {
                files.add(new RawFile(path, new byte[0]));
            }
            if (room < 0) {
                throw tooMuch();
            }
        }

        private InputException tooMuch() {
            return new InputException("The submission is too large, or has too many files or folders. "
                    + "Hand in only the project's src folder.");
        }
    }
}
