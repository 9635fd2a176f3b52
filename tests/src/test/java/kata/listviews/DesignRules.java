package kata.listviews;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Stream;
import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    private static final Set<String> VIEWS = Set.of("Span", "AppendOnly");

    @Override
    public void declare(Rules rules) {
        String view = "ListViews.AppendOnly<String> view = ListViews.appendOnly(new ArrayList<String>());\n";
        String span = "ListViews.Span<String> span = ListViews.span(new String[1]);\n";
        String add = view + "view.add(\"a\");";
        rules.rejects(
                        "an append-only view has no set",
                        view + "view.set(0, \"a\");",
                        add,
                        Refusal.NO_SUCH_MEMBER,
                        Refusal.NOT_ACCESSIBLE)
                .because("a set that throws is found when the program runs, and a set that"
                        + " is missing as soon as it is typed");
        rules.rejects(
                        "an append-only view has no remove",
                        view + "view.remove(0);",
                        add,
                        Refusal.NO_SUCH_MEMBER,
                        Refusal.NOT_ACCESSIBLE)
                .because("the owner relies on every entry staying where it is");
        rules.rejects(
                        "an append-only view has no clear",
                        view + "view.clear();",
                        add,
                        Refusal.NO_SUCH_MEMBER,
                        Refusal.NOT_ACCESSIBLE)
                .because("even Collection has clear, so Iterable is the widest type that the view may have");
        rules.rejects(
                        "a span has no add",
                        span + "span.add(\"a\");",
                        span + "span.set(0, \"a\");",
                        Refusal.NO_SUCH_MEMBER,
                        Refusal.NOT_ACCESSIBLE)
                .because("an array cannot grow, and the type should not suggest that it can");
        rules.rejects("a view keeps its element type", view + "view.add(1);", add, Refusal.WRONG_TYPE)
                .because("the owner's List<String> must never come to hold a number");
        rules.rejects(
                        "a span keeps its element type",
                        span + "span.set(0, 1);",
                        span + "span.set(0, \"a\");",
                        Refusal.WRONG_TYPE)
                .because("a number in a String[] would be found only when the program runs");
        rules.holds("no view gives out its container", Shapes.forEveryClass(DesignRules::waysToTheContainer))
                .because("whoever gets the array or the list can do all that the view was made to prevent");
    }

    private static Stream<String> waysToTheContainer(JavaClass type) {
        boolean isView = VIEWS.contains(type.getSimpleName())
                || (type.getModifiers().contains(JavaModifier.PUBLIC)
                        && type.getAllClassesSelfIsAssignableTo().stream()
                                .anyMatch(above -> VIEWS.contains(above.getSimpleName())));
        if (!isView) {
            return Stream.empty();
        }
        return Stream.concat(
                Shapes.api(type)
                        .filter(method -> isContainer(method.getRawReturnType()))
                        .map(method -> Shapes.at(method, method.getName() + " returns an array or a collection")),
                type.getFields().stream()
                        .filter(field ->
                                field.getModifiers().contains(JavaModifier.PUBLIC) && isContainer(field.getRawType()))
                        .map(field -> Shapes.at(field, "the field " + field.getName() + " is public")));
    }

    /** ArchUnit knows most JDK classes only by name, so their supertypes are asked of the JDK. */
    private static boolean isContainer(JavaClass type) {
        return type.isArray()
                || (type.getPackageName().startsWith("java.") && Collection.class.isAssignableFrom(type.reflect()));
    }
}
