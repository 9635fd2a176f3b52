package kata.modvector;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds(
                        "vectors come only from a Modulus",
                        Shapes.forType(
                                "Residues",
                                type -> Shapes.api(type)
                                        .filter(unit -> unit.isConstructor())
                                        .map(unit -> Shapes.at(
                                                unit,
                                                "expected a hidden constructor, but callers can write new Residues"))))
                .because("a public constructor is a way around the code that keeps remainders in range");
        for (String type : new String[] {"Residues", "Modulus"}) {
            rules.holds(type + " is immutable", Shapes.immutableFamily(type))
                    .because("remainders are in range only for the modulus that they were reduced by");
            rules.holds("the fields of " + type + " are private", Shapes.privateFamilyState(type))
                    .because("a rule about the fields can be kept only by a class that alone can reach them");
        }
    }
}
