package kata.tokenreader;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        String in = "TokenReader in = new TokenReader(new StringReader(\"\"));\n";
        rules.compiles("returns the parser's type", "import java.time.LocalDate;\n" + in + """
                        try {
                            String name = in.next(token -> token);
                            LocalDate day = in.next(LocalDate::parse);
                            List<Integer> marks = in.take(in.nextInt(), Integer::parseInt);
                        } catch (IOException e) { }
                        """)
                .because("a type parameter on the method carries the parser's result type out to the caller");
        rules.compiles("takes a more general parser", in + """
                        Function<CharSequence, Integer> length = CharSequence::length;
                        try {
                            Number first = in.next(length);
                            List<Number> lengths = in.take(2, length);
                        } catch (IOException e) { }
                        """)
                .because("a parser consumes a String and produces a T: Function<? super String, ? extends T>");
        rules.rejects(
                        "refuses a result of another type",
                        in + "try { String s = in.next(Integer::parseInt); } catch (IOException e) { }",
                        in + "try { Integer i = in.next(Integer::parseInt); } catch (IOException e) { }",
                        Refusal.WRONG_TYPE)
                .because("a T that is not tied to the parser is only a hidden cast, which fails at run time");
        rules.rejects(
                        "refuses a list of another type",
                        in + "try { List<String> s = in.take(1, Integer::parseInt); } catch (IOException e) { }",
                        in + "try { List<Integer> i = in.take(1, Integer::parseInt); } catch (IOException e) { }",
                        Refusal.WRONG_TYPE)
                .because("the parser decides what take's list holds, as it decides what next returns");
        rules.holds("reads only from its source", Shapes.neverUsesMember(System.class, "in"))
                .because("a caller can wrap System.in in a Reader, while a test cannot type on the keyboard");
        rules.holds("the reader's state is private", Shapes.privateFamilyState("TokenReader"))
                .because("a caller who reads from your buffer takes characters that you then never count");
        rules.noSharedState().because("two readers have two positions and two line numbers");
    }
}
