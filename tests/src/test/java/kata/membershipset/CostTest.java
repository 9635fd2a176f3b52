package kata.membershipset;

import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Growth.LINEARITHMIC;
import static stepwise.kit.Growth.LOGARITHMIC;

import java.util.List;
import java.util.stream.IntStream;
import kata.membershipset.IntMembers.Frozen;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Families;

class CostTest {
    private static final int ROUNDS = 16;

    @Test
    void addsFindsAndFreezesWithoutQuadraticWork() {
        Cost.over(Families.distinctNumbers(), CostTest::askAddAndFreeze)
                .alsoOn(
                        "a new smallest and a new largest in turn",
                        n -> IntStream.range(0, n)
                                .mapToObj(i -> i % 2 == 0 ? 7 * i : -7 * i)
                                .toList())
                .alsoOn(
                        "numbers far apart, in falling order",
                        n -> IntStream.range(0, n).mapToObj(i -> -1_024 * i).toList())
                .returnsFor(n -> n)
                .growsAtMost(LINEARITHMIC)
                .because(
                        "a list scans for each lookup and a sorted array shifts for each add; a hash set does neither");
    }

    @Test
    void countsARangeInLogarithmicTime() {
        Cost.of(CostTest::evens, frozen -> frozen.countBetween(1, 2 * frozen.size() - 3))
                .usuallyUpTo(8_192)
                .returnsFor(n -> n - 2)
                .growsAtMost(LOGARITHMIC)
                .because("sort once, in freeze; then a count is the distance between two binary searches");
    }

    @Test
    void searchesASnapshotInLogarithmicTime() {
        Cost.of(CostTest::evens, frozen -> List.of(frozen.contains(frozen.size()), frozen.contains(frozen.size() + 1)))
                .usuallyUpTo(8_192)
                .returns(List.of(true, false))
                .growsAtMost(LOGARITHMIC)
                .because("in sorted data, each comparison rules out half of what is left");
    }

    @Test
    void answersEveryKindOfQueryInLogarithmicTime() {
        Cost.of(CostTest::evens, CostTest::queryAllOver)
                .alsoOn("members with one far above the rest", n -> evensAnd(n, Integer.MAX_VALUE))
                .alsoOn("members with one far below the rest", n -> evensAnd(n, Integer.MIN_VALUE))
                .each("round of queries", n -> ROUNDS)
                .usuallyUpTo(8_192)
                .returns(ROUNDS)
                .growsAtMost(LOGARITHMIC)
                .because("the bound holds for any members, and for ranges that are narrow, wide or empty");
    }

    /** Each value is the smallest or the largest so far, by turns, so that a sorted array of either order shifts. */
    private static Frozen evens(int n) {
        IntMembers members = new IntMembers();
        distinctInts(n).forEach(i -> members.add(2 * i));
        return members.freeze();
    }

    private static int askAddAndFreeze(List<Integer> values) {
        IntMembers members = new IntMembers();
        for (int value : values) {
            if (!members.contains(value)) {
                members.add(value);
            }
            members.add(value);
        }
        return members.freeze().size();
    }

    /** Counts the rounds in which every answer is right. */
    private static int queryAllOver(Frozen frozen) {
        int right = 0;
        for (int round = 0; round < ROUNDS; round++) {
            int rank = round * (frozen.size() - 2) / ROUNDS;
            int member = 2 * rank;
            boolean found = frozen.contains(member) && !frozen.contains(member + 1);
            boolean counted = frozen.countBetween(0, member) == rank + 1
                    && frozen.countBetween(member, member + 1) == 1
                    && frozen.countBetween(member + 1, member) == 0
                    && frozen.countBetween(Integer.MIN_VALUE, Integer.MAX_VALUE) == frozen.size();
            right += found && counted ? 1 : 0;
        }
        return right;
    }

    private static Frozen evensAnd(int n, int outlier) {
        IntMembers members = new IntMembers();
        members.add(outlier);
        distinctInts(n).forEach(i -> members.add(2 * i));
        return members.freeze();
    }
}
