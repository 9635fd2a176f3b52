package kata.curvefit;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("a surface can be a lambda", """
                        CurveFit.Surface cone = (x, y, height, width) -> height - Math.hypot(x, y) / width;
                        CurveFit.Family widths = cone.withHeight(5);
                        CurveFit.Family heights = cone.withWidth(2);
                        """)
                .because("a lambda needs an interface with one abstract method; the others can be default methods");
        rules.compiles("a family can be a lambda", """
                        List<CurveFit.Sample> samples = List.of(new CurveFit.Sample(1, 1, 4));
                        CurveFit.fit((x, y, slope) -> slope * (x + y), samples, 0, 9, 1e-6);
                        """)
                .because("a model with one parameter is just a function, and should not take a class to write");
        rules.compiles("takes any collection of samples", """
                        Collection<CurveFit.Sample> samples = Set.of(new CurveFit.Sample(0, 0, 5));
                        CurveFit.fit(CurveFit.gaussian().withWidth(1), samples, 0, 9, 1e-6);
                        """).because("a sum needs neither an order nor an index");
        rules.rejects(
                        "refuses a model with two free parameters",
                        "CurveFit.fit(CurveFit.gaussian(), List.of(), 0, 9, 1e-6);",
                        "CurveFit.fit(CurveFit.gaussian().withHeight(5), List.of(), 0, 9, 1e-6);",
                        Refusal.WRONG_TYPE)
                .because("separate types make the caller say which parameter is held");
        rules.holds("CurveFit has no instances", Shapes.noInstancesOf("CurveFit"))
                .because("the objects here are the models; the class around them only groups functions");
        rules.noSharedState().because("a fixed parameter in a static field would be fixed for every fit at once");
    }
}
