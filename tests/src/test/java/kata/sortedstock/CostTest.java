package kata.sortedstock;

import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Growth.CONSTANT;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.Because;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Families;
import stepwise.kit.Family;
import stepwise.kit.Search;

class CostTest {
    private static final int FULL = 1_000;
    private static final int MEASURED = 20;
    private static final int READS = 256;

    @Test
    void addsWithFewComparisons() {
        addsAtMost24(List.of(Families.shuffled(), Families.sorted(), Families.reversed(), Families.zigzag()))
                .because("the stock is already in order, so halve it; a sort checks it all again");
    }

    @Test
    void addsAmongTiesWithFewComparisons() {
        Family<List<Integer>> runs = Family.of(
                "runs of 50 equal numbers",
                n -> distinctInts(n).stream().map(i -> i / 50).toList());
        addsAtMost24(List.of(Families.allEqual(), Families.twoValues(), runs))
                .because("keep halving past a tie, and do not walk to the end of the ties");
    }

    @Test
    void showsTheItemsInConstantTime() {
        Cost.over(
                        Family.mapAll(
                                List.of(Families.reversed(), Families.shuffled(), Families.allEqual()),
                                CostTest::stockOf),
                        CostTest::readAllOver)
                .each("items().get", n -> READS)
                .usuallyUpTo(1_024)
                .returns(READS)
                .growsStrictlyAtMost(CONSTANT)
                .because("a view wraps the list as it is, while a copy or a linked list takes a step per item");
    }

    @Test
    void showsTheItemsAtOnceAfterAnAdd() {
        Cost.of(
                        n -> stockOf(distinctInts(n)),
                        stock -> stock.items().get(stock.items().size() / 2))
                .usuallyUpTo(1_024)
                .returnsFor(n -> n - 1 - n / 2)
                .growsAtMost(CONSTANT)
                .because("the first look after an add may not copy or sort the stock either");
    }

    /** Counts each of the last additions before the stock has 1,001 items. */
    private static Because addsAtMost24(List<Family<List<Integer>>> families) {
        return why -> Search.forAll(3 * families.size(), trial -> {
            Family<List<Integer>> family = families.get(trial.pick(families.size()));
            List<Integer> weights = family.input().apply(FULL - MEASURED);
            trial.given("980 weights", family.name());
            Calls comparisons = trial.counter("comparisons in the last add");
            SortedStock<Integer> stock = new SortedStock<>(comparisons.comparator(Integer::compare));
            weights.forEach(stock::add);
            for (int added = 0; added <= MEASURED; added++) {
                int weight = added < 2
                        ? FULL * (2 * added - 1)
                        : weights.get((trial.pick(49) + 49 * added) % weights.size());
                comparisons.reset();
                trial.call("add", weight).runs(() -> stock.add(weight));
                comparisons.areAtMost(24).because(why);
            }
        });
    }

    private static SortedStock<Integer> stockOf(List<Integer> weights) {
        SortedStock<Integer> stock = new SortedStock<>(Comparator.<Integer>naturalOrder());
        weights.forEach(stock::add);
        return stock;
    }

    /** Jumps about, so that a remembered position does not help. */
    private static int readAllOver(SortedStock<Integer> stock) {
        int size = stock.items().size();
        int found = 0;
        for (int i = 0; i < READS; i++) {
            found += stock.items().get(i * 101 % READS * size / READS) == null ? 0 : 1;
        }
        return found;
    }
}
