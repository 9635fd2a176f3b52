package stepwise.classroom.cohort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.Scheme;
import stepwise.classroom.roster.HandIn;
import stepwise.classroom.roster.Platform;
import stepwise.classroom.roster.Roster;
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
    private final LearnerGrader.Plan plan;

    /** Hears how a run goes. */
    public interface Listener {
        /** {@code learners} is how many this run has. */
        void starting(Roster roster, int learners);

        /** From any thread. {@code graded} is false where an earlier result still held. */
        void finished(boolean graded);
    }

    /** With {@code brief}, the learners' own reports give names and scores only. */
    public Cohort(Catalog catalog, Assignment assignment, Settings settings, boolean brief) {
        scheme = assignment.scheme();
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
                        brief));
    }

    public Gradebook grade(
            Path submissions, Optional<Platform> layout, Shard shard, Path out, int jobs, Listener listener)
            throws InterruptedException {
        Path source = real(submissions);
        ResultsFolder folder = new ResultsFolder(real(out));
        refuseOverlap(source, folder);
        try (Roster roster = Roster.open(source, layout, plan.catalog(), folder::isOrHoldsOnlyResults)) {
            if (roster.handIns().stream().anyMatch(handIn -> handIn.holds(folder.root()))) {
                throw new InputException(out + " lies inside a learner's submission. Give --out another folder.");
            }
            List<HandIn> mine = shard.of(roster.handIns());
            try (ResultsWriter writer = new ResultsWriter(folder, manifest(roster, shard, mine))) {
                listener.starting(roster, mine.size());
                Queue<HandIn> waiting = new ConcurrentLinkedQueue<>(mine);
                inParallel(Math.min(jobs, mine.size()), () -> {
                    try (LearnerGrader grader = new LearnerGrader(plan, folder, writer)) {
                        for (HandIn next = waiting.poll(); next != null; next = waiting.poll()) {
                            listener.finished(grader.grade(next));
                        }
                        return true;
                    } finally {
                        // After a failure, the other threads stop when they have stored what they are grading.
                        waiting.clear();
                    }
                });
                return writer.finish();
            }
        } catch (IOException e) {
            throw ResultsWriter.cannotWrite(folder, e);
        }
    }

    private Manifest manifest(Roster roster, Shard shard, List<HandIn> mine) {
        Digest everyone = new Digest();
        roster.handIns().forEach(handIn -> everyone.add(handIn.learner().toString()));
        return new Manifest(
                Manifest.FORMAT,
                shard,
                false,
                everyone.hex(),
                roster.platform(),
                plan.terms(),
                scheme,
                mine.stream().map(handIn -> handIn.learner().key()).toList());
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
