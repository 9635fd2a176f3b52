package kata.orderedunique;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FirstSeenTest {
    @Test
    void keepsTheOrderFirstSeen() {
        assertEquals(List.of(3, 1, 2), List.copyOf(FirstSeen.distinct(List.of(3, 1, 3, 2, 1))));
    }

    @Test
    void returnsAnUnmodifiableSet() {
        Set<Integer> seen = FirstSeen.distinct(List.of(1));
        assertThrows(UnsupportedOperationException.class, seen::clear);
    }

    @Test
    void dropsRepeatedLetters() {
        assertEquals("pineal", FirstSeen.distinctCodePoints("pineapple"));
    }

    @Test
    void keepsEmojiWhole() {
        String faces = Character.toString(0x1F600) + Character.toString(0x1F601);
        assertEquals(faces, FirstSeen.distinctCodePoints(faces + faces));
    }

    @Test
    void keepsOneNull() {
        assertEquals(2, FirstSeen.distinct(Arrays.asList(null, "a", null)).size());
    }
}
