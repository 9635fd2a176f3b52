package kata.expressiontree;

import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;

class DesignTest {
    @Test
    void givesNoWayToChangeAFormula() {
        AddedApi.ofImmutable(Formula.class, () -> Formula.add(Formula.variable("x"), Formula.number(1)), Formula::print)
                .and(() -> Formula.multiply(Formula.number(2), Formula.subtract(Formula.number(3), Formula.number(4))))
                .and(() -> Formula.variable("x"))
                .and(() -> Formula.number(1))
                .arguments("x")
                .because("formulas share their operands, so a change to one node would change them all");
    }
}
