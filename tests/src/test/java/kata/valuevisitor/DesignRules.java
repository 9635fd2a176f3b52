package kata.valuevisitor;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        List<String> methods = List.of(
                "flag(boolean value)", "number(long value)", "text(String value)", "group(List<String> results)");
        for (String missing : methods) {
            String kind = missing.substring(0, missing.indexOf('('));
            rules.rejects(
                            "refuses a visitor without " + kind,
                            visitor(methods.stream().filter(method -> !method.equals(missing))),
                            visitor(methods.stream()),
                            Refusal.MISSING_OVERRIDE)
                    .because("a default method answers for a case that the visitor's author never thought about");
        }
        rules.rejects(
                        "refuses a value of another type",
                        "Datum.of(2.5);",
                        "List<Datum> all = List.of(Datum.of(true), Datum.of(1), Datum.of(1L), Datum.of(\"hi\"));",
                        Refusal.WRONG_TYPE)
                .because("of(Object) has to test types and give up at run time,"
                        + " while overloads are chosen by the compiler");
        rules.holds("Datum is sealed", Shapes.sealedFamily("Datum"))
                .because("four methods make a visitor complete only if there can be no fifth kind");
        rules.holds(
                        "uses no instanceof",
                        Shapes.forEveryClass(type -> type.getCodeUnits().stream()
                                .filter(method -> !method.getName().equals("equals"))
                                .flatMap(method -> method.getInstanceofChecks().stream())
                                .map(check -> Shapes.at(
                                        check,
                                        "found instanceof " + check.getRawType().getSimpleName()))))
                .because("nothing checks that a chain of type tests is complete; let each kind call its own method");
        rules.compiles("takes a more general listener", """
                        Consumer<Object> log = result -> {};
                        Datum.Visitor<String> watched = Datum.watching(Datum.describer(), log);
                        """)
                .because("the listener only consumes results, so Consumer<? super R> is enough");
    }

    private static String visitor(Stream<String> methods) {
        return methods.map(method -> "    public String " + method + " { return \"\"; }\n")
                .collect(Collectors.joining("", "new Datum.Visitor<String>() {\n", "};"));
    }
}
