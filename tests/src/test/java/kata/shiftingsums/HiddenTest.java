package kata.shiftingsums;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Sequences;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private final ShiftingSet set = new ShiftingSet();

    @Test
    @Why("a shift moves the numbers that are there, and not those that come later")
    void tracksTheSumsOfAPath() {
        for (long node : new long[] {5, 3, -2}) {
            shiftAll(node);
            add(node);
        }
        assertHolds(6L, 1L, -2L);
    }

    @Test
    @Why("after a shift, the old number is free and the new one is taken")
    void judgesDuplicatesByTheShiftedNumbers() {
        assertTrue(add(5), "the last add");
        shiftAll(3);
        assertFalse(set.contains(5), "contains(5)");
        assertFalse(add(8), "the last add");
        assertTrue(add(5), "the last add");
        assertHolds(5L, 8L);
    }

    @Test
    @Why("both arguments of rekey are numbers as the caller sees them, after all shifts")
    void rekeysOneNumberAfterAShift() {
        add(1);
        add(2);
        shiftAll(10);
        assertTrue(rekey(11, 2), "the last rekey");
        assertHolds(2L, 12L);
    }

    @Test
    @Why("rekey returns false and changes nothing if from is missing, or if to is another number of the set")
    void changesNothingWhenARekeyIsRefused() {
        add(7);
        add(1);
        assertFalse(rekey(7, 1), "the last rekey");
        assertFalse(rekey(3, 4), "the last rekey");
        assertHolds(7L, 1L);
    }

    @Test
    @Why("a number does not stand in its own way, but it has to be there")
    void rekeysANumberToItself() {
        add(1_000);
        assertTrue(rekey(1_000, 1_000), "the last rekey");
        assertFalse(rekey(3, 3), "the last rekey");
        assertHolds(1_000L);
    }

    @Test
    @Why("numbers wrap round as long arithmetic does, and nothing throws")
    void wrapsRoundAsLongsDo() {
        add(Long.MAX_VALUE);
        shiftAll(1);
        assertHolds(Long.MIN_VALUE);
        shiftAll(Long.MAX_VALUE);
        add(Long.MAX_VALUE);
        assertHolds(-1L, Long.MAX_VALUE);
    }

    @Test
    @Why("after any calls, the set holds what a set that is rebuilt at each shift would hold")
    void agreesWithARebuiltSet() {
        callsWith(Numbers.longs(-8, 8)).agree(200);
    }

    @Test
    @Why("every long may be a number or an amount, and sums wrap round")
    void takesAnyLong() {
        callsWith(Numbers.longs()).agree();
    }

    private boolean add(long number) {
        after("add(" + number + ")");
        return set.add(number);
    }

    private boolean rekey(long from, long to) {
        after("rekey(" + from + ", " + to + ")");
        return set.rekey(from, to);
    }

    private void shiftAll(long amount) {
        after("shiftAll(" + amount + ")");
        set.shiftAll(amount);
    }

    private void assertHolds(Long... numbers) {
        assertEquals(new TreeSet<>(List.of(numbers)), new TreeSet<>(set.toSet()), "toSet()");
        assertEquals(numbers.length, set.size(), "size()");
        for (long number : numbers) {
            assertTrue(set.contains(number), "contains(" + number + ")");
        }
    }

    private static Sequences<Model, ShiftingSet> callsWith(Gen<Long> numbers) {
        return Sequences.against(Model::new, ShiftingSet::new)
                .call("add", numbers, (model, number) -> model.numbers.add(number), ShiftingSet::add)
                .often()
                .run("shiftAll", numbers, Model::shiftAll, ShiftingSet::shiftAll)
                .step((trial, model, actual) -> {
                    long number = model.heldOr(numbers, trial);
                    trial.call("contains", number)
                            .returns(model.numbers.contains(number), () -> actual.contains(number));
                    if (trial.pick(2) == 1) {
                        trial.call("add", number).returns(model.numbers.add(number), () -> actual.add(number));
                    }
                })
                .step((trial, model, actual) -> {
                    long from = model.heldOr(numbers, trial);
                    long to = model.heldOr(numbers, trial);
                    trial.call("rekey", from, to).returns(model.rekey(from, to), () -> actual.rekey(from, to));
                })
                .observe("size", model -> model.numbers.size(), ShiftingSet::size)
                .observe((trial, model, actual) -> {
                    trial.call("toSet").by(Match.IN_ANY_ORDER).returns(model.numbers, actual::toSet);
                    trial.call("toSet().containsAll", model.numbers)
                            .quietly()
                            .returns(true, () -> actual.toSet().containsAll(model.numbers));
                });
    }

    private static final class Model {
        private Set<Long> numbers = new LinkedHashSet<>();

        void shiftAll(long amount) {
            numbers = numbers.stream()
                    .map(number -> number + amount)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }

        boolean rekey(long from, long to) {
            return (from == to || !numbers.contains(to)) && numbers.remove(from) && numbers.add(to);
        }

        long heldOr(Gen<Long> others, Trial trial) {
            return trial.draw(numbers.isEmpty() || trial.pick(2) == 0 ? others : Gen.among(new ArrayList<>(numbers)));
        }
    }
}
