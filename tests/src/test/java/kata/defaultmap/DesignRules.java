package kata.defaultmap;

import com.tngtech.archunit.lang.CompositeArchRule;
import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds(
                        "VisitKey is immutable",
                        CompositeArchRule.of(Shapes.immutableFamily("VisitKey"))
                                .and(Shapes.privateFamilyState("VisitKey")))
                .because("a key is filed under its hash code, and is not filed again when it changes");
        rules.compiles("takes a supplier of a subtype", """
                        Supplier<Integer> zero = () -> 0;
                        DefaultMap<String, Number> sizes = new DefaultMap<String, Number>(zero);
                        """)
                .because("the supplier only produces values, so Supplier<? extends V> will do");
        rules.holds("the map's state is private", Shapes.privateFamilyState("DefaultMap"))
                .because("a caller who reaches the inner map can put a null into it");
        rules.holds("DefaultMap is not itself a Map", Shapes.notACollection("DefaultMap"))
                .because("code that is given a Map relies on null for a missing key");
    }
}
