package kata.anyorall;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds("no public method has a boolean mode", Shapes.noParameterOf(boolean.class, Boolean.class))
                .because("search(numbers, 5, true) tells its reader nothing, while a method's name does");
        rules.compiles("takes a test written for any collection", """
                        Predicate<Collection<Integer>> small = found -> found.size() < 3;
                        Optional<List<Integer>> hit = SubsetSums.first(List.of(1, 4), 5, small);
                        """)
                .because("the test only consumes subsets, so Predicate<? super List<Integer>> is enough");
        rules.noSharedState().because("a test may start a search of its own in the middle of yours");
    }
}
