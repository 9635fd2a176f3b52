package stepwise.engine.sandbox;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stepwise.engine.base.Cache;
import stepwise.engine.base.Disk;
import stepwise.engine.sandbox.Watchdog.Silence;
import stepwise.worker.wire.Event;
import stepwise.worker.wire.Job;
import stepwise.worker.wire.Reader;
import stepwise.worker.wire.Writer;

/** One worker process. */
final class Worker {
    private static final ScheduledThreadPoolExecutor ALARMS = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "worker-alarm");
        thread.setDaemon(true);
        return thread;
    });

    static {
        ALARMS.setRemoveOnCancelPolicy(true);
    }

    private final Optional<Path> folder;
    private final Process process;
    private final Reader events;
    private final Writer jobs;
    private volatile Silence silence = Silence.TOLERABLE;

    /** Returns when the worker is ready. */
    Worker(Optional<Path> bwrap, WorkerSpec spec) throws IOException {
        // Bubblewrap makes one of its own, in memory.
        folder = bwrap.isPresent() ? Optional.empty() : Optional.of(WorkerCommand.newWorkingFolder());
        process = WorkerCommand.of(bwrap, spec)
                .directory(folder.orElseGet(Cache::folder).toFile())
                .start();
        events = new Reader(process.getInputStream());
        jobs = new Writer(process.getOutputStream());
        try {
            next(Watchdog.MOST_WORK);
        } catch (IOException e) {
            throw new IOException(lastWords(), e);
        }
    }

    void send(Job job) throws IOException {
        jobs.send(job);
    }

    Event next(Duration mostWork) throws IOException {
        Supplier<Watchdog> watchdog = Suppliers.memoize(() -> new Watchdog(processorTime(), mostWork));
        // With a fixed delay, and not a fixed rate, a pause of any length is one look.
        ScheduledFuture<?> alarm = ALARMS.scheduleWithFixedDelay(() -> look(watchdog.get()), 1, 1, TimeUnit.SECONDS);
        try {
            return events.event();
        } finally {
            alarm.cancel(false);
        }
    }

    /** Why this worker was killed, if it was for its silence. */
    Silence silence() {
        return silence;
    }

    /** Ends the worker, and returns the start of what it wrote to standard error. */
    String lastWords() {
        kill();
        try {
            return new String(process.getErrorStream().readNBytes(2_000), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            return "";
        } finally {
            end();
        }
    }

    void end() {
        kill();
        process.destroyForcibly();
        folder.ifPresent(Disk::discard);
    }

    private void look(Watchdog watchdog) {
        Silence found = watchdog.look(processorTime());
        if (found != Silence.TOLERABLE) {
            silence = found;
            kill();
        }
    }

    /** Under bubblewrap the JVM is a descendant. */
    private Duration processorTime() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .flatMap(each -> each.info().totalCpuDuration().stream())
                .reduce(Duration.ZERO, Duration::plus);
    }

    /** Through the handle, which leaves the pipes open for what is still in them. */
    private void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.toHandle().destroyForcibly();
    }
}
