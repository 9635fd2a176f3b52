package kata.orderedunique;

import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Families;

class CostTest {

    @Test
    void dropsRepeatedCodePointsInLinearTime() {
        Cost.of(
                        CostTest::differentCodePoints,
                        text -> FirstSeen.distinctCodePoints(text).codePoints().count())
                .alsoOn(
                        "characters of one char each",
                        n -> new String(
                                IntStream.range(0, n)
                                        .map(i -> 0xD7FF - i % 0xD000)
                                        .toArray(),
                                0,
                                n))
                .alsoOn("every character twice", n -> differentCodePoints(n / 2).repeat(2))
                .returnsSameAs(text -> text.codePoints().distinct().count())
                .growsStrictlyAtMost(LINEAR)
                .because(
                        "Unicode has room for a million characters, so indexOf or += on the result is no small matter");
    }

    @Test
    void dropsRepeatedItemsInLinearTime() {
        Cost.over(Families.numbers(), items -> FirstSeen.distinct(items).size())
                .alsoOn("a linked list", n -> new LinkedList<>(distinctInts(n)))
                .alsoOn(
                        "every number twice",
                        n -> IntStream.range(0, n)
                                .mapToObj(i -> i % (n / 2 + 1))
                                .toList())
                .alsoOn(
                        "numbers with null between them",
                        n -> IntStream.range(0, n)
                                .mapToObj(i -> i < n / 2 || i % 2 == 0 ? Integer.valueOf(i) : null)
                                .toList())
                .usuallyUpTo(8_192)
                .returnsSameAs(items -> new HashSet<>(items).size())
                .growsStrictlyAtMost(LINEAR)
                .because("one hash lookup tells whether an item is new; a scan, a tree or a sort takes longer");
    }

    @Test
    void answersContainsInConstantTime() {
        Cost.of(n -> FirstSeen.distinct(distinctInts(n)), seen -> {
                    int size = seen.size();
                    int found = 0;
                    for (int i = 0; i < 200; i++) {
                        found += (seen.contains(i * size / 200) ? 1 : 0) + (seen.contains(-1 - i) ? 1 : 0);
                    }
                    return found;
                })
                .each("lookup", n -> 400)
                .usuallyUpTo(8_192)
                .returns(200)
                .growsStrictlyAtMost(CONSTANT)
                .because("callers who are given a Set expect to ask it cheaply");
    }

    @Test
    void answersContainsInConstantTimeBesideNull() {
        Cost.of(CostTest::numbersAndNull, seen -> {
                    int found = 0;
                    for (int i = 0; i < 200; i++) {
                        found += (seen.contains(null) ? 1 : 0) + (seen.contains(-1 - i) ? 1 : 0);
                    }
                    return found;
                })
                .each("lookup", n -> 400)
                .usuallyUpTo(2_048)
                .returns(200)
                .growsAtMost(CONSTANT)
                .because("null is an item like any other, so contains takes constant time with it too");
    }

    private static Set<Integer> numbersAndNull(int n) {
        List<Integer> items = new LinkedList<>(distinctInts(n));
        items.add(n / 2, null);
        return FirstSeen.distinct(items);
    }

    private static String differentCodePoints(int n) {
        return new String(IntStream.range(0x20000, 0x20000 + n).toArray(), 0, n);
    }
}
