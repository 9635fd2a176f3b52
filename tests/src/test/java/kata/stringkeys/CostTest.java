package kata.stringkeys;

import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LOGARITHMIC;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Families;

class CostTest {
    @Test
    void findsAWordWithoutScanning() {
        Cost.over(Families.words(), all -> {
                    CaselessDictionary<Integer> words = new CaselessDictionary<>();
                    all.forEach(word -> words.put(word, 0));
                    int found = 0;
                    for (int i = all.size() - 1; i >= 0; i--) {
                        String word = all.get(i).toUpperCase(Locale.ROOT);
                        words.put(word, 1);
                        boolean hit = words.get(word).isPresent()
                                && words.spelling(word).isPresent()
                                && words.remove(word);
                        boolean miss = words.get(word).isEmpty()
                                && words.spelling(word).isEmpty()
                                && !words.remove(word);
                        found += hit && miss && words.size() == i ? 1 : 0;
                    }
                    return found;
                })
                .alsoOn(
                        "Greek words",
                        n -> Families.words().get(0).input().apply(n).stream()
                                .map(CostTest::inGreek)
                                .toList())
                .each("call", n -> 9L * n)
                .usuallyUpTo(512)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because("no method may scan the dictionary, whether the word is there or not");
    }

    @Test
    void comparesLengthsWithoutReadingTheText() {
        Cost.of(n -> List.of("a".repeat(n), "a".repeat(n + 1)), pair -> {
                    Comparator<String> order = LengthOrder.shortestFirst();
                    return order.compare(pair.get(0), pair.get(1)) < 0 && order.compare(pair.get(1), pair.get(0)) > 0;
                })
                .alsoOn("Greek text", n -> List.of("\u03b1".repeat(n), "\u03b1".repeat(2 * n)))
                .each("comparison", n -> 2)
                .returns(true)
                .growsAtMost(CONSTANT)
                .because("a string knows its length, so the text is needed only to break a tie");
    }

    private static String inGreek(String word) {
        StringBuilder greek = new StringBuilder();
        word.chars().forEach(letter -> greek.append((char) (letter - 'a' + '\u03b1')));
        return greek.toString();
    }
}
