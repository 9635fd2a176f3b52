package kata.orderedunique;

import static stepwise.kit.Views.assertUnmodifiable;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class DesignTest {
    private static final Widened DISTINCT = Widened.method(FirstSeen.class, "distinct");
    private static final Gen<List<Integer>> NUMBERS = Numbers.ints().orNull().lists();

    @Test
    @Why("the set is unmodifiable, whatever it was made from")
    void returnsAnUnmodifiableSet() {
        Gen<Input<Iterable<Integer>, Integer>> inputs = Inputs.iterables(NUMBERS);
        Search.forAll(trial -> {
            Iterable<Integer> items = trial.draw("items", inputs).get();
            assertUnmodifiable("distinct(items)", DISTINCT.call(items));
        });
    }

    @Test
    @Why("the set tells what was seen at the time of the call")
    void doesNotFollowItsInput() {
        Search.forAll(trial -> {
            List<Integer> numbers = trial.draw(NUMBERS);
            Collection<Integer> items = switch (trial.pick(3)) {
                case 0 -> numbers;
                case 1 -> trial.named("a LinkedHashSet of " + numbers, new LinkedHashSet<>(numbers));
                default -> trial.named("a HashSet of " + numbers, new HashSet<>(numbers));
            };
            Set<Integer> expected = new LinkedHashSet<>(items);
            Iterable<Integer> argument = trial.pick(4) == 3
                    ? trial.<Iterable<Integer>>named("an Iterable over " + items, items::iterator)
                    : trial.pick(2) == 0 || !(items instanceof Set<Integer> set)
                            ? items
                            : Collections.unmodifiableSet(set);
            Set<Integer> seen = trial.call("set = distinct", argument).gives(() -> DISTINCT.call(argument));
            trial.did("the caller clears the input, adds 7, and calls distinct again");
            items.clear();
            items.add(7);
            DISTINCT.call(argument);
            trial.call("set.toArray()").returns(expected.toArray(), seen::toArray);
            trial.call("set.contains(7)").returns(expected.contains(7), () -> seen.contains(7));
        });
    }
}
