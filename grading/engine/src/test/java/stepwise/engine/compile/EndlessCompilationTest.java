package stepwise.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import stepwise.engine.Fixtures;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Source;

class EndlessCompilationTest {
    /** Each level has javac go through all the levels inside it more than once. */
    private static final Source ENDLESS = Fixtures.source(
            "main",
            "A",
            "package kata.minelement; class A { static <T> T g(java.util.function.Function<String, T> a) { return null; } Object a = "
                    + nested(40) + "; }");

    @Test
    void javacIsGivenUpAndItsThreadEnds() throws InterruptedException {
        Javac javac = new Javac(Javac.KATA_RELEASE, Duration.ofSeconds(2));
        Set<Thread> before = Thread.getAllStackTraces().keySet();

        Compilation compiled = javac.compile(List.of(ENDLESS), Map.of(), Library.NONE);

        assertThat(compiled.errors()).extracting(Problem::key).containsExactly(Javac.GAVE_UP);
        assertThat(javac.timeOuts()).isPositive();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("javac") && !before.contains(thread)) {
                thread.join(60_000);
                assertThat(thread.isAlive()).isFalse();
            }
        }
        Source plain =
                Fixtures.source("main", "A", "package kata.minelement; class A { Object a = java.util.List.of(1); }");
        assertThat(new Javac(Javac.KATA_RELEASE)
                        .compile(List.of(plain), Map.of(), Library.NONE)
                        .classes())
                .hasSize(1);
    }

    @Test
    void aTimeOutIsAFaultThatNoCacheKeeps() {
        CompileCache<Map<String, byte[]>> cache = new CompileCache<>(
                "test", 1, inputs -> inputs.compile(Library.NONE).classes(), Map::copyOf);
        List<Source> sources =
                List.of(Fixtures.source("main", "A", "package kata.minelement; class A {} // " + UUID.randomUUID()));

        assertThatThrownBy(() -> cache.get(new Javac(Javac.KATA_RELEASE, Duration.ZERO), sources, Map.of()))
                .isInstanceOf(Fault.class);

        assertThat(cache.get(new Javac(Javac.KATA_RELEASE), sources, Map.of())).containsOnlyKeys("kata.minelement.A");
    }

    private static String nested(int depth) {
        return depth == 0
                ? "null"
                : "g(x" + depth + " -> { Object y" + depth + " = " + nested(depth - 1) + "; return y" + depth + "; })";
    }
}
