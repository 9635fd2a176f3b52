package kata.safematrix;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds("the cells are private", Shapes.privateFamilyState("SafeMatrix"))
                .because("final fixes only which array a field refers to; anyone who sees"
                        + " the field can write to the array");
        rules.holds("a matrix is immutable", Shapes.immutableFamily("SafeMatrix"))
                .because("a subclass could override get, and show different numbers from one call to the next");
        rules.holds(
                        "of is the only way in",
                        Shapes.forType(
                                "SafeMatrix",
                                type -> Shapes.api(type)
                                        .filter(member -> member.isConstructor())
                                        .map(constructor ->
                                                Shapes.at(constructor, "callers can write new SafeMatrix"))))
                .because("a public constructor is a second door, past the copy and the checks");
        rules.holds(
                        "only toArray returns an array",
                        Shapes.forType(
                                "SafeMatrix",
                                type -> Shapes.api(type)
                                        .filter(method ->
                                                method.getRawReturnType().isArray()
                                                        && !method.getName().equals("toArray"))
                                        .map(method -> Shapes.at(method, method.getName() + " returns an array"))))
                .because("every array that leaves is either a leak or a copy; mind that a"
                        + " record has a public getter for each field");
    }
}
