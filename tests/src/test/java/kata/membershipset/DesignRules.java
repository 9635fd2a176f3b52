package kata.membershipset;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds("a snapshot is immutable", Shapes.immutableFamily("Frozen"))
                .because("what cannot change can be shared with anyone, without a copy");
        rules.holds("a snapshot's state is private", Shapes.privateFamilyState("Frozen"))
                .because("one write into the sorted numbers would mislead every later search");
        rules.holds("the set's state is private", Shapes.privateFamilyState("IntMembers"))
                .because("callers who cannot see the container cannot come to depend on it");
        rules.holds(
                        "snapshots come only from freeze",
                        Shapes.forType(
                                "Frozen",
                                type -> Shapes.api(type)
                                        .filter(unit -> unit.isConstructor())
                                        .map(unit -> Shapes.at(unit, "callers can write new IntMembers.Frozen(...)"))))
                .because("a caller's array may be unsorted, and the caller can still write to it afterwards");
    }
}
