package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.engine.Fixtures.GRADER;
import static stepwise.engine.Fixtures.MIN_ELEMENT;
import static stepwise.engine.Fixtures.MODEL_TESTS;
import static stepwise.engine.Fixtures.REFERENCE;
import static stepwise.engine.Fixtures.TESTS_HEADER;
import static stepwise.engine.Fixtures.answer;
import static stepwise.engine.Fixtures.grade;
import static stepwise.engine.Fixtures.onlyFailure;
import static stepwise.engine.Fixtures.withMembers;
import static stepwise.engine.result.Dimension.COMPLEXITY;
import static stepwise.engine.result.Dimension.DESIGN;
import static stepwise.engine.result.Dimension.STYLE;
import static stepwise.engine.result.Dimension.TESTS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Check;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.KataResult.Status;
import stepwise.engine.result.Result;
import stepwise.engine.submission.Answer;
import stepwise.engine.submission.Submission;

class GraderTest {

    private static final String WITHOUT_TIES = MODEL_TESTS.replace(", \"yam\"", "");

    @Test
    void theStubAndNothingAreNotStarted() {
        for (Answer answer : List.of(Answer.of(MIN_ELEMENT.stub(), MIN_ELEMENT.exampleTests()), Answer.NONE)) {
            KataResult result = GRADER.grade(MIN_ELEMENT, answer);
            assertThat(result.status()).isEqualTo(Status.NOT_STARTED);
            assertThat(result.dimensions().values())
                    .extracting(DimensionResult::status)
                    .hasSize(5)
                    .containsOnly(DimensionResult.Status.SKIPPED);
        }
    }

    @Test
    void aStubThatHasBeenSolvedInPlaceIsGraded(@TempDir Path pack) {
        String work = "package kata.probe; public class Work {}";
        Fixtures.write(pack.resolve("exercises/src/main/java/kata/probe/Work.java"), work);
        Kata kata = Fixtures.probe(pack, "dimensions = ['correctness']", work, "MoreTest", "");
        assertThat(GRADER.grade(kata, Answer.of(kata.stub(), List.of())).score())
                .isEqualTo(100);
    }

    @ParameterizedTest
    @EnumSource(names = {"ONE_THREAD", "TWO_WORKERS"})
    void theConcurrencyChangesNoResult(Concurrency concurrency) {
        List<Answer> answers =
                new ArrayList<>(List.of(answer(REFERENCE, MODEL_TESTS), answer(REFERENCE, WITHOUT_TIES)));
        MIN_ELEMENT
                .samples()
                .wrong()
                .forEach(wrong -> answers.add(Answer.of(wrong.answer().sources(), MIN_ELEMENT.modelTests())));
        try (Grader grader = new Grader(Settings.STANDARD.withConcurrency(concurrency))) {
            for (Answer answer : answers) {
                assertThat(grader.grade(MIN_ELEMENT, answer)).isEqualTo(GRADER.grade(MIN_ELEMENT, answer));
            }
        }
    }

    @Test
    void tidyCodeThatDoesNothingEarnsNothing() {
        KataResult result =
                GRADER.grade(MIN_ELEMENT, answer(REFERENCE.replace("items.iterator()", "null"), MODEL_TESTS));
        assertThat(result.score()).isZero();
        assertThat(result.dimension(STYLE).status()).isEqualTo(DimensionResult.Status.PASSED);
    }

    @Test
    void aFailedHiddenTestShowsInputValuesAndReason() {
        Check check = grade(answer(REFERENCE.replace("< 0", "<= 0"))).failures().get(0);
        assertThat(check.name()).isEqualTo("keeps the first of equals");
        assertThat(check.evidence().input()).containsExactly("items = [3, 1, 4, 1, 5, 9]");
        assertThat(check.evidence().expected()).isEqualTo("Optional[Found[index=1, value=1]]");
        assertThat(check.evidence().actual()).isEqualTo("Optional[Found[index=3, value=1]]");
        assertThat(check.why()).contains("strictly smaller");
    }

