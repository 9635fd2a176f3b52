package kata.duplicatebykey;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("takes any Iterable", """
                        Iterable<String> lines = Set.of("a");
                        Duplicates.first(lines, String::length);
                        """)
                .because("one pass needs only an iterator, so sets and streams of lines should be welcome too");
        rules.compiles("takes a key function of a supertype", """
                        List<String> lines = List.of("a");
                        Function<Object, String> text = Object::toString;
                        Optional<Duplicates.Collision<String>> found = Duplicates.first(lines, text);
                        """)
                .because("a function that takes any object takes a string; Function<? super T, ...> says so");
        rules.compiles("takes elements of a subtype", """
                        List<Integer> counts = List.of(1);
                        Function<Number, Long> whole = Number::longValue;
                        Optional<Duplicates.Collision<Number>> found = Duplicates.first(counts, whole);
                        """)
                .because("the input only produces elements, so any subtype will do; Iterable<? extends T> says so");
        rules.rejects("refuses a key function for another type", """
                        Function<String, Integer> length = String::length;
                        Duplicates.first(List.of(1), length);
                        """, """
                        Function<String, Integer> length = String::length;
                        Duplicates.first(List.of("a"), length);
                        """, Refusal.WRONG_TYPE)
                .because("T ties the function to the elements, so a mismatch shows before the program runs");
        rules.holds("Duplicates has no instances", Shapes.noInstancesOf("Duplicates"))
                .because(
                        "Java adds a public constructor unless you write a private one, and an instance would hold nothing");
        rules.noSharedState().because("a map that all calls share mixes up two searches that run at once");
    }
}
