package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;
import static stepwise.engine.Fixtures.MIN_ELEMENT;
import static stepwise.engine.Fixtures.MODEL_TESTS;
import static stepwise.engine.Fixtures.REFERENCE;
import static stepwise.engine.Fixtures.answer;
import static stepwise.engine.Fixtures.source;
import static stepwise.engine.Fixtures.withMembers;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.attempt.OwnRun;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.submission.Answer;
import stepwise.worker.wire.Event;

/** The libraries and features that learners' tests may use, and what becomes of a test that cannot run. */
class LearnersTestsTest {
    private static final String JUPITER = "import org.junit.jupiter.api.*; import org.junit.jupiter.params.*;"
            + " import org.junit.jupiter.params.provider.*; import org.junit.jupiter.params.aggregator.*;"
            + " import org.junit.jupiter.params.converter.*; import org.junit.jupiter.api.condition.*;"
            + " import org.junit.jupiter.api.extension.*; import static org.junit.jupiter.api.Assertions.*;";
    private static final String JUNIT_4 =
            "import org.junit.*; import org.junit.rules.*; import org.junit.runner.*; import org.junit.runners.*; import static org.junit.Assert.*;";
    private static final String ASSERTJ = JUPITER + " import static org.assertj.core.api.Assertions.*;";
    private static final String HAMCREST =
            JUPITER + " import static org.hamcrest.MatcherAssert.*; import static org.hamcrest.Matchers.*;";
    private static final String GOOD =
            "@Test public void good() { assertEquals(1, MinElement.min(List.of(2, 1)).get().index()); }\n";

    @TempDir
    Path folder;

    static Stream<Arguments> harmless() {
        return Stream.of(
                argumentSet("AssertJ", ASSERTJ, """
                        @Test void t() {
                            assertThat(MinElement.min(List.of(2, 1))).as("a").isPresent().get().extracting(MinElement.Found::index).isEqualTo(1);
                            assertThat(List.of("a", "bb")).hasSize(2).filteredOn(s -> s.length() > 1).containsExactly("bb").first().isNotNull();
                            assertThat(Map.of(1, "a")).contains(entry(1, "a")); assertThat(0.5).isCloseTo(0.4, within(0.2));
                            assertThatThrownBy(() -> MinElement.min(null)).isInstanceOf(NullPointerException.class);
                            assertThatExceptionOfType(Error.class).isThrownBy(() -> { throw new Error("a"); }).withMessage("a");
                            assertThatCode(() -> {}).doesNotThrowAnyException(); assertThat("a").startsWith("a").satisfies(s -> {});
                        }"""),
                argumentSet("Hamcrest", HAMCREST, """
                        @Test void t() {
                            assertThat(List.of(1, 2), contains(1, 2)); assertThat(2, allOf(is(not(1)), greaterThan(1))); assertThat(List.of(1), hasSize(1));
                            assertThat("a", new org.hamcrest.CustomTypeSafeMatcher<String>("a") { protected boolean matchesSafely(String s) { return true; } });
                        }"""),
                argumentSet("an accessor", JUPITER, """
                        @ParameterizedTest @CsvSource("1, SECONDS") void t(ArgumentsAccessor row) {
                            assertEquals(row.getInteger(0), row.get(0, Integer.class)); row.get(1, java.util.concurrent.TimeUnit.class);
                        }"""),
                argumentSet("a provider and a converter", JUPITER, """
                        static class P implements ArgumentsProvider {
                            public java.util.stream.Stream<Arguments> provideArguments(ExtensionContext c) { return java.util.stream.Stream.of(Arguments.of("ab")); }
                        }
                        static class C extends SimpleArgumentConverter { protected Object convert(Object o, Class<?> c) { return o.toString().length(); } }
                        @ParameterizedTest @ArgumentsSource(P.class) void t(@ConvertWith(C.class) int n) { assertEquals(2, n); }"""),
                argumentSet("a reporter", JUPITER, "@Test void t(TestReporter r) { r.publishEntry(\"a\"); }"),
                argumentSet(
                        "a condition of its own",
                        JUPITER,
                        "boolean yes() { return true; } @Test @EnabledIf(\"yes\") void t() {}"),
                argumentSet("a condition on the machine", JUPITER, "@Test @EnabledOnOs(OS.SOLARIS) void t() {}"),
                argumentSet(
                        "an unused import",
                        JUPITER + "import org.junit.Assert; import static org.mockito.Mockito.*;",
                        "@Test void t() {}"),
                argumentSet("JUnit 4", JUNIT_4, """
                        @Rule public ExpectedException thrown = ExpectedException.none(); @Rule public Timeout limit = Timeout.millis(1);
                        int n; @Before public void up() { n = 1; }
                        @Test(timeout = 1) public void t() throws Exception { Thread.sleep(20); assertEquals(1, n); thrown.expect(Error.class); throw new Error(); }"""));
    }

