package stepwise.engine.sandbox;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;
import stepwise.engine.sandbox.Watchdog.Silence;
import stepwise.worker.wire.Event;
import stepwise.worker.wire.Job;
import stepwise.worker.wire.Peaks;
import stepwise.worker.wire.Runaways;
import stepwise.worker.wire.Runaways.EarlyHalt;

/**
 * Runs suites, one at a time, in a worker that it keeps warm between them. A suite has to end as it would in a new worker.
 * So one that reports itself unfit is replaced at once. One that is doubtful is replaced after the suite, and if it had
 * run other suites before, the result is dropped and the suite is run again in a new one.
 */
public final class Sandbox implements AutoCloseable {
    /** Class metadata of finished jobs piles up in JUnit's caches; a new worker now and then keeps memory level. */
    private static final int JOBS_PER_WORKER = 5_000;

    /** A job with libraries loads them anew, and leaves as much behind as this many others. */
    private static final int WEIGHT_OF_LIBRARIES = 250;

    private final Isolation isolation;
    private volatile Optional<Path> bwrap;
    private @Nullable CompletableFuture<Worker> worker;
    private WorkerSpec spec = WorkerSpec.STANDARD;
    private int jobs;
    private boolean hadWorker;
    private final AtomicInteger timeOuts = new AtomicInteger();

    public Sandbox(Isolation isolation) {
        this.isolation = isolation;
        bwrap = isolation == Isolation.OFF ? Optional.empty() : Bubblewrap.find();
        if (isolation == Isolation.REQUIRE && bwrap.isEmpty()) {
            throw new InputException(
                    "--sandbox require needs bubblewrap, but there is no bwrap on the PATH. Install it, or use --sandbox auto.");
        }
    }

    /** Starts a worker in the background, unless there is one. */
    public void warmUp() {
        if (worker == null) {
            jobs = 0;
            WorkerSpec wanted = spec;
            worker = CompletableFuture.supplyAsync(() -> start(wanted), task -> {
                Thread thread = new Thread(task, "worker-start");
                thread.setDaemon(true);
                thread.start();
            });
        }
    }

    /** The layers of isolation that are on. Only starting a worker shows whether bubblewrap works here. */
    public synchronized List<String> layers() {
        if (!hadWorker) {
            worker();
        }
        return bwrap.isPresent() ? List.of("worker", "allow-list", "bubblewrap") : List.of("worker", "allow-list");
    }

    /** Every test gets its result, whatever the others do. */
    public SuiteResult run(Suite suite) {
        return run(suite, Set.of(), Long.MAX_VALUE);
    }

    /** Likewise, without the tests to skip, when each may take this many steps in guest code. */
    public synchronized SuiteResult run(Suite suite, Set<String> skip, long guestStepLimit) {
        return complete(() -> new Run(suite, skip, false, guestStepLimit, EarlyHalt.NEVER, Runaways.NONE));
    }

    /** For {@link EarlyHalts}, which sees to it that such a result stands only if its halts are justified. */
    synchronized SuiteResult run(Suite suite, Set<String> skip, EarlyHalt earlyHalt, Runaways known) {
        return complete(() -> new Run(suite, skip, false, Long.MAX_VALUE, earlyHalt, known));
    }

    /** Likewise, but only until a test fails, whose id this is. */
    public synchronized Optional<String> firstFailure(Suite suite, Set<String> skip, long guestStepLimit) {
        return complete(() -> new Run(suite, skip, true, guestStepLimit, EarlyHalt.NEVER, Runaways.NONE))
                .ids(test -> test.status() == Event.Status.FAILED)
                .stream()
                .findFirst();
    }

    /** How many tests have failed by a limit of real time or by a worker's death, which may be the machine's doing. */
    public int timeOuts() {
        return timeOuts.get();
    }

    @Override
    public void close() {
        CompletableFuture<Worker> last = worker;
        worker = null;
        if (last != null) {
            last.handle((started, failure) -> {
                        if (started != null) {
                            started.end();
                        }
                        return true;
                    })
                    .join();
        }
    }

    private SuiteResult complete(Supplier<Run> runs) {
        Run run = runs.get();
        run.complete();
        if (run.isVoid) {
            run = runs.get();
            run.complete();
        }
        if (run.doubtful && jobs > 0) {
            replaceWorker();
        }
        return run.result();
    }

    private void fitWorkerTo(Environment environment) {
        WorkerSpec fitted = spec.fittedTo(environment);
        if (!fitted.equals(spec)) {
            spec = fitted;
            replaceWorker();
        }
    }

    private void replaceWorker() {
        close();
        warmUp();
    }

