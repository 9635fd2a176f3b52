package kata.membershipset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("final protects the field and not the array's elements, so hand out a copy")
    void keepsItsArrayToItself() {
        IntMembers members = new IntMembers();
        members.add(3);
        members.add(5);
        IntMembers.Frozen frozen = members.freeze();
        after("add(3), add(5), freeze(), toArray()[0] = 99");
        frozen.toArray()[0] = 99;
        assertEquals("[3, 5]", Arrays.toString(frozen.toArray()), "toArray()");
        assertTrue(frozen.contains(3), "contains(3)");
    }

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

    private static IntMembers members(int... values) {
        IntMembers members = new IntMembers();
        Arrays.stream(values).forEach(members::add);
        return members;
    }
}