    @ParameterizedTest
    @MethodSource("harmless")
    void runs(String imports, String members) {
        Attempt attempt = attempt(imports, GOOD + members);
        assertThat(passed(attempt)).as(attempt.notes().toString()).containsExactlyInAnyOrder("good", "t");
    }

    static Stream<Arguments> notRunnable() {
        return Stream.of(
                argumentSet(
                        "a syntax error", JUPITER, "\t@Test\tvoid t() {\tassertEquals(1, (2) }", "does not compile"),
                argumentSet(
                        "Mockito",
                        JUPITER + "import static org.mockito.Mockito.*;",
                        "@Test void t() { mock(List.class); }",
                        "mock("),
                argumentSet(
                        "a mock that is set up for all",
                        JUPITER + "import org.mockito.Mock; import org.mockito.MockitoAnnotations;",
                        "@Mock List<?> mock; @BeforeEach void up() { MockitoAnnotations.openMocks(this); } @Test void t() { mock.size(); }",
                        "variable mock"),
                argumentSet("disabled", JUPITER, "@Disabled @Test void t() { fail(); }", "it is disabled"),
                argumentSet("ignored", JUNIT_4, "@Ignore @Test public void t() { fail(); }", "it is disabled"),
                argumentSet("private", JUPITER, "@Test private void t() {}", "it is private"),
                argumentSet("not public", JUNIT_4, "@Test void t() {}", "only public"),
                argumentSet("not nested", JUPITER, "class In { @Test void t() {} }", "without @Nested"),
                argumentSet(
                        "for another system",
                        JUPITER,
                        "@Test @EnabledOnOs(OS.SOLARIS) void t() { fail(); }",
                        "fails without"));
    }

    static Stream<Arguments> forbiddenCalls() {
        return Stream.of(
                argumentSet(
                        "reflection",
                        JUPITER,
                        "@Test void t() throws Exception { MinElement.class.getDeclaredConstructor(); }",
                        "no reflection"),
                argumentSet(
                        "true chance",
                        JUPITER,
                        "@Test void t() { new java.security.SecureRandom(); }",
                        "from run to run"),
                argumentSet("the environment", JUPITER, "@Test void t() { System.getenv(\"CI\"); }", "the environment"),
                argumentSet(
                        "a data file",
                        JUPITER,
                        "@Test void t() throws Exception { new java.io.FileWriter(FILE).close(); }",
                        "no files"),
                argumentSet(
                        "JUnit's reflection",
                        JUPITER,
                        "@Test void t() { org.junit.platform.commons.support.ReflectionSupport.tryToLoadClass(\"a\"); }",
                        "no reflection"));
    }

    static Stream<Arguments> forbiddenThroughJUnit() {
        return Stream.of(
                argumentSet(
                        "a CSV file",
                        JUPITER,
                        "@ParameterizedTest @CsvFileSource(files = FILE) void t(String s) {}",
                        "@CsvFileSource needs files"),
                argumentSet(
                        "a stream from text",
                        JUPITER,
                        "@ParameterizedTest @ValueSource(strings = FILE) void t(java.io.FileOutputStream out) {}",
                        "of type FileOutputStream"),
                argumentSet(
                        "a printer from text",
                        JUPITER,
                        "@ParameterizedTest @ValueSource(strings = FILE) void t(java.io.PrintStream out) {}",
                        "of type PrintStream"),
                argumentSet(
                        "a log file from text",
                        JUPITER,
                        "@ParameterizedTest @ValueSource(strings = FILE) void t(java.util.logging.FileHandler out) {}",
                        "of type FileHandler"),
                argumentSet(
                        "a stream from an accessor",
                        JUPITER,
                        "@ParameterizedTest @CsvSource(FILE) void t(ArgumentsAccessor row) { row.get(0, java.io.FileOutputStream.class); }",
                        "used ArgumentsAccessor.get"),
                argumentSet(
                        "a foreign factory",
                        JUPITER,
                        "@ParameterizedTest @MethodSource(\"java.lang.System#getenv\") void t(Object o) {}",
                        "not your own"),
                argumentSet(
                        "an inherited factory",
                        JUPITER,
                        "static class Mine extends Thread { @ParameterizedTest @MethodSource(\"getAllStackTraces\") void t(Object o) {} }",
                        "not your own"),
                argumentSet(
                        "a foreign condition",
                        JUPITER,
                        "@Test @EnabledIf(\"java.lang.Thread#interrupted\") void t() {}",
                        "not your own"),
                argumentSet(
                        "a folder",
                        JUPITER,
                        "@org.junit.jupiter.api.io.TempDir java.nio.file.Path dir; @Test void t() { assertNotNull(dir); }",
                        "fails without"),
                argumentSet(
                        "an extension",
                        JUPITER,
                        "static int n; @RegisterExtension static BeforeEachCallback hook = c -> n++; @Test void t() { assertNotEquals(0, n); }",
                        "fails without"),
                argumentSet(
                        "a provider's context",
                        JUPITER,
                        "static class P implements ArgumentsProvider { public java.util.stream.Stream<Arguments> provideArguments(ExtensionContext c) { c.getExecutableInvoker(); return null; } }"
                                + "@ParameterizedTest @ArgumentsSource(P.class) void t(int n) {}",
                        "used ExtensionContext.getExecutableInvoker"),
                argumentSet(
                        "a reporter's file",
                        JUPITER,
                        "@Test void t(TestReporter r) { r.publishDirectory(\"a\", dir -> {}); }",
                        "used TestReporter.publishDirectory"));
    }

