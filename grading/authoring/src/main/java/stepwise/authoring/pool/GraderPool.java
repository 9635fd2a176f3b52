package stepwise.authoring.pool;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import stepwise.engine.Concurrency;
import stepwise.engine.Grader;
import stepwise.engine.Settings;
import stepwise.engine.base.Fault;

/** Does one piece of work for each of many items, on several threads that each keep a grader warm. */
public final class GraderPool {
    private GraderPool() {}

    /** {@code done} is given the results on the caller's thread, in the order of the items. */
    public static <T, R> void inOrder(
            List<T> items, int jobs, Settings settings, BiFunction<Grader, T, R> work, Consumer<R> done)
            throws InterruptedException {
        Queue<Grader> idle = new ConcurrentLinkedQueue<>();
        Function<T, R> withGrader = item -> {
            Grader polled = idle.poll();
            Grader grader = polled != null ? polled : new Grader(settings.withConcurrency(Concurrency.ONE_THREAD));
            try {
                return work.apply(grader, item);
            } finally {
                idle.add(grader);
            }
        };
        ExecutorService threads = Executors.newFixedThreadPool(Math.max(1, jobs));
        try {
            for (Future<R> pending : items.stream()
                    .map(item -> threads.submit(() -> withGrader.apply(item)))
                    .toList()) {
                done.accept(pending.get());
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new Fault(Fault.describe(Objects.requireNonNullElse(e.getCause(), e)), e);
        } finally {
            threads.shutdownNow();
            idle.forEach(Grader::close);
        }
    }
}
