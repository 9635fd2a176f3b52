package kata.wildcardfind;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Match;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Widened TEST = Widened.method(WildcardPattern.class, "test");
    private static final Widened FIND_FIRST = Widened.method(WildcardPattern.class, "findFirst");
    private static final boolean TESTS_ANY_TEXT = HiddenWildcards.takesAnyText("test");
    private static final boolean FINDS_ANY_TEXT = HiddenWildcards.takesAnyText("findFirst");

    @Test
    @Why("the pattern has to account for the text from its first character to its last")
    void matchesOnlyWholeTexts() {
        assertFits("hell*", "Hello", "hell");
        assertMisses("hell*", "shell", "hel");
        assertMisses("hell", "hello");
        assertFits("?at*.txt", "cat.old.txt");
        assertMisses("?at", "at", "flat");
    }

    @Test
    @Why("the first place where the rest begins to fit may be a false start, and then the star has to take more")
    void letsAStarRunPastAFalseStart() {
        assertFits("*ab", "aab", "abab");
        assertFits("a*b?d*e", "abxbbcdee");
        assertMisses("ab*ba", "aba");
    }

    @Test
    @Why("only * and ? are special in a pattern; every other character stands for itself")
    void takesOtherSymbolsLiterally() {
        assertMisses("a.txt", "axtxt");
        assertFits("c++ [1]*(\\E$", "c++ [1] and (\\E$");
        assertMisses("a\\*", "a*");
    }

    @Test
    @Why("in a text, * and ? stand for themselves")
    void takesWildcardsInTheTextLiterally() {
        assertFits("*a", "*ba");
        assertMisses("ab", "a*", "a?");
    }

    @Test
    @Why("an emoji is two chars but one code point, and a line break is a character like any other")
    void letsWildcardsTakeAnyCodePoint() {
        String grin = Character.toString(0x1F600);
        assertFits("a?b", "a" + grin + "b", "a\nb");
        assertMisses("??", grin);
        assertFits(grin + "*b", grin + "\n\nb");
    }

    @Test
    @Why("two code points match if they are the same in upper and then in lower case")
    void ignoresCaseInEveryAlphabet() {
        assertFits("HeLL?", "hEllo");
        assertFits("\u00c9t\u00e9", "\u00e9T\u00c9");
        assertFits("\u03a3*", "\u03c3", "\u03c2");
    }

    @Test
    @Why("fold each code point by itself, up and then down; String.toUpperCase turns the German sharp s into SS")
    void foldsOneCodePointAtATime() {
        String sharpS = "\u00df";
        assertFits("?", sharpS);
        assertMisses("ss", sharpS);
        assertFits(sharpS, "\u1e9e");
        assertFits(Character.toString(0x10400), Character.toString(0x10428));
    }

    @Test
    @Exotic
    @Why("case is ignored by Character's rules, whatever the computer's language")
    void ignoresCaseInEveryLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(given("locale", Locale.forLanguageTag("tr")));
        try {
            assertFits("Iii*", "iI\u0130", "\u0131\u0131\u0131");
            assertMisses("i?", "\u0130");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    @Why("* stands for any run of code points, ? for one, and all else for itself in any case, in every test anew")
    void matchesAnyPatternAgainstAnyText() {
        Search.forAll(700, trial -> {
            String pattern = trial.draw("pattern", HiddenWildcards.PATTERNS);
            WildcardPattern shared = trial.call("of(pattern)").quietly().gives(() -> WildcardPattern.of(pattern));
            StringBuilder draft = new StringBuilder();
            boolean drafted = TESTS_ANY_TEXT && trial.pick(4) == 3;
            for (int tests = 1 + trial.pick(3); tests > 0; tests--) {
                String content = HiddenWildcards.textFor(trial, pattern);
                CharSequence text = drafted
                        ? draft.replace(0, draft.length(), content)
                        : TESTS_ANY_TEXT ? trial.draw(Texts.charSequences(content)) : content;
                trial.call("test", text)
                        .returns(HiddenWildcards.fits(pattern, content), () -> TEST.callOn(shared, text));
                trial.check(content.contentEquals(text), "expected the text to stay as it was, but it is {}", text);
            }
        });
    }

    @Test
    @Why("each ? takes exactly one character and each * any number, whatever stands next to them")
    void matchesEveryShortPattern() {
        List<String> patterns = new ArrayList<>(List.of(""));
        for (int i = 0; patterns.get(i).length() < 4; i++) {
            for (char symbol : "a*?".toCharArray()) {
                patterns.add(patterns.get(i) + symbol);
            }
        }
        for (String pattern : patterns) {
            for (String text : List.of("", "a", "b", "aa", "ab", "ba", "aaa", "bab", "abba")) {
                assertEach(HiddenWildcards.fits(pattern, text), pattern, text);
            }
        }
    }

    @Test
    @Why("findFirst returns the first text that fits, the very object, or an empty Optional")
    void findsTheFirstTextThatFits() {
        Search.forAll(trial -> {
            String pattern = trial.draw("pattern", HiddenWildcards.PATTERNS);
            Gen<CharSequence> texts = Gen.from(inner -> {
                String content = HiddenWildcards.textFor(inner, pattern);
                return FINDS_ANY_TEXT ? inner.draw(Texts.charSequences(content)) : content;
            });
            Input<Iterable<CharSequence>, CharSequence> input = trial.draw(Inputs.iterables(texts.lists(0, 5)));
            Optional<CharSequence> first = input.elements().stream()
                    .filter(text -> HiddenWildcards.fits(pattern, text))
                    .findFirst();
            WildcardPattern shared = trial.call("of(pattern)").quietly().gives(() -> WildcardPattern.of(pattern));
            for (int round = 0; round < 2; round++) {
                trial.call("findFirst", input)
                        .by(Match.IDENTICAL)
                        .returns(first, () -> FIND_FIRST.callOn(shared, input.get()));
            }
            input.assertUnchanged();
        });
    }

    @Test
    @Exotic
    @Why("a pattern may be long, and every one of its characters counts")
    void matchesLongPatterns() {
        for (int length : new int[] {31, 32, 63, 64, 65, 130}) {
            String start = "ab?".repeat(length).substring(0, length - 1);
            String text = start.replace('?', 'c');
            assertFits(start + "*z", text + "z", text + "zyz");
            assertMisses(start + "*z", text, text + "zy", "b" + text.substring(1) + "z");
            assertFits(start + "z", text + "z");
            assertMisses(start + "z", text + "y");
        }
    }

    @Test
    @Exotic
    @Why("two code points match if Character.toLowerCase(Character.toUpperCase(c)) is the same for both, and only then")
    void foldsEveryKindOfLetter() {
        for (List<String> kin : HiddenWildcards.KIN) {
            for (String pattern : kin) {
                for (String text : kin) {
                    assertEach(HiddenWildcards.fits(pattern, text), pattern, text);
                    assertEach(HiddenWildcards.fits("*" + pattern + "?", text + "x"), "*" + pattern + "?", text + "x");
                }
            }
        }
    }

    private static void assertFits(String pattern, String... texts) {
        assertEach(true, pattern, texts);
    }

    private static void assertMisses(String pattern, String... texts) {
        assertEach(false, pattern, texts);
    }

    private static void assertEach(boolean fits, String pattern, String... texts) {
        WildcardPattern shared = WildcardPattern.of(given("pattern", pattern));
        for (String text : texts) {
            assertEquals(fits, shared.test(given("text", text)), "test(text)");
        }
    }
}
