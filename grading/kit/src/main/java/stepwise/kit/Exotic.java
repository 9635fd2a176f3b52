package stepwise.kit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * A hidden test that a learner cannot be expected to write: its input is far-fetched, or it probes the edge of what the
 * task leaves open. It counts for correctness like any other. A mutant that only such tests kill is excused.
 *
 * <pre>{@code
 * @Test
 * @Exotic
 * void keepsANulInAToken() { ... }
 * }</pre>
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@ExtendWith(OnlyAtFullEffort.class)
public @interface Exotic {}
