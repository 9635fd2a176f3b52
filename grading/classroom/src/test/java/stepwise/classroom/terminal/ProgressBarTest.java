package stepwise.classroom.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final StringWriter err = new StringWriter();
    private long seconds;

    @Test
    void keptResultsAndTheStartDoNotSkewTheTimeLeft() {
        ProgressBar bar = bar(true, 200);
        advance(bar, 97, false, 0);
        advance(bar, 1, true, 30);
        advance(bar, 2, true, 3);
        assertThat(err.toString()).endsWith("\r[############------------] 100 of 200, about 5 min left");
        advance(bar, 90, true, 3);
        assertThat(err.toString()).endsWith("190 of 200, about 30 s left").doesNotContain("\n");
        bar.clear();
        assertThat(err.toString()).endsWith(" \r");
    }

    @Test
    void aLogGetsTenLines() {
        advance(bar(false, 2_000), 2_000, true, 1);
        assertThat(err.toString()).hasLineCount(10).doesNotContain("\r[").contains("2000 of 2000");
    }

    private ProgressBar bar(boolean terminal, int total) {
        return new ProgressBar(new PrintWriter(err), terminal, total, () -> TimeUnit.SECONDS.toNanos(seconds));
    }

    private void advance(ProgressBar bar, int times, boolean graded, int secondsEach) {
        for (int i = 0; i < times; i++) {
            seconds += secondsEach;
            bar.advance(graded);
        }
    }
}
