package kata.nestedbind;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        String show = "Function<Object, String> show = String::valueOf;\n";
        String join = "BiFunction<Object, Object, String> join = (a, b) -> a + \"\" + b;\n";
        String join3 = "Binding.TriFunction<Object, Object, Object, String> join3 = (a, b, c) -> a + \"\" + b + c;\n";
        String length = "Function<String, Integer> length = String::length;\n";
        String repeat = "BiFunction<String, Integer, String> repeat = String::repeat;\n";
        rules.compiles("binds more general functions", show + join + join3 + """
                        Supplier<CharSequence> one = Binding.bind1(show, 1);
                        Function<Integer, CharSequence> two = Binding.bind2(join, "No. ");
                        BiFunction<Integer, Long, CharSequence> three = Binding.bind3(join3, "No. ");
                        """)
                .because("a function consumes its arguments and produces its"
                        + " result: ? super for those, ? extends for this");
        rules.compiles("curries more general functions", join + join3 + """
                        Function<String, Function<Long, CharSequence>> two = Binding.curry2(join);
                        Function<String, Function<Long, Function<Byte, CharSequence>>> three = Binding.curry3(join3);
                        """)
                .because("what accepts any objects accepts a String and a Long, but only wildcards tell the compiler");
        rules.compiles("composes and nests more general functions", show + join + """
                        Function<Integer, CharSequence> twice = Binding.compose(show, show);
                        Supplier<Integer> six = () -> 6;
                        Supplier<CharSequence> both = Binding.nest(join, six, six);
                        """)
                .because("the inner result only has to fit the outer parameter, not to have the very same type");
        rules.compiles("takes stages of any fitting type", show + """
                        List<Function<Object, String>> shows = List.of(show, show);
                        Function<CharSequence, CharSequence> shown = Binding.pipeline(shows);
                        List<UnaryOperator<String>> cleanUps = List.of(String::strip);
                        Function<String, String> clean = Binding.pipeline(cleanUps);
                        """)
                .because(
                        "a List<UnaryOperator<T>> is no List<Function<T, T>>, so the list needs a wildcard of its own");
        rules.rejects(
                        "refuses to bind an argument of the wrong type",
                        repeat + "Binding.bind2(repeat, 3);",
                        repeat + "Binding.bind2(repeat, \"ab\");",
                        Refusal.WRONG_TYPE)
                .because("a mistake made while binding would otherwise blow up at the call, far from its cause");
        rules.rejects(
                        "refuses a wrong argument in bind1",
                        length + "Binding.bind1(length, 3);",
                        length + "Binding.bind1(length, \"ab\");",
                        Refusal.WRONG_TYPE)
                .because("the bound argument has to fit the function's parameter");
        String part = "Binding.TriFunction<String, Integer, Integer, String> part = String::substring;\n";
        rules.rejects(
                        "refuses a wrong argument in bind3",
                        part + "Binding.bind3(part, 3);",
                        part + "Binding.bind3(part, \"ab\");",
                        Refusal.WRONG_TYPE)
                .because("the bound argument has to fit the function's first parameter");
        rules.rejects(
                        "refuses to compose functions that do not meet",
                        show + length + "Binding.compose(length, length);",
                        show + length + "Binding.compose(length, show);",
                        Refusal.WRONG_TYPE)
                .because("one type parameter has to link the inner result to the outer argument");
        rules.holds("Binding has no instances", Shapes.noInstancesOf("Binding"))
                .because("the returned lambdas hold all the state, which leaves none for a Binding object");
        rules.noUncheckedCode().because("with the right wildcards, every call here checks without a cast");
    }
}
