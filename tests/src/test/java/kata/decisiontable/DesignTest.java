package kata.decisiontable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;

import java.time.Month;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("a builder may take more rules and build again, and its earlier tables stay as they were")
    void keepsATableAsItWasBuilt() {
        DecisionTable.Builder<Month, Month, String> builder = DecisionTable.builder(Month.class, Month.class);
        DecisionTable<Month, Month, String> first = builder.otherwise("old").build();
        after("otherwise(old), build(), when(MAY, JUNE, new), whenRow(JULY, new), build()");
        DecisionTable<Month, Month, String> second = builder.when(Month.MAY, Month.JUNE, "new")
                .whenRow(Month.JULY, "new")
                .build();
        assertEquals("old", first.get(Month.MAY, Month.JUNE), "(MAY, JUNE) in the first table");
        assertEquals("old", first.get(Month.JULY, Month.JUNE), "(JULY, JUNE) in the first table");
        assertEquals("new", second.get(Month.MAY, Month.JUNE), "(MAY, JUNE) in the second table");
        assertEquals("new", second.get(Month.JULY, Month.JUNE), "(JULY, JUNE) in the second table");
        assertEquals("old", second.get(Month.MAY, Month.MAY), "(MAY, MAY) in the second table");
    }

    @Test
    void givesNoWayToChangeATable() {
        AddedApi.ofImmutable(DecisionTable.class, DesignTest::sample, DesignTest::cells)
                .typeArguments(Month.class, Month.class, String.class)
                .arguments(Month.MAY, Month.JUNE)
                .because("what build has checked stays true only if nothing changes afterwards");
    }

    private static DecisionTable<Month, Month, String> sample() {
        return DecisionTable.<Month, Month, String>builder(Month.class, Month.class)
                .otherwise("go")
                .whenRow(Month.MAY, "stop")
                .when(Month.MAY, Month.JUNE, "wait")
                .build();
    }

    private static List<String> cells(DecisionTable<Month, Month, String> table) {
        List<Month> months = List.of(Month.JANUARY, Month.MAY, Month.JUNE, Month.DECEMBER);
        return months.stream()
                .flatMap(row -> months.stream().map(column -> table.get(row, column)))
                .toList();
    }
}
