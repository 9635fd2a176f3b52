package kata.uniquepriorityqueue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;

class DesignTest {
    @Test
    void givesOutNoneOfItsContainers() {
        AddedApi.ofMutable(UniquePriorityQueue.class, DesignTest::words, DesignTest::drain)
                .typeArguments(String.class)
                .arguments("fig", "plum")
                .ownViewsMayWrite()
                .because("a caller who reaches one container can put it out of step with the other");
    }

    private static UniquePriorityQueue<String> words() {
        UniquePriorityQueue<String> queue = new UniquePriorityQueue<>(Comparator.<String>naturalOrder());
        List.of("pear", "fig", "yam").forEach(queue::offer);
        return queue;
    }

    private static List<Object> drain(UniquePriorityQueue<String> queue) {
        List<Object> state = new ArrayList<>(
                List.of(queue.size(), queue.contains("fig"), queue.contains("pear"), queue.contains("yam")));
        for (int i = 0; i < 6; i++) {
            state.add(queue.poll().orElse(""));
        }
        return state;
    }
}
