package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.engine.sandbox.Isolation;

/** The limits are numbers of frames. Each is tried in a new worker, which interprets, and again once it has compiled. */
class StackDepthTest {
    private static final String OVERFLOW = "overflowed the stack";
    private static final String MEMBERS = """
            int plain(int n) { return n == 1 ? 1 : plain(Math.abs(n - 1)) + 1; }
            int streamed(int n) { return n == 1 ? 1 : List.of(n - 1).stream().flatMap(java.util.stream.Stream::of).mapToInt(this::streamed).sum() + 1; }
            int throwing(int n) { if (n == 1) { throw new IllegalStateException(); } return throwing(n - 1); }
            static List<Object> nested(int n) { List<Object> list = new ArrayList<>(); for (int i = 1; i < n; i++) { list = new ArrayList<>(List.of(list)); } return list; }
            static int chained(int n) { IntUnaryOperator f = x -> x; for (int i = 0; i < n; i++) { f = f.andThen(x -> x); } return f.applyAsInt(0); }
            static int referred(int n) { IntUnaryOperator f = x -> x; for (int i = 0; i < n; i++) { f = f::applyAsInt; } return f.applyAsInt(0); }
            void onAThread(int n) throws Exception { Thread t = new Thread(() -> plain(n)); t.start(); t.join(); }
            """;

    /** The test's own method is one of the 5,000. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plain(?);             | 4999  | 5000
            streamed(?);          | 4999  | 5001
            onAThread(?);         | 4999  | 5000
            nested(?).toString(); | 5000  | 50000
            nested(?).hashCode(); | 9000  | 50000
            referred(?);          | 4998  | 4999
            chained(?);           | 16000 | 16001
            """)
    void oneDepthAlwaysPassesAndTheOtherNever(String call, String allowed, String tooDeep) {
        try (Grader grader = Fixtures.grader(Isolation.OFF)) {
            for (int round = 0; round < 3; round++) {
                assertThat(Snippet.failure(Snippet.run(grader, call.replace("?", allowed), MEMBERS)))
                        .isEmpty();
                assertThat(Snippet.failure(Snippet.run(grader, call.replace("?", tooDeep), MEMBERS)))
                        .startsWith(OVERFLOW);
            }
        }
    }

    @Test
    void framesThatAnExceptionLeftDoNotCount() {
        assertThat(Snippet.failure(
                        "try { throwing(4000); } catch (IllegalStateException e) { } assertThrows(IllegalStateException.class, () -> throwing(4000)); plain(4999);",
                        MEMBERS))
                .isEmpty();
    }
}
