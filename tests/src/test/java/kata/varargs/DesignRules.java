package kata.varargs;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("takes generic arguments without a warning", """
                        List<String> words = List.of("a");
                        Function<List<String>, Object> size = List::size;
                        Variadic.collect(words, words);
                        Variadic.reversed(words, words);
                        Variadic.interleave(size, words, words);
                        """)
                .because("an array cannot check generic elements, so callers are warned"
                        + " unless the method says @SafeVarargs");
        rules.compiles("takes a function of a supertype", """
                        Function<CharSequence, Integer> length = CharSequence::length;
                        List<Object> mixed = Variadic.interleave(length, "123", "1234");
                        """)
                .because("the function consumes arguments and produces companions: ? super"
                        + " on one side, ? extends on the other");
        String half = "Function<Integer, Double> half = n -> n / 2.0;\n";
        String asNumbers = half + "List<Number> both = Variadic.interleave(half, 1, 2);";
        rules.compiles("keeps the type that arguments and companions share", asNumbers)
                .because("a second type parameter for the result, with T extends R, spares the caller a cast");
        rules.rejects(
                        "refuses a result type that only the arguments have",
                        half + "List<Integer> both = Variadic.interleave(half, 1, 2);",
                        asNumbers,
                        Refusal.WRONG_TYPE)
                .because("half of the elements are companions, so the function's result has to fit the list too");
        rules.rejects(
                        "refuses a result type that only the companions have",
                        half + "List<Double> both = Variadic.interleave(half, 1, 2);",
                        asNumbers,
                        Refusal.WRONG_TYPE)
                .because("a cast from T to R only silences the compiler; the bound T extends R lets it check");
        rules.holds(
                        "no public method returns an array",
                        Shapes.forEveryClass(type -> Shapes.api(type)
                                .filter(method -> method.getRawReturnType().isArray())
                                .map(method -> Shapes.at(method, method.getName() + " returns an array"))))
                .because("a T[] may really be an Object[], so letting it out breaks the promise of @SafeVarargs");
        rules.holds("Variadic has no instances", Shapes.noInstancesOf("Variadic"))
                .because("all three methods are static, and a private constructor says"
                        + " that new Variadic() is pointless");
        rules.noSharedState()
                .because("a list that is shared between calls would mix one caller's arguments with another's");
    }
}
