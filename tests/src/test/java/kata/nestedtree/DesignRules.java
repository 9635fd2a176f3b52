package kata.nestedtree;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds("a tree is immutable", Shapes.immutableFamily("NamedTree"))
                .because("one subtree may hang in many trees, and a change to it would reach them all");
        rules.holds("a tree's state is private", Shapes.privateFamilyState("NamedTree"))
                .because("an open map of children brings back the long chains that at replaces");
    }
}
