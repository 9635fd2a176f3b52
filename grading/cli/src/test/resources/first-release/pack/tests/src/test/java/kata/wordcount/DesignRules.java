package kata.wordcount;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

// Each rule is one check of design. Name the learner's types only in text.
final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        String caller = """
                Iterable<Integer> numbers = Set.of(1, 2);
                WordCount.countDistinct(numbers);
                """;
        rules.compiles("takes any Iterable of any type", caller)
                .because("counting needs only one pass and equals, which every object has");
        rules.holds("the class has no instances", Shapes.noInstancesOf("WordCount"))
                .because("Java adds a public constructor unless you write a private one");
    }
}
