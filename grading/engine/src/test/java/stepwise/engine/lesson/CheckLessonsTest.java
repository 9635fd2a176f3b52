package stepwise.engine.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.engine.Checkout;
import stepwise.engine.Fixtures;
import stepwise.engine.ScratchFolder;
import stepwise.engine.base.FileTree;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.KataResult.Status;
import stepwise.engine.result.LessonName;
import stepwise.engine.result.Place;
import stepwise.engine.result.Result;
import stepwise.engine.result.Verdict;
import stepwise.engine.score.Scores;
import stepwise.engine.score.Weights;

class CheckLessonsTest {
    private static final Lessons BUNDLED = Checkout.CATALOG.lessons();

    /** With a kata that says nothing of its own, so that only the bundled rules decide. */
    private static final CheckLessons BY_RULES = new CheckLessons(BUNDLED, List.of("wildcards", "text"), Map.of());

    @Test
    void theBundledFilesHaveNoProblem() {
        assertThat(BUNDLED.problems()).isEmpty();
    }

    /** The rules go by the grader's wording, so these are real failures. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            correctness | iterators         | var l = new java.util.ArrayList<>(java.util.List.of(1)); for (int i : l) l.add(i);
            correctness | overflow          | Math.addExact(Integer.MAX_VALUE, 1);
            correctness | null-and-optional | ((Object) null).hashCode();
            correctness | erasure           | ((String) (Object) 1).length();
            correctness | recursion         | new Object() { int down() { return down() + 1; } }.down();
            correctness | exceptions        | class Io { void run() { throw new java.io.IOException(); } }
            correctness | lambdas           | int n = 0; n++; Runnable r = () -> Math.abs(n);
            correctness | overflow          | int n = 1L;
            correctness | wildcards         | java.util.List<? extends Number> l = null; l.add(1);
            correctness | arrays            | T[] all = new T[1];
            correctness | ''                | int n = 1
            style       | equals-and-hashcode | boolean same = "a" == rest.toString();
            style       | ''                | int Odd_Name = 1;
            """)
    void aRealFailureGetsTheLessonOfItsKind(String dimension, String lesson, String statements) {
        KataResult graded = Fixtures.grade(
                Fixtures.answer(Fixtures.misbehaving(statements, "")),
                Dimension.ofKey(dimension).orElseThrow());
        KataResult bare = graded.map((any, check) ->
                new Check(check.name(), check.passed(), check.message(), check.place(), check.why(), check.evidence()));
        assertThat(first(BY_RULES.addTo(bare))).as("%s", bare.failures()).isEqualTo(lesson);
    }

    @Test
    void theGraderAddsThemAndBriefFeedbackDropsThem() {
        String narrow = Fixtures.REFERENCE.replace("Comparable<? super T>", "Comparable<T>");
        KataResult graded = Fixtures.grade(Fixtures.answer(narrow), Dimension.DESIGN, Dimension.TESTS);
        assertThat(graded.failures()).extracting(CheckLessonsTest::id).containsOnly("wildcards", "writing-tests");
        assertThat(graded.dimension(Dimension.CORRECTNESS).checks())
                .extracting(CheckLessonsTest::id)
                .containsOnly("");
        assertThat(new Result(List.of(graded), List.of(), List.of())
                        .brief()
                        .katas()
                        .get(0)
                        .failures())
                .extracting(CheckLessonsTest::id)
                .containsOnly("");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            correctness | sums large numbers        | threw NullPointerException | overflow
            correctness | Sums large decimals       | wrong                      | floating-point
            correctness | sums largest              | threw NullPointerException | null-and-optional
            correctness | sums largest              | wrong                      | streams
            tests       | catches sums large ones   | all pass                   | writing-tests
            complexity  | is quick                  | quadratic                  | growth
            complexity  | adds without boxing       | too many bytes             | boxing
            """)
    void theKatasWordsComeBeforeTheRulesAndItsDimensionAfterThem(
            String dimension, String name, String message, String lesson) {
        Map<String, List<String>> declared = Map.of(
                "overflow", List.of("sums large"),
                "floating-point", List.of("sums large decimal*"),
                "gone", List.of("is quick"),
                "streams", List.of("correctness"));
        assertThat(first(new CheckLessons(BUNDLED, List.of(), declared).addTo(failing(dimension, name, message))))
                .isEqualTo(lesson);
    }

    @Test
    void aPlainWrongAnswerGetsWhatTheKataTeachesButNotALessonOnTypes() {
        assertThat(first(BY_RULES.addTo(failing("correctness", "works", "wrong"))))
                .isEqualTo("text");
    }

    @Test
    void aPacksRulesComeFirstAndABrokenOneIsLeftOut(@TempDir Path pack) throws IOException {
        ScratchFolder folder = new ScratchFolder(pack);
        folder.write("docs/lessons/house-style.md", "# House style\n");
        folder.write("docs/lessons/checks.toml", """
                [[rule]]
                in = ["speed"]
                lesson = "growth"
                [[rule]]
                in = ["style"]
                name = ["equals"]
                lesson = "house-styl"
                [[rule]]
                in = ["style"]
                name = ["equals"]
                lesson = "house-style"
                """);
        Lessons lessons = BUNDLED.plus(Lessons.in(FileTree.ofFolder(pack)));
        KataResult result = failing("style", "equals takes an Object", "");
        assertThat(first(new CheckLessons(lessons, List.of(), Map.of()).addTo(result)))
                .isEqualTo("house-style");
        assertThat(lessons.problems())
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("checks.toml:2: `in` should list"),
                        problem -> assertThat(problem).contains("checks.toml:7: there is no lesson `house-styl`"));
    }

    @Test
    void findsTheMistakesInAKatasTable() {
        Map<String, List<String>> declared = Map.of("overflw", List.of("design", "sums", "adds"));
        assertThat(new CheckLessons(BUNDLED, List.of(), declared).mistakes(failing("correctness", "sums all", "")))
                .satisfiesExactly(
                        mistake -> assertThat(mistake).contains("Did you mean `overflow`?"),
                        mistake -> assertThat(mistake).contains("\"adds\", but no check"));
    }

    private static KataResult failing(String dimension, String name, String message) {
        Verdict verdict = Verdict.nothing("", List.of(Check.failed(name, message, Place.NOWHERE, "")));
        Map<Dimension, Verdict> verdicts = new EnumMap<>(Dimension.class);
        verdicts.put(Dimension.CORRECTNESS, Verdict.ofChecks(List.of(Check.passed("runs")), "test"));
        verdicts.put(Dimension.ofKey(dimension).orElseThrow(), verdict);
        return new KataResult(
                "any",
                "Any",
                Status.FAILED,
                "",
                Scores.of(verdicts, Weights.STANDARD.points(Set.of(Dimension.values()))),
                List.of());
    }

    private static String first(KataResult result) {
        return id(result.failures().get(0));
    }

    private static String id(Check check) {
        return check.lesson().map(LessonName::id).orElse("");
    }
}
