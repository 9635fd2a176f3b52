package kata.weightedmean;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("takes any Iterable", """
                        Iterable<String> words = Set.of("a");
                        WeightedMean.of(words, word -> 2.0, word -> 1.0);
                        """)
                .because("a caller should not have to copy their data into a list to have it read once");
        rules.compiles("takes primitive functions of a supertype", """
                        ToDoubleFunction<CharSequence> length = CharSequence::length;
                        ToDoubleFunction<Object> one = item -> 1;
                        WeightedMean.of(List.of("a"), length, one);
                        WeightedMean.of(List.of("a"), one, length);
                        """)
                .because("each function only consumes items, so each may be a ToDoubleFunction<? super T>");
        rules.compiles("reads a histogram as it is", """
                        Map<Integer, Long> histogram = Map.of(1, 2L);
                        WeightedMean.of(histogram.entrySet(), e -> e.getKey(), e -> e.getValue());
                        """)
                .because("an Integer or a Long converts to a double, but never to a Double");
        rules.rejects(
                        "refuses a function that cannot read the items",
                        "WeightedMean.of(List.of(1), String::length, item -> 1.0);",
                        "WeightedMean.of(List.of(\"a\"), String::length, item -> 1.0);",
                        Refusal.WRONG_TYPE)
                .because("one type parameter ties the functions to the items, so a mix-up never runs");
        rules.holds("WeightedMean has no instances", Shapes.noInstancesOf("WeightedMean"))
                .because("the result is a Summary, so an object of the outer class would stand for nothing");
        rules.noSharedState().because("sums in static fields would mix the items of different callers");
    }
}