    private Worker worker() {
        warmUp();
        try {
            Worker started = Objects.requireNonNull(worker).join();
            hadWorker = true;
            return started;
        } catch (CompletionException e) {
            worker = null;
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private Worker start(WorkerSpec wanted) {
        try {
            return new Worker(bwrap, wanted);
        } catch (IOException e) {
            if (bwrap.isEmpty()) {
                throw new Fault("Cannot start a worker JVM: " + e.getMessage(), e);
            }
            if (isolation == Isolation.REQUIRE) {
                throw new InputException(
                        "--sandbox require needs bubblewrap, which does not work here (" + e.getMessage()
                                + "). Allow user namespaces, or use --sandbox auto.",
                        e);
            }
            bwrap = Optional.empty();
            return start(wanted);
        }
    }

    /** One suite, over as many jobs and workers as it takes. */
    private final class Run {
        private final Suite suite;
        private final RunningNames names;
        private final Set<String> done;
        private final boolean stopAtFirstFailure;
        private final long guestStepLimit;
        private final EarlyHalt earlyHalt;
        private final List<Event.Finished> tests = new ArrayList<>();
        private final BitSet reached = new BitSet();
        private final Set<String> diedOnce = new HashSet<>();
        private List<String> planned = List.of();
        private String running = "";
        private Runaways runaways;
        private Peaks peaks = Peaks.NONE;
        private boolean inUsedWorker;
        private boolean doubtful;

        /** Its result may be the doing of earlier suites. The worker has been replaced. */
        private boolean isVoid;

        Run(
                Suite suite,
                Set<String> skip,
                boolean stopAtFirstFailure,
                long guestStepLimit,
                EarlyHalt earlyHalt,
                Runaways known) {
            this.suite = suite;
            names = new RunningNames(suite);
            this.done = new HashSet<>(skip);
            this.stopAtFirstFailure = stopAtFirstFailure;
            this.guestStepLimit = guestStepLimit;
            this.earlyHalt = earlyHalt;
            runaways = known.withoutEarlyHalts();
        }

        void complete() {
            boolean more = !suite.testClasses().isEmpty();
            if (more) {
                fitWorkerTo(suite.environment());
            }
            inUsedWorker = jobs > 0;
            while (more) {
                Worker current = worker();
                try {
                    more = job(current);
                } catch (IOException died) {
                    blame(current);
                }
                more &= !(stopAtFirstFailure && result().anyFailed());
            }
        }

        private SuiteResult result() {
            return new SuiteResult(tests, reached, peaks, runaways);
        }

        /** Returns whether tests remain. */
        private boolean job(Worker current) throws IOException {
            int before = tests.size();
            planned = List.of();
            running = "";
            current.send(new Job(
                    names.classes(),
                    Set.copyOf(names.ofClasses(suite.learnerClasses())),
                    names.ofClasses(suite.testClasses()),
                    Set.copyOf(names.ofTests(done)),
                    stopAtFirstFailure,
                    guestStepLimit,
                    suite.probes(),
                    suite.literals(),
                    suite.effort(),
                    earlyHalt,
                    runaways,
                    suite.environment().setup()));
            while (true) {
                Event event = names.restore(current.next(mostWork()));
                if (event instanceof Event.Planned plan) {
                    planned = plan.tests();
                } else if (event instanceof Event.Started started) {
                    running = started.test();
                } else if (event instanceof Event.Finished finished) {
                    finish(finished);
                } else if (event instanceof Event.Ended ended) {
                    reached.or(ended.reached());
                    runaways = runaways.plus(ended.runaways());
                    peaks = peaks.max(ended.peaks());
                    timeOuts.addAndGet(ended.timedOut() ? 1 : 0);
                    doubtful |= ended.condition().doubtful();
                    isVoid = doubtful && inUsedWorker;
                    jobs += suite.environment().jars().isEmpty() ? 1 : WEIGHT_OF_LIBRARIES;
                    if (jobs >= JOBS_PER_WORKER || ended.condition().unfit() || isVoid) {
                        replaceWorker();
                        inUsedWorker = false;
                    }
                    if (tests.size() == before && !done.containsAll(planned)) {
                        throw new Fault("JUnit planned tests, but ran none of them: " + planned);
                    }
                    return !isVoid && !done.containsAll(planned);
                }
            }
        }

        /** The system, and not the code, may have killed the worker, so a test is blamed only the second time. */
        private void blame(Worker dead) {
            String lastWords = dead.lastWords();
            replaceWorker();
            inUsedWorker = false;
            String test = running.isEmpty()
                    ? planned.stream()
                            .filter(id -> !done.contains(id))
                            .findFirst()
                            .orElse("")
                    : running;
            if (diedOnce.add(test) && dead.silence() != Silence.BUSY) {
                return;
            }
            if (dead.silence() == Silence.IDLE) {
                throw new Fault(
                        "The worker JVM stood still twice. If something suspends it, grade again without that.");
            }
            if (test.isEmpty()) {
                throw new Fault("The worker JVM ended before it ran a test. " + lastWords);
            }
            timeOuts.incrementAndGet();
            String message = dead.silence() == Silence.BUSY
                    ? "did not answer after minutes of work, and was stopped"
                    : "brought down the JVM that ran it, most likely by using up its memory";
            finish(new Event.Finished(test, Event.Status.FAILED, Event.Failure.of(message), false, List.of()));
        }

        private Duration mostWork() {
            return Watchdog.mostWorkFor(suite.environment().needs().steps());
        }

        private void finish(Event.Finished finished) {
            running = "";
            done.add(finished.test());
            tests.add(finished);
        }
    }
}
