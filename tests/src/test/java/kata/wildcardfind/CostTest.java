package kata.wildcardfind;

import static stepwise.kit.Growth.LINEAR;
import static stepwise.kit.Growth.QUADRATIC;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Tracked;
import stepwise.kit.Widened;

class CostTest {
    private static final Widened TEST = Widened.method(WildcardPattern.class, "test");
    private static final Widened FIND_FIRST = Widened.method(WildcardPattern.class, "findFirst");

    private record Task(WildcardPattern pattern, String text) {
        Task(String pattern, String text) {
            this(WildcardPattern.of(pattern), text);
        }

        boolean run() {
            return pattern.test(text);
        }
    }

    @Test
    void doesNotExplodeOnManyStars() {
        Cost.of(n -> new Task("*a".repeat(n / 4) + "*b*", "a".repeat(n)), Task::run)
                .alsoOn("stars that follow each other", n -> new Task("*".repeat(n / 4) + "b*", "a".repeat(n)))
                .alsoOn("stars between question marks", n -> new Task("*?".repeat(n / 4) + "ab*", "b" + "a".repeat(n)))
                .usuallyUpTo(256)
                .returns(false)
                .growsAtMost(QUADRATIC)
                .because("trying every length for every star, as .* does, meets the same dead ends again and again");
    }

    @Test
    void readsALongTextInLinearTime() {
        Cost.of(n -> new Task("*aab*", "a".repeat(n) + "b"), Task::run)
                .alsoOn(
                        "a text of emoji",
                        n -> new Task("*?b*", Character.toString(0x1F600).repeat(n) + "b"))
                .alsoOn("a text in another case", n -> new Task("*\u03c3b*", "\u03a3".repeat(n) + "B"))
                .upTo(131_072)
                .returns(true)
                .growsAtMost(LINEAR)
                .because("for one pattern, each character of the text needs only a fixed amount of work, in a loop");
    }

    @Test
    void missesALongTextInLinearTime() {
        Cost.of(n -> new Task("*a*a*b?*", "bb" + "a".repeat(n) + "b"), Task::run)
                .alsoOn("a pattern with one star", n -> new Task("a*ab?", "a".repeat(n)))
                .usuallyUpTo(8_192)
                .returns(false)
                .growsAtMost(LINEAR)
                .because("once a later star has been reached, no earlier one has to try another length");
    }

    /** Code that takes only strings breaks a design rule, and is judged on strings here. */
    @Test
    void readsAnyKindOfTextInLinearTime() {
        boolean anyText = HiddenWildcards.takesAnyText("test");
        Cost.<CharSequence, Boolean>of(
                        n -> anyText ? new StringBuilder("a".repeat(n) + "b") : "a".repeat(n) + "b",
                        text -> TEST.<Boolean>callOn(WildcardPattern.of("*a?b"), text))
                .usuallyUpTo(8_192)
                .returns(true)
                .growsAtMost(LINEAR)
                .because("a StringBuilder can be read like a string, but each of its toString calls copies all of it");
    }

    @Test
    void stopsAtTheFirstTextThatFits() {
        Gen<List<String>> lists = Gen.of("help", "hello", "shell", "HELL").lists(1, 40);
        Search.forAll(40, trial -> {
            String pattern = trial.draw("pattern", Gen.of("hell*", "*", "hell", "*ell"));
            List<String> all = trial.draw("texts", lists);
            Tracked<String> texts = Tracked.of(all);
            Iterable<String> source = trial.pick(2) == 0 ? texts.asList() : texts.once();
            trial.call("findFirst(texts)").runs(() -> FIND_FIRST.callOn(WildcardPattern.of(pattern), source));
            int misses = (int) all.stream()
                    .takeWhile(text -> !HiddenWildcards.fits(pattern, text))
                    .count();
            texts.reads().areAtMost(misses + 1).because("no later text can be the first");
        });
    }
}