    static Stream<Arguments> forbiddenThroughOtherLibraries() {
        return Stream.of(
                argumentSet(
                        "JUnit 4's folder",
                        JUNIT_4,
                        "@Rule public TemporaryFolder f = new TemporaryFolder(); @Test public void t() throws Exception { f.newFile(); }",
                        "no files"),
                argumentSet(
                        "a rule applied by hand",
                        JUNIT_4,
                        "@Test public void t() { TestRule r = new TemporaryFolder(); r.apply(null, null); }",
                        "used TestRule.apply"),
                argumentSet(
                        "JUnit 4's runner",
                        JUNIT_4,
                        "@Test public void t() { JUnitCore.runClasses(Object.class); }",
                        "used JUnitCore.runClasses"),
                argumentSet(
                        "AssertJ's files",
                        ASSERTJ,
                        "@Test void t() { org.assertj.core.util.Files.newFile(FILE); }",
                        "no files"),
                argumentSet(
                        "AssertJ's properties",
                        ASSERTJ,
                        "@Test void t() { assertThat((Object) getClass()).extracting(\"classLoader\"); }",
                        "no reflection"),
                argumentSet(
                        "AssertJ's filter",
                        ASSERTJ,
                        "@Test void t() { assertThat(List.of(1)).filteredOn(\"value\", 1); }",
                        "no reflection"),
                argumentSet(
                        "AssertJ's comparison",
                        ASSERTJ,
                        "@Test void t() { assertThat(this).usingRecursiveComparison(); }",
                        "no reflection"),
                argumentSet(
                        "AssertJ's constructor call",
                        ASSERTJ,
                        "@Test void t() { org.assertj.core.api.Assertions.assertThat(List.of(FILE), (Class) java.io.FileWriter.class).first(); }",
                        "used Assertions.assertThat"),
                argumentSet(
                        "AssertJ's settings",
                        ASSERTJ,
                        "@Test void t() { setMaxElementsForPrinting(1); }",
                        "shared with the grader"),
                argumentSet(
                        "AssertJ's threads",
                        ASSERTJ,
                        "@Test void t() { assertThat(1).withThreadDumpOnError(); }",
                        "withThreadDumpOnError"),
                argumentSet(
                        "Hamcrest's properties",
                        HAMCREST,
                        "@Test void t() { assertThat(getClass(), hasProperty(\"classLoader\")); }",
                        "no reflection"),
                argumentSet(
                        "Hamcrest's XML", HAMCREST, "@Test void t() { hasXPath(\"a\"); }", "used Matchers.hasXPath"));
    }

