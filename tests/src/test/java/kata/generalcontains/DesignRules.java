package kata.generalcontains;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Map;
import java.util.stream.Stream;
import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("searches containers of an unknown subtype", """
                        List<? extends Number> prices = List.of(1);
                        Map<? extends Number, String> names = Map.of(1, "one");
                        Number wanted = 1;
                        boolean found = Containment.contains(prices, wanted) && Containment.containsKey(names, wanted);
                        """)
                .because("a search puts nothing in, so it need not know the exact element type; a wildcard says so");
        rules.compiles("searches an array of any object type", """
                        boolean found = Containment.contains(new Integer[] {1, 2}, 2);
                        found = Containment.contains(new Thread.State[0], Thread.State.NEW);
                        """)
                .because("the search needs only equals, which every object has");
        rules.compiles("find takes a more general test and gives a more general result", """
                        List<Integer> counts = List.of(1);
                        Predicate<Object> any = Objects::nonNull;
                        Optional<Number> hit = Containment.find(counts, any);
                        """)
                .because("the items produce values and the test consumes them: ? extends T and ? super T");
        rules.holds("picks no lookup by class", Shapes.forEveryClass(DesignRules::classTests))
                .because("a list of classes is never complete, while an interface covers those not yet written");
        rules.holds("Containment has no instances", Shapes.noInstancesOf("Containment"))
                .because("a private constructor tells readers that the class only groups static methods");
    }

    private static Stream<String> classTests(JavaClass type) {
        return Stream.of(
                        type.getInstanceofChecks().stream()
                                .filter(check -> isContainerClass(check.getRawType()))
                                .map(check -> Shapes.at(
                                        check,
                                        "found instanceof " + check.getRawType().getSimpleName())),
                        type.getReferencedClassObjects().stream()
                                .filter(literal -> isContainerClass(literal.getRawType()))
                                .map(literal -> Shapes.at(
                                        literal, "found " + literal.getRawType().getSimpleName() + ".class")),
                        type.getMethodCallsFromSelf().stream()
                                .filter(call -> call.getName().equals("getClass"))
                                .map(call -> Shapes.at(call, "found a call of getClass")))
                .flatMap(faults -> faults);
    }

    private static boolean isContainerClass(JavaClass type) {
        if (!type.getPackageName().startsWith("java.util")) {
            return false;
        }
        Class<?> loaded = type.reflect();
        return !loaded.isInterface() && (Iterable.class.isAssignableFrom(loaded) || Map.class.isAssignableFrom(loaded));
    }
}
