import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class SumsTest {
    @Test
    void addsManyNumbers() {
        assertEquals(1_800_000_030_000_000L, Sums.upTo(60_000_000));
    }

    @Test
    void addsFromManyThreads() throws InterruptedException {
        Sums sums = new Sums();
        Thread[] threads = new Thread[300];
        for (int i = 0; i < threads.length; i++) {
            threads[i] = new Thread(() -> {
                try {
                    Thread.sleep(1000);
                    sums.add(2);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            });
            threads[i].start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        assertEquals(600, sums.total());
    }
}
