package stepwise.engine.base;

import java.time.Duration;

/** Limits of processor time, which a test can lower for a grader that it starts, so as to outlast them quickly. */
public final class TimeLimits {
    public static final String PROPERTY = "stepwise.test.limitSeconds";

    private TimeLimits() {}

    public static Duration ofSeconds(long usual) {
        return Duration.ofSeconds(Long.getLong(PROPERTY, usual));
    }
}
