package stepwise.engine.check.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stepwise.engine.Fixtures;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.KataResult;
import stepwise.engine.submission.Answer;

/** A kata with one planted bug, whose sum leaves out what is negative. */
class PlantedBugsTest {
    private static final String CHECK = "catches a bug that breaks the rule: negative numbers count";
    private static final String REFERENCE = """
            package kata.probe;
            import java.util.*;
            public class Work {
                private final long start;
                public Work(long start) { this.start = start; }
                public static Work from(int start) { return new Work(start); }
                public long sum(Collection<Integer> items) {
                    long secretTotal = start;
                    for (int item : items) { secretTotal += item; }
                    return secretTotal;
                }
                public static long of(int... items) { return from(0).sum(Arrays.stream(items).boxed().toList()); }
                public Runnable task() { return new Inside(); }
                int internal() { return 1; }
                private static final class Inside implements Runnable { public void run() {} }
            }
            """;
    private static final String ANSWERS = """
            [[wrong]]
            name = "positive-only"
            fails = "correctness"
            check = "adds"
            breaks = "negative numbers count."
            edits = [
              { old = "secretTotal += item;", new = "secretTotal += Math.max(0, item);" },
              { old = "new Inside()", new = "new Runnable() { public void run() {} }" },
              { old = "return 1;", new = "return 2;" },
            ]
            """;
    private static final String CATCHING = "@Test void adds() { assertTrue(Work.from(1).sum(List.of(-3)) == -2); }";
    private static final String WEAK = "@Test void weak() { assertTrue(Work.from(1).sum(List.of(3)) == 4); }";
    private static final String EXTRA = Fixtures.withMembers(REFERENCE, """
            public int size() { return 0; }
            public static final List<String> NAMES = List.of();
            public interface Rule { int apply(); }
            public static class Refusal extends RuntimeException {}
            """);

    @TempDir
    Path pack;

    @BeforeEach
    void writeTheKata() {
        Fixtures.probe(pack, "", REFERENCE, "HiddenTest", CATCHING);
        plant(ANSWERS);
    }

    @Test
    void aMissNamesTheRuleAndCostsHalfThePoints() {
        DimensionResult caught = grade(REFERENCE, CATCHING);
        DimensionResult missed = grade(REFERENCE, WEAK);
        assertThat(caught.score()).isEqualTo(15);
        assertThat(caught.summary()).startsWith("1 of 1 planted bug caught, ");
        assertThat(missed.score()).isEqualTo(7);
        assertThat(missed.failures()).extracting(Check::name).containsExactly(CHECK);
        assertThat(missed.toString()).doesNotContain("Math.max", "positive-only");
    }

    @Test
    void aKataThatPlantsNothingIsGradedByMutantsAloneWhateverItsAnswersHold() {
        plant("not even TOML");
        DimensionResult result = grade(REFERENCE, WEAK);
        assertThat(result.score()).isEqualTo(15);
        assertThat(result.checks()).allMatch(check -> check.name().startsWith("kills the mutant"));
    }

    @Test
    void aChangedBugIsCompiledAnew() {
        assertThat(caught(grade(REFERENCE, WEAK))).isFalse();
        plant(ANSWERS.replace("Math.max", "Math.min"));
        assertThat(caught(grade(REFERENCE, WEAK))).isTrue();
    }

    @Test
    void aBugThatNeverEndsIsCaught() {
        plant(ANSWERS.replace("secretTotal += Math.max(0, item);", "while (item != 0) { secretTotal++; }"));
        assertThat(caught(grade(REFERENCE, WEAK))).isTrue();
    }

    @Test
    void aBugThatDoesNotCompileIsTheKatasFaultAndIsNotQuoted() {
        plant(ANSWERS.replace("Math.max", "secretCall"));
        assertThatThrownBy(() -> grade(REFERENCE, CATCHING))
                .isInstanceOf(Fault.class)
                .hasMessageContaining("does not compile")
                .hasMessageNotContaining("secretCall");
    }

