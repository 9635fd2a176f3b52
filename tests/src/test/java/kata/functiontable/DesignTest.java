package kata.functiontable;

import static stepwise.kit.Views.assertIsolated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Why;

class DesignTest {

    @Test
    @Why("the caller may go on to use their list for another menu")
    void keepsItsOwnListOfActions() {
        Search.forAll(40, trial -> {
            List<Supplier<String>> actions =
                    trial.draw("a LinkedList", Gen.booleans()) ? new LinkedList<>() : new ArrayList<>();
            actions.addAll(Collections.nCopies(trial.draw("actions", Numbers.ints(0, 3)), () -> "opened"));
            List<String> before = Collections.nCopies(actions.size(), "opened");
            boolean wrapped = trial.draw("passed as an unmodifiable view", Gen.booleans());
            FunctionTable<String> menu = FunctionTable.of(wrapped ? Collections.unmodifiableList(actions) : actions);
            trial.did("of(actions), then the caller adds an action at the front");
            actions.add(0, () -> "deleted");
            trial.call("the results (of call and of actions())").returns(List.of(before, before), () -> state(menu));
        });
    }

    @Test
    @Why("whoever reads the entries should not be able to replace them")
    void leaksNoList() {
        for (FunctionTable<String> table : List.of(menu(), segments(), FunctionTable.of(List.<Supplier<String>>of()))) {
            assertIsolated("actions()", table::actions, () -> state(table));
        }
    }

    @Test
    void givesNoOtherWayIn() {
        AddedApi.ofMutable(FunctionTable.class, DesignTest::menu, DesignTest::state)
                .and(DesignTest::segments)
                .typeArguments(String.class)
                .because("a caller who reaches the entries can replace one, or make a segment run twice");
    }

    private static FunctionTable<String> menu() {
        return FunctionTable.of(List.of(() -> "opened", () -> "saved"));
    }

    private static FunctionTable<String> segments() {
        return FunctionTable.segments(2, i -> "segment " + i);
    }

    private static List<Object> state(FunctionTable<String> table) {
        return List.of(IntStream.range(0, table.size()).mapToObj(table::call).toList(), HiddenTest.results(table));
    }
}
