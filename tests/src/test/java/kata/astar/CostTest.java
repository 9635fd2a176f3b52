package kata.astar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Growth.LINEARITHMIC;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import kata.astar.AStar.Route;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Search;
import stepwise.kit.Trial;

class CostTest {

    @Test
    void expandsEachNodeOnceAtMost() {
        Search.forAll(trial -> {
            HiddenProblem problem = HiddenProblem.draw(trial);
            problem.search();
            for (int node = 0; node <= problem.goal; node++) {
                expansions(trial, problem, node)
                        .areAtMost(1)
                        .because("a node's first turn is its cheapest, so a later entry for it can be skipped");
            }
        });
    }

    @Test
    void letsTheEstimateCutTheSearch() {
        Search.forAll(trial -> {
            HiddenProblem problem = HiddenProblem.draw(trial);
            problem.search();
            long[] least = problem.leastCosts();
            for (int node = 0; node < problem.goal; node++) {
                if (least[node] > least[problem.goal] - problem.estimates[node]
                        && least[problem.goal] != HiddenProblem.UNREACHABLE) {
                    expansions(trial, problem, node)
                            .areExactly(0)
                            .because(
                                    "its F is greater than the cost of the cheapest route, so the goal's turn comes first");
                }
            }
        });
    }

    @Test
    void leavesANodeWithAHugeEstimateWaiting() {
        HiddenGraph graph = HiddenGraph.of("s far 2000000000", "s goal 5", "far goal 2000000000");
        given("estimates", "2000000000 for far, and 0 for the others");
        Calls wasted = Calls.of("expansions of far");
        Function<String, List<String>> neighbours = node -> {
            if ("far".equals(node)) {
                wasted.add();
            }
            return graph.neighbours(node);
        };
        ToIntFunction<String> estimate = node -> "far".equals(node) ? 2_000_000_000 : 0;
        assertEquals(
                Optional.of(5L),
                AStar.cheapest("s", "goal", neighbours, graph::cost, estimate).map(Route::cost));
        wasted.areExactly(0).because("neither F nor a difference of two fits in an int; use long and Long.compare");
    }

    @Test
    void neverScansTheWaitingNodes() {
        Cost.of(
                        n -> fan(n, leaf -> leaf),
                        graph -> graph.search("start", "goal").map(Route::cost))
                .alsoOn("nodes that all have one F", n -> fan(n, leaf -> 0))
                .usuallyUpTo(4_096)
                .returnsFor(n -> Optional.of(10L * n + 1))
                .growsAtMost(LINEARITHMIC)
                .because("a heap has the lowest F at hand, but its remove(Object) and contains scan like a list's");
    }

    @Test
    void buildsALongRouteInLinearTime() {
        Cost.of(
                        CostTest::chain,
                        graph -> graph.search("0", "goal")
                                .map(route -> route.nodes().size()))
                .returnsFor(n -> Optional.of(n + 1))
                .growsAtMost(LINEARITHMIC)
                .because("remember only each node's predecessor and walk back once, in a loop; do not copy routes");
    }

    /** All n leaves wait at once, then each gets cheaper by way of the hub, and all have their turn before the goal. */
    private static HiddenGraph fan(int n, IntUnaryOperator extra) {
        HiddenGraph graph = new HiddenGraph();
        graph.add("start", "hub", 1);
        ascendingInts(n).forEach(leaf -> graph.add("start", "n" + leaf, 2 * n + extra.applyAsInt(leaf)));
        distinctInts(n).forEach(leaf -> graph.add("hub", "n" + leaf, extra.applyAsInt(leaf)));
        graph.add("n0", "goal", 10 * n);
        return graph;
    }

    private static HiddenGraph chain(int n) {
        HiddenGraph graph = new HiddenGraph();
        for (int i = 0; i < n; i++) {
            graph.add(String.valueOf(i), i == n - 1 ? "goal" : String.valueOf(i + 1), 1);
        }
        return graph;
    }

    private static Calls expansions(Trial trial, HiddenProblem problem, int node) {
        Calls calls = trial.counter("expansions of node " + node);
        for (int i = 0; i < problem.expansions[node]; i++) {
            calls.add();
        }
        return calls;
    }
}
