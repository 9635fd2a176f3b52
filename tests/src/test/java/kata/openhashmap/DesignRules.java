package kata.openhashmap;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepwise.kit.Containers;
import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    private static final Set<String> PROMISED = Stream.of(
                    Map.class.getMethods(), Map.Entry.class.getMethods(), Object.class.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .map(Method::getName)
            .collect(Collectors.toSet());

    @Override
    public void declare(Rules rules) {
        rules.holds("is built without the JDK's containers", Containers.noneFromTheJdk())
                .because("the table is what this kata is about, and a HashMap inside would do that work for you");
        rules.holds("has no chains of nodes", Shapes.forEveryClass(DesignRules::links))
                .because("in open addressing a key that collides goes to another slot, not into a list");
        rules.holds("the map's state is private", Shapes.privateFamilyState("ProbingMap"))
                .because("one write to the table from outside can cut a probe chain");
        rules.holds("entries allow setValue only", Shapes.forEveryClass(DesignRules::extraMembers))
                .because("an entry whose key is changed stays in the old key's slot, where no search finds it");
    }

    private static Stream<String> links(JavaClass type) {
        return type.getFields().stream()
                .filter(field ->
                        field.getRawType().equals(type) && !field.getModifiers().contains(JavaModifier.STATIC))
                .map(field ->
                        Shapes.at(field, type.getSimpleName() + "." + field.getName() + " links to another node"));
    }

    private static Stream<String> extraMembers(JavaClass type) {
        Stream<JavaMember> methods = Shapes.api(type)
                .filter(unit -> unit.isMethod() && !PROMISED.contains(unit.getName()))
                .map(JavaMember.class::cast);
        Stream<JavaField> fields = type.getFields().stream()
                .filter(field -> isPublic(type)
                        && isPublic(field)
                        && !field.getModifiers().contains(JavaModifier.FINAL));
        return Stream.concat(methods, fields)
                .map(member -> Shapes.at(member, "callers can use " + type.getSimpleName() + "." + member.getName()));
    }

    private static boolean isPublic(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
    }
}
