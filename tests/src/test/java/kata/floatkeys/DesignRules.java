package kata.floatkeys;

import com.tngtech.archunit.lang.CompositeArchRule;
import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds(
                        "VectorKey is immutable",
                        CompositeArchRule.of(Shapes.immutableFamily("VectorKey"))
                                .and(Shapes.privateFamilyState("VectorKey")))
                .because("a cached hash is right only as long as the numbers stay as they were");
        rules.holds("the index's state is private", Shapes.privateFamilyState("NearbyIndex"))
                .because("with another tolerance, every point would be in the wrong cell");
    }
}
