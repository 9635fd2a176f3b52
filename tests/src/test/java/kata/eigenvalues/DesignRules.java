package kata.eigenvalues;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds(
                        "takes no modes",
                        Shapes.noParameterOf(char.class, Character.class, boolean.class, Boolean.class, String.class))
                .because("a caller cannot guess what 'I' or true means, while a method's name says it");
        rules.holds(
                        "takes no work arrays",
                        Shapes.forEveryClass(type -> Shapes.api(type)
                                .filter(unit ->
                                        !unit.isConstructor() && !unit.getName().equals("of"))
                                .filter(unit ->
                                        unit.getRawParameterTypes().stream().anyMatch(parameter -> parameter.isArray()))
                                .map(unit -> Shapes.at(unit, unit.getName() + " takes an array"))))
                .because("a method knows best how much room it needs, and can return what it found");
        rules.holds("the matrix is immutable", Shapes.immutableFamily("SymmetricTridiagonal"))
                .because("a status in a field is easy to ignore, and the next call overwrites it");
        rules.holds("the matrix has private fields", Shapes.privateFamilyState("SymmetricTridiagonal"))
                .because("of checked the entries once, and that holds only while nobody else can write to them");
        rules.noSharedState().because("no status is kept for callers to look up, in a static field either");
    }
}
