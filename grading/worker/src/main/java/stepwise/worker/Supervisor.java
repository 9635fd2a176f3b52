package stepwise.worker;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.launcher.Launcher;
import stepwise.kit.spi.Effort;
import stepwise.kit.spi.Literals;
import stepwise.kit.spi.Probe;
import stepwise.worker.boot.Meter;
import stepwise.worker.boot.Waits;
import stepwise.worker.wire.Event;
import stepwise.worker.wire.Job;
import stepwise.worker.wire.Peaks;
import stepwise.worker.wire.Runaways;
import stepwise.worker.wire.Setup;
import stepwise.worker.wire.Writer;

/** Runs each job on a new thread, and watches for the one thing that steps cannot catch: code that waits. */
final class Supervisor {
    /** Far more than the meter's limits in frames need, even interpreted and with a stream between each two. */
    private static final long STACK_BYTES = 32L << 20;

    private static final int POLL_MILLIS = 5;

    /** Polls, and not seconds, so that a busy or suspended machine stretches the limit and never shortens it. */
    private static final int POLLS_PER_SAMPLE = 200;

    /** Samples in a row that show no work, after which a wait that {@link Waits} does not know of is halted. */
    private static final int IDLE_SAMPLES = 5;

    private final Writer events;
    private final GuestThreads threads = new GuestThreads();
    private final Launcher launcher = JUnit4.launcher(new JupiterTestEngine());

    Supervisor(Writer events) {
        this.events = events;
    }

    void warmUp() throws IOException, InterruptedException {
        Job job = new Job(
                Map.of(),
                Set.of(),
                List.of(WarmUpSuite.class.getName()),
                Set.of(),
                false,
                Long.MAX_VALUE,
                0,
                Literals.NONE,
                Effort.FULL,
                Runaways.EarlyHalt.NEVER,
                Runaways.NONE,
                Setup.STANDARD);
        run(job, new Writer(OutputStream.nullOutputStream()));
    }

    void run(Job job) throws IOException, InterruptedException {
        run(job, events);
    }

    private void run(Job job, Writer out) throws IOException, InterruptedException {
        WorkingFolder.holdOnly(job.setup().files());
        // The loader is handed over, and not kept here, so that the job's classes can be gone when memory is measured.
        AtomicReference<GuestLoader> loader = new AtomicReference<>(new GuestLoader(job.classes(), job.setup()));
        LoopPaths paths = new LoopPaths(job.probes(), job.earlyHalt(), job.known());
        Budget budget =
                new Budget(new Frames(job.learnerClasses()), paths, job.setup().steps(), job.guestStepLimit());
        Output output = new Output(budget);
        Notes notes = new Notes(job, budget, output);
        SuiteRun suite = new SuiteRun(job, out, budget, notes, threads);
        Thread runner = threads.newRunner(
                () -> suite.run(launcher, Objects.requireNonNull(loader.get())),
                budget,
                STACK_BYTES,
                job.setup().threads());
        Meter.reached = new int[job.probes()];
        Meter.stamp = 1;
        budget.install(runner);
        Locale.setDefault(Locale.US);
        TimeZone.setDefault(null);
        Probe.install(notes);
        StandIns.serve(budget, output);
        EndlessLoops.serve(budget, output);
        output.install();
        runner.start();
        boolean timedOut = watch(runner, budget);
        boolean stuck = !hasEnded(runner);
        if (stuck) {
            suite.abandon();
        }
        Meter.owner = null;
        suite.rethrowFault();
        boolean threadsLeft = stuck || !threads.endStrays() || budget.hasHaltedADaemon() || Fitness.isCommonPoolInUse();
        EndlessLoops.stopWatching();
        Snapshot.forgetGuests();
        budget.liftHalt();
        Objects.requireNonNull(loader.getAndSet(null)).close();
        Event.Condition condition =
                Fitness.after(threadsLeft, budget.errors, job.classes().keySet(), Fitness::usedMemory);
        Peaks peaks = new Peaks(budget.peakGuestSteps(), budget.peakSteps(), threads.peak());
        out.send(new Event.Ended(reached(), peaks, timedOut, condition, paths.found()));
    }

    /**
     * Returns once the runner has ended or is stuck for good, and says whether real time had to decide that. A thread that
     * begins to wait sees for itself if all others do. What is left to see from here is that a thread has ended, or that
     * it waits for a monitor.
     */
    private boolean watch(Thread runner, Budget budget) throws InterruptedException {
        long work = -1;
        int idleSamples = 0;
        boolean timedOut = false;
        for (int poll = 1; idleSamples <= IDLE_SAMPLES + 1; poll++) {
            runner.join(threads.hasStartedAny() ? 1 : POLL_MILLIS);
            Thread[] busy;
            synchronized (Waits.LOCK) {
                busy = Waits.busy();
                boolean stalled = GuestThreads.areLockedOut(busy);
                if (hasEnded(runner) || (stalled && Meter.halted)) {
                    break;
                } else if (stalled) {
                    Waits.skipToNextDeadline();
                } else if (Meter.halted) {
                    Waits.LOCK.notifyAll();
                }
            }
            if (poll % (threads.hasStartedAny() ? POLLS_PER_SAMPLE * POLL_MILLIS : POLLS_PER_SAMPLE) == 0) {
                long before = work;
                work = processorTime(busy);
                idleSamples = work == before && busy.length > 0 ? idleSamples + 1 : 0;
                if (idleSamples == IDLE_SAMPLES) {
                    timedOut = true;
                    budget.onBlocked();
                }
            }
        }
        return timedOut;
    }

    private static boolean hasEnded(Thread thread) {
        return thread.getState() == Thread.State.TERMINATED;
    }

    private static long processorTime(Thread[] threads) {
        return Arrays.stream(threads)
                .mapToLong(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
                .sum();
    }

    private static BitSet reached() {
        BitSet reached = new BitSet();
        for (int i = 0; i < Meter.reached.length; i++) {
            reached.set(i, Meter.reached[i] != 0);
        }
        return reached;
    }
}
