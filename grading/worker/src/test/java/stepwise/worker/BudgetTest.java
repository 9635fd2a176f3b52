package stepwise.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.worker.boot.GuestClock;
import stepwise.worker.boot.Meter;
import stepwise.worker.boot.Waits;
import stepwise.worker.wire.Runaways;
import stepwise.worker.wire.Setup;

/** Calls the meter as instrumented code would. Nothing else is instrumented here, so the counts are exact. */
class BudgetTest {
    private Budget budget = install(Long.MAX_VALUE);

    @AfterEach
    void uninstall() {
        Meter.owner = null;
        Meter.halted = false;
        Meter.trap = new Meter.Trap();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, 100_000, 100_001, 1_234_567})
    void exactlyTheLimitMayBeSpent(int limit) {
        budget.beginCount(limit, 0, null);

        rounds(limit);

        assertThat(budget.spent()).isEqualTo(limit);
        assertThat(haltOf(() -> rounds(1))).isEqualTo(Halt.STEPS);
    }

    @Test
    void aHaltOutlastsCatchingAndANewCountUntilItIsLifted() {
        budget.haltHere(Halt.EXIT, "System.exit");

        assertThat(haltOf(Meter::enter)).isEqualTo(Halt.EXIT);
        budget.beginCount(100, 0, null);
        assertThat(haltOf(() -> rounds(1))).isEqualTo(Halt.EXIT);

        budget.liftHalt();
        rounds(50);
        assertThat(budget.pendingHalt()).isNull();
    }

    @Test
    void guestStepsHaveALimitThatTheJdksDoNotTouch() {
        budget = install(10);

        Meter.charge(1_000_000);
        rounds(10);

        assertThat(haltOf(() -> rounds(1))).isEqualTo(Halt.STEPS);
    }

    @Test
    void arraysAreCheapOnlyOutsideMeasuredRuns() {
        Meter.bulk(3_200);
        assertThat(budget.spent()).isEqualTo(100);

        budget.beginCount(Setup.STANDARD.steps(), 0, null);
        Meter.bulk(3_200);
        assertThat(budget.spent()).isEqualTo(3_200);
    }

    @Test
    void theJdksStepsDoNotThrowWhereNoGuestCalledThem() {
        budget.beginCount(10, 0, null);

        Meter.charge(1_000);

        assertThat(budget.pendingHalt()).isNull();
        assertThat(haltOf(() -> rounds(10_000))).isEqualTo(Halt.STEPS);
    }

    @Test
    void stepsOnOtherThreadsCount() throws InterruptedException {
        Thread other = new Thread(() -> rounds(500));
        other.start();
        other.join();

        assertThat(budget.spent()).isEqualTo(500);
    }

    @Test
    void onlyGuestFramesCountTowardsTheirLimit() {
        for (int frame = 0; frame < Meter.MAX_GUEST_FRAMES; frame++) {
            Meter.enter();
            for (int between = 0; between < 30; between++) {
                Meter.enterJdk();
            }
        }

        assertThat(haltOf(Meter::enter)).isEqualTo(Halt.DEPTH);
    }

    @Test
    void aCountMaySleepForTenSeconds() throws InterruptedException {
        long start = GuestClock.currentTimeMillis();
        Waits.sleep(10_000);
        budget.beginCount(Setup.STANDARD.steps(), 0, null);
        Waits.sleep(10_000);

        assertThat(GuestClock.currentTimeMillis() - start).isEqualTo(20_000);
        assertThatThrownBy(() -> Waits.sleep(1))
                .isInstanceOfSatisfying(
                        HaltError.class, halt -> assertThat(halt.why).isEqualTo(Halt.BLOCKED));
    }

    private static Budget install(long guestStepLimit) {
        Budget budget = new Budget(
                new Frames(Set.of()),
                new LoopPaths(0, Runaways.EarlyHalt.NEVER, Runaways.NONE),
                Setup.STANDARD.steps(),
                guestStepLimit);
        budget.install(Thread.currentThread());
        budget.beginTest();
        return budget;
    }

    private static void rounds(int count) {
        for (int i = 0; i < count; i++) {
            Meter.loop(0);
        }
    }

    private static Halt haltOf(Runnable code) {
        return catchThrowableOfType(HaltError.class, code::run).why;
    }
}
