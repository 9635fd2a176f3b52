package stepwise.authoring.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static stepwise.authoring.verify.Flaw.Condition.MUTANTS;
import static stepwise.authoring.verify.Flaw.Condition.REFERENCE;
import static stepwise.authoring.verify.Flaw.Condition.RIGHT_ANSWERS;
import static stepwise.authoring.verify.Flaw.Condition.STUB;
import static stepwise.authoring.verify.Flaw.Condition.TEXTS;
import static stepwise.authoring.verify.Flaw.Condition.WRONG_ANSWERS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stepwise.engine.Checkout;
import stepwise.engine.Fixtures;
import stepwise.engine.catalog.Catalog;

/** A copy of min-element, with the fewest sample answers that it needs, broken in one way at a time. */
class VerifierTest {
    private static final String EXERCISE = "exercises/src/main/java/kata/minelement/";
    private static final String EXAMPLES = "exercises/src/test/java/kata/minelement/MinElementTest.java";
    private static final String SOLUTION = "solutions/src/main/java/kata/minelement/";
    private static final String MODEL_TESTS = "solutions/src/test/java/kata/minelement/MinElementTest.java";
    private static final String HIDDEN = "tests/src/test/java/kata/minelement/";
    private static final String ANSWERS = "tests/src/test/resources/kata/minelement/answers.toml";
    private static final String THROW = "throw new UnsupportedOperationException\\(\"not written yet\"\\);";

    @TempDir
    Path pack;

    @BeforeEach
    void copyTheKata() throws IOException {
        for (String file : List.of(
                EXERCISE + "kata.toml",
                EXERCISE + "README.md",
                EXERCISE + "MinElement.java",
                EXAMPLES,
                SOLUTION + "MinElement.java",
                SOLUTION + "NOTES.md",
                MODEL_TESTS,
                HIDDEN + "HiddenTest.java",
                HIDDEN + "CostTest.java",
                HIDDEN + "DesignRules.java")) {
            Fixtures.write(pack.resolve(file), Files.readString(Path.of("../..", file)));
        }
        Fixtures.write(pack.resolve(ANSWERS), """
                right = [{ name = "flipped", edits = [{ old = "(item, best.value()) < 0", new = "(best.value(), item) > 0" }] }]
                wrong = [
                  { name = "last", fails = "correctness", check = "keeps the first of equals", edits = [{ old = "< 0", new = "<= 0" }] },
                  { name = "twice", fails = "complexity", check = "reads the input once", edits = [{ old = "if (!rest", new = "if (!items.iterator()" }] },
                  { name = "open", fails = "design", check = "MinElement has no instances", edits = [{ old = "private Min", new = "public Min" }] },
                ]
                """);
    }

    @Test
    void theUnbrokenKataIsFit() {
        assertThat(verify()).isEmpty();
    }

    @Test
    void whatATimeOutMayHaveDecidedIsNotRemembered() {
        AtomicInteger timeOuts = new AtomicInteger(3);
        Proofs proofs = new Proofs(Fixtures.MIN_ELEMENT, 17, timeOuts::get);
        List<Object> before = List.of("fails", UUID.randomUUID());
        List<Object> during = List.of("fails", UUID.randomUUID());
        List<Object> after = List.of("is correct", UUID.randomUUID());

        proofs.examine(before, flaw -> {}, flaws -> {});
        proofs.examine(during, flaw -> {}, flaws -> timeOuts.incrementAndGet());
        proofs.add(after);

        assertThat(Stream.of(before, during, after).filter(proofs::has)).containsExactly(before);
    }

    @Test
    void whatWasShownBeforeIsShownAgainWhenTheHiddenTestsChange() throws IOException {
        assertThat(verify()).isEmpty();
        Path hidden = pack.resolve(HIDDEN + "HiddenTest.java");
        Files.writeString(hidden, Files.readString(hidden).replace("keepsTheFirstOfEquals", "keepsTheFirst"));
        assertThat(verify()).anyMatch(flaw -> flaw.message().contains("`last` has to fail"));
    }

