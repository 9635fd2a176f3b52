package kata.astar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import kata.astar.AStar.Route;
import org.junit.jupiter.api.Test;

class AStarTest {
    private final Map<String, Map<String, Integer>> steps = new HashMap<>();
    private final List<String> expanded = new ArrayList<>();

    @Test
    void takesTheCheaperDetour() {
        steps.put("home", Map.of("work", 9, "park", 2));
        steps.put("park", Map.of("work", 3));
        assertEquals(Optional.of(new Route<>(List.of("home", "park", "work"), 5)), search(node -> 0));
    }

    @Test
    void expandsEachNodeOnceDespiteAFreeCycle() {
        steps.put("home", Map.of("park", 0, "shop", 5));
        steps.put("park", Map.of("home", 0, "shop", 1));
        assertEquals(Optional.empty(), search(node -> 0));
        assertEquals(List.of("home", "park", "shop"), expanded);
    }

    @Test
    void leavesAloneWhatTheEstimateRulesOut() {
        steps.put("home", Map.of("work", 4, "park", 1));
        search(node -> node.equals("park") ? 9 : 0);
        assertEquals(List.of("home"), expanded);
    }

    @Test
    void refusesANegativeStep() {
        steps.put("home", Map.of("work", -1));
        assertThrows(IllegalArgumentException.class, () -> search(node -> 0));
    }

    @Test
    void addsUpBeyondAnInt() {
        steps.put("home", Map.of("park", 2_000_000_000));
        steps.put("park", Map.of("work", 2_000_000_000));
        assertEquals(4_000_000_000L, search(node -> 0).orElseThrow().cost());
    }

    @Test
    void copiesTheNodesOfARoute() {
        List<String> nodes = new ArrayList<>(List.of("home"));
        Route<String> route = new Route<>(nodes, 0);
        nodes.clear();
        assertEquals(List.of("home"), route.nodes());
    }

    private Optional<Route<String>> search(ToIntFunction<String> estimate) {
        return AStar.cheapest(
                "home", "work", this::expand, (from, to) -> steps.get(from).get(to), estimate);
    }

    private List<String> expand(String node) {
        expanded.add(node);
        return List.copyOf(steps.getOrDefault(node, Map.of()).keySet());
    }
}
