package kata.stringkeys;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Stream;
import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.holds("nothing depends on the default locale", Shapes.forEveryClass(DesignRules::localeBoundCalls))
                .because("in Turkish the lower case of TITLE has a dotless i, so the same code would miss there");
        rules.holds("never asks for the default locale", Shapes.neverUsesMember(Locale.class, "getDefault"))
                .because("the default locale is the language of the machine, on which nothing may depend");
        rules.compiles("newMap gives a NavigableMap", "NavigableMap<String, Integer> map = LengthOrder.newMap();")
                .because("callers of a sorted map want firstKey, floorKey and the like");
        rules.holds("no method promises a TreeMap", Shapes.noResultOf(TreeMap.class))
                .because("an interface as the result leaves you free to change the class behind it");
        rules.holds("LengthOrder has no instances", Shapes.noInstancesOf("LengthOrder"))
                .because("new LengthOrder() looks like a comparator, and is not one");
        rules.holds("the dictionary's state is private", Shapes.privateFamilyState("CaselessDictionary"))
                .because("a map whose keys ignore case surprises code that expects an ordinary Map");
    }

    private static Stream<String> localeBoundCalls(JavaClass type) {
        return type.getCodeUnitAccessesFromSelf().stream()
                .filter(call -> call.getTargetOwner().isEquivalentTo(String.class)
                        && List.of("toLowerCase", "toUpperCase").contains(call.getName())
                        && call.getTarget().getRawParameterTypes().isEmpty())
                .map(call -> Shapes.at(call, "String." + call.getName() + "() is called without a Locale"));
    }
}