    @Test
    void anExceptionShowsOnlyTheLearnersFrames() {
        Check check = onlyFailure(grade(answer(Fixtures.misbehaving("java.util.List.of().get(3);", ""))));
        assertThat(check.evidence().frames())
                .extracting(frame -> frame.method())
                .containsExactly("MinElement.min", "MinElement.min");
        assertThat(check.place().file()).isEqualTo("src/main/java/kata/minelement/MinElement.java");
    }

    @Test
    void aCompileErrorInOneKataDoesNotTouchAnother() {
        Kata other = Fixtures.CATALOG.get("duplicate-by-key");
        Map<String, Answer> answers = Map.of(
                MIN_ELEMENT.id(),
                answer(REFERENCE.replace("index++", "index+")),
                other.id(),
                Answer.of(other.reference(), other.modelTests()));
        Result result = GRADER.grade(List.of(MIN_ELEMENT, other), new Submission(answers, List.of()), kata -> {});
        assertThat(result.katas()).extracting(KataResult::status).containsExactly(Status.NOT_COMPILED, Status.PASSED);
        assertThat(result.katas().get(0).failures().get(0).place().line()).isEqualTo(Fixtures.HOOK_LINE + 1);
    }

    @Test
    void aCompileErrorInTheTestsCostsOnlyTheirPoints() {
        KataResult result =
                GRADER.grade(MIN_ELEMENT, answer(REFERENCE, MODEL_TESTS.replace("assertEquals(", "assertEqual(")));
        assertThat(result.score()).isEqualTo(85);
        assertThat(result.failures()).extracting(Check::name).containsOnly("your tests compile");
    }

