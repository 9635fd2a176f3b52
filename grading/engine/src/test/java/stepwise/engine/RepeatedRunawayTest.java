package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.engine.result.Dimension.COMPLEXITY;
import static stepwise.engine.result.Dimension.CORRECTNESS;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.attempt.OwnRun;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult;
import stepwise.engine.sandbox.SuiteResult;
import stepwise.engine.submission.Answer;
import stepwise.worker.wire.Event;

/** A loop without a proof runs to its limit once. It is halted early after that, unless it is ever seen to end. */
class RepeatedRunawayTest {
    private static final String WORK = """
            package kata.probe;
            class Work {
                static long byTwos(long n) { long i = 0; while (i != n) { i += 2; } return i; }
                static long towards(long n) {
                    long i = 0;
                    while (i != n) { if (n < 0) { i += 1; } else { i++; } }
                    return i;
                }
            }
            """;

    @TempDir
    Path pack;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (long i = 1; i != 0; ) { i++; }",
                "for (var all = new java.util.ArrayList<long[]>(); all.size() >= 0; ) { all.add(new long[8]); }"
            })
    void costChecksAndOwnTestsAreSparedWhatTheHiddenTestsFound(String loop) {
        Attempt attempt = Fixtures.GRADER.attempt(Fixtures.MIN_ELEMENT, looping(loop));

        for (SuiteResult result : List.of(attempt.hiddenResult(COMPLEXITY), new OwnRun(attempt).result())) {
            assertThat(result.anyFailed()).isTrue();
            assertThat(result.runaways().haltedEarly()).hasSize(1);
        }
        assertThat(attempt.hiddenResult(CORRECTNESS).runaways().haltedEarly()).hasSize(1);
        assertThat(new OwnRun(attempt).result().peaks().guestSteps()).isLessThan(1_000_000);
    }

    @Test
    void theVerdictsAreThoseOfFullRunsWithOneWorkerOrTwo() {
        Answer answer = looping("for (long i = 1; i != 0; ) { i++; }");
        Attempt attempt = Fixtures.GRADER.attempt(Fixtures.MIN_ELEMENT, answer);
        KataResult withOne = Fixtures.GRADER.grade(attempt, Set.of(COMPLEXITY));

        try (Grader two = new Grader(Settings.STANDARD.withConcurrency(Concurrency.TWO_WORKERS))) {
            KataResult withTwo = two.grade(two.attempt(Fixtures.MIN_ELEMENT, answer), Set.of(COMPLEXITY));
            assertThat(withTwo.failures()).isEqualTo(withOne.failures());
            assertThat(withTwo.score()).isEqualTo(withOne.score());
        }
        SuiteResult full = attempt.sandbox().run(attempt.hiddenSuite(CORRECTNESS), Set.of(), 2_000_000);
        assertThat(passed(attempt.hiddenResult(CORRECTNESS))).isEqualTo(passed(full));
        assertThat(attempt.hiddenResult(CORRECTNESS).tests()).hasSameSizeAs(full.tests());
    }

    @Test
    void aSlowRunThroughOtherBranchesOfTheSameLoopPasses() {
        SuiteResult result = run("towards(-1)", "towards(3_000_000)", "towards(-2)");

        assertThat(passed(result)).containsExactlyInAnyOrder("loads", "call1");
        assertThat(result.runaways().haltedEarly()).hasSize(1);
    }

    @Test
    void aSlowRunOnTheSamePathPassesIfAnyTestSeesThatPathEnd() {
        assertThat(passed(run("byTwos(1)", "byTwos(6_000_000)", "byTwos(4)")))
                .containsExactlyInAnyOrder("loads", "call1", "call2");
    }

    @Test
    void aSlowCostCheckOfCodeThatNeverRanAwayIsNotHalted() {
        Kata kata = Fixtures.probe(pack, "", WORK, "CostTest", "@Test void slow() { Work.byTwos(6_000_000); }");

        assertThat(passed(reference(kata).hiddenResult(COMPLEXITY))).containsExactly("slow");
    }

    private SuiteResult run(String... calls) {
        StringBuilder tests = new StringBuilder("@Nested @TestMethodOrder(MethodOrderer.MethodName.class) class All {");
        for (int i = 0; i < calls.length; i++) {
            tests.append("@Test void call" + i + "() { Work." + calls[i] + "; }");
        }
        return reference(Fixtures.probe(pack, "", WORK, "HiddenTest", tests + "}"))
                .hiddenResult(CORRECTNESS);
    }

    private static Attempt reference(Kata kata) {
        return Fixtures.GRADER.attempt(kata, Answer.of(kata.reference(), List.of()));
    }

    private static List<String> passed(SuiteResult result) {
        return result.tests().stream()
                .filter(test -> test.status() == Event.Status.PASSED)
                .map(test -> test.test().replaceAll(".*#|\\(.*", ""))
                .toList();
    }

    private static Answer looping(String loop) {
        String hook = "Found<T> best =";
        return Fixtures.answer(Fixtures.REFERENCE.replace(hook, loop + hook), Fixtures.MODEL_TESTS);
    }
}
