package kata.threeresults;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds("Division is a record", Shapes.isRecord("Division"))
                .because("a record tells readers that this is plain data, and its fields cannot be reassigned");
        rules.compiles("callers can make a Division and read it by name", """
                        LongDivision.Division division = new LongDivision.Division(4, 2, new int[] {6});
                        int sum = division.quotient() + division.remainder() + division.digits()[0];
                        """)
                .because("a caller's test needs to write down the result that it expects");
        rules.holds("LongDivision has no instances", Shapes.noInstancesOf("LongDivision"))
                .because("all three results travel in the return value, so no object has to keep them");
        rules.noSharedState().because("a result parked in a static field is overwritten by the next division");
    }
}
