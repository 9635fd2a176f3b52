package kata.wildcardfind;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Growth.CONSTANT;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Cost;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class DesignTest {
    private static final Widened TEST = Widened.method(WildcardPattern.class, "test");

    @Test
    @Why("a pattern keeps nothing from one test to the next")
    void givesTheSameAnswersWhenReused() {
        WildcardPattern shared = WildcardPattern.of(given("pattern", "a*b"));
        List<String> texts = given("texts", List.of("axxb", "b", "axx", "b", "ab", "", "axxb"));
        assertEquals(
                List.of("axxb", "ab", "axxb"), texts.stream().filter(shared).toList(), "the texts that fit");
    }

    @Test
    void keepsNothingOfATest() {
        Cost.of(n -> n, n -> {
                    WildcardPattern shared = WildcardPattern.of("a*b");
                    shared.test("a".repeat(n));
                    IntStream.range(0, n).forEach(i -> shared.test("a" + i));
                    return shared;
                })
                .usuallyUpTo(512)
                .satisfies((n, shared) -> assertTrue(shared.test("ab"), "test(\"ab\") afterwards"))
                .heldMemoryGrowsAtMost(CONSTANT)
                .because("a pattern that is shared must keep nothing from one test to the next");
    }

    @Test
    @Why("a pattern is shared, so one test may run while another is reading its text")
    void canBeUsedWhileItReadsAText() {
        WildcardPattern shared = WildcardPattern.of(given("pattern", "a*b?"));
        for (String text : List.of("axxbc", "axxcc", "xab", "abb")) {
            for (String other : List.of("abz", "zzzzzz", "aaa")) {
                given("text", text);
                given("which is tested whenever that text is read", other);
                CharSequence read =
                        HiddenWildcards.takesAnyText("test") ? new Interrupted(text, () -> shared.test(other)) : text;
                assertEquals(HiddenWildcards.fits("a*b?", text), TEST.<Boolean>callOn(shared, read), "test(text)");
            }
        }
    }

    @Test
    void offersNoWayToChangeAPattern() {
        AddedApi.ofImmutable(
                        WildcardPattern.class,
                        () -> WildcardPattern.of("a*b?"),
                        pattern -> Stream.of("abc", "axbc", "ab", "bbc", "acc", "abcd", "")
                                .filter(pattern)
                                .toList())
                .because("a shared constant must mean the same to everyone who uses it");
    }

    /** A text that lets something else happen whenever it is read, as another thread might. */
    private record Interrupted(String text, Runnable meanwhile) implements CharSequence {
        @Override
        public int length() {
            return toString().length();
        }

        @Override
        public char charAt(int index) {
            return toString().charAt(index);
        }

        @Override
        public CharSequence subSequence(int from, int to) {
            return toString().substring(from, to);
        }

        @Override
        public String toString() {
            meanwhile.run();
            return text;
        }
    }
}
