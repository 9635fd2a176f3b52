package kata.comparatorchain;

import java.util.Comparator;
import java.util.List;
import kata.comparatorchain.HiddenColumn.Row;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Trial;

class CostTest {
    private static final Gen<List<HiddenColumn<?>>> TABLES = HiddenColumn.ANY.lists(1, 12);

    @Test
    void readsALaterColumnOnlyOnATie() {
        Search.forAll(trial -> {
            boolean decided = false;
            for (HiddenColumn<?> column : comparedOnce(trial)) {
                if (decided) {
                    column.reads.forEach(reads -> reads.areExactly(0).because("an earlier column has already decided"));
                }
                decided |= column.sign() != 0;
            }
        });
    }

    @Test
    void readsEachColumnOncePerRow() {
        Search.forAll(trial -> {
            for (HiddenColumn<?> column : comparedOnce(trial)) {
                column.reads.forEach(reads -> reads.areAtMost(1)
                        .because("a column may be costly, so keep its value, and the key's result, in a variable"));
            }
        });
    }

    private static List<HiddenColumn<?>> comparedOnce(Trial trial) {
        List<HiddenColumn<?>> columns = trial.draw("keys", TABLES);
        Comparator<Row> order = ComparatorChain.of(HiddenColumn.keys(columns));
        trial.call("compare(a, b)").gives(() -> order.compare(new Row(0, 0), new Row(1, 1)));
        return columns;
    }
}
