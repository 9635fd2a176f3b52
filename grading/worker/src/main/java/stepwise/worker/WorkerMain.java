package stepwise.worker;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.logging.LogManager;
import stepwise.worker.wire.Event;
import stepwise.worker.wire.Job;
import stepwise.worker.wire.Reader;
import stepwise.worker.wire.Writer;

/** Runs jobs, one at a time, until the grader closes its end of the pipe. */
public final class WorkerMain {
    /** The exit code after a fault of the worker's own. */
    public static final int BROKEN = 70;

    private WorkerMain() {}

    public static void main(String[] args) {
        PrintStream errors = System.err;
        try {
            serve(new Writer(new FileOutputStream(FileDescriptor.out)));
        } catch (IOException | InterruptedException | RuntimeException | LinkageError e) {
            e.printStackTrace(errors);
        } finally {
            Runtime.getRuntime().halt(BROKEN);
        }
    }

    private static void serve(Writer events) throws IOException, InterruptedException {
        BlockingQueue<Job> jobs = new LinkedBlockingQueue<>();
        new Thread(() -> listen(jobs), "jobs").start();
        LogManager.getLogManager().reset();
        Supervisor supervisor = new Supervisor(events);
        events.send(new Event.Ready());
        supervisor.warmUp();
        while (true) {
            supervisor.run(jobs.take());
        }
    }

    /** Reads on a thread of its own, so that the worker ends with the grader even in the middle of a job. */
    private static void listen(BlockingQueue<Job> jobs) {
        Reader reader = new Reader(new FileInputStream(FileDescriptor.in));
        try {
            while (true) {
                jobs.add(reader.job());
            }
        } catch (IOException graderGone) {
            Runtime.getRuntime().halt(0);
        }
    }
}
