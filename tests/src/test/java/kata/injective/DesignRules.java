package kata.injective;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("takes an IntUnaryOperator", """
                        IntUnaryOperator magnitude = Math::abs;
                        Optional<Injectivity.Clash> inRange = Injectivity.overRange(-3, 3, magnitude);
                        Optional<Injectivity.Clash> inShorts = Injectivity.overShorts(magnitude);
                        """)
                .because("a Function<Integer, Integer> boxes each input and each output before you even store it");
        rules.holds(
                        "answers with a witness and not a boolean",
                        Shapes.forType(
                                "Injectivity",
                                type -> Shapes.api(type)
                                        .filter(method -> method.getRawReturnType()
                                                        .isEquivalentTo(boolean.class)
                                                || method.getRawReturnType().isEquivalentTo(Boolean.class))
                                        .map(method -> Shapes.at(method, method.getName() + " returns a boolean"))))
                .because("a Clash shows what to mend, and a caller who needs only yes or no can ask isEmpty()");
        rules.holds("Injectivity has no instances", Shapes.noInstancesOf("Injectivity"))
                .because("each test stands alone, so there is nothing for an object to carry from one to the next");
        rules.noSharedState().because("a shared table would mix the outputs of two functions");
    }
}
