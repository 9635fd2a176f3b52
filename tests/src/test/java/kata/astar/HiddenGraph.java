package kata.astar;

import static stepwise.kit.Cases.given;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import kata.astar.AStar.Route;

/** One-way steps between named nodes. Neighbours come in the order in which their steps were added. */
final class HiddenGraph {
    private final Map<String, Map<String, Integer>> steps = new LinkedHashMap<>();

    /** Each step is "from to cost". The graph is shown if the test fails. */
    static HiddenGraph of(String... steps) {
        HiddenGraph graph = new HiddenGraph();
        for (String step : steps) {
            String[] words = step.split(" ");
            graph.add(words[0], words[1], Integer.parseInt(words[2]));
        }
        return given("steps", graph);
    }

    void add(String from, String to, int cost) {
        steps.computeIfAbsent(from, node -> new LinkedHashMap<>()).put(to, cost);
    }

    List<String> neighbours(String node) {
        return List.copyOf(steps.getOrDefault(node, Map.of()).keySet());
    }

    int cost(String from, String to) {
        Integer cost = steps.getOrDefault(from, Map.of()).get(to);
        if (cost == null) {
            throw new AssertionError("there is no step from " + from + " to " + to);
        }
        return cost;
    }

    Optional<Route<String>> search(String start, String goal) {
        return search(start, goal, node -> 0);
    }

    Optional<Route<String>> search(String start, String goal, ToIntFunction<String> estimate) {
        return AStar.cheapest(start, goal, this::neighbours, this::cost, estimate);
    }

    @Override
    public String toString() {
        return steps.toString();
    }
}
