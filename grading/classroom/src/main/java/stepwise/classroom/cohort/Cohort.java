package stepwise.classroom.cohort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import stepwise.classroom.adjustment.Deadline;
import stepwise.classroom.cohort.Downloads.Offer;
import stepwise.classroom.download.Download;
import stepwise.classroom.download.Platform;
import stepwise.classroom.enrolment.ClassList;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.Register;
import stepwise.classroom.gradebook.Scheme;
import stepwise.engine.Concurrency;
import stepwise.engine.Settings;
import stepwise.engine.base.Build;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.compile.Javac;
import stepwise.report.JsonReport;

/** Grades a class into a folder, and keeps whatever there still holds. */
public final class Cohort {
    private static final long STACK_BYTES = 8L << 20;

    private final Scheme scheme;
    private final Deadline deadline;
    private final LearnerGrader.Plan plan;

    /** Hears how a run goes. */
    public interface Listener {
        void found(Download download);

        /** What the run assumes, keeps or sets aside, in a sentence or two. */
        void note(String text);

        /** {@code learners} is how many this run has. */
        void starting(int learners);

        /** From any thread. {@code graded} is false where an earlier result still held. */
        void finished(boolean graded);
    }

    /** With {@code brief}, the learners' own reports give names and scores only. */
    public Cohort(Catalog catalog, Assignment assignment, Settings settings, boolean brief) {
        scheme = assignment.scheme();
        deadline = assignment.deadline();
        // An impossible release is refused here, before anything in the folder changes.
        Settings assigned = assignment.applyTo(settings);
        int release = new Javac(assigned.release()).release();
        plan = new LearnerGrader.Plan(
                catalog,
                scheme.katas().stream().map(kata -> catalog.get(kata.id())).toList(),
                assigned.withConcurrency(Concurrency.ONE_THREAD).withReferenceCurves(),
                new Manifest.Terms(
                        Build.idWith(JsonReport.class, Cohort.class),
                        assigned.releaseFixed() ? release : 0,
                        assignment.weights().weights(),
                        brief),
                catalog.lessons().digest());
    }

    /** Of a learner who is in several of the {@code submissions}, the latest work counts. */
    public Gradebook grade(
            List<Path> submissions,
            Optional<Platform> layout,
            ClassTables tables,
            Shard shard,
            Path out,
            int jobs,
            Listener listener)
            throws InterruptedException {
        List<Path> sources = submissions.stream().map(Cohort::real).distinct().toList();
        ResultsFolder folder = new ResultsFolder(real(out));
        sources.forEach(source -> refuseOverlap(source, folder));
        try (Downloads downloads = new Downloads(sources, layout, plan.catalog(), folder::isOrHoldsOnlyResults)) {
            List<Offer> offers = downloads.offers();
            if (offers.stream().anyMatch(offer -> offer.handIn().holds(folder.root()))) {
                throw new InputException(out + " lies inside a learner's submission. Give --out another folder.");
            }
            Carryover carryover = new Carryover(
                    folder,
                    manifest(downloads, shard),
                    offers.stream()
                            .map(offer -> new Carryover.Entrant(
                                    offer.learner(),
                                    offer.download(),
                                    offer.handIn().sequence()))
                            .toList(),
                    tables.fresh(),
                    learner -> downloads.each().stream().anyMatch(download -> download.wasMistakenFor(learner)));
            List<String> notes = new ArrayList<>(carryover.notes());
            sayIfOutOfDate(carryover.kept()).ifPresent(notes::add);
            Manifest manifest = tables.applyTo(carryover, folder, notes::add);
            try (ResultsWriter writer = new ResultsWriter(folder, manifest, carryover)) {
                downloads.each().forEach(listener::found);
                notes.forEach(listener::note);
                List<Offer> mine = shard.of(offers).stream()
                        .filter(offer -> carryover.counts(offer.learner()))
                        .toList();
                gradeAll(mine, folder, writer, jobs, listener);
                writer.replacements().ifPresent(listener::note);
                return writer.finish();
            }
        } catch (IOException e) {
            throw ResultsWriter.cannotWrite(folder, e);
        }
    }

    private void gradeAll(List<Offer> offers, ResultsFolder folder, ResultsWriter writer, int jobs, Listener listener)
            throws IOException, InterruptedException {
        listener.starting(offers.size());
        Queue<Offer> waiting = new ConcurrentLinkedQueue<>(offers);
        inParallel(Math.min(jobs, offers.size()), () -> {
            try (LearnerGrader grader = new LearnerGrader(plan, folder, writer)) {
                for (Offer next = waiting.poll(); next != null; next = waiting.poll()) {
                    listener.finished(grader.grade(next));
                }
                return true;
            } finally {
                // After a failure, the other threads stop when they have stored what they are grading.
                waiting.clear();
            }
        });
    }

    private Optional<String> sayIfOutOfDate(List<Receipt> kept) {
        Map<String, String> digests = new HashMap<>();
        long stale = kept.stream()
                .filter(receipt -> !receipt.terms().equals(plan.terms())
                        || receipt.katas().entrySet().stream()
                                .anyMatch(kata ->
                                        !kata.getValue().equals(digests.computeIfAbsent(kata.getKey(), this::digest))))
                .count();
        return stale == 0
                ? Optional.empty()
                : Optional.of("The grader, a kata or --release has changed since " + stale + " of those "
                        + (stale == 1 ? "was" : "were") + " graded. To grade everyone alike, name every download.");
    }

    private String digest(String kata) {
        try {
            return plan.catalog().get(kata).digest();
        } catch (InputException gone) {
            return "";
        }
    }

    private Manifest manifest(Downloads downloads, Shard shard) {
        Digest everyone = new Digest();
        downloads.offers().forEach(offer -> everyone.add(offer.learner().toString()));
        return new Manifest(
                Manifest.FORMAT,
                shard,
                false,
                everyone.hex(),
                downloads.platform(),
                plan.terms(),
                scheme,
                shard.of(downloads.offers()).stream()
                        .map(offer -> offer.learner().key())
                        .toList(),
                downloads.sources(),
                new Register(ClassList.NONE, List.of(), deadline));
    }

    private static void refuseOverlap(Path source, ResultsFolder folder) {
        if (source.equals(folder.root())
                || Stream.of(folder.results(), folder.reports(), folder.bookkeeping())
                        .anyMatch(source::startsWith)) {
            throw new InputException(
                    "The results would be mixed with the submissions in " + source + ". Give --out another folder.");
        }
        if (Files.exists(new ResultsFolder(source).manifestFile())) {
            throw new InputException(source + " holds results. Give the folder of the submissions.");
        }
    }

    /** With links resolved as far as it exists, so that two names of one folder compare equal. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            Path parent = path.getParent();
            return parent == null ? path : real(parent).resolve(parent.relativize(path));
        }
    }

    private static void inParallel(int jobs, Callable<Boolean> job) throws IOException, InterruptedException {
        ExecutorService threads = Executors.newCachedThreadPool(task -> new Thread(null, task, "cohort", STACK_BYTES));
        try {
            for (Future<Boolean> ended : threads.invokeAll(Collections.nCopies(jobs, job))) {
                ended.get();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new Fault(Fault.describe(e), e);
        } finally {
            threads.shutdownNow();
        }
    }
}
