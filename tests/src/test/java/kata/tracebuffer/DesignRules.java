package kata.tracebuffer;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds("Block is sealed", Shapes.sealedFamily("Block"))
                .because("the buffer has to know every kind of block, and only sealed makes the list complete");
        rules.rejects(
                        "refuses what is not a block",
                        "new TraceBuffer().append(\"count\", new int[] {1});",
                        "new TraceBuffer().append(\"count\", new TraceBuffer.Ints(new int[] {1}));",
                        Refusal.WRONG_TYPE)
                .because("a parameter of type Object leaves to run time what the compiler could have caught");
        rules.holds("the traces are private", Shapes.privateFamilyState("TraceBuffer"))
                .because("a caller who reaches the map can put a block of the wrong type into a trace");
        rules.holds(
                        "stores no boxed doubles",
                        Shapes.forEveryClass(type -> type.getFields().stream()
                                .filter(field -> field.getType().getAllInvolvedRawTypes().stream()
                                        .anyMatch(held ->
                                                held.isEquivalentTo(Double.class) || held.isEquivalentTo(Number.class)))
                                .map(field -> Shapes.at(field, field.getName() + " holds boxed numbers"))))
                .because("no number is boxed, whatever its type");
        rules.noSharedState().because("two instruments may both have a trace named volts");
    }
}
