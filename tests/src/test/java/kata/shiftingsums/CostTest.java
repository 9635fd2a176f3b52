package kata.shiftingsums;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LOGARITHMIC;

import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;

class CostTest {
    private static final int ROUNDS = 100;

    @Test
    void shiftsInConstantTime() {
        long[] amounts = {1, -3, 0, 1L << 40, Long.MAX_VALUE, -Long.MAX_VALUE, -(1L << 40), 2};
        Cost.of(n -> filled(n, 1), set -> {
                    for (int round = 0; round < ROUNDS; round++) {
                        for (long amount : amounts) {
                            set.shiftAll(amount);
                        }
                    }
                    return set;
                })
                .each("shift", n -> ROUNDS * amounts.length)
                .usuallyUpTo(2_048)
                .satisfies((n, set) -> assertEquals(n, set.size(), "size()"))
                .growsAtMost(CONSTANT)
                .because("shiftAll takes constant time, however large the set is and whatever the amount");
    }

    @Test
    void answersAtOnceAfterAShift() {
        Cost.of(n -> filled(n, 2), set -> {
                    int size = set.size();
                    int right = 0;
                    for (int round = 0; round < ROUNDS; round++) {
                        set.shiftAll(1);
                        boolean found = set.contains(1) && !set.contains(-7);
                        set.shiftAll(1);
                        boolean refused = !set.add(2) && !set.rekey(-7, -8) && set.rekey(2, 2);
                        set.shiftAll(1);
                        boolean moved = set.rekey(3, -9) && set.rekey(-9, 3);
                        set.shiftAll(-3);
                        right += found && refused && moved && set.size() == size ? 1 : 0;
                    }
                    return right;
                })
                .alsoOn("numbers that differ only in their upper 32 bits", n -> filled(n, 1L << 32))
                .each("call", n -> 12 * ROUNDS)
                .usuallyUpTo(2_048)
                .returns(ROUNDS)
                .growsAtMost(LOGARITHMIC)
                .because("add, contains, rekey and size take logarithmic time or better, right after a shift too");
    }

    @Test
    void walksALongPathInLinearTime() {
        Cost.of(n -> n, n -> {
                    ShiftingSet sums = new ShiftingSet();
                    int found = 0;
                    for (int node = 1; node <= n; node++) {
                        sums.shiftAll(2);
                        sums.add(1);
                        if (sums.rekey(1, 2) && sums.contains(2L * node) && sums.size() == node) {
                            found++;
                        }
                    }
                    return found;
                })
                .each("node", n -> n)
                .usuallyUpTo(8_192)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because("a call may go through neither all the numbers nor all the shifts that there have been");
    }

    private static ShiftingSet filled(int n, long step) {
        ShiftingSet set = new ShiftingSet();
        distinctInts(n).forEach(i -> set.add(i * step));
        return set;
    }
}
