package kata.astar;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("takes nodes of any type", """
                        record Cell(int x, int y) {}
                        Function<Cell, List<Cell>> around = cell -> List.of();
                        Optional<AStar.Route<Cell>> route =
                                AStar.cheapest(new Cell(0, 0), new Cell(2, 1), around, (a, b) -> 1, cell -> cell.x());
                        """)
                .because("the search needs only equals and hashCode of a node, so its type can be a parameter");
        rules.compiles("takes any Iterable of neighbours", """
                        Function<String, Set<String>> set = node -> Set.of();
                        Function<String, Iterable<String>> any = node -> Set.of();
                        AStar.cheapest("a", "b", set, (a, b) -> 1, node -> 0);
                        AStar.cheapest("a", "b", any, (a, b) -> 1, node -> 0);
                        """)
                .because("a function that returns a Set fits only if the result is ? extends Iterable<...>");
        rules.compiles("takes costs and estimates written for a supertype", """
                        Function<String, List<String>> around = node -> List.of();
                        ToIntBiFunction<Object, Object> one = (a, b) -> 1;
                        ToIntFunction<Object> zero = node -> 0;
                        Optional<AStar.Route<String>> route = AStar.cheapest("a", "b", around, one, zero);
                        """)
                .because("these functions only consume nodes, which ? super N expresses");
        rules.holds("Route is a record", Shapes.isRecord("Route"))
                .because("a route is a value, and a record compares and prints as one");
        rules.noSharedState().because("what one search has visited must not be seen by the next");
    }
}