    @Test
    void aSignatureThatBreaksTheHiddenTestsIsNamed() {
        KataResult result = grade(answer(REFERENCE.replace("Iterable<? extends T> items", "java.util.Set<T> items")));
        assertThat(result.status()).isEqualTo(Status.NOT_COMPILED);
        assertThat(result.message())
                .isEqualTo(
                        "expected `static <T> Optional<Found<T>> min(List<T>, Comparator<T>)` or something wider, found `static <T> Optional<Found<T>> min(Set<T>, Comparator<? super T>)`");
        assertThat(grade(answer(REFERENCE.replace("Found", "Hit"))).message())
                .isEqualTo("expected a type kata.minelement.MinElement.Found, found none");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "switch ((Object) best) { case String s -> {} default -> {} }",
                "if ((Object) best instanceof Found<?>(int i, Object v)) {}",
                "java.util.List.of(1).getFirst();"
            })
    void newerJavaIsNamedAsTheCause(String statement) {
        KataResult result = grade(answer(Fixtures.misbehaving(statement, "")));
        assertThat(result.message()).endsWith("this looks newer than Java 17");
        assertThat(result.failures().get(0).why()).contains("--release");
    }

    @Test
    void codeTooDeepForJavacIsTheLearnersToMend() {
        KataResult result = grade(
                answer(Fixtures.misbehaving("int x = " + "(".repeat(100_000) + "1" + ")".repeat(100_000) + ";", "")));
        assertThat(result.status()).isEqualTo(Status.NOT_COMPILED);
    }

    @Test
    void survivorsAreShownOnTheirLines() {
        KataResult result = grade(answer(REFERENCE, WITHOUT_TIES), TESTS);
        assertThat(result.failures()).hasSize(2);
        assertThat(result.failures().get(0).name()).startsWith("catches ").endsWith("the first is returned");
        Check survivor = result.failures().get(1);
        assertThat(survivor.name()).contains("changed conditional boundary");
        assertThat(REFERENCE.lines().toList().get(survivor.place().line() - 1)).contains("< 0");
        assertThat(result.dimension(TESTS).score()).isBetween(1, 14);
    }

    @Test
    void aMutantThatTheHiddenTestsCannotKillIsExcused() {
        KataResult result =
                grade(answer(withMembers(REFERENCE, "static int unused(int x) { return x + 1; }"), MODEL_TESTS), TESTS);
        assertThat(result.dimension(TESTS).summary()).endsWith("killed, 2 excused");
        assertThat(result.dimension(TESTS).score()).isEqualTo(15);
    }

    @Test
    void anAnnotationDoesNotExcuseCodeFromMutation() {
        String annotated =
                REFERENCE.replace("public final class", "@interface Generated {} @Generated public final class");
        assertThat(grade(answer(annotated, WITHOUT_TIES), TESTS).failures())
                .filteredOn(check -> check.name().startsWith("kills the mutant"))
                .hasSize(1);
    }

    @Test
    void missingOrFailingTestsEarnNothing() {
        assertThat(onlyFailure(grade(answer(REFERENCE), TESTS)).name()).isEqualTo("you wrote tests");
        KataResult failing = grade(
                answer(REFERENCE, TESTS_HEADER + "@Test void isWrong() { Assertions.assertEquals(1, 2); } }"), TESTS);
        assertThat(onlyFailure(failing).name()).isEqualTo("your test passes: is wrong");
        assertThat(failing.dimension(TESTS).score()).isZero();
    }

    @Test
    void codeWithoutMutantsNeedsATestThatRunsItAndAsserts(@TempDir Path pack) {
        Kata kata = Fixtures.probe(
                pack, "", "package kata.probe; public class Work { public static void run() {} }", "MoreTest", "");
        Map<String, Integer> scores =
                Map.of("Work.run();", 0, "assertTrue(true);", 0, "assertDoesNotThrow(() -> Work.run());", 15);
        scores.forEach((body, score) -> {
            String text =
                    "package kata.probe; import static org.junit.jupiter.api.Assertions.*; class WorkTest { @org.junit.jupiter.api.Test void t() {"
                            + body + "} }";
            Answer answer =
                    Answer.of(kata.reference(), List.of(new Source("WorkTest.java", "kata/probe/WorkTest.java", text)));
            assertThat(GRADER.grade(GRADER.attempt(kata, answer), Set.of(TESTS))
                            .dimension(TESTS)
                            .score())
                    .as(body)
                    .isEqualTo(score);
        });
    }

    @Test
    void eachBrokenStyleRuleCostsAFifthHoweverOften() {
        KataResult result =
                grade(answer(withMembers(REFERENCE, "static boolean Bad(String a_b) { return a_b == \"x\"; }")), STYLE);
        assertThat(result.dimension(STYLE).failures()).hasSize(3);
        assertThat(result.dimension(STYLE).score()).isEqualTo(6);
    }

    @Test
    void layoutIsNotGraded() {
        assertThat(grade(answer(REFERENCE.replace("    ", "\t").replace(" {\n", "\n{\n")), STYLE)
                        .failures())
                .isEmpty();
    }

    @Test
    void constantTablesAreNotMutableState() {
        String table =
                "static final int[] SQUARES = new int[9]; static final java.util.List<String> NAMES = new java.util.ArrayList<>(); static { fill(); NAMES.add(\"a\"); }"
                        + " private static void fill() { SQUARES[2] = 4; } static void use(java.util.List<Object> out) { out.add(NAMES.get(SQUARES[0])); }";
        assertThat(grade(answer(withMembers(REFERENCE, table)), DESIGN).failures())
                .isEmpty();
        assertThat(onlyFailure(grade(
                                answer(withMembers(REFERENCE, table + " static void count() { SQUARES[0]++; }")),
                                DESIGN))
                        .message())
                .contains("SQUARES");
    }

    @Test
    void aCostCheckThatJudgesNothingIsTheKatasFault(@TempDir Path pack) {
        Kata kata = Fixtures.probe(
                pack,
                "",
                "package kata.probe; public class Work {}",
                "CostTest",
                "@Test void forgetsItsReason() { Calls.of(\"calls\").areAtMost(1); }");
        KataResult result = GRADER.grade(kata, Answer.of(kata.reference(), List.of()));
        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.message()).contains("judges nothing");
        assertThat(result.dimension(COMPLEXITY).status()).isEqualTo(DimensionResult.Status.SKIPPED);
    }
}
