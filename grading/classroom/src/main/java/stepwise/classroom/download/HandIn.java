package stepwise.classroom.download;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.submission.FileNames;
import stepwise.engine.submission.Intake;
import stepwise.engine.submission.Limits;
import stepwise.engine.submission.RawFile;
import stepwise.engine.submission.Submission;

/** Where one learner's files are. Nothing is read until it is asked for, and nothing is kept. */
public final class HandIn {
    private final Learner learner;
    private final List<Upload> uploads;
    private final List<String> notes;
    private final Delivery delivery;
    /** Why the files must not be graded as they are; otherwise empty. */
    private final String refusal;

    /** An item of the download, and the name that the learner gave it. */
    record Upload(String name, Item item) {}

    HandIn(Learner learner, List<Upload> uploads, List<String> notes, Delivery delivery) {
        this(learner, uploads, notes, delivery, "");
    }

    private HandIn(Learner learner, List<Upload> uploads, List<String> notes, Delivery delivery, String refusal) {
        this.delivery = delivery;
        this.refusal = refusal;
        this.learner = learner;
        this.uploads = List.copyOf(uploads);
        this.notes = List.copyOf(notes);
    }

    public Learner learner() {
        return learner;
    }

    /** That of its {@link #delivery}. */
    public long sequence() {
        return delivery.sequence();
    }

    /** For a git clone this asks git, so it takes a moment. */
    public Delivery delivery() {
        if (delivery.equals(Delivery.UNKNOWN) && uploads.get(0).item() instanceof Item.OnDisk disk && disk.isFolder()) {
            return LastCommit.of(disk.path())
                    .map(time -> new Delivery(time.toString(), 0, ""))
                    .orElse(delivery);
        }
        return delivery;
    }

    /** Throws an {@link InputException} that says why, if the files cannot be read. */
    public Submission read(Intake intake) {
        if (!refusal.isEmpty()) {
            throw new InputException(refusal);
        }
        Upload first = uploads.get(0);
        Submission submission = uploads.size() == 1
                        && first.item() instanceof Item.OnDisk disk
                        && (disk.isFolder() || disk.name().equals(first.name()))
                ? intake.read(disk.path())
                : intake.read(list());
        return submission.after(notes);
    }

    /** Whether a path lies among the learner's files. */
    public boolean holds(Path path) {
        return uploads.stream()
                .anyMatch(upload -> upload.item() instanceof Item.OnDisk disk && path.startsWith(disk.path()));
    }

    HandIn withKey(String key) {
        return new HandIn(
                new Learner(key, learner.name(), learner.id(), learner.late()), uploads, notes, delivery, refusal);
    }

    HandIn refused(String why) {
        return new HandIn(learner, uploads, notes, delivery, why);
    }

    /** Tells apart two learners whose keys would be the same. */
    String origin() {
        return uploads.get(0).item().name();
    }

    /** The files by name. The intake opens those that it needs, within its limits. */
    private List<RawFile> list() {
        List<RawFile> files = new ArrayList<>();
        for (Upload upload : uploads) {
            try {
                list(upload.item().isFolder() && uploads.size() == 1 ? "" : upload.name(), upload.item(), 0, files);
            } catch (IOException e) {
                throw new InputException(
                        "Cannot read " + upload.name() + ": " + Disk.explain(e) + ". Download it again.", e);
            }
        }
        return files;
    }

    private static void list(String path, Item item, int depth, List<RawFile> files) throws IOException {
        if (!item.isFolder()) {
            files.add(new RawFile(path, item::open));
        } else if (depth <= Limits.FOLDER_DEPTH) {
            for (Item child : item.children()) {
                if (!child.isLink() && !FileNames.isClutter(child.name())) {
                    list(path.isEmpty() ? child.name() : path + "/" + child.name(), child, depth + 1, files);
                }
            }
        }
    }
}
