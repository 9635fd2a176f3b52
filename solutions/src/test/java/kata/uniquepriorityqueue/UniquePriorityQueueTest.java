package kata.uniquepriorityqueue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UniquePriorityQueueTest {
    private final UniquePriorityQueue<String> queue = new UniquePriorityQueue<>(Comparator.comparing(String::length));

    @Test
    void pollsByOrderAndThenByArrival() {
        List.of("pear", "yam", "fig").forEach(queue::offer);
        assertEquals(Optional.of("yam"), queue.peek());
        assertEquals(
                List.of("yam", "fig", "pear"),
                Stream.generate(queue::poll).limit(3).map(Optional::orElseThrow).toList());
        assertEquals(Optional.empty(), queue.peek());
    }

    @Test
    void refusesAnEqualItemUntilItIsPolled() {
        assertTrue(queue.offer("fig"));
        assertFalse(queue.offer("fig"));
        assertEquals(1, queue.size());
        queue.poll();
        assertTrue(queue.offer("fig"));
    }

    @Test
    void removesOnlyWhatIsQueued() {
        queue.offer("fig");
        assertFalse(queue.remove("yam"));
        assertTrue(queue.remove("fig"));
        assertFalse(queue.contains("fig"));
        assertEquals(Optional.empty(), queue.poll());
    }

    @Test
    void refusesNull() {
        assertThrows(NullPointerException.class, () -> queue.offer(null));
    }

    @Test
    void removesByEqualsWhateverTheScore() {
        // Lists of two classes can be equal, and this order tells them apart.
        UniquePriorityQueue<List<Integer>> lists =
                new UniquePriorityQueue<>(Comparator.comparing(list -> list instanceof ArrayList));
        lists.offer(List.of(1));
        assertTrue(lists.remove(new ArrayList<>(List.of(1))));
        assertEquals(Optional.empty(), lists.poll());
    }
}
