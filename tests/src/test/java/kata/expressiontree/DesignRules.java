package kata.expressiontree;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.List;
import java.util.stream.Stream;
import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    private static final List<String> TAKE_A_TEXT =
            List.of("Object", "String", "CharSequence", "Comparable", "Serializable");

    @Override
    public void declare(Rules rules) {
        rules.rejects(
                        "refuses an operand that is no formula",
                        "Formula.add(Formula.number(1), \"two\");",
                        "Formula sum = Formula.add(Formula.number(1), Formula.variable(\"two\"));",
                        Refusal.WRONG_TYPE)
                .because("a tree that can only be built from formulas needs no"
                        + " check, and no error case, when it is walked");
        rules.holds(
                        "no operation takes an Object",
                        Shapes.forType(
                                "Formula",
                                type -> Shapes.api(type)
                                        .filter(method -> List.of("add", "subtract", "multiply")
                                                .contains(method.getName()))
                                        .filter(method -> method.getRawParameterTypes().stream()
                                                .anyMatch(operand -> TAKE_A_TEXT.contains(operand.getSimpleName())))
                                        .map(method ->
                                                Shapes.at(method, method.getName() + " takes a text as an operand"))))
                .because("each operand of each operation is a formula, and its type should say so");
        rules.holds("Formula is sealed", Shapes.sealedFamily("Formula"))
                .because("a walk that takes nodes apart has to know every kind that there can be");
        rules.holds(
                        "nodes are immutable",
                        Shapes.forEveryClass(type -> nodeFields(type)
                                .filter(field -> !field.getModifiers().contains(JavaModifier.FINAL))
                                .map(field -> Shapes.at(
                                        field, type.getSimpleName() + "." + field.getName() + " is not final"))))
                .because("formulas share their operands, so a change to one node would change them all");
        rules.holds(
                        "nodes hold no Object",
                        Shapes.forEveryClass(type -> nodeFields(type)
                                .filter(field -> field.getRawType()
                                        .getBaseComponentType()
                                        .isEquivalentTo(Object.class))
                                .map(field -> Shapes.at(
                                        field, type.getSimpleName() + "." + field.getName() + " can hold any Object"))))
                .because("an Object field is the untyped tuple again, and every reader has to guess and cast");
    }

    private static Stream<JavaField> nodeFields(JavaClass type) {
        return type.isAssignableTo("kata.expressiontree.Formula")
                ? type.getFields().stream()
                        .filter(field -> !field.getModifiers().contains(JavaModifier.SYNTHETIC))
                : Stream.empty();
    }
}
