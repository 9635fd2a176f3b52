package kata.membershipset;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Why;

class DesignTest {

    @Test
    void offersNoOtherWayIntoASnapshot() {
        AddedApi.ofImmutable(IntMembers.Frozen.class, () -> members(3, 5, 8).freeze(), IntMembers.Frozen::toArray)
                .invariant(
                        "its numbers ascend, without repeats",
                        frozen -> Arrays.equals(
                                frozen.toArray(),
                                Arrays.stream(frozen.toArray())
                                        .sorted()
                                        .distinct()
                                        .toArray()))
                .because("a snapshot is sorted and stays as it is, whichever way a caller comes by it");
    }

    @Test
    void keepsTheSetsContainerToItself() {
        AddedApi.ofMutable(
                        IntMembers.class,
                        () -> members(3, 5, 8),
                        members -> members.freeze().toArray())
                .ownViewsMayWrite()
                .because("a field is private only as long as no method shares what it holds");
    }

    @Test
    @Why("writing into the array from toArray() does not change the snapshot")
    void keepsItsArrayToItself() {
        Gen<List<Integer>> lists = Numbers.ints().lists();
        Search.forAll(trial -> {
            int[] added =
                    trial.draw("added", lists).stream().mapToInt(value -> value).toArray();
            int[] expected = Arrays.stream(added).distinct().sorted().toArray();
            IntMembers.Frozen frozen = members(added).freeze();
            for (int round = 0; round < 3; round++) {
                int[] array = frozen.toArray();
                trial.did("the caller adds 1 to each number in frozen.toArray()");
                Arrays.setAll(array, i -> array[i] + 1);
                trial.call("frozen.toArray").returns(expected, frozen::toArray);
            }
        });
    }

    private static IntMembers members(int... values) {
        IntMembers members = new IntMembers();
        Arrays.stream(values).forEach(members::add);
        return members;
    }
}
