package kata.comparatorchain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import kata.comparatorchain.ComparatorChain.Direction;
import kata.comparatorchain.ComparatorChain.SortKey;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("a comparator must not change with the list that it was made from: an order that shifts breaks a TreeSet")
    void doesNotFollowTheListOfKeys() {
        SortKey<String> tie = ComparatorChain.byInt((String word) -> 0, Direction.ASCENDING);
        SortKey<String> length = ComparatorChain.byInt(String::length, Direction.ASCENDING);
        Gen<Integer> sizes = Numbers.ints(0, 40);
        Search.forAll(60, trial -> {
            List<SortKey<String>> keys =
                    new ArrayList<>(Collections.nCopies(trial.draw("keys on which all words tie", sizes), tie));
            boolean viewed = trial.draw("passed as an unmodifiable view", Gen.booleans());
            Comparator<String> order = ComparatorChain.of(viewed ? Collections.unmodifiableList(keys) : keys);
            if (trial.pick(2) == 1) {
                trial.call("compare", "fig", "pear").runs(() -> order.compare("fig", "pear"));
            }
            trial.did("the caller clears the list, and adds a key for the length");
            keys.clear();
            keys.add(length);
            trial.call("compare", "fig", "pear").returns(0, () -> order.compare("fig", "pear"));
        });
    }
}
