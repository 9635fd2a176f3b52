package kata.kronecker;

import java.util.function.BiFunction;
import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("zips with a DoubleBinaryOperator", """
                        DoubleBinaryOperator larger = Math::max;
                        FlatTensor row = FlatTensor.of(new int[] {2}, 1, 2);
                        FlatTensor zipped = row.zipWith(row, larger);
                        """)
                .because("the elements are plain doubles, so the operator should take and return plain doubles");
        rules.holds("takes no operator of boxes", Shapes.noParameterOf(BiFunction.class))
                .because("a second overload would offer callers a slow way that looks just like the fast one");
        rules.holds("the arrays are private", Shapes.privateFamilyState("FlatTensor"))
                .because("final keeps a field from being reassigned, but anyone who sees an array can write to it");
        rules.holds("a tensor is immutable", Shapes.immutableFamily("FlatTensor"))
                .because("shape and values were checked against each other once, and have to stay in step");
    }
}
