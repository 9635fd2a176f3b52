package kata.commontype;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("returns the common type without a cast", """
                        int i = CommonSum.sum(1, 2);
                        long l = CommonSum.sum(1, 2L);
                        float f = CommonSum.sum(1L, 2f);
                        double d = CommonSum.sum(1f, 2.0);
                        """)
                .because("with an overload per type, the compiler picks the narrowest that takes every argument");
        rules.rejects(
                        "refuses a sum of no arguments",
                        "CommonSum.sum();",
                        "CommonSum.sum(1);",
                        Refusal.WRONG_TYPE,
                        Refusal.AMBIGUOUS)
                .because("no arguments have no common type; a first parameter before the varargs demands one");
        rules.rejects(
                        "refuses a string among the arguments",
                        "CommonSum.sum(1, \"2\");",
                        "CommonSum.sum(1, 2);",
                        Refusal.WRONG_TYPE)
                .because("an overload for Object would put off the error until the program runs");
        rules.compiles("takes any Iterable of any kind of number", """
                        Iterable<Long> sizes = Set.of(1L);
                        Number total = CommonSum.boxedSum(sizes);
                        """)
                .because("an Iterable<Long> is no Iterable<Number>, but it is an Iterable<? extends Number>");
        rules.rejects(
                        "refuses boxes that are not numbers",
                        "CommonSum.boxedSum(List.of(\"1\"));",
                        "CommonSum.boxedSum(List.of(1));",
                        Refusal.WRONG_TYPE)
                .because("a bare ? admits anything, while a bound lets the compiler turn strings away");
        rules.holds("CommonSum has no instances", Shapes.noInstancesOf("CommonSum"))
                .because("a sum depends on its arguments alone, so an instance would have nothing to remember");
        rules.noSharedState().because("running totals in static fields would be shared by every sum in progress");
    }
}