    static Stream<Arguments> otherSignatures() {
        String byReference = """
                @Test void adds() {
                    java.util.function.IntFunction<Work> make = Work::from;
                    java.util.function.ToLongFunction<List<Integer>> sum = make.apply(1)::sum;
                    assertEquals(-2, sum.applyAsLong(List.of(-3)));
                }""";
        String byConstructor = """
                @Test void adds() {
                    java.util.function.IntFunction<Work> make = Work::new;
                    assertEquals(-2, make.apply(1).sum(List.of(-3)));
                    assertEquals(1, new Work(1) { long none() { return sum(List.of()); } }.none());
                }""";
        String asInterface = """
                package kata.probe;
                import java.util.*;
                public interface Work {
                    static Work from(int start) { return items -> start + items.stream().mapToLong(i -> i).sum(); }
                    long sum(Collection<Integer> items);
                }""";
        String ownResult = Fixtures.withMembers(
                REFERENCE.replace(
                        "static Work from(int start) { return new Work",
                        "static Mine from(int start) { return new Mine"),
                "public static class Mine extends Work { Mine(int start) { super(start); } }");
        return Stream.of(
                arguments("wider", REFERENCE.replace("Collection<", "Iterable<"), CATCHING),
                arguments("narrower", REFERENCE.replace("Collection<", "List<"), CATCHING),
                arguments(
                        "boxed",
                        REFERENCE.replace("long sum", "Long sum").replace("from(int", "from(Integer"),
                        CATCHING),
                arguments("long for int", REFERENCE.replace("from(int", "from(long"), CATCHING),
                arguments(
                        "method references",
                        REFERENCE.replace("Collection<", "List<").replace("from(int", "from(long"),
                        byReference),
                arguments(
                        "constructor",
                        REFERENCE.replace("Work(long", "Work(int").replace("Collection<", "List<"),
                        byConstructor),
                arguments("interface", asInterface, CATCHING),
                arguments("interface, by reference", asInterface, byReference),
                arguments("a result of their own type", ownResult, CATCHING),
                arguments(
                        "an overload of their own",
                        Fixtures.withMembers(
                                REFERENCE,
                                "public long sum(List<Integer> items) { return sum((Collection<Integer>) items); }"),
                        CATCHING),
                arguments(
                        "varargs",
                        REFERENCE.replace(
                                "of(int... items) { return from(0)",
                                "of(int first, int... items) { return from(first)"),
                        "@Test void adds() { assertEquals(-2, Work.of(1, -3)); }"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("otherSignatures")
    void signaturesThatDifferLegallyLeaveNoTestOut(String how, String code, String tests) {
        DimensionResult result = grade(code, tests);
        assertThat(notes(result)).isEmpty();
        assertThat(caught(result)).isTrue();
    }

    @Test
    void aTestOfTheirOwnApiSparesItsNeighbourWhenTheTestsHaveToBeCompiledAgain() {
        DimensionResult result = grade(
                EXTRA.replace("of(int... items) { return from(0)", "of(int first, int... items) { return from(first)"),
                """
                @Test void adds() { assertEquals(-2, Work.of(1, -3)); }
                @Test void mine() { assertEquals(0, Work.from(0).size()); }""");
        assertThat(notes(result)).singleElement().asString().contains("\"mine\" needs Work.size()");
        assertThat(caught(result)).isTrue();
    }

    static Stream<Arguments> leftOut() {
        return Stream.of(
                arguments("@Test void mine() { Work.from(0).size(); }", "needs Work.size()"),
                arguments("@Test void mine() { Work.NAMES.size(); }", "needs Work.NAMES"),
                arguments("@Test void mine() { assertEquals(1, Work.from(0).internal()); }", "needs Work.internal()"),
                arguments("@Test void mine() { assertDoesNotThrow(Work.from(0)::size); }", "needs Work.size()"),
                arguments(
                        "@Test void mine() { try { size(); } catch (Throwable e) { } } int size() { return Work.from(0).size(); }",
                        "needs Work.size()"),
                arguments(
                        "@Test void mine() { use(() -> 1); } void use(Work.Rule rule) { rule.apply(); }", "needs Rule"),
                arguments(
                        "@Test void mine() { new One(); } static class One implements Work.Rule { public int apply() { return 1; } }",
                        "needs Rule"),
                arguments(
                        "@Test void mine() { try { throw new Work.Refusal(); } catch (Work.Refusal e) { } }",
                        "needs Refusal"),
                arguments(
                        "@Nested class Part { @BeforeEach void setUp() { Work.from(0).size(); } @Test void mine() {} }",
                        "needs Work.size()"),
                arguments(
                        "@Nested class Part { int size = Work.from(0).size(); @Test void mine() {} }",
                        "needs Work.size()"),
                arguments(
                        "@Nested class Part implements Work.Rule { public int apply() { return 1; } @Test void mine() {} }",
                        "cannot be loaded"),
                arguments("@Test void mine() { new Exception().getStackTrace(); }", "reads a stack trace"),
                arguments(
                        "@Test void mine() { assertTrue(Work.from(0).task().toString().contains(\"Inside\")); }",
                        "fails on the reference"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("leftOut")
    void aTestThatCannotPassOnTheReferenceIsLeftOutAlone(String test, String reason) {
        DimensionResult result = grade(EXTRA, CATCHING + test);
        String name = test.startsWith("@Nested") ? "\"part: mine\"" : "\"mine\"";
        assertThat(notes(result)).singleElement().asString().contains(name, reason);
        assertThat(caught(result)).isTrue();
    }

    @Test
    void aTestThatIsLeftOutCatchesNothingAndAMissSaysSo() {
        DimensionResult result =
                grade(EXTRA, WEAK + CATCHING.replace("assertTrue(", "Work.from(0).size(); assertTrue("));
        assertThat(result.summary()).startsWith("0 of 1 planted bug caught (1 test left out)");
        assertThat(result.failures().get(0).evidence().details())
                .containsExactly("left out: your test \"adds\" needs Work.size(), which is your own addition");
    }

    @Test
    void aTestCannotWinThroughStateThatALeftOutTestPrepares() {
        DimensionResult result = grade(EXTRA, WEAK + """
                static boolean prepared;
                @Nested @TestMethodOrder(MethodOrderer.MethodName.class) class Part {
                    @Test void a() { prepared = true; assertTrue(Work.from(0).task().toString().contains("Inside")); }
                    @Test void b() { assertTrue(prepared); }
                }""");
        assertThat(notes(result)).hasSize(2);
        assertThat(caught(result)).isFalse();
    }

    @Test
    void aTestCannotWinByTheNameOfAClassInside() {
        String test = "@Test void spies() { assertFalse(Work.from(0).task().toString().contains(\"Work$1\")); }";
        assertThat(caught(grade(REFERENCE, WEAK + test))).isFalse();
    }

    private static boolean caught(DimensionResult result) {
        return result.checks().stream()
                .filter(check -> check.name().equals(CHECK))
                .findFirst()
                .orElseThrow(() -> new AssertionError(result))
                .passed();
    }

    private static List<String> notes(DimensionResult result) {
        return result.checks().stream()
                .filter(check -> check.name().startsWith("left out"))
                .map(Check::message)
                .toList();
    }

    private void plant(String answers) {
        Fixtures.write(pack.resolve("tests/src/test/resources/kata/probe/answers.toml"), answers);
    }

    private Kata kata() {
        return Catalog.ofPack(pack).get("probe");
    }

    private DimensionResult grade(String code, String tests) {
        KataResult result =
                Fixtures.GRADER.grade(Fixtures.GRADER.attempt(kata(), answer(code, tests)), Set.of(Dimension.TESTS));
        assertThat(result.dimension(Dimension.CORRECTNESS).failures()).isEmpty();
        return result.dimension(Dimension.TESTS);
    }

    private static Answer answer(String code, String tests) {
        String header =
                "package kata.probe; import java.util.*; import org.junit.jupiter.api.*; import static org.junit.jupiter.api.Assertions.*;";
        return Answer.of(
                List.of(new Source("Work.java", "kata/probe/Work.java", code)),
                List.of(new Source(
                        "WorkTest.java", "kata/probe/WorkTest.java", header + "class WorkTest {\n" + tests + "\n}")));
    }
}
