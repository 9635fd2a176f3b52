package stepwise.engine;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import stepwise.engine.base.Lazy;

/** Gets ahead with work whose result will be asked for later. */
final class Background implements Executor, AutoCloseable {
    private static final long STACK_BYTES = 8L << 20;

    private final boolean enabled;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "background", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    Background(boolean enabled) {
        this.enabled = enabled;
    }

    /** If the work fails here, it is done again when asked for, and fails there. */
    <T> Lazy<T> start(Supplier<T> work) {
        Lazy<T> result = new Lazy<>(work);
        execute(result::get);
        return result;
    }

    /** For work that only fills {@link Lazy} values. It may never be done, and its failure is ignored. */
    @Override
    public void execute(Runnable work) {
        if (enabled) {
            threads.execute(new FutureTask<>(work, true));
        }
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}
