package kata.textconverter;

import stepwise.kit.Design;
import stepwise.kit.Refusal;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        String standard = "TextConverter converter = TextConverter.standard();\n";
        rules.compiles(
                        "gives an outcome of the token's type",
                        standard + "TextConverter.Outcome<Integer> age = converter.convert(Integer.class, \"36\");")
                .because("with Class<T> in and Outcome<T> out, the caller gets an Integer without a cast");
        rules.compiles("takes a more general parser", standard + """
                        Function<CharSequence, StringBuilder> copy = StringBuilder::new;
                        converter.with(Appendable.class, copy);
                        """)
                .because("a parser has to accept a String and give a T, which"
                        + " Function<? super String, ? extends T> says");
        rules.rejects(
                        "refuses a parser that does not fit its token",
                        standard + "converter.with(Integer.class, text -> text);",
                        standard + "converter.with(Integer.class, text -> text.length());",
                        Refusal.WRONG_TYPE)
                .because("otherwise the mistake shows as a ClassCastException, in whichever code converts first");
        rules.rejects(
                        "refuses an outcome of another type",
                        standard + "TextConverter.Outcome<String> age = converter.convert(Integer.class, \"36\");",
                        standard + "Object age = converter.convert(Integer.class, \"36\");",
                        Refusal.WRONG_TYPE)
                .because("it is the token that decides the type, and not the variable that the outcome goes to");
        rules.holds("a converter is immutable", Shapes.immutableFamily("TextConverter"))
                .because("new types come in through with, so nothing needs a subclass or a field that changes");
        rules.noSharedState().because("with a static table, one caller's parser for Boolean would replace everybody's");
        rules.noUncheckedCode().because("the token is at hand, and type.cast does the same job with a real check");
    }
}