    static Stream<Arguments> breakages() {
        return Stream.of(
                arguments(STUB, EXERCISE + "MinElement.java", THROW, "return Optional.empty();", "has to score 0"),
                arguments(STUB, EXERCISE + "MinElement.java", THROW, "oops", "has to compile"),
                arguments(
                        STUB,
                        EXAMPLES,
                        "class MinElementTest \\{",
                        "$0 @Test void idle() {}",
                        "has to fail on the stub"),
                arguments(STUB, EXAMPLES, "Found<>\\(1, 1\\)", "Found<>(2, 1)", "has to pass on the reference"),
                arguments(REFERENCE, MODEL_TESTS, ", \"yam\"", "", "has to score 100"),
                arguments(REFERENCE, EXAMPLES, "(?s).+", Fixtures.MODEL_TESTS, "example tests alone"),
                arguments(
                        MUTANTS,
                        SOLUTION + "MinElement.java",
                        "public record",
                        "static int spare(int x) { return x; } $0",
                        "No hidden test kills"),
                arguments(
                        MUTANTS,
                        ANSWERS,
                        "right =",
                        "equivalent = [{ code = '< 0', change = 'boundary', reason = 'none' }]\n$0",
                        "No surviving mutant matches"),
                arguments(RIGHT_ANSWERS, ANSWERS, "> 0", ">= 0", "`flipped` has to pass"),
                arguments(RIGHT_ANSWERS, ANSWERS, "right =.*", "", "no other right answer"),
                arguments(
                        WRONG_ANSWERS,
                        ANSWERS,
                        "keeps the first of equals",
                        "follows the comparator",
                        "`last` has to fail"),
                arguments(WRONG_ANSWERS, ANSWERS, ".*\"twice\".*", "", "that fails complexity"),
                arguments(TEXTS, EXERCISE + "README.md", "(?s).+", "", "no task"),
                arguments(TEXTS, EXERCISE + "kata.toml", "  \"Walk through.*", "", "three hints"),
                arguments(TEXTS, SOLUTION + "NOTES.md", "(?s).+", "", "no notes"));
    }

    @ParameterizedTest(name = "{0}: {4}")
    @MethodSource("breakages")
    void failsForTheConditionThatIsBroken(
            Flaw.Condition condition, String file, String regex, String replacement, String message)
            throws IOException {
        Files.writeString(
                pack.resolve(file), Files.readString(pack.resolve(file)).replaceAll(regex, replacement));
        List<Flaw> flaws = verify();
        assertThat(flaws).extracting(Flaw::condition).containsOnly(condition);
        assertThat(flaws).anyMatch(flaw -> flaw.message().contains(message));
    }

    static Stream<Arguments> badlyPlanted() {
        return Stream.of(
                arguments(ANSWERS, "(?m)^breaks = .with no elements.*", "", ""),
                arguments(ANSWERS, "(?m)^breaks = .(with no elements|null may).*", "", "but 2 have `breaks`"),
                arguments(ANSWERS, "(?m)^breaks = .*", "breaks = 'the same'", "each bug another one"),
                arguments(
                        ANSWERS,
                        "new = \"<= 0\" }",
                        "$0, { old = 'public record', new = 'private record' }",
                        "lacks the class Found"),
                arguments(MODEL_TESTS, "a - b", "a.compareTo(b)", "have to catch the planted bug `minus-one`"),
                arguments(EXAMPLES, "(?s).+", Fixtures.MODEL_TESTS, "catch every planted bug"));
    }

    /** An empty message stands for a kata that is fit. */
    @ParameterizedTest(name = "flaw: {3}")
    @MethodSource("badlyPlanted")
    void checksThePlantedBugs(String file, String regex, String replacement, String message) throws IOException {
        Files.writeString(pack.resolve(ANSWERS), """
                [[wrong]]
                name = "last"
                fails = "correctness"
                check = "keeps the first of equals"
                breaks = "the first of equals is returned"
                edits = [{ old = "< 0", new = "<= 0" }]
                [[wrong]]
                name = "minus-one"
                fails = "correctness"
                check = "reads only the sign of a comparison"
                breaks = "any negative number means smaller"
                edits = [{ old = "< 0", new = "== -1" }]
                [[wrong]]
                name = "null"
                fails = "correctness"
                check = "lets null be the smallest"
                breaks = "null may be the smallest"
                edits = [{ old = "if (order.", new = "if (best.value() == null || order." }]
                [[wrong]]
                name = "nothing"
                fails = "correctness"
                check = "finds nothing in nothing"
                breaks = "with no elements, the result is empty"
                edits = [{ old = "return Optional.empty();", new = "" }]
                """);
        Files.writeString(
                pack.resolve(file), Files.readString(pack.resolve(file)).replaceAll(regex, replacement));
        List<String> flaws = verify().stream()
                .filter(flaw -> flaw.condition() == Flaw.Condition.PLANTED_BUGS)
                .map(Flaw::message)
                .toList();
        assertThat(flaws).hasSize(message.isEmpty() ? 0 : 1).allMatch(flaw -> flaw.contains(message));
    }

    private List<Flaw> verify() {
        return Verifier.verify(
                Fixtures.GRADER, Checkout.CATALOG.plus(Catalog.ofPack(pack)).get("min-element"));
    }
}
