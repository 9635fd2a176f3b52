package stepwise.engine;

import java.util.Set;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.catalog.Kata;
import stepwise.engine.compile.Javac;
import stepwise.engine.result.Dimension;
import stepwise.engine.sandbox.Sandbox;
import stepwise.engine.submission.Answer;

/** Holds a grader's threads and workers, and keeps them warm between grades. */
final class Scheduler implements AutoCloseable {
    private final boolean twoWorkers;
    private final Sandbox sandbox;
    private final Sandbox costSandbox;
    private final Background background;

    /** Starts the worker at once, so that it is ready by the time that there is something to run. */
    Scheduler(Settings settings) {
        twoWorkers = settings.concurrency() == Concurrency.TWO_WORKERS;
        sandbox = new Sandbox(settings.isolation());
        costSandbox = twoWorkers ? new Sandbox(settings.isolation()) : sandbox;
        background = new Background(settings.concurrency() != Concurrency.ONE_THREAD);
        sandbox.warmUp();
    }

    Sandbox sandbox() {
        return sandbox;
    }

    int timeOuts() {
        return sandbox.timeOuts() + (twoWorkers ? costSandbox.timeOuts() : 0);
    }

    Attempt attempt(Kata kata, Answer answer, Javac javac) {
        return new Attempt(kata, answer, javac, sandbox, costSandbox);
    }

    /** Starts what needs only the source, so that it runs beside the compiler. */
    Schedule begin(Attempt attempt, Set<Dimension> graded) {
        return new Schedule(attempt, graded, background, twoWorkers);
    }

    @Override
    public void close() {
        background.close();
        sandbox.close();
        costSandbox.close();
    }
}
