package stepwise.worker;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherFactory;
import stepwise.kit.spi.Effort;
import stepwise.kit.spi.Literals;
import stepwise.kit.spi.Probe;
import stepwise.worker.boot.Meter;
import stepwise.worker.wire.Event;
import stepwise.worker.wire.Job;
import stepwise.worker.wire.Writer;

/** Runs each job on a new thread, and watches for the one thing that steps cannot catch: code that waits. */
final class Supervisor {
    /** Holds {@link Meter#MAX_DEPTH} interpreted frames, but not a chain of 50,000 compiled ones inside the JDK. */
    private static final long STACK_BYTES = 1L << 20;

    private static final int POLL_MILLIS = 50;

    /** 10 s of sleep. Counted in polls, so that a busy machine stretches the limit and never shortens it. */
    private static final int IDLE_POLLS = 200;

    /** A wait without a time limit, with no other thread at work, will not end: it counts tenfold. */
    private static final int DEADLOCK_WEIGHT = 10;

    private static final int POLLS_TO_GIVE_UP = 20;

    private final Writer events;
    private final GuestThreads threads = new GuestThreads();
    private final Launcher launcher = LauncherFactory.create(LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new JupiterTestEngine())
            .build());

    Supervisor(Writer events) {
        this.events = events;
    }

    void rehearse() throws IOException, InterruptedException {
        Job job = new Job(
                Map.of(),
                Set.of(),
                List.of(Rehearsal.class.getName()),
                Set.of(),
                false,
                false,
                Long.MAX_VALUE,
                0,
                Literals.NONE,
                Effort.FULL);
        run(job, new Writer(OutputStream.nullOutputStream()));
    }

    void run(Job job) throws IOException, InterruptedException {
        run(job, events);
    }

    private void run(Job job, Writer out) throws IOException, InterruptedException {
        Budget budget = new Budget(new Frames(job.learnerClasses()), threads, job.tickLimit());
        Output output = new Output(budget);
        Notes notes = new Notes(job, budget, output);
        SuiteRun suite = new SuiteRun(job, out, budget, notes, threads);
        Thread runner = threads.newRunner(() -> suite.run(launcher), budget, STACK_BYTES);
        Meter.reached = new int[job.probes()];
        Meter.caseNumber = 1;
        budget.install(runner);
        Locale.setDefault(Locale.US);
        Probe.install(notes);
        StandIns.serve(budget, output);
        output.install();
        runner.start();
        boolean ended = watch(runner, budget, job.impatient() ? DEADLOCK_WEIGHT : 1);
        Budget.Stop stop = budget.stop();
        if (!ended) {
            suite.abandon();
        }
        Meter.owner = null;
        suite.rethrowFault();
        ForkJoinPool shared = ForkJoinPool.commonPool();
        boolean clean = ended
                && threads.endStrays()
                && shared.getParallelism() <= 1
                && shared.getPoolSize() == 0
                && !shared.hasQueuedSubmissions()
                && Reserve.restore();
        out.send(new Event.Ended(reached(), budget.peakTicks(), stop != null && stop.why == Halt.BLOCKED, !clean));
    }

    /** Returns false if the runner is blocked for good. */
    private boolean watch(Thread runner, Budget budget, int sleepWeight) throws InterruptedException {
        int idle = 0;
        long window = -1;
        long steps = -1;
        for (runner.join(POLL_MILLIS); runner.isAlive(); runner.join(POLL_MILLIS)) {
            if (window != budget.windows()) {
                window = budget.windows();
                idle = 0;
            }
            Thread.State state = threads.busiestState();
            if (idle >= IDLE_POLLS) {
                idle++;
            } else if (state == Thread.State.TIMED_WAITING) {
                idle += sleepWeight;
            } else if (state != Thread.State.RUNNABLE && steps == budget.spent()) {
                idle += DEADLOCK_WEIGHT;
            }
            steps = budget.spent();
            if (idle >= IDLE_POLLS + DEADLOCK_WEIGHT + POLLS_TO_GIVE_UP) {
                return false;
            }
            if (idle >= IDLE_POLLS) {
                budget.halt(Halt.BLOCKED, "", runner.getStackTrace());
                runner.interrupt();
            }
        }
        return true;
    }

    private static BitSet reached() {
        BitSet reached = new BitSet();
        for (int i = 0; i < Meter.reached.length; i++) {
            reached.set(i, Meter.reached[i] != 0);
        }
        return reached;
    }
}
