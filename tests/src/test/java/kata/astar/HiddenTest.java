package kata.astar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.given;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import kata.astar.AStar.Route;
import org.junit.jupiter.api.Test;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {

    @Test
    @Why("the first way to the goal that you see need not be the cheapest; stop only when the goal has the lowest F")
    void takesACheaperDetour() {
        HiddenGraph graph = HiddenGraph.of("home work 9", "home park 2", "park work 3");
        assertEquals(route(5, "home", "park", "work"), graph.search("home", "work"));
    }

    @Test
    @Why("a heap does not notice when a priority changes inside it, so a cheaper way needs an entry of its own")
    void movesUpANodeThatGotCheaper() {
        HiddenGraph graph = HiddenGraph.of("s a 1", "s goal 4", "s b 5", "a b 1", "b goal 1");
        assertEquals(route(3, "s", "a", "b", "goal"), graph.search("s", "goal"));
    }

    @Test
    @Why("whoever stands at the goal needs no step")
    void staysPutAtTheGoal() {
        assertEquals(route(0, "a"), HiddenGraph.of("a b 1", "b a 1").search("a", "a"));
    }

    @Test
    @Why("steps are one-way, and the search ends when no node is waiting")
    void findsNoRouteWhereThereIsNone() {
        HiddenGraph graph = HiddenGraph.of("home work 9", "home park 2", "park work 3");
        assertEquals(Optional.empty(), graph.search("work", "home"), "from work to home");
        assertEquals(Optional.empty(), graph.search("home", "moon"), "from home to moon");
    }

    @Test
    @Why("only a strictly cheaper way is news; otherwise a free cycle goes round for ever")
    void getsOutOfAFreeCycle() {
        assertEquals(
                route(2, "a", "b", "c"),
                HiddenGraph.of("a a 0", "a b 0", "b a 0", "b c 2").search("a", "c"));
    }

    @Test
    @Why("Aa and BB have the same hashCode, so a hash code can neither name a node nor break a tie")
    void keepsNodesThatShareAHashCode() {
        for (String via : List.of("Aa", "BB")) {
            HiddenGraph graph = HiddenGraph.of("s Aa 1", "s BB 1", via + " goal 1");
            assertEquals(route(2, "s", via, "goal"), graph.search("s", "goal"));
        }
    }

    @Test
    @Why("the estimate only orders the search: the cost so far still counts, and the route's cost is its steps alone")
    void isNotLuredByALowEstimate() {
        HiddenGraph graph = HiddenGraph.of("s a 9", "s b 1", "a goal 1", "b goal 5");
        Map<String, Integer> estimates = given("estimates", new TreeMap<>(Map.of("s", 6, "a", 1, "b", 5, "goal", 0)));
        assertEquals(route(6, "s", "b", "goal"), graph.search("s", "goal", estimates::get));
    }

    @Test
    @Why("with negative steps no cost is ever final, so the search cannot keep its promise")
    void refusesANegativeStep() {
        HiddenGraph graph = HiddenGraph.of("a b 5", "b c -1");
        assertThrows(IllegalArgumentException.class, () -> graph.search("a", "c"));
    }

    @Test
    @Why("steps that each fit in an int can add up to more, so keep costs and F in a long")
    void addsUpBeyondAnInt() {
        HiddenGraph graph = HiddenGraph.of("a b 2000000000", "b c 2000000000", "c d 2000000000");
        assertEquals(route(6_000_000_000L, "a", "b", "c", "d"), graph.search("a", "d"));
        HiddenGraph shortcut = HiddenGraph.of("a b 2000000000", "b c 2000000000", "a c 2100000000");
        assertEquals(route(2_100_000_000, "a", "c"), shortcut.search("a", "c"));
    }

    @Test
    @Why("an F, or the difference of two, may not fit in an int; keep F in a long and order it with Long.compare")
    void ordersHugePriorities() {
        HiddenGraph graph = HiddenGraph.of("s far 2000000000", "s goal 5", "far goal 2000000000");
        given("estimates", "2000000000 for far, and 0 for the others");
        assertEquals(route(5, "s", "goal"), graph.search("s", "goal", node -> "far".equals(node) ? 2_000_000_000 : 0));
    }

    @Test
    @Why("a step and an estimate that each fit in an int can add up to more")
    void addsAHugeEstimateToAHugeStep() {
        HiddenGraph graph = HiddenGraph.of("s far 2147483647", "far near 0", "s near 7", "near goal 2147483647");
        given("estimates", "0 for the goal, and 2147483647 for the others");
        assertEquals(
                route(2_147_483_654L, "s", "near", "goal"),
                graph.search("s", "goal", node -> "goal".equals(node) ? 0 : Integer.MAX_VALUE));
    }

    @Test
    @Why("nodes may be made on demand: compare them with equals, and stop at the goal")
    void searchesAnEndlessGraph() {
        given("steps", "from each number to the next and to its double, at 1 each");
        Function<String, List<String>> nextAndDouble =
                node -> List.of(String.valueOf(Long.parseLong(node) + 1), String.valueOf(Long.parseLong(node) * 2));
        assertEquals(route(3, "2", "4", "5", "10"), AStar.cheapest("2", "10", nextAndDouble, (a, b) -> 1, node -> 0));
    }

    @Test
    @Why("a route runs from the start to the goal by real steps and costs their sum, and no other route costs less")
    void findsACheapestRouteInAnyGraph() {
        Search.forAll(400, trial -> {
            HiddenProblem problem = HiddenProblem.draw(trial);
            checkRoute(trial, problem, trial.call("cheapest(...)").quietly().gives(problem::search));
        });
    }

    @Test
    @Why("a negative step cost is refused wherever the search meets it, also on the way to a node that it knows")
    void refusesEveryNegativeStepThatItMeets() {
        Search.forAll(trial -> {
            HiddenProblem problem = HiddenProblem.drawWithNegativeSteps(trial);
            Optional<HiddenProblem.Found> found;
            try {
                found = problem.search();
            } catch (IllegalArgumentException refusal) {
                trial.check(
                        problem.gaveNegativeCost,
                        "expected no IllegalArgumentException, as stepCost gave nothing negative");
                return;
            }
            trial.check(
                    !problem.gaveNegativeCost,
                    "expected an IllegalArgumentException, as stepCost gave a negative cost");
            checkRoute(trial, problem, found);
        });
    }

    private static void checkRoute(Trial trial, HiddenProblem problem, Optional<HiddenProblem.Found> found) {
        long least = problem.leastCosts()[problem.goal];
        trial.call("cheapest(...).map(Route::cost)")
                .quietly()
                .returns(
                        least == HiddenProblem.UNREACHABLE ? Optional.empty() : Optional.of(least),
                        () -> found.map(HiddenProblem.Found::cost));
        found.map(HiddenProblem.Found::nodes).ifPresent(nodes -> {
            trial.check(
                    nodes.indexOf(0) == 0 && nodes.get(nodes.size() - 1) == problem.goal,
                    "expected a route from 0 to {}, but its nodes are {}",
                    problem.goal,
                    nodes);
            trial.check(problem.goal > 0 || nodes.size() == 1, "expected just the start, but the nodes are {}", nodes);
            long sum = 0;
            for (int i = 1; i < nodes.size(); i++) {
                Integer cost = problem.cost(nodes.get(i - 1), nodes.get(i));
                trial.check(cost != null, "the route {} has a step to {} that the graph has not", nodes, nodes.get(i));
                sum += cost;
            }
            trial.check(sum == least, "expected the steps of {} to cost {}, but they cost {}", nodes, least, sum);
        });
    }

    private static Optional<Route<String>> route(long cost, String... nodes) {
        return Optional.of(new Route<>(List.of(nodes), cost));
    }
}
