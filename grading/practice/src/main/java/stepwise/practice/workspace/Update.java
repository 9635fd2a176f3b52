package stepwise.practice.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepwise.engine.base.Build;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Installation;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;

/** Brings a workspace level with the grader's katas. It undoes nothing that the learner has changed or removed. */
public final class Update {
    /** Where the new version of an edited file goes. */
    public static final String OFFERS = Workspace.STATE + "updates/";

    public static final String POM_BEFORE = OFFERS + "pom.xml.before";

    private static final String POM = "pom.xml";
    private static final String LAUNCHER = Workspace.STATE + "launcher";

    private final Workspace workspace;
    private final HandoutDigests digests;
    private final List<Kata> added = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();

    /** What became of one file that was not part of a new kata. */
    public record Change(Kind kind, String path) {}

    public enum Kind {
        ADDED,
        CORRECTED,
        REMOVED,
        /** The learner's {@code pom.xml} got more libraries, and a copy of it as it was is under {@link #OFFERS}. */
        EXTENDED,
        /** The learner's version stays, and the new one is under {@link #OFFERS}. */
        KEPT
    }

    private Update(Workspace workspace) {
        this.workspace = workspace;
        digests = new HandoutDigests(workspace);
    }

    /** Carries the update out. The workspace's assignment grows by {@code more}. */
    public static Update of(Workspace workspace, Catalog catalog, AssignedKatas more) {
        AssignedKatas before = assignmentOf(workspace);
        AssignedKatas assignment = before.plus(more)
                .plus(catalog.all().stream().filter(workspace::holds).toList());
        List<Kata> katas = assignment.select(catalog);
        Update update = new Update(workspace);
        Handout.project()
                .forEach((path, text) ->
                        update.deliver(path, path.equals(POM) ? LibraryHandout.pom(text, katas) : text));
        LessonHandout.files(catalog.lessons()).forEach(update::deliver);
        katas.forEach(update::deliver);
        update.digests.save();
        Installation.find(Build.home(Update.class)).ifPresent(update::noteLauncher);
        AssignedKatas after = assignment.plus(katas);
        if (!after.equals(before)) {
            workspace.write(Workspace.RECORD, after.toml());
        }
        // Last, so that a jar which a pack lacks keeps nothing else from being delivered.
        LibraryHandout.files(katas).forEach(update::addIfMissing);
        return update;
    }

    /** The katas that are new to the workspace, in learning order. */
    public List<Kata> added() {
        return List.copyOf(added);
    }

    public List<Change> changes() {
        return List.copyOf(changes);
    }

    private static AssignedKatas assignmentOf(Workspace workspace) {
        try {
            return workspace.assignment();
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage() + " Mend the file, or empty it: `kata update` then lists the katas that are here.",
                    e);
        }
    }

    /** For the class that shows the grade in an IDE, which may not have the terminal's PATH. */
    private void noteLauncher(Installation grader) {
        String line = grader.launcher() + "\n";
        if (!digests.reads(LAUNCHER, line)) {
            workspace.write(LAUNCHER, line);
        }
    }

    private void deliver(Kata kata) {
        Map<String, String> files = Handout.of(kata);
        List<String> earlier = digests.under(Workspace.codeFolder(kata), Workspace.testFolder(kata));
        if (files.keySet().stream().noneMatch(this::exists) && earlier.isEmpty()) {
            files.forEach(this::write);
            added.add(kata);
            return;
        }
        // Once the learner has begun, their code may use a file that the kata no longer has.
        if (earlier.stream().allMatch(digests::isUntouched)) {
            earlier.stream().filter(path -> !files.containsKey(path)).forEach(this::remove);
        }
        files.forEach(this::deliver);
    }

    private void deliver(String path, String text) {
        if (digests.wasHandedOutAs(path, text)) {
            return;
        }
        if (digests.reads(path, text)) {
            digests.note(path, text);
        } else if (digests.isUntouched(path)) {
            write(path, text);
            changes.add(new Change(Kind.CORRECTED, path));
        } else if (!digests.has(path) && !exists(path)) {
            write(path, text);
            changes.add(new Change(Kind.ADDED, path));
        } else if (!digests.reads(OFFERS + path, text)) {
            workspace.write(OFFERS + path, text);
            changes.add(new Change(path.equals(POM) && extendPom(text) ? Kind.EXTENDED : Kind.KEPT, path));
        }
    }

    private void addIfMissing(String path, byte[] content) {
        if (!exists(path)) {
            workspace.write(path, content);
            changes.add(new Change(Kind.ADDED, path));
        }
    }

    /** Done once for each new handout, so a library that the learner takes out again stays out. */
    private boolean extendPom(String handout) {
        Path file = workspace.root().resolve(POM);
        String own;
        try {
            own = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) ? Files.readString(file) : "";
        } catch (IOException notPlainUtf8) {
            return false;
        }
        Optional<String> extended = PomAdditions.into(own, handout);
        extended.ifPresent(text -> {
            workspace.write(POM_BEFORE, own);
            workspace.write(POM, text);
        });
        return extended.isPresent();
    }

    private void write(String path, String text) {
        workspace.write(path, text);
        digests.note(path, text);
    }

    private void remove(String path) {
        workspace.delete(path);
        digests.forget(path);
        changes.add(new Change(Kind.REMOVED, path));
    }

    private boolean exists(String path) {
        return Files.exists(workspace.root().resolve(path), LinkOption.NOFOLLOW_LINKS);
    }
}
