package stepwise.classroom.cohort;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import stepwise.classroom.download.Learner;
import stepwise.classroom.gradebook.Confinement;
import stepwise.classroom.gradebook.Row;
import stepwise.engine.Grader;
import stepwise.engine.Settings;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;
import stepwise.engine.sandbox.Isolation;
import stepwise.engine.submission.Answer;
import stepwise.engine.submission.Intake;
import stepwise.engine.submission.Submission;
import stepwise.report.HtmlReport;
import stepwise.report.JsonReport;
import stepwise.report.Palette;
import stepwise.report.TextReport;

/** Takes learners one after another from their files to their stored reports. Use one per thread. */
final class LearnerGrader implements AutoCloseable {
    private final Plan plan;
    private final ResultsFolder folder;
    private final ResultsWriter writer;
    /** Made when first needed, so that a run with nothing to grade starts no worker. */
    private @Nullable Grader grader;

    /** What all learners are graded by. With no {@code katas}, each is graded on those that they handed in. {@code lessons} is their digest. */
    record Plan(Catalog catalog, List<Kata> katas, Settings settings, Manifest.Terms terms, String lessons) {}

    LearnerGrader(Plan plan, ResultsFolder folder, ResultsWriter writer) {
        this.plan = plan;
        this.folder = folder;
        this.writer = writer;
    }

    /** Returns false if the stored result still held. Throws only what would stop every other learner too. */
    boolean grade(Downloads.Offer offer) throws IOException {
        Learner learner = offer.learner();
        Receipt.Origin unread =
                new Receipt.Origin(offer.download(), "unread", offer.handIn().delivery());
        Submission submission;
        List<Kata> katas;
        try {
            submission = offer.handIn().read(new Intake(plan.catalog(), plan.katas()));
            katas = plan.katas().isEmpty() ? heldBy(submission) : plan.katas();
        } catch (InputException e) {
            return storeUngraded(learner, unread, Row.Status.UNREADABLE, String.valueOf(e.getMessage()));
        } catch (RuntimeException | StackOverflowError e) {
            return storeFault(learner, unread, e);
        }
        try {
            return grade(
                    learner,
                    new Receipt.Origin(offer.download(), submission.digest(), unread.delivery()),
                    submission,
                    katas);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            // The worker may be in the middle of a job.
            close();
            return storeFault(learner, unread, e);
        }
    }

    @Override
    public void close() {
        if (grader != null) {
            grader.close();
            grader = null;
        }
    }

    private boolean grade(Learner learner, Receipt.Origin origin, Submission submission, List<Kata> katas)
            throws IOException {
        Map<String, String> digests = new TreeMap<>();
        katas.forEach(kata -> digests.put(kata.id(), kata.digest()));
        boolean needsText = FeedbackArchive.needsText(origin.delivery());
        String stamp = stamp(
                learner, origin.work() + digests + katas.stream().map(Kata::id).toList() + needsText);
        if (stillHolds(learner, origin, stamp)) {
            return false;
        }
        if (grader == null) {
            grader = new Grader(plan.settings());
        }
        int timeOuts = grader.timeOuts();
        Result full = grader.grade(katas, submission, kata -> {});
        // A stamp that matches nothing has the next run grade this learner again.
        String lasting = grader.timeOuts() == timeOuts ? stamp : "";
        Result shown = plan.terms().brief() ? full.brief() : full;
        writer.store(
                new Receipt(
                        Manifest.FORMAT,
                        lasting,
                        digests,
                        Row.of(learner, full).flagged(doubts(submission, full)),
                        plan.terms(),
                        origin,
                        confinement(full),
                        needsText ? new TextReport(Palette.PLAIN, true).render(shown) : ""),
                JsonReport.render(shown),
                HtmlReport.render(shown, learner.name()));
        return true;
    }

    private Confinement confinement(Result result) {
        if (result.layers().contains("bubblewrap")) {
            return Confinement.BUBBLEWRAP;
        }
        if (plan.settings().isolation() == Isolation.OFF) {
            return Confinement.TURNED_OFF;
        }
        return Isolation.isBubblewrapInstalled() ? Confinement.BROKEN : Confinement.NOT_INSTALLED;
    }

    /** By kata id, what makes a score unsafe to import: two files for one class, or an answer that may lie unread. */
    private static Map<String, String> doubts(Submission submission, Result result) {
        Map<String, String> doubts = new TreeMap<>();
        for (KataResult kata : result.katas()) {
            submission
                    .answers()
                    .getOrDefault(kata.id(), Answer.NONE)
                    .doubt()
                    .or(() -> submission.unread().stream()
                            .filter(why -> kata.status() == KataResult.Status.NOT_STARTED)
                            .map(why -> "no answer was found, and " + why)
                            .findFirst())
                    .ifPresent(doubt -> doubts.put(kata.id(), doubt));
        }
        return doubts;
    }

    private List<Kata> heldBy(Submission submission) {
        if (submission.answers().isEmpty()) {
            throw new InputException("No Java file belongs to a kata. Keep the stub's class name and package line.");
        }
        return plan.catalog().inOrder(submission.answers().keySet());
    }

    private boolean storeFault(Learner learner, Receipt.Origin origin, Throwable fault) throws IOException {
        return storeUngraded(learner, origin, Row.Status.ERROR, Fault.describe(fault));
    }

    private boolean storeUngraded(Learner learner, Receipt.Origin origin, Row.Status status, String reason)
            throws IOException {
        Row row = new Row(learner, status, reason, List.of());
        String stamp =
                stamp(learner, reason + plan.katas().stream().map(Kata::id).toList());
        if (stillHolds(learner, origin, stamp)) {
            return false;
        }
        Ungraded reports = new Ungraded(row, plan);
        writer.store(
                new Receipt(Manifest.FORMAT, stamp, Map.of(), row, plan.terms(), origin, Confinement.NOTHING_RAN, ""),
                reports.json(),
                reports.html());
        return true;
    }

    private boolean stillHolds(Learner learner, Receipt.Origin origin, String stamp) throws IOException {
        Optional<Receipt> stored = folder.receipt(learner.key())
                .filter(receipt ->
                        receipt.stamp().equals(stamp) && receipt.row().status() != Row.Status.ERROR);
        // The same work may come with another time, or in another download.
        if (stored.isPresent() && !stored.get().origin().equals(origin)) {
            writer.renew(stored.get().from(origin));
        }
        return stored.isPresent();
    }

    private String stamp(Learner learner, String work) {
        return new Digest()
                .add(learner.toString())
                .add(work)
                .add(plan.terms().toString())
                .add(plan.lessons())
                .add(plan.settings().isolation().name())
                .add(
                        plan.settings().releaseFixed()
                                ? ""
                                : "up to Java " + Runtime.version().feature())
                .add(Runtime.version().toString())
                .hex();
    }
}
