package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;
import static stepwise.engine.Fixtures.MIN_ELEMENT;
import static stepwise.engine.Fixtures.REFERENCE;
import static stepwise.engine.Fixtures.answer;
import static stepwise.engine.Fixtures.grade;
import static stepwise.engine.Fixtures.misbehaving;
import static stepwise.engine.Fixtures.onlyFailure;
import static stepwise.engine.Fixtures.withMembers;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;
import stepwise.engine.submission.Answer;
import stepwise.engine.submission.Submission;

/** Habits in the learner's code that cost nothing, and mistakes that are named for what they are. */
class OrdinaryCodeTest {
    private static final String IN_THE_LOOP = "T item = rest.next();";

    static Stream<Arguments> habits() {
        return Stream.of(
                argumentSet(
                        "java.util.logging",
                        "import java.util.logging.*;",
                        "private static Logger log = Logger.getLogger(\"a\"); static { log.setLevel(Level.INFO); log.addHandler(new ConsoleHandler()); }",
                        "log.fine(\"in \" + items); log.log(Level.INFO, \"at {0}\", index); log.info(() -> \"in \" + items);"),
                argumentSet(
                        "System.Logger",
                        "",
                        "",
                        "System.getLogger(\"a\").log(System.Logger.Level.DEBUG, \"in \" + items);"),
                argumentSet(
                        "SLF4J",
                        "import org.slf4j.*;",
                        "private static final Logger LOG = LoggerFactory.getLogger(MinElement.class);",
                        "LOG.debug(\"in {}\", items);"),
                argumentSet(
                        "properties",
                        "",
                        "private static final boolean DEBUG = Boolean.getBoolean(\"debug\") || System.getProperty(\"trace\") != null;",
                        "if (DEBUG || Integer.getInteger(\"n\", 1) != System.getProperty(\"line.separator\").length()) { throw new Error(); }"),
                argumentSet(
                        "annotations of an IDE",
                        "import org.jetbrains.annotations.Contract; import org.jetbrains.annotations.NotNull; import lombok.NonNull; import javax.annotation.*;",
                        "@Contract(value = \"_ -> new\", pure = true) private static @NotNull Object a(@NonNull Object b, @Nullable Object c,"
                                + " java.util.List<@org.jspecify.annotations.Nullable Object> d) { return b; }",
                        ""),
                argumentSet(
                        "unused imports",
                        "import org.junit.jupiter.api.Test; import static org.junit.Assert.*;",
                        "",
                        ""),
                argumentSet(
                        "an empty list as a constant",
                        "import java.util.*;",
                        "private static final List<Integer> EMPTY = List.of();"
                                + " static List<Integer> upTo(int n) { List<Integer> all = n == 0 ? EMPTY : new ArrayList<>(); if (n > 0) { all.add(n); } return all; }",
                        ""));
    }

    @ParameterizedTest
    @MethodSource("habits")
    void costsNothing(String imports, String members, String statements) {
        KataResult result = grade(answer(code(imports, members, statements)), Dimension.COMPLEXITY, Dimension.DESIGN);
        assertThat(result.failures()).isEmpty();
    }

