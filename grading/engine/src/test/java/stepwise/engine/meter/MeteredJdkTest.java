package stepwise.engine.meter;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stepwise.engine.base.Fault;

class MeteredJdkTest {
    @Test
    void aPatchThatFindsNoPlaceIsAFaultThatNamesIt() throws IOException {
        Map<String, byte[]> jdk = MeteredJdk.originals();
        jdk.remove("java/util/SplittableRandom");
        jdk.remove("java/util/concurrent/locks/LockSupport");

        assertThatThrownBy(() -> MeteredJdk.rewrite(jdk))
                .isInstanceOf(Fault.class)
                .hasMessageContaining("[SPLITTABLE_RANDOM_SEED, PARK");
    }
}
