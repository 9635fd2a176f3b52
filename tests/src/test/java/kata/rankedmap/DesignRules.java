package kata.rankedmap;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.stream.Stream;
import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("select returns a Map.Entry", """
                        RankedMap<String, Integer> ages = new RankedMap<String, Integer>(String::compareTo);
                        Map.Entry<String, Integer> first = ages.select(0);
                        """)
                .because("callers want a key and a value, and the JDK has a type for that");
        rules.compiles("takes a comparator of a supertype", """
                        Comparator<Object> byText = Comparator.comparing(Object::toString);
                        RankedMap<String, Integer> ages = new RankedMap<String, Integer>(byText);
                        """)
                .because("keys only go into the comparator, so it may be one for any ? super K");
        rules.holds("the map's state is private", Shapes.privateFamilyState("RankedMap"))
                .because("whoever holds the root can move a node without mending the sizes above it");
        rules.holds(
                        "the nodes are not public",
                        Shapes.forEveryClass(type -> isPublic(type)
                                        && !type.getSimpleName().equals("RankedMap")
                                ? Stream.of(Shapes.at(type, "callers can name the type " + type.getSimpleName()))
                                : Stream.empty()))
                .because("while no caller knows the nodes, you are free to balance the tree in another way");
    }

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(DesignRules::isPublic).orElse(true);
    }
}