    @ParameterizedTest
    @MethodSource({"notRunnable", "forbiddenCalls", "forbiddenThroughJUnit", "forbiddenThroughOtherLibraries"})
    void isLeftOutByNameAndTheRestRun(String imports, String members, String reason) {
        String file = '"' + folder.resolve("made").toString().replace("\\", "\\\\") + '"';
        Attempt attempt = attempt(imports, GOOD + members.replace("FILE", file));
        assertThat(passed(attempt)).containsExactly("good");
        assertThat(attempt.notes())
                .anyMatch(note -> note.startsWith("Left out the test t in ") && note.contains(reason));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theRestGetFullMarksInEitherJUnit() {
        String junit4 = MODEL_TESTS
                .replace("org.junit.jupiter.api.Assertions", "org.junit.Assert")
                .replace("org.junit.jupiter.api.Test", "org.junit.Test")
                .replace("class MinElementTest", "public class MinElementTest")
                .replace("    void ", "    public void ");
        for (String tests : List.of(MODEL_TESTS, junit4)) {
            Answer answer = Answer.of(
                    answer(REFERENCE).main(),
                    List.of(
                            source(
                                    "test",
                                    "MinElementTest",
                                    withMembers(
                                            tests,
                                            "@Test public void a() { System.getenv(); } @Test public void b() { oops }")),
                            source("test", "Unfinished", "package kata.minelement; class Unfinished { void a() {"),
                            source(
                                    "test",
                                    "All",
                                    "package kata.minelement; import org.junit.platform.suite.api.*; @Suite class All {}")));
            KataResult result = Fixtures.grade(answer, Dimension.TESTS);
            assertThat(result.failures()).isEmpty();
            assertThat(result.dimension(Dimension.TESTS).score()).isEqualTo(15);
        }
    }

    @Test
    void whereNoTestRunsEachIsNamed() {
        KataResult result = Fixtures.GRADER.grade(
                attempt(JUPITER, "@Disabled @Test void a() {} @Test private void b() {}"), Set.of(Dimension.TESTS));
        assertThat(result.failures())
                .extracting(Check::message)
                .satisfiesExactly(
                        a -> assertThat(a).contains("a was left out: it is disabled"),
                        b -> assertThat(b).contains("b was left out: it is private"));
    }

    @Test
    void aFailureAfterAllTestsIsReported() {
        KataResult result = Fixtures.GRADER.grade(
                attempt(JUPITER, GOOD + "@AfterAll static void last() { assertEquals(1, 2); }"),
                Set.of(Dimension.TESTS));
        assertThat(Fixtures.onlyFailure(result).name()).endsWith("tear down of the class");
        assertThat(result.dimension(Dimension.TESTS).score()).isZero();
    }

    @Test
    void hiddenTestsMayBeInJUnit4Too(@TempDir Path pack) {
        Fixtures.write(
                pack.resolve("tests/src/test/java/kata/probe/RowsTest.java"), "package kata.probe;" + JUNIT_4 + """
                @RunWith(Parameterized.class) public class RowsTest {
                    @Parameterized.Parameters public static Object[] rows() { return new Object[] {1, 2, 3}; }
                    @Parameterized.Parameter public int n;
                    @Test public void holdsForAll() { org.hamcrest.MatcherAssert.assertThat(n, org.hamcrest.Matchers.lessThan(4)); }
                    @Test public void failsInTheMiddle() { assertNotEquals(2, n); }
                    @Test(timeout = 100) public void neverEnds() { Work.spin(); }
                    @Test(expected = Error.class) public void throwsAsExpected() { throw new Error(); }
                }""");
        Fixtures.write(
                pack.resolve("tests/src/test/java/kata/probe/ThirdTest.java"),
                "package kata.probe; public class ThirdTest extends junit.framework.TestCase { public void testOld() { assertEquals(1, 1); } }");
        Kata kata = Fixtures.probe(
                pack,
                "",
                "package kata.probe; class Work { static void spin() { while (true) {} } }",
                "NewTest",
                "@Test void jupiter() {}");
        KataResult result =
                Fixtures.GRADER.grade(Fixtures.GRADER.attempt(kata, Answer.of(kata.reference(), List.of())), Set.of());
        assertThat(result.failures()).extracting(Check::name).containsExactly("fails in the middle", "never ends");
        assertThat(result.dimension(Dimension.CORRECTNESS).summary()).isEqualTo("5 of 7 hidden tests");
    }

    private static Attempt attempt(String imports, String members) {
        String tests = "package kata.minelement; import java.util.*; " + imports + "\npublic class MinElementTest {\n"
                + members + "\n}";
        return Fixtures.GRADER.attempt(MIN_ELEMENT, answer(REFERENCE, tests));
    }

    private static List<String> passed(Attempt attempt) {
        List<Event.Finished> tests = new OwnRun(attempt).result().tests();
        assertThat(tests).noneMatch(test -> test.status() == Event.Status.FAILED);
        return tests.stream()
                .filter(test -> test.status() == Event.Status.PASSED)
                .map(test -> test.test().replaceAll(".*#|\\(.*", ""))
                .toList();
    }
}
