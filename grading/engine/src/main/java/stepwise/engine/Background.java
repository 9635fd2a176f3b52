package stepwise.engine;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;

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

    /**
     * For work that only fills values that are made once. It may never be done. If it fails here, it is done again when
     * its value is asked for, and fails there.
     */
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
