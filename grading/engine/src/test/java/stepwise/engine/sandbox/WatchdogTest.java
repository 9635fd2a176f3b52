package stepwise.engine.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import stepwise.engine.sandbox.Watchdog.Silence;

class WatchdogTest {
    private static final Duration EARLIER_JOBS = Duration.ofHours(1);

    private final Watchdog watchdog = new Watchdog(EARLIER_JOBS, Watchdog.MOST_WORK);

    @Test
    void aWorkerThatGetsATwentiethOfACoreStillGetsItsTwoMinutesOfWork() {
        Duration work = Duration.ZERO;
        for (; work.compareTo(Watchdog.MOST_WORK) < 0; work = work.plusMillis(50)) {
            assertThat(watchdog.look(EARLIER_JOBS.plus(work))).isEqualTo(Silence.TOLERABLE);
        }

        assertThat(watchdog.look(EARLIER_JOBS.plus(work))).isEqualTo(Silence.BUSY);
    }

    @Test
    void aSuspendedWorkerIsNeverBlamed() {
        for (int look = 0; look < Watchdog.MOST_IDLE_LOOKS; look++) {
            assertThat(watchdog.look(EARLIER_JOBS)).isEqualTo(Silence.TOLERABLE);
        }

        assertThat(watchdog.look(EARLIER_JOBS)).isEqualTo(Silence.IDLE);
    }
}
