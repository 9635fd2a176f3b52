package stepwise.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import stepwise.worker.boot.Meter;
import stepwise.worker.wire.Event.Condition;

class FitnessTest {
    private static final Condition FIT = new Condition(false, false);
    private static final Condition DOUBTFUL = new Condition(true, false);
    private static final Condition UNFIT = new Condition(false, true);

    private long held;

    @AfterEach
    void restore() {
        Meter.trap = new Meter.Trap();
    }

    @Test
    void anOverflowOfTheJvmsStackCastsDoubtEvenAsACause() {
        Throwable overflow = catchThrowable(FitnessTest::recurse);

        assertThat(after(new ExecutionException(overflow))).isEqualTo(DOUBTFUL);
        assertThat(after()).isEqualTo(FIT);
    }

    @Test
    void soDoAFullHeapAndABrokenClassOfTheJdk() {
        assertThat(after(new OutOfMemoryError("Java heap space"), new IllegalStateException()))
                .isEqualTo(DOUBTFUL);
        assertThat(after(new NoClassDefFoundError("Could not initialize class java.math.BigDecimal")))
                .isEqualTo(DOUBTFUL);
    }

    @Test
    void errorsThatLeaveNothingBehindDoNot() {
        assertThat(after(
                        new StackOverflowError(),
                        new StackOverflowError(Fitness.COUNTED_OVERFLOW),
                        new OutOfMemoryError("Requested array size exceeds VM limit"),
                        new NoClassDefFoundError("Could not initialize class kata.Own")))
                .isEqualTo(FIT);
    }

    @Test
    void aThreadThatIsLeftMakesItUnfit() {
        assertThat(Fitness.after(true, new Throwable[0], Set.of(), () -> 0)).isEqualTo(UNFIT);
    }

    @Test
    void soDoesMemoryThatIsStillHeldAfterACollection() {
        held = 100L << 20;

        assertThat(after()).isEqualTo(UNFIT);
    }

    @Test
    void whenTheSpareMemoryWasNeededEvenALittleThatIsHeldCounts() {
        held = 30L << 20;
        assertThat(after()).isEqualTo(FIT);

        Fitness.releaseSpareMemory();
        assertThat(after()).isEqualTo(new Condition(true, true));

        held = 0;
        assertThat(after()).isEqualTo(DOUBTFUL);
        assertThat(after()).isEqualTo(FIT);
    }

    private Condition after(Throwable... thrown) {
        Meter.trap = new Meter.Trap();
        for (Throwable each : thrown) {
            Fitness.note(each);
        }
        return Fitness.after(false, Meter.trap.errors, Set.of("kata.Own"), () -> held);
    }

    private static int recurse() {
        return recurse() + 1;
    }
}
