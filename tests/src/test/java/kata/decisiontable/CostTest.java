package kata.decisiontable;

import static stepwise.kit.Growth.CONSTANT;

import java.lang.Character.UnicodeScript;
import java.time.Month;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;

class CostTest {
    // The JDK's largest enum, so that a thousand rules can all be different.
    private static final UnicodeScript[] SCRIPTS = UnicodeScript.values();
    private static final Month[] MONTHS = Month.values();

    @Test
    void looksUpWithoutScanningTheRules() {
        Cost.of(CostTest::tableOf, table -> {
                    int sum = 0;
                    for (int i = 0; i < 100; i++) {
                        sum += table.get(SCRIPTS[0], MONTHS[1])
                                + table.get(SCRIPTS[SCRIPTS.length - 1 - i / 12], MONTHS[i % 12]);
                    }
                    return sum;
                })
                .each("lookup", n -> 200)
                .upTo(1_024)
                .returns(800)
                .growsAtMost(CONSTANT)
                .because("build can settle every pair once, which leaves get nothing to search for");
    }

    @Test
    void looksUpWithoutScanningTheGeneralRules() {
        Cost.of(
                        CostTest::rowRules,
                        lookUp -> IntStream.range(0, 100).map(lookUp).sum())
                .alsoOn("column rules", CostTest::columnRules)
                .alsoOn("rules that are given again and again", CostTest::repeatedRules)
                .each("lookup", n -> 100)
                .upTo(128)
                .returns(700)
                .growsAtMost(CONSTANT)
                .because("the time that get takes does not grow with the number of rules, of whatever kind");
    }

    private static DecisionTable<UnicodeScript, Month, Integer> tableOf(int rules) {
        DecisionTable.Builder<UnicodeScript, Month, Integer> builder =
                DecisionTable.builder(UnicodeScript.class, Month.class);
        for (int i = 0; i < rules; i++) {
            builder.when(SCRIPTS[i / 12], MONTHS[i % 12], i);
        }
        return builder.otherwise(7).build();
    }

    private static IntUnaryOperator rowRules(int rules) {
        DecisionTable.Builder<UnicodeScript, Month, Integer> builder =
                DecisionTable.builder(UnicodeScript.class, Month.class);
        IntStream.range(0, rules).forEach(i -> builder.whenRow(SCRIPTS[i], i));
        DecisionTable<UnicodeScript, Month, Integer> table =
                builder.otherwise(7).build();
        return i -> table.get(SCRIPTS[SCRIPTS.length - 1 - i / 12], MONTHS[i % 12]);
    }

    private static IntUnaryOperator columnRules(int rules) {
        DecisionTable.Builder<Month, UnicodeScript, Integer> builder =
                DecisionTable.builder(Month.class, UnicodeScript.class);
        IntStream.range(0, rules).forEach(i -> builder.whenColumn(SCRIPTS[i], i));
        DecisionTable<Month, UnicodeScript, Integer> table =
                builder.otherwise(7).build();
        return i -> table.get(MONTHS[i % 12], SCRIPTS[SCRIPTS.length - 1 - i / 12]);
    }

    private static IntUnaryOperator repeatedRules(int times) {
        DecisionTable.Builder<Month, Month, Integer> builder = DecisionTable.builder(Month.class, Month.class);
        for (int i = 0; i < times; i++) {
            builder.otherwise(7).whenRow(Month.MAY, 7).whenColumn(Month.MAY, 7).when(Month.MAY, Month.MAY, 7);
        }
        DecisionTable<Month, Month, Integer> table = builder.build();
        return i -> table.get(MONTHS[i / 12], MONTHS[i % 12]);
    }
}
