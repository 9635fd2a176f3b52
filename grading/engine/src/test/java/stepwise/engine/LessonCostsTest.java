package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.LessonText.Example;
import stepwise.engine.result.Check;

/** The real meter measures every cost that a lesson states, and gives it the same name. */
class LessonCostsTest {
    private static final String GROWTH = "constant|logarithmic|linear|n log n|quadratic|cubic|exponential";
    private static final Pattern CLAIM_OR_MEASURES =
            Pattern.compile("(?s)\\*\\*(" + GROWTH + ")\\*\\*|<!-- measure\n(.*?)-->");
    private static final Pattern MEASURE = Pattern.compile("(each|whole|bytes)(?: up to (\\d+))?: (.+?) => (.+)");
    private static final int CALLS = 256;

    private static final List<LessonText> LESSONS = LessonText.all();
    private static Map<String, Check> checks;

    private record Claim(String name, String growth, String kind, String top, String input, String work) {}

    @BeforeAll
    static void measure(@TempDir Path pack) {
        StringBuilder members = new StringBuilder();
        StringBuilder tests = new StringBuilder();
        for (LessonText lesson : LESSONS) {
            List<Claim> claims = claims(lesson);
            if (claims.isEmpty()) {
                continue;
            }
            members.append("static class ").append(lesson.javaName()).append(" {\n");
            lesson.examples().stream()
                    .filter(Example::compiles)
                    .forEach(example -> members.append(example.types().replaceAll("(?m)^(final )?class ", "static $0"))
                            .append(example.methods()));
            for (int i = 0; i < claims.size(); i++) {
                members.append(preparation("claim" + i, claims.get(i)));
                tests.append(check(lesson.javaName(), "claim" + i, claims.get(i)));
            }
            members.append("}\n");
        }
        String work = "package kata.probe; " + LessonText.IMPORTS + " public class Work {\n" + members + "}";
        checks = CostChecks.grade(Fixtures.probe(pack, "", work, "CostTest", tests.toString()));
    }

    @TestFactory
    Stream<DynamicTest> theMeterNamesTheGrowthThatTheLessonStates() {
        return LESSONS.stream()
                .flatMap(lesson -> claims(lesson).stream())
                .map(claim -> dynamicTest(claim.name(), () -> {
                    Check check = checks.get(claim.name());
                    assertThat(check).as("%s among %s", claim, checks.keySet()).isNotNull();
                    assertThat(check.evidence().curves())
                            .as("%s: %s", claim, check)
                            .singleElement()
                            .satisfies(curve -> assertThat(curve.measured()).isEqualTo(claim.growth()));
                }));
    }

    @Test
    void theMeterIsQuotedInItsOwnWords() {
        for (LessonText lesson : LESSONS) {
            List<String> messages = claims(lesson).stream()
                    .map(claim -> checks.get(claim.name()).message())
                    .toList();
            lesson.fences().stream()
                    .filter(fence -> fence.info().equals("text meter"))
                    .forEach(quote -> assertThat(messages)
                            .as(lesson.id())
                            .anyMatch(message -> message.contains(quote.text().strip())));
        }
    }

    @Test
    void noGrowthIsStatedWithoutAMeasure() {
        for (LessonText lesson : LESSONS) {
            assertThat(CLAIM_OR_MEASURES.matcher(lesson.prose()).replaceAll(""))
                    .as(lesson.id())
                    .doesNotContainPattern("\\b(" + GROWTH + ")\\b");
        }
    }

    /** Each comment has a line for each growth in bold since the comment before. */
    private static List<Claim> claims(LessonText lesson) {
        List<Claim> claims = new ArrayList<>();
        List<String> stated = new ArrayList<>();
        Matcher found = CLAIM_OR_MEASURES.matcher(lesson.prose());
        while (found.find()) {
            if (found.group(1) != null) {
                stated.add(found.group(1));
                continue;
            }
            List<String> lines = found.group(2).lines().toList();
            assertThat(lines).as("%s states %s", lesson.id(), stated).hasSameSizeAs(stated);
            for (String line : lines) {
                Matcher parts = MEASURE.matcher(line);
                assertThat(parts.matches()).as(line).isTrue();
                claims.add(new Claim(
                        lesson.id() + " " + (claims.size() + 1),
                        stated.remove(0),
                        parts.group(1),
                        parts.group(2) == null ? "usuallyUpTo(8192)" : "upTo(" + parts.group(2) + ")",
                        parts.group(3),
                        parts.group(4)));
            }
        }
        assertThat(stated).as("unmeasured in " + lesson.id()).isEmpty();
        return claims;
    }

    /** A method that makes the input, and returns the work on it. Single calls get an x from all over 0 to n. */
    private static String preparation(String method, Claim claim) {
        String work = claim.kind().equals("each")
                ? "for (int call = 0; call < %d; call++) { int x = (int) (call * 0.6180339887 %% 1 * n); %s }"
                        .formatted(CALLS, claim.work())
                : claim.work();
        return """
                static Runnable %s(int n, List<Integer> numbers, List<Integer> shuffled) {
                    List<String> words = numbers.stream().map(k -> "w" + (1_000_000 + k)).toList();
                    var in = %s;
                    return () -> { %s };
                }
                """.formatted(method, claim.input(), work);
    }

    private static String check(String type, String method, Claim claim) {
        String bound = switch (claim.kind()) {
            case "each" -> "growsStrictlyAtMost(Growth.CONSTANT)";
            case "whole" -> "growsStrictlyAtMost(Growth.LINEAR)";
            default -> "allocationGrowsAtMost(Growth.CONSTANT)";
        };
        return """
                @Test @DisplayName("%s") void %s_%s() {
                    Cost.of(n -> Work.%2$s.%3$s(n, new ArrayList<>(Cases.ascendingInts(n)), Cases.distinctInts(n)),
                            work -> { work.run(); return true; })%s.%s.returns(true).%s.because("x");
                }
                """.formatted(
                        claim.name(),
                        type,
                        method,
                        claim.kind().equals("each") ? ".each(\"call\", n -> " + CALLS + ")" : "",
                        claim.top(),
                        bound);
    }
}
