package kata.symmetricequals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Growth.LINEAR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import kata.symmetricequals.ExactNumber.Decimal;
import kata.symmetricequals.ExactNumber.Fraction;
import kata.symmetricequals.ExactNumber.Whole;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;

class CostTest {
    private static final int RUN = 200;

    @Test
    void spreadsTheHashCodesOfSmallFractions() {
        List<ExactNumber> fractions = new ArrayList<>();
        for (int above = 1; above <= 50; above++) {
            for (int below = 1; below <= 50; below++) {
                if (shareNoFactor(above, below)) {
                    fractions.add(new Fraction(above, below));
                }
            }
        }
        assertSpread(fractions, "a sum or an XOR of the two parts is the same for many pairs; weigh them differently");
    }

    @Test
    void spreadsTheHashCodesOfCloseNumbers() {
        for (long start : new long[] {1L << 62, 1_000_000_000_000_000_000L, Long.MAX_VALUE - RUN, Long.MIN_VALUE}) {
            assertSpread(
                    run(start, RUN, Whole::new),
                    "large whole numbers that are close together differ only in their last bits");
        }
        for (int places : new int[] {18, 12}) {
            assertSpread(
                    run(-RUN / 2, RUN, digits -> new Decimal(digits, places)),
                    "tiny decimals differ only in their last digits");
        }
    }

    @Test
    void fillsAHashSetInLinearTime() {
        Cost.of(n -> run(1, n, i -> new Fraction(1, i)), numbers -> new HashSet<>(numbers).size())
                .alsoOn("tiny decimals", n -> run(1, n, i -> new Decimal(i, 18)))
                .alsoOn("large whole numbers", n -> run(1L << 62, n, Whole::new))
                .usuallyUpTo(1_024)
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("numbers with one hash code share a bucket, and each newcomer is compared with them all");
    }

    private static List<ExactNumber> run(long start, int count, LongFunction<ExactNumber> number) {
        return LongStream.range(start, start + count).mapToObj(number).toList();
    }

    private static boolean shareNoFactor(int a, int b) {
        return b == 0 ? a == 1 : shareNoFactor(b, a % b);
    }

    private static void assertSpread(List<? extends ExactNumber> different, String why) {
        Map<Integer, List<ExactNumber>> byHash = different.stream().collect(Collectors.groupingBy(Object::hashCode));
        List<ExactNumber> crowd = Collections.max(byHash.values(), Comparator.comparingInt(List::size));
        Calls sharing = Calls.of("numbers with the hash code of " + HiddenSpelling.of(crowd.get(0)));
        crowd.forEach(number -> sharing.add());
        sharing.areAtMost(12).because(why);
        assertEquals(different.size(), new HashSet<>(different).size(), "the size of a HashSet of different numbers");
    }
}
