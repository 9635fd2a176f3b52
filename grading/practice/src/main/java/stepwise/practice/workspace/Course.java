package stepwise.practice.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import stepwise.engine.Grader;
import stepwise.engine.Settings;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;
import stepwise.engine.submission.Answer;
import stepwise.engine.submission.Submission;

/** A workspace's katas, and the learner's way through them. It always answers from what is on the disk now. */
public final class Course {
    private final Workspace workspace;
    private final Catalog catalog;
    private final Settings settings;
    private final Consumer<String> notices;
    private final Set<String> said = ConcurrentHashMap.newKeySet();
    private final ProgressFile progressFile;

    /**
     * @param settings how to grade, should the progress have to be rebuilt
     * @param notices hears, once each, of the troubles that were worked around
     */
    public Course(Workspace workspace, Catalog catalog, Settings settings, Consumer<String> notices) {
        this.workspace = workspace;
        this.catalog = catalog;
        this.settings = settings;
        this.notices = notices;
        progressFile = new ProgressFile(workspace, this::notice);
    }

    public Workspace workspace() {
        return workspace;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** Those that are assigned or have a folder, in learning order. */
    public List<Kata> katas() {
        List<String> assigned = assigned();
        List<String> unknown =
                assigned.stream().filter(id -> catalog.find(id).isEmpty()).toList();
        if (!unknown.isEmpty()) {
            notice("Left out " + String.join(", ", unknown) + ": " + Workspace.RECORD
                    + " assigns what this grader does not have. Run `kata update --pack DIR`, or update Stepwise.");
        }
        List<String> ids = new ArrayList<>(assigned);
        ids.removeAll(unknown);
        for (String folder : catalog.folders()) {
            if (workspace.holdsFolder(folder)) {
                catalog.inFolder(folder).ifPresent(kata -> ids.add(kata.id()));
            }
        }
        return catalog.inOrder(ids).stream().map(Kata::requireReadable).toList();
    }

    /** Also those with these ids, in learning order. */
    public List<Kata> katasAnd(Collection<String> ids) {
        List<String> wanted = new ArrayList<>(ids);
        katas().forEach(kata -> wanted.add(kata.id()));
        return catalog.inOrder(wanted);
    }

    public boolean has(Kata kata) {
        return workspace.holds(kata) || assigned().contains(kata.id());
    }

    public Kata requireHere(Kata kata) {
        if (!has(kata)) {
            throw new InputException("This workspace does not have " + kata.id() + ". `kata update --add " + kata.id()
                    + "` brings it in.");
        }
        return kata;
    }

    /** If the progress was lost, this first grades every kata that the learner has begun. */
    public Progress progress() {
        Progress progress = progressFile.read();
        if (progress.complete()) {
            return progress;
        }
        List<KataResult> results = regrade(progress);
        return record(now -> now.after(results, catalog).completed());
    }

    public Progress record(UnaryOperator<Progress> change) {
        return progressFile.change(change);
    }

    /** A kata that is graded by itself becomes the one to work on. */
    public void recordGrade(List<Kata> graded, Result result) {
        record(progress -> (graded.size() == 1 ? progress.at(graded.get(0)) : progress).after(result.katas(), catalog));
    }

    /** Starts a kata again. Returns the folder with a copy of the learner's work, if there was any. */
    public Optional<Path> reset(Kata kata) {
        Optional<Path> copy = Reset.of(workspace, requireHere(kata));
        record(progress -> progress.without(kata).at(kata));
        return copy;
    }

    /** The kata to work on: the last one touched, else one that is begun, else the first. None when all are passed. */
    public Optional<Kata> current() {
        Progress progress = progress();
        List<Kata> open =
                katas().stream().filter(kata -> !progress.of(kata).passed()).toList();
        return open.stream()
                .filter(kata -> kata.id().equals(progress.current()))
                .findFirst()
                .or(() -> open.stream()
                        .filter(kata -> progress.of(kata).started())
                        .findFirst())
                .or(() -> open.stream().findFirst());
    }

    /** The first other kata after this one that is not passed, going round to the start. */
    public Optional<Kata> after(Kata kata) {
        Progress progress = progress();
        List<Kata> katas = new ArrayList<>(katas());
        Collections.rotate(katas, -(katas.indexOf(kata) + 1));
        return katas.stream()
                .filter(other -> !other.equals(kata) && !progress.of(other).passed())
                .findFirst();
    }

    /** Counts one more hint as seen, if there is one, and returns how many are. */
    public int nextHint(Kata kata) {
        int last = kata.about().hints().size();
        Progress after = record(now -> now.withHints(
                        kata, Math.min(last - 1, now.of(kata).hints()) + 1)
                .at(kata));
        return Math.min(last, after.of(kata).hints());
    }

    private List<String> assigned() {
        try {
            return workspace.assignment().ids();
        } catch (InputException e) {
            notice(e.getMessage() + " Until it is mended, the katas are those that have a folder.");
            return List.of();
        }
    }

    private List<KataResult> regrade(Progress known) {
        Submission submission = workspace.submission(catalog, List.of());
        List<Kata> begun = catalog.inOrder(submission.answers().keySet()).stream()
                .filter(kata -> !known.of(kata).started() && differsFromStub(kata, submission.answerTo(kata)))
                .toList();
        if (begun.isEmpty()) {
            return List.of();
        }
        notice("Rebuilding your progress by grading " + Text.count(begun.size(), "kata") + ".");
        try (Grader grader = new Grader(settings)) {
            return grader.grade(begun, submission, kata -> {}).katas();
        }
    }

    public static boolean differsFromStub(Kata kata, Answer answer) {
        return answer.main().stream().anyMatch(source -> kata.stub().stream().noneMatch(source::sameCodeAs));
    }

    private void notice(String message) {
        if (said.add(message)) {
            notices.accept(message);
        }
    }
}
