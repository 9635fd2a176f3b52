package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that waits and is woken works as it would in real time, with the same outcome on any machine. */
class WaitingTest {
    private static final String MEMBERS = """
            volatile boolean done;
            static class Sleeper extends Thread { public void run() { try { sleep(3_000); } catch (InterruptedException e) { } } }
            static Thread start(Callable<?> work) { Thread t = new Thread(new FutureTask<>(work)); t.start(); return t; }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "long start = System.nanoTime(); Thread.sleep(9_000); assertEquals(9_000, (System.nanoTime() - start) / 1_000_000);",
                "Instant start = Instant.now(); TimeUnit.SECONDS.sleep(2); assertEquals(2_000, Duration.between(start, Instant.now()).toMillis());",
                "assertEquals(\"2026-01-01\", LocalDate.now().toString()); assertEquals(System.currentTimeMillis(), new Date().getTime()); assertEquals(2026, Calendar.getInstance().get(Calendar.YEAR));",
                "Thread t = new Sleeper(); long start = System.currentTimeMillis(); t.start(); t.join(1_000); assertTrue(t.isAlive()); t.join(); assertEquals(3_000, System.currentTimeMillis() - start);",
                "Thread t = start(() -> { Thread.sleep(Long.MAX_VALUE); return 0; }); Thread.sleep(5); t.interrupt(); t.join();",
                "assertNull(new LinkedBlockingQueue<>().poll(5, TimeUnit.SECONDS));",
                "Object o = new Object(); Runnable wake = o::notifyAll; Thread t = start(() -> { synchronized (o) { done = true; wake.run(); } return 0; }); synchronized (o) { while (!done) { o.wait(); } } t.join();",
                "synchronized (this) { wait(2_000); } assertThrows(IllegalMonitorStateException.class, () -> wait(1));",
                "Thread t; synchronized (this) { t = start(() -> { synchronized (this) { return 0; } }); Thread.sleep(4_000); } t.join();",
                "Thread t = start(() -> { Thread.sleep(20); return done = true; }); while (!done) { Thread.onSpinWait(); Thread.yield(); } t.join();",
                "var queue = new ArrayBlockingQueue<Integer>(1); Thread t = start(() -> { for (int i = 0; i < 300; i++) { queue.put(i); } return 0; }); for (int i = 0; i < 300; i++) { assertEquals(i, queue.take()); } t.join();",
                "var pool = Executors.newScheduledThreadPool(2); var late = pool.schedule(() -> 2, 5, TimeUnit.SECONDS); assertThrows(TimeoutException.class, () -> late.get(1, TimeUnit.SECONDS)); assertEquals(2, late.get()); pool.shutdown(); assertTrue(pool.awaitTermination(1, TimeUnit.HOURS));",
                "var pool = new ForkJoinPool(2); assertEquals(1, pool.submit(() -> 1).get()); pool.shutdown();",
                "var timer = new Timer(); var rung = new CountDownLatch(1); timer.schedule(new TimerTask() { public void run() { rung.countDown(); } }, 6_000); rung.await(); timer.cancel();",
                "var lock = new ReentrantLock(); int[] sum = {0}; List<Thread> all = new ArrayList<>(); for (int i = 0; i < 8; i++) { all.add(start(() -> { for (int j = 0; j < 500; j++) { lock.lock(); sum[0]++; lock.unlock(); } return 0; })); } for (Thread t : all) { t.join(); } assertEquals(4_000, sum[0]);",
                "Thread.currentThread().interrupt(); LockSupport.park(); assertThrows(InterruptedException.class, () -> Thread.sleep(1)); assertFalse(Thread.interrupted());",
                "assertEquals(1, CompletableFuture.supplyAsync(() -> 1).join());"
            })
    void passes(String statements) {
        int timeOuts = Fixtures.GRADER.timeOuts();

        assertThat(Snippet.failure(statements, MEMBERS)).isEmpty();
        assertThat(Fixtures.GRADER.timeOuts()).isEqualTo(timeOuts);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Thread.sleep(10_001);",
                "new Semaphore(0).acquireUninterruptibly();",
                "var pool = Executors.newFixedThreadPool(1); pool.submit(() -> pool.submit(() -> 1).get()).get();",
                "while (!done) { try { Thread.sleep(100); } catch (Throwable ignored) { } }"
            })
    void isHaltedWithoutALimitOfRealTime(String statements) {
        int timeOuts = Fixtures.GRADER.timeOuts();

        assertThat(Snippet.failure(statements, MEMBERS)).startsWith("waited or slept for too long");
        assertThat(Fixtures.GRADER.timeOuts()).isEqualTo(timeOuts);
    }

    /** The JVM shows a thread that waits for a class's initialiser as running. */
    @Test
    void aWaitThatOnlyTheJvmKnowsOfIsHaltedAndCountsAsATimeOut() {
        int timeOuts = Fixtures.GRADER.timeOuts();
        String member =
                "static class Stuck { static int value; static { Thread t = new Thread(() -> value++); t.start(); try { t.join(); } catch (InterruptedException e) { } } }";

        assertThat(Snippet.failure("Stuck.value++;", member)).startsWith("waited or slept for too long");
        assertThat(Fixtures.GRADER.timeOuts()).isEqualTo(timeOuts + 1);
    }
}
