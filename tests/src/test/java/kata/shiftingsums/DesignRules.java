package kata.shiftingsums;

import java.util.Set;
import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    private static final Set<String> PROMISED =
            Set.of("add", "contains", "rekey", "shiftAll", "size", "toSet", "equals", "hashCode", "toString");

    @Override
    public void declare(Rules rules) {
        rules.holds("the set's state is private", Shapes.privateFamilyState("ShiftingSet"))
                .because("what you store need not be what callers added, so they must not see it");
        rules.holds(
                        "the set has only the promised methods",
                        Shapes.forType(
                                "ShiftingSet",
                                type -> Shapes.api(type)
                                        .filter(unit -> unit.isMethod() && !PROMISED.contains(unit.getName()))
                                        .map(method ->
                                                Shapes.at(method, "callers can use ShiftingSet." + method.getName()))))
                .because("a getter gives away the representation as surely as a public field does");
        rules.holds("ShiftingSet is not itself a collection", Shapes.notACollection("ShiftingSet"))
                .because("an inherited iterator or remove would know nothing of the shifts");
    }
}
