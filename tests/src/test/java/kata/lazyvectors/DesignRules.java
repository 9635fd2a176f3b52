package kata.lazyvectors;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("maps with a DoubleUnaryOperator", """
                        DoubleUnaryOperator root = Math::sqrt;
                        LazyVector roots = LazyVector.of(4, 9).map(root);
                        """)
                .because("a box for every element would cost more than the temporary arrays did");
        rules.holds("a vector is immutable", Shapes.immutableFamily("LazyVector"))
                .because("expressions share their operands, so a change to one would reach all that were built on it");
        rules.holds("a vector's fields are private", Shapes.privateFamilyState("LazyVector"))
                .because("most vectors have no array to show, and callers should not be able to tell which do");
    }
}
