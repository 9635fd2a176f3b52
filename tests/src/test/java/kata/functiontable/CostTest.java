package kata.functiontable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Growth.CONSTANT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;

class CostTest {
    @Test
    void runsNothingEarly() {
        Calls runs = Calls.of("runs of an action or the formula");
        FunctionTable<Integer> menu = FunctionTable.of(List.of(runs.supplier(() -> 5), runs.supplier(() -> 6)));
        FunctionTable<Integer> curve = FunctionTable.segments(12, i -> {
            runs.add();
            return i * i;
        });
        menu.actions();
        curve.actions();
        assertEquals(14, menu.size() + curve.size(), "the two sizes together");
        runs.areExactly(0).because("a table stores the work to be done, and most of it may never be wanted");
        assertEquals(List.of(6, 81), List.of(menu.call(1), curve.call(9)));
        runs.areExactly(2).because("calling one entry is no reason to run those before it");
    }

    @Test
    void computesEachSegmentOnce() {
        Calls runs = Calls.of("runs of the formula for 2 segments, one of them null");
        FunctionTable<String> table = FunctionTable.segments(2, i -> {
            runs.add();
            return i == 0 ? null : "one";
        });
        for (int round = 0; round < 2; round++) {
            assertNull(table.call(0));
            assertEquals(Arrays.asList(null, "one"), HiddenTest.results(table));
            assertEquals("one", table.call(1));
        }
        runs.areExactly(2).because("call and actions() share one memory, and a null in it has to count as a result");
    }

    @Test
    void runsOnlyWhatEachCallNeeds() {
        HiddenTables.sequences(true, true).upTo(8).agree(40);
        HiddenTables.sequences(false, true).agree(80);
    }

    @Test
    void callsInConstantTime() {
        Cost.of(n -> FunctionTable.<Integer>segments(n + 64, i -> i), CostTest::callAllOver)
                .alsoOn("segments that have their results", n -> {
                    FunctionTable<Integer> table = FunctionTable.segments(n + 64, i -> i);
                    IntStream.range(0, n + 64).forEach(table::call);
                    return table;
                })
                .alsoOn("a menu made from a LinkedList", n -> menu(new LinkedList<>(), n + 64))
                .alsoOn("a menu made from an ArrayList", n -> menu(new ArrayList<>(), n + 64))
                .each("call", n -> 64)
                .usuallyUpTo(8_192)
                .returns(true)
                .growsAtMost(CONSTANT)
                .because("one copy into an array-backed list, when the table is made, puts every entry a step away");
    }

    @Test
    void remembersEverySegmentOfALargeTable() {
        int count = given("segments, each called once in order and then again", 70_000);
        Calls runs = Calls.of("runs of the formula");
        FunctionTable<Integer> table = FunctionTable.segments(count, i -> {
            runs.add();
            return i;
        });
        for (int call = 0; call < 2 * count; call++) {
            if (call == count) {
                after("a garbage collection");
                System.gc();
            }
            assertEquals(call % count, table.call(call % count), "the result of a formula that gives its index");
        }
        runs.areExactly(count).because("a segment that has its result never runs again, however many others there are");
    }

    private static boolean callAllOver(FunctionTable<Integer> table) {
        int stride = table.size() / 64;
        return IntStream.range(0, 64).allMatch(i -> table.call(i * stride) == i * stride);
    }

    private static FunctionTable<Integer> menu(List<Supplier<Integer>> actions, int size) {
        ascendingInts(size).forEach(i -> actions.add(() -> i));
        return FunctionTable.of(actions);
    }
}
