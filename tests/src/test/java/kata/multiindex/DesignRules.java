package kata.multiindex;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds("a folder is immutable", Shapes.immutableFamily("Folder"))
                .because("a folder that changes inside a tree stays in its old place, where no search will look");
        rules.holds("the index's state is private", Shapes.privateFamilyState("FolderIndex"))
                .because("the two ways in agree only as long as every change goes through your methods");
    }
}
