package kata.symmetricequals;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds("ExactNumber is sealed", Shapes.sealedFamily("ExactNumber"))
                .because("equality can be kept symmetric only among forms that you know of");
        for (String form : new String[] {"Whole", "Fraction", "Decimal"}) {
            rules.holds(form + " is immutable", Shapes.immutableFamily(form))
                    .because("a number that changed would change its hash code, and a subclass would be a fourth form");
        }
    }
}
