package kata.setalgebra;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class DesignTest {
    private static final Gen<List<Integer>> NUMBERS =
            Numbers.ints(0, 9).orNull().lists();
    private static final Gen<Collection<Integer>> COLLECTIONS = Gen.<Collection<Integer>>oneOf(
            NUMBERS, NUMBERS.map(LinkedHashSet::new), NUMBERS.map(HashSet::new), NUMBERS.map(LinkedList::new));
    private static final Gen<List<Collection<Integer>>> GROUPS = COLLECTIONS.lists(0, 4);
    private static final Widened EXCEPT = Widened.method(SetAlgebra.class, "except");
    private static final Widened UNION_ALL = Widened.method(SetAlgebra.class, "unionAll");

    @Test
    @Why("neither method changes its arguments")
    void leavesItsArgumentsAlone() {
        Search.forAll(400, trial -> {
            boolean except = trial.pick(2) == 0;
            List<Collection<Integer>> arguments =
                    except ? List.of(trial.draw(COLLECTIONS), trial.draw(COLLECTIONS)) : trial.draw(GROUPS);
            String before = arguments.toString();
            call(trial, except, arguments);
            trial.call("the arguments (after the call)").returns(before, arguments::toString);
        });
    }

    @Test
    @Why("each result is a new collection, which later changes to the arguments do not reach")
    void returnsNewCollections() {
        Search.forAll(400, trial -> {
            boolean except = trial.pick(2) == 0;
            List<Collection<Integer>> owned =
                    except ? List.of(trial.draw(COLLECTIONS), trial.draw(COLLECTIONS)) : trial.draw(GROUPS);
            List<Collection<Integer>> arguments = trial.pick(3) < 2
                    ? owned
                    : owned.stream().map(DesignTest::readOnlyView).toList();
            List<Integer> expected = new ArrayList<>(call(trial, except, arguments));
            Collection<Integer> result = call(trial, except, arguments);
            trial.did("the caller clears each collection, and adds a number to it");
            int added = 10;
            for (Collection<Integer> collection : owned) {
                collection.clear();
                collection.add(added++);
            }
            call(trial, except, arguments);
            trial.call("the earlier result (as it is now)").returns(expected, () -> new ArrayList<>(result));
        });
    }

    private static Collection<Integer> call(Trial trial, boolean except, List<Collection<Integer>> arguments) {
        return except
                ? trial.call("except", arguments.toArray()).gives(() -> EXCEPT.call(arguments.toArray()))
                : trial.call("unionAll", arguments).gives(() -> UNION_ALL.call(arguments));
    }

    private static Collection<Integer> readOnlyView(Collection<Integer> owned) {
        return owned instanceof Set<Integer> set
                ? Collections.unmodifiableSet(set)
                : Collections.unmodifiableList((List<Integer>) owned);
    }
}
