package kata.either;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.Set;
import java.util.stream.Stream;
import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        String six = "Either<String, Integer> six = Either.right(6);\n";
        rules.compiles("lets callers tell the cases apart without a cast", six + """
                        if (six instanceof Either.Right<String, Integer> right) {
                            int n = right.value();
                        }
                        if (six instanceof Either.Left<String, Integer> left) {
                            String why = left.value();
                        }
                        """)
                .because("when each case is a type, the test for the side also gives the value its type");
        rules.holds("has no third case", Shapes.forEveryClass(DesignRules::waysToAThirdCase))
                .because("code that handles a left and a right is complete only if nothing else can be an Either");
        rules.holds("a left is immutable", Shapes.immutableFamily("Left"))
                .because("a left is passed along many steps, and each relies on it staying what it was");
        rules.holds("a right is immutable", Shapes.immutableFamily("Right"))
                .because("map returns a new either, so that whoever holds the old one sees no change");
        rules.compiles("takes more general functions", six + """
                        Function<Object, String> show = Object::toString;
                        Either<String, CharSequence> text = six.map(show);
                        CharSequence either = six.fold(show, show);
                        """)
                .because("a Function<? super R, ? extends S> accepts any function that can do the job");
        rules.compiles("flatMap takes an either of a subtype", six + """
                        Function<Number, Either<String, Double>> root = n -> Either.right(Math.sqrt(n.doubleValue()));
                        Either<String, Number> result = six.flatMap(root);
                        """)
                .because("an either only hands its value out, so the one that the"
                        + " function returns may hold a subtype");
        rules.compiles("sequences a set of eithers of a subtype", """
                        Set<Either<String, Integer>> inputs = Set.of();
                        Either<String, List<Number>> all = Either.sequence(inputs);
                        """)
                .because("sequence only reads, at both levels: the items from the"
                        + " input, and the value from each item");
        rules.noUncheckedCode()
                .because("a new Left around the same value has the new type honestly, and a cast only claims to");
    }

    private static Stream<String> waysToAThirdCase(JavaClass type) {
        String name = type.getSimpleName();
        if (name.equals("Either")) {
            return type.isInterface() && type.isSealed()
                    ? Stream.empty()
                    : Stream.of(Shapes.at(type, "expected a sealed interface, but Either is not one"));
        }
        if (!type.isAssignableTo("kata.either.Either")) {
            return Stream.empty();
        }
        if (!Set.of("Left", "Right").contains(name)) {
            return Stream.of(Shapes.at(type, "expected only Left and Right, but " + name + " is an Either too"));
        }
        return type.getModifiers().contains(JavaModifier.FINAL)
                ? Stream.empty()
                : Stream.of(Shapes.at(type, "expected a record or a final class, but " + name + " can be extended"));
    }
}
