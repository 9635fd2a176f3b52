package kata.functiontable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import stepwise.kit.Why;

class HiddenTest {
    private static final IntFunction<Integer> CURVE = i -> 2 * (i + i * i);

    @Test
    @Why("entries are numbered from 0, in the order of the list")
    void callsAMenuActionByItsNumber() {
        after("of(opened, saved)");
        FunctionTable<String> menu = FunctionTable.of(List.of(() -> "opened", () -> "saved"));
        assertEquals(2, menu.size(), "size()");
        assertEquals("saved", menu.call(1), "call(1)");
        assertEquals("opened", menu.call(0), "call(0)");
        assertEquals(List.of("opened", "saved"), results(menu), "the results of actions()");
    }

    @Test
    @Why("choosing Save a second time has to save again; only segments remember")
    void runsAMenuActionOnEveryCall() {
        AtomicInteger clicks = new AtomicInteger();
        FunctionTable<Integer> menu = FunctionTable.of(List.of(clicks::incrementAndGet));
        assertEquals(List.of(1, 2), List.of(menu.call(0), menu.call(0)), "two calls of an action that counts its runs");
        for (Supplier<?> action : menu.actions()) {
            assertEquals(List.of(3, 4), List.of(action.get(), action.get()), "two more, through actions()");
        }
    }

    @Test
    @Why("entry i applies the formula to i, so each needs an index of its own")
    void givesEachSegmentItsOwnIndex() {
        after("segments(12, i -> 2 * (i + i * i))");
        FunctionTable<Integer> curve = FunctionTable.segments(12, CURVE);
        assertEquals(12, curve.size(), "size()");
        assertEquals(4, curve.call(1), "call(1)");
        assertEquals(
                List.of(0, 4, 12, 24, 40, 60, 84, 112, 144, 180, 220, 264), results(curve), "the results of actions()");
    }

    @Test
    @Why("no entries is a fair request, and fewer than none is a mistake worth reporting")
    void allowsAnEmptyTableButNoNegativeCount() {
        assertEquals(0, FunctionTable.segments(0, CURVE).size(), "the size of segments(0, ...)");
        assertEquals(List.of(), results(FunctionTable.of(List.<Supplier<String>>of())), "an empty menu");
        assertThrows(IllegalArgumentException.class, () -> FunctionTable.segments(-1, CURVE), "segments(-1, ...)");
        assertThrows(
                IllegalArgumentException.class,
                () -> FunctionTable.segments(Integer.MIN_VALUE, CURVE),
                "segments(Integer.MIN_VALUE, ...)");
    }

    @Test
    @Why("an exception from an action or a formula reaches the caller as it is, even one about an index")
    void letsAnExceptionThroughAsItIs() {
        for (RuntimeException failure :
                List.of(new IllegalStateException("not now"), new IndexOutOfBoundsException("of another list"))) {
            after("an entry that throws " + failure);
            Supplier<String> action = () -> {
                throw failure;
            };
            FunctionTable<String> menu = FunctionTable.of(List.of(action));
            FunctionTable<String> curve = FunctionTable.segments(1, i -> action.get());
            assertSame(failure, assertThrows(RuntimeException.class, () -> menu.call(0)), "call(0) of a menu");
            assertSame(failure, assertThrows(RuntimeException.class, () -> results(menu)), "a menu's supplier");
            assertSame(failure, assertThrows(RuntimeException.class, () -> curve.call(0)), "call(0) of segments");
            assertSame(failure, assertThrows(RuntimeException.class, () -> results(curve)), "a segment's supplier");
        }
    }

    @Test
    @Why("a segment counts as computed only after its formula has returned")
    void triesAgainAfterAnException() {
        RuntimeException failure = new IllegalStateException("not now");
        AtomicInteger attempts = new AtomicInteger();
        FunctionTable<String> table = FunctionTable.segments(1, i -> {
            if (attempts.incrementAndGet() == 1) {
                throw failure;
            }
            return "ready";
        });
        assertSame(failure, assertThrows(IllegalStateException.class, () -> table.call(0)), "the first call");
        assertEquals("ready", table.call(0), "the second call, when the formula no longer throws");
    }

    @Test
    @Why("a formula runs when the table is complete, and may fill in other segments, which computeIfAbsent forbids")
    void letsAFormulaCallOtherSegments() {
        AtomicReference<FunctionTable<Integer>> table = new AtomicReference<>();
        table.set(FunctionTable.segments(
                11, i -> i < 2 ? i : table.get().call(i - 1) + table.get().call(i - 2)));
        assertEquals(55, table.get().call(10), "call(10), where each segment is the sum of the two before it");
    }

    @Test
    @Why("an entry of a menu runs its action anew, by call and through actions(); other indexes are refused")
    void runsAMenuThroughAnyCalls() {
        HiddenTables.sequences(true, false).agree(160);
    }

    @Test
    @Why(
            "a segment keeps the first result that its formula returns, by call and through actions(), and has none before")
    void remembersSegmentsThroughAnyCalls() {
        HiddenTables.sequences(false, false).agree(200);
    }

    static List<Object> results(FunctionTable<?> table) {
        List<Object> results = new ArrayList<>();
        for (Supplier<?> action : table.actions()) {
            results.add(action.get());
        }
        return results;
    }
}
