package kata.oneormany;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.IteratorContract;
import stepwise.kit.Search;
import stepwise.kit.Why;

class DesignTest {

    @Test
    @Why("each result can be iterated again, also by two iterators at the same time")
    void letsEachResultBeIteratedTwice() {
        Search.forAll(trial -> {
            HiddenViews.View view = HiddenViews.draw(trial, false);
            List<Object> expected = view.expected().get();
            List<Iterator<Object>> iterators = new ArrayList<>();
            int[] taken = new int[3];
            for (int turn = 0; turn < 3 * expected.size() + 3; turn++) {
                int which = turn % 3;
                if (which == iterators.size()) {
                    iterators.add(
                            trial.call("it" + which + " = result.iterator").gives(view.result()::iterator));
                }
                Iterator<Object> iterator = iterators.get(which);
                trial.call("it" + which + ".hasNext").returns(taken[which] < expected.size(), iterator::hasNext);
                if (taken[which] < expected.size()) {
                    trial.call("it" + which + ".next").returns(expected.get(taken[which]++), iterator::next);
                }
            }
            IteratorContract.over(expected).walk(trial, "result.iterator()", view.result());
        });
    }

    @Test
    @Why("no iterator lets a caller change the source: remove throws UnsupportedOperationException")
    void refusesToRemove() {
        Search.forAll(400, trial -> {
            HiddenViews.View view = HiddenViews.draw(trial, trial.pick(2) == 1);
            IteratorContract.over(view.expected().get()).readOnly().walk(trial, "result.iterator()", view.result());
        });
    }
}
