package kata.predicates;

import java.util.List;
import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        String present = "Predicate<Object> present = Objects::nonNull;\n";
        String blank = "Predicate<String> blank = String::isBlank;\n";
        rules.compiles(
                        "negates a test of a supertype",
                        present + "Predicate<String> missing = Predicates.not(present);")
                .because("a predicate only consumes values, so Predicate<? super T> is all that not needs");
        rules.compiles("combines tests of different supertypes", blank + """
                        Predicate<CharSequence> empty = CharSequence::isEmpty;
                        Predicate<String> either = Predicates.anyOf(List.of(blank, empty));
                        Predicate<String> both = Predicates.allOf(List.of(blank, empty));
                        """)
                .because("each test has to accept a T, but they need not have the same type");
        rules.compiles("takes a list of more general tests", present + """
                        List<Predicate<Object>> general = List.of(present);
                        Predicate<String> all = Predicates.allOf(general);
                        Predicate<String> any = Predicates.anyOf(general);
                        """)
                .because(
                        "a List<Predicate<Object>> is no List<Predicate<? super T>>; the list needs ? extends as well");
        rules.rejects(
                        "refuses to widen a test",
                        blank + "Predicate<Object> filled = Predicates.not(blank);",
                        blank + "Predicate<String> filled = Predicates.not(blank);",
                        Refusal.WRONG_TYPE)
                .because("a test of strings that is handed a number could only throw");
        for (String method : List.of("allOf", "anyOf")) {
            String list = blank + "List<Predicate<String>> tests = List.of(blank);\n";
            rules.rejects(
                            method + " refuses to widen its tests",
                            list + "Predicate<Object> wide = Predicates." + method + "(tests);",
                            list + "Predicate<String> same = Predicates." + method + "(tests);",
                            Refusal.WRONG_TYPE)
                    .because("tests of strings cannot become a test of all objects");
        }
        rules.holds("Predicates has no instances", Shapes.noInstancesOf("Predicates"))
                .because("the predicates are the objects here, and the class is only their address");
        rules.noUncheckedCode()
                .because("instanceof accepts a type with a wildcard, so even unwrapping a negation can be checked");
    }
}
