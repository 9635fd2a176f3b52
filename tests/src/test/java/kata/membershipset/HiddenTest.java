package kata.membershipset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Cases.given;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import kata.membershipset.IntMembers.Frozen;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private static final int MIN = Integer.MIN_VALUE;
    private static final int MAX = Integer.MAX_VALUE;
    private static final Gen<Integer> INTS = Numbers.ints();

    @Test
    @Why("a set holds a value once, and add tells the caller whether it was new")
    void holdsEachValueOnce() {
        IntMembers members = membersOf(8, 3);
        assertTrue(members.add(5), "add(5)");
        assertFalse(members.add(3), "add(3)");
        assertEquals(3, members.size(), "size()");
        assertTrue(members.contains(3), "contains(3)");
        assertFalse(members.contains(4), "contains(4)");
    }

    @Test
    @Why("binary search works only on sorted data, and a HashSet is in order only by luck, for small numbers")
    void findsEveryMemberInASnapshot() {
        int[] values = {1_000, -7, 64, 3, 500_000, -90};
        Frozen frozen = membersOf(values).freeze();
        for (int value : values) {
            assertTrue(frozen.contains(value), "the snapshot's contains(" + value + ")");
        }
        assertFalse(frozen.contains(4), "the snapshot's contains(4)");
    }

    @Test
    @Why("a member that equals low or high is in the range")
    void countsBothBounds() {
        Frozen frozen = membersOf(8, 3, 5).freeze();
        assertCount(3, frozen, 3, 8);
        assertCount(1, frozen, 5, 5);
    }

    @Test
    @Why("for a missing value, Arrays.binarySearch returns -(the index where it would go) - 1")
    void countsBetweenBoundsThatAreNotMembers() {
        Frozen frozen = membersOf(8, 3, 5).freeze();
        assertCount(2, frozen, 3, 7);
        assertCount(2, frozen, 4, 99);
        assertCount(0, frozen, 6, 7);
        assertCount(0, frozen, -5, 2);
    }

    @Test
    @Why("no number lies in a reversed range, and a count is never negative")
    void countsNothingInAReversedRange() {
        assertCount(0, membersOf(8, 3, 5).freeze(), 9, 2);
    }

    @Test
    @Why("high + 1, low - 1 and a - b all wrap around at the ends of the int range")
    void worksAtTheLimitsOfInt() {
        Frozen frozen = membersOf(MAX, 0, MIN).freeze();
        assertCount(3, frozen, MIN, MAX);
        assertCount(1, frozen, MAX, MAX);
        assertCount(1, frozen, MIN, MIN);
        assertCount(0, frozen, MAX, MIN);
    }

    @Test
    @Why("each snapshot shows the members at the moment of its freeze, and the set lives on")
    void keepsSnapshotsApartFromLaterAdds() {
        Sequences.against(() -> new TreeSet<Integer>(), IntMembers::new)
                .call("add", INTS, TreeSet::add, IntMembers::add)
                .often()
                .call("contains", INTS, TreeSet::contains, IntMembers::contains)
                .step((trial, model, members) -> {
                    int value = near(trial, List.copyOf(model));
                    trial.call("contains", value).returns(model.contains(value), () -> members.contains(value));
                    trial.call("add", value).returns(model.add(value), () -> members.add(value));
                    trial.call("contains", value).returns(true, () -> members.contains(value));
                })
                .observe("size", TreeSet::size, IntMembers::size)
                .step((trial, model, members) -> {
                    List<Integer> then = List.copyOf(model);
                    String name = "snapshotOf" + then.size();
                    Frozen frozen = trial.call(name + " = freeze").gives(members::freeze);
                    trial.later(() -> query(trial, name, then, frozen));
                })
                .agree(400);
    }

    @Test
    @Why("a snapshot lists its members in ascending order, finds each, and counts those from low to high")
    void answersForAnyMembersAndBounds() {
        Gen<List<Integer>> lists = INTS.lists();
        Search.forAll(900, trial -> {
            List<Integer> added = trial.draw("added", lists);
            IntMembers members = new IntMembers();
            added.forEach(members::add);
            Frozen frozen = trial.call("frozen = freeze").gives(members::freeze);
            List<Integer> sorted = List.copyOf(new TreeSet<>(added));
            for (int queries = 1 + trial.pick(4); queries > 0; queries--) {
                query(trial, "frozen", sorted, frozen);
            }
        });
    }

    @Test
    @Exotic
    @Why("the rules are the same for any number of members")
    void holdsThousandsOfMembers() {
        Search.forAll(1, trial -> {
            for (int step : new int[] {1, 1_000_003}) {
                trial.did("a new set gets i * {} for each i from -1,050 to 1,049, shuffled", step);
                IntMembers members = new IntMembers();
                int[] ascending =
                        IntStream.range(-1_050, 1_050).map(i -> i * step).toArray();
                for (int i : distinctInts(ascending.length)) {
                    trial.call("add", ascending[i]).quietly().returns(true, () -> members.add(ascending[i]));
                }
                Frozen frozen = trial.call("frozen = freeze").gives(members::freeze);
                trial.call("frozen.toArray").returns(ascending, frozen::toArray);
                for (int i = 0; i < ascending.length; i += 7) {
                    int value = ascending[i];
                    trial.call("add", value).quietly().returns(false, () -> members.add(value));
                    trial.call("frozen.contains", value).quietly().returns(true, () -> frozen.contains(value));
                    trial.call("frozen.countBetween", MIN, value)
                            .quietly()
                            .returns(i + 1, () -> frozen.countBetween(MIN, value));
                }
            }
        });
    }

    private static IntMembers membersOf(int... values) {
        IntMembers members = new IntMembers();
        Arrays.stream(given("added", values)).forEach(members::add);
        return members;
    }

    private static void assertCount(long expected, Frozen frozen, int low, int high) {
        assertEquals(expected, frozen.countBetween(low, high), "countBetween(" + low + ", " + high + ")");
    }

    private static void query(Trial trial, String name, List<Integer> sorted, Frozen frozen) {
        int low = near(trial, sorted);
        int high = near(trial, sorted);
        int count = (int)
                sorted.stream().filter(value -> low <= value && value <= high).count();
        trial.call(name + ".countBetween", low, high).returns(count, () -> frozen.countBetween(low, high));
        trial.call(name + ".contains", low).quietly().returns(sorted.contains(low), () -> frozen.contains(low));
        trial.call(name + ".size").quietly().returns(sorted.size(), frozen::size);
        trial.call(name + ".toArray").quietly().returns(sorted.toArray(), frozen::toArray);
    }

    /** Any int, a member, or the neighbour of one. */
    private static int near(Trial trial, List<Integer> members) {
        return members.isEmpty() || trial.pick(2) == 0
                ? trial.draw(INTS)
                : trial.draw(Gen.among(members)) + trial.draw(Gen.of(0, 1, -1));
    }
}
