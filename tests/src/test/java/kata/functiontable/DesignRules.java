package kata.functiontable;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("hands out a list and not an array", """
                        FunctionTable<Integer> curve = FunctionTable.segments(12, i -> 2 * (i + i * i));
                        List<Supplier<Integer>> entries = curve.actions();
                        """)
                .because("an array of a generic type cannot check what is stored"
                        + " in it, while the compiler checks a list");
        rules.compiles("takes actions of a subtype", """
                        List<Supplier<String>> greetings = List.of(() -> "hello");
                        FunctionTable<CharSequence> texts = FunctionTable.of(greetings);
                        """)
                .because("the list produces suppliers and they produce results, so both levels need ? extends");
        rules.compiles("takes a formula of a subtype", """
                        IntFunction<Integer> square = i -> i * i;
                        FunctionTable<Number> numbers = FunctionTable.segments(5, square);
                        """)
                .because("every Integer is a Number, which IntFunction<? extends T> lets the compiler see");
        rules.noUncheckedCode()
                .because("a cast to Supplier<T>[] or T[] silences the compiler without making the array safe");
        rules.holds("the table's state is private", Shapes.privateFamilyState("FunctionTable"))
                .because("a caller who reaches the entries can replace one, or make a segment run twice");
    }
}
