package kata.wordcount;

import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Growth.LINEAR;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;

// Each method is one check of complexity. Give it the worst case, and check the answer too.
class CostTest {
    @Test
    void takesLinearTime() {
        Cost.of(CostTest::differentWords, items -> WordCount.countDistinct(items))
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("a hash lookup per item replaces a search through all those seen");
    }

    private static List<String> differentWords(int n) {
        return distinctInts(n).stream().map(String::valueOf).toList();
    }
}
