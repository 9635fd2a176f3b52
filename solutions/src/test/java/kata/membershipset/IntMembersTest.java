package kata.membershipset;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class IntMembersTest {
    private final IntMembers members = new IntMembers();

    @Test
    void holdsEachValueOnce() {
        assertTrue(members.add(3));
        assertFalse(members.add(3));
        assertTrue(members.contains(3));
        assertFalse(members.contains(4));
        assertEquals(1, members.size());
    }

    @Test
    void freezesOneMoment() {
        IntMembers.Frozen frozen = freeze(8, -3, 5);
        members.add(4);
        assertArrayEquals(new int[] {-3, 5, 8}, frozen.toArray());
        assertEquals(3, frozen.size());
        assertTrue(frozen.contains(-3));
        assertFalse(frozen.contains(4));
    }

    @Test
    void countsWithBothBoundsIncluded() {
        IntMembers.Frozen frozen = freeze(3, 5, 8, Integer.MAX_VALUE);
        assertEquals(2, frozen.countBetween(3, 7));
        assertEquals(1, frozen.countBetween(5, 5));
        assertEquals(3, frozen.countBetween(4, Integer.MAX_VALUE));
        assertEquals(0, frozen.countBetween(9, 2));
    }

    @Test
    void handsOutACopy() {
        IntMembers.Frozen frozen = freeze(3);
        frozen.toArray()[0] = 9;
        assertArrayEquals(new int[] {3}, frozen.toArray());
    }

    private IntMembers.Frozen freeze(int... values) {
        Arrays.stream(values).forEach(members::add);
        return members.freeze();
    }
}
