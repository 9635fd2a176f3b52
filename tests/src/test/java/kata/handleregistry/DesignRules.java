package kata.handleregistry;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.CompositeArchRule;
import java.util.List;
import java.util.stream.Stream;
import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        for (String method : List.of("get", "remove", "contains", "indexOf")) {
            String call = "HandleStore<String> words = new HandleStore<>();\nwords." + method;
            rules.rejects(
                            method + " refuses a handle of another element type",
                            call + "(new HandleStore<Integer>().add(1));",
                            call + "(words.add(\"a\"));",
                            Refusal.WRONG_TYPE)
                    .because("Handle<?> takes every handle; with Handle<T> the compiler catches the mix-up");
        }
        rules.holds("handles cannot be forged", Shapes.forType("Handle", DesignRules::waysToForge))
                .because("a handle is proof that add was called, but only if nobody else can make one");
        rules.holds(
                        "handles cannot be changed",
                        CompositeArchRule.of(Shapes.privateFamilyState("Handle"))
                                .and(Shapes.forType("Handle", DesignRules::waysToChange)))
                .because("the store can reach the private members of a class nested in it, and nobody else needs to");
        rules.holds("the store's state is private", Shapes.privateFamilyState("HandleStore"))
                .because("moving an element without telling its handle breaks the link between them");
    }

    private static Stream<String> waysToForge(JavaClass handle) {
        List<String> open = Stream.concat(Stream.of(handle), handle.getAllSubclasses().stream())
                .filter(type -> type.isInterface()
                        && !type.isSealed()
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(type -> Shapes.at(
                        type, type.getSimpleName() + " is an interface that is not sealed, so anyone can implement it"))
                .toList();
        if (!open.isEmpty()) {
            return open.stream();
        }
        return apiWithSubtypes(handle)
                .filter(unit -> unit.isConstructor())
                .map(constructor -> Shapes.at(
                        constructor,
                        "callers can write new " + constructor.getOwner().getSimpleName() + "(...)"));
    }

    /** A sealed Handle is no safer than the public classes that implement it. */
    private static Stream<JavaCodeUnit> apiWithSubtypes(JavaClass handle) {
        return Stream.concat(Stream.of(handle), handle.getAllSubclasses().stream())
                .flatMap(Shapes::api);
    }

    private static Stream<String> waysToChange(JavaClass handle) {
        return apiWithSubtypes(handle)
                .filter(unit -> unit.isMethod()
                        && !unit.getParameters().isEmpty()
                        && !unit.getName().equals("equals"))
                .map(method -> Shapes.at(
                        method,
                        method.getOwner().getSimpleName() + "." + method.getName()
                                + " is public and takes an argument"));
    }
}
