package stepwise.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What a new worker runs while it waits for javac, so that JUnit is loaded by the time of the first job. */
final class WarmUpSuite {
    @Test
    void usesTheCommonAssertions() {
        assertEquals(List.of(), List.of());
        assertThrows(AssertionError.class, () -> assertEquals(List.of(), List.of(1)));
    }
}
