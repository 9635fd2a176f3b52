package kata.shiftingsums;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Sequences;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("toSet() is a snapshot: later changes do not show in it, and changing it does not reach the set")
    void handsOutASnapshot() {
        Gen<Long> numbers = Numbers.longs(-3, 3);
        Sequences.against(Object::new, ShiftingSet::new)
                .run("add", numbers, (none, number) -> {}, ShiftingSet::add)
                .run("shiftAll", numbers, (none, amount) -> {}, ShiftingSet::shiftAll)
                .run("rekey", numbers, numbers, (none, from, to) -> {}, ShiftingSet::rekey)
                .step((trial, none, set) -> {
                    Set<Long> snapshot = trial.call("toSet").gives(set::toSet);
                    Set<Long> then = new HashSet<>(snapshot);
                    trial.later(() -> trial.call("(an earlier toSet())").returns(then, () -> new HashSet<>(snapshot)));
                })
                .agree(60);
    }

    @Test
    void cannotBeChangedThroughWhatItShows() {
        AddedApi.ofMutable(
                        ShiftingSet.class, () -> shiftedBy(0), set -> List.of(new TreeSet<>(set.toSet()), set.size()))
                .and(() -> shiftedBy(10))
                .and(ShiftingSet::new)
                .because("changing the result of toSet(), if that is allowed, does not reach the ShiftingSet");
    }

    private static ShiftingSet shiftedBy(long amount) {
        ShiftingSet set = new ShiftingSet();
        set.add(5);
        set.add(6);
        set.shiftAll(amount);
        return set;
    }
}
