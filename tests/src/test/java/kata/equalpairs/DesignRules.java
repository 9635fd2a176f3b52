package kata.equalpairs;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        String variables = """
                var seven = new EqualPairs.Variable<Integer>(7);
                var word = new EqualPairs.Variable<String>("seven");
                """;
        rules.rejects(
                        "refuses to compare values of unrelated types",
                        variables + "seven.hasSameValueAs(word);",
                        variables + "seven.hasSameValueAs(seven);",
                        Refusal.WRONG_TYPE)
                .because("the answer could only be false, so the question is a mistake that the compiler can catch");
        rules.compiles("counts over any Iterable", """
                        Iterable<EqualPairs.Variable<Integer>> variables = Set.of();
                        Iterable<EqualPairs.Pair<Integer>> pairs = Set.of();
                        long count = EqualPairs.countAll(variables) + EqualPairs.countListed(pairs);
                        """)
                .because("neither count needs positions, so neither needs a List");
        rules.holds("a variable is immutable", Shapes.immutableFamily("Variable"))
                .because("the solver has finished, and a count should stay true once it is made");
    }
}
