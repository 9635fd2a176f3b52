package kata.definiteintegral;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("takes a DoubleUnaryOperator", """
                        DoubleUnaryOperator wave = Math::sin;
                        double area = DefiniteIntegral.integrate(wave.andThen(Math::exp), 0, 1, 1e-6);
                        """)
                .because("it is the JDK's type for a function from double to double, so callers already have one");
        rules.holds("takes no function of boxes", Shapes.noParameterOf(Function.class, UnaryOperator.class))
                .because("a Function<Double, Double> makes two objects per call, and may return null");
        rules.holds("DefiniteIntegral has no instances", Shapes.noInstancesOf("DefiniteIntegral"))
                .because("all that an integral needs comes in as arguments; a private constructor says so");
        rules.noSharedState().because("f may start an integral of its own while yours is half done");
    }
}