    @Test
    void whatWasDroppedIsSaid() {
        Attempt attempt = Fixtures.GRADER.attempt(
                MIN_ELEMENT, answer(code("import org.junit.Test; import lombok.NonNull;", "@NonNull Object a;", "")));
        assertThat(attempt.obstacles()).isEmpty();
        assertThat(attempt.notes())
                .singleElement()
                .asString()
                .contains("without @NonNull, the unused import org.junit.Test");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            System.getProperty("user.home");                      | user.home describes the machine
            System.getProperties();                               | settings are shared
            new java.util.logging.FileHandler();                  | no files
            java.util.logging.LogManager.getLogManager();         | settings are shared
            java.util.logging.Logger.getLogger("a").getParent();  | used Logger.getParent
            java.util.logging.Logger.getLogger("a", "a.bundle");  | used Logger.getLogger
            java.util.logging.Level.parse("1");                   | used Level.parse
            org.slf4j.LoggerFactory.getILoggerFactory();          | used LoggerFactory.getILoggerFactory
            """)
    void aStandInGivesNoAccess(String statement, String refusal) {
        assertThat(onlyFailure(grade(answer(misbehaving(statement, "")))).message())
                .contains(refusal);
    }

    @Test
    void aLoggerKeepsNothingForTheNextSubmission() {
        Answer answer = answer(misbehaving(
                "var log = java.util.logging.Logger.getGlobal(); Object was = log.getLevel(); log.setLevel(java.util.logging.Level.ALL);"
                        + " log.fine(\"seen\"); throw new Error(\"\" + was);",
                ""));
        for (int i = 0; i < 2; i++) {
            Check failure = onlyFailure(grade(answer));
            assertThat(failure.message()).isEqualTo("threw Error: null");
            assertThat(failure.evidence().output()).isEqualTo("FINE: seen\n");
        }
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                argumentSet(
                        "a conflict",
                        code("", "", "\n<<<<<<< HEAD\nint a = 1;\n=======\nint a = 2;\n>>>>>>> main\n"),
                        "an unresolved merge conflict"),
                argumentSet("curly quotes", code("", "", "String a = \u201ca b\u201d;"), "curly quotes"),
                argumentSet(
                        "the wrong case",
                        REFERENCE.replace("MinElement", "Minelement"),
                        "found Minelement, which differs in upper and lower case"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void isNamedInOneError(String code, String message) {
        String type = code.contains("Minelement") ? "Minelement" : "MinElement";
        Check failure = onlyFailure(grade(Answer.of(List.of(Fixtures.source("main", type, code)), List.of())));
        assertThat(failure.message()).contains(message);
        assertThat(failure.place().line()).isPositive();
    }

    @Test
    void aLibraryThatIsReallyUsedIsStillMissed() {
        KataResult result = grade(answer(code("import lombok.Getter;", "@Getter Object a;", "")));
        assertThat(result.message()).isEqualTo("package lombok does not exist");
    }

    @Test
    void aSuppressedWarningIsFoundOnAnyNumberOfLines(@TempDir Path pack) {
        Fixtures.write(
                pack.resolve("tests/src/test/java/kata/probe/DesignRules.java"),
                "package kata.probe; import stepwise.kit.*; class DesignRules implements Design {"
                        + " public void declare(Rules rules) { rules.noUncheckedCode().because(\"a\"); } }");
        Kata kata = Fixtures.probe(
                pack,
                "",
                "package kata.probe; class Work {\n@SuppressWarnings({\n\"unchecked\"\n}) <T> T cast(Object a) { return (T) a; } }",
                "OtherTest",
                "");
        Attempt attempt = Fixtures.GRADER.attempt(kata, Answer.of(kata.reference(), List.of()));
        Check failure = onlyFailure(Fixtures.GRADER.grade(attempt, Set.of(Dimension.DESIGN)));
        assertThat(failure.message()).contains("suppressed");
        assertThat(failure.place().line()).isEqualTo(2);
    }

    @Test
    @EnabledForJreRange(minVersion = 25)
    void newerJavaIsGradedWithANoteUnlessTheReleaseIsFixed() {
        Answer answer = answer(
                code("", "", "IO.println(\"in \" + items);\njava.util.List.of(1).getFirst();"),
                withMembers(
                        Fixtures.MODEL_TESTS,
                        "@Test void newer() { Object o = 1; switch (o) { case Integer _ -> {} default -> {} } }"));
        try (Grader open = new Grader(Settings.STANDARD)) {
            Result result = open.grade(
                    List.of(MIN_ELEMENT), new Submission(Map.of(MIN_ELEMENT.id(), answer), List.of()), kata -> {});
            assertThat(result.katas().get(0).failures()).isEmpty();
            assertThat(result.adjustments())
                    .singleElement()
                    .asString()
                    .contains("as Java " + Runtime.version().feature());
        }
        assertThat(grade(answer).message()).contains("newer than Java 17");
    }

    private static String code(String imports, String members, String statements) {
        return withMembers(REFERENCE, members)
                .replaceFirst("import ", imports + " import ")
                .replace(IN_THE_LOOP, IN_THE_LOOP + "\n" + statements);
    }
}
