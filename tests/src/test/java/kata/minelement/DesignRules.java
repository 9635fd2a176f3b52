package kata.minelement;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("takes any Iterable", """
                        Iterable<String> lines = Set.of("a");
                        MinElement.min(lines, Comparator.reverseOrder());
                        MinElement.min(lines);
                        """)
                .because("one pass needs only an iterator, so asking for a List turns callers away for nothing");
        rules.compiles("takes a comparator of a supertype", """
                        List<String> lines = List.of("a");
                        Comparator<Object> byText = Comparator.comparing(Object::toString);
                        Optional<MinElement.Found<String>> found = MinElement.min(lines, byText);
                        """)
                .because("what can compare any two objects can compare two strings; Comparator<? super T> says so");
        rules.compiles("takes elements of a subtype", """
                        List<Integer> counts = List.of(1);
                        Comparator<Number> byValue = Comparator.comparing(Number::doubleValue);
                        Optional<MinElement.Found<Number>> found = MinElement.min(counts, byValue);
                        """)
                .because("the input only produces elements, so any subtype will do; Iterable<? extends T> says so");
        rules.compiles("takes elements that inherit their order", """
                        import java.time.LocalDate;
                        List<LocalDate> days = List.of(LocalDate.EPOCH);
                        Optional<MinElement.Found<LocalDate>> found = MinElement.min(days);
                        """)
                .because("LocalDate is Comparable<ChronoLocalDate>, which only Comparable<? super T> admits");
        rules.rejects(
                        "refuses elements that have no natural order",
                        "MinElement.min(List.of(new Object()));",
                        "MinElement.min(List.of(\"a\"));",
                        Refusal.WRONG_TYPE)
                .because("a bound on T turns a ClassCastException at run time into an error at compile time");
        rules.holds("MinElement has no instances", Shapes.noInstancesOf("MinElement"))
                .because(
                        "Java adds a public constructor unless you write a private one, and an instance would hold nothing");
        rules.noSharedState().because("two searches at once would overwrite each other's best so far");
    }
}
