package kata.placeholderformat;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Texts;

class CostTest {
    @Test
    void parsesInLinearTime() {
        Cost.<CharSequence, Integer>of(
                        n -> "a{{".repeat(n) + "{}b".repeat(n),
                        text -> PlaceholderTemplate.parse(text).placeholders())
                .alsoOn("nothing but placeholders", n -> "{}".repeat(n))
                .alsoOn("a long plain text before them", n -> "word ".repeat(n) + "{}".repeat(n))
                .alsoOn("escaped closing braces", n -> "a}}".repeat(n) + "{}".repeat(n))
                .alsoOn("a StringBuilder", n -> new StringBuilder("{{{}}} ".repeat(n)))
                .usuallyUpTo(4_096)
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("an index moves on for free, while cutting off the front with"
                        + " substring, or growing a piece with +=, copies");
    }

    @Test
    void fillsInLinearTime() {
        Cost.of(
                        n -> PlaceholderTemplate.parse("{}, ".repeat(n)),
                        template -> template.format(Collections.nCopies(template.placeholders(), "word")
                                .toArray()))
                .usuallyUpTo(4_096)
                .satisfies((n, text) -> assertTrue("word, ".repeat(n).equals(text), "every placeholder is filled in"))
                .growsAtMost(LINEAR)
                .because("one StringBuilder takes every piece once; +=, insert and replace"
                        + " copy the text again for each argument");

        Cost.of(
                        n -> PlaceholderTemplate.parse("{}, ".repeat(n)),
                        template -> template.formatAll(
                                new LinkedList<Object>(Collections.nCopies(template.placeholders(), "word"))))
                .usuallyUpTo(4_096)
                .satisfies((n, text) -> assertTrue("word, ".repeat(n).equals(text), "every placeholder is filled in"))
                .growsAtMost(LINEAR)
                .because("format and formatAll can share one loop, which takes each argument from an iterator");
    }

    @Test
    void fillsInLongTextsInLinearTime() {
        Cost.of(
                        n -> List.of("{}", "${}\\".repeat(n)),
                        texts -> PlaceholderTemplate.parse(texts.get(0))
                                .format(texts.get(1))
                                .length())
                .alsoOn("a template that is full of escapes", n -> List.of("{{a}}b".repeat(n) + "{}", ""))
                .usuallyUpTo(2_048)
                .returnsFor(n -> 4 * n)
                .growsAtMost(LINEAR)
                .because("the text of a piece or of an argument can be appended as a whole");
    }

    @Test
    void countsPlaceholdersWithoutParsingAgain() {
        Cost.of(n -> PlaceholderTemplate.parse("{} ".repeat(n)), template -> template.placeholders())
                .alsoOn("nothing but placeholders", n -> PlaceholderTemplate.parse("{}".repeat(n)))
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(CONSTANT)
                .because("parse has seen every placeholder already, and should keep what it found");
    }

    @Test
    void printsEachArgumentOnce() {
        Gen<List<String>> lists = Texts.mostlyOf("a", "{}").lists(1, 40);
        Search.forAll(200, trial -> {
            List<String> texts = trial.draw("arguments that print as", lists);
            List<Calls> counts = texts.stream()
                    .map(text -> trial.counter("calls of toString on one argument"))
                    .toList();
            List<Object> arguments = new ArrayList<>();
            boolean asText = trial.draw("they are CharSequences", Gen.booleans());
            for (String text : texts) {
                Calls calls = counts.get(arguments.size());
                arguments.add(asText ? new CountedText(text, calls) : new Counted(text, calls));
            }
            String gap = trial.pick(2) == 0 ? "" : "-";
            PlaceholderTemplate template =
                    PlaceholderTemplate.parse(trial.given("template", ("{}" + gap).repeat(texts.size())));
            boolean all = trial.pick(2) == 1;
            trial.call(all ? "formatAll(...)" : "format(...)").runs(() -> {
                if (all) {
                    template.formatAll(arguments);
                } else {
                    template.format(arguments.toArray());
                }
            });
            counts.forEach(calls ->
                    calls.areExactly(1).because("printing an object can be the costly part, so it is done once"));
        });
    }

    private record Counted(String text, Calls calls) {
        @Override
        public String toString() {
            calls.add();
            return text;
        }
    }

    private record CountedText(String text, Calls calls) implements CharSequence {
        @Override
        public int length() {
            return text.length();
        }

        @Override
        public char charAt(int index) {
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int from, int to) {
            return text.substring(from, to);
        }

        @Override
        public String toString() {
            calls.add();
            return text;
        }
    }
}
