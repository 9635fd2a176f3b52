package kata.astar;

import static stepwise.kit.Views.assertUnmodifiable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kata.astar.AStar.Route;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("whoever could change the nodes would make the cost a lie")
    void returnsAnUnmodifiableRoute() {
        HiddenGraph graph = HiddenGraph.of("a b 1", "b c 1");
        for (String goal : List.of("a", "b", "c")) {
            assertUnmodifiable(
                    "nodes() of the route from a to " + goal,
                    graph.search("a", goal).orElseThrow().nodes());
        }
        assertUnmodifiable("nodes() of a route that was made from an ArrayList", route().nodes());
    }

    @Test
    @Why("changing the list that a route was made from must not change the route")
    void copiesTheNodesOfARoute() {
        Gen<List<String>> lists = Gen.of("a", "b").lists(1, 40);
        Search.forAll(30, trial -> {
            List<String> nodes = trial.draw("nodes", lists);
            List<String> before = List.copyOf(nodes);
            List<String> passed =
                    switch (trial.draw("passed as", Gen.of("it is", "an unmodifiable view", "a subList"))) {
                        case "it is" -> nodes;
                        case "a subList" -> nodes.subList(0, nodes.size());
                        default -> Collections.unmodifiableList(nodes);
                    };
            Route<String> route = new Route<>(passed, nodes.size() - 1);
            trial.did("new Route<>(nodes, {}); nodes.set(0, {})", nodes.size() - 1, "z");
            nodes.set(0, "z");
            trial.call("nodes").returns(before, route::nodes);
        });
    }

    @Test
    void givesNoWayToChangeARoute() {
        AddedApi.ofImmutable(Route.class, DesignTest::route, route -> List.of(route.nodes(), route.cost()))
                .typeArguments(String.class)
                .because("a route is a value, which callers share without copying it");
    }

    private static Route<String> route() {
        return new Route<>(new ArrayList<>(List.of("a", "b")), 1);
    }
}
