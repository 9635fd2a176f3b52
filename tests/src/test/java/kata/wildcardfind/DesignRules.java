package kata.wildcardfind;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("is a predicate on any CharSequence", """
                        Stream.of(new StringBuilder("hello")).filter(WildcardPattern.of("hell*"));
                        """)
                .because("matching only reads characters, and a Predicate<CharSequence> still serves strings");
        rules.compiles("findFirst keeps the type of the elements", """
                        Iterable<StringBuilder> notes = Set.of();
                        Optional<StringBuilder> note = WildcardPattern.of("hell*").findFirst(notes);
                        """)
                .because("with <T extends CharSequence>, callers get back what they put in, without a cast");
        rules.holds("a pattern is immutable", Shapes.immutableFamily("WildcardPattern"))
                .because("positions in the text belong in local variables, where two tests cannot share them");
        rules.holds("a pattern's state is private", Shapes.privateFamilyState("WildcardPattern"))
                .because("a shared constant must mean the same to everyone who uses it");
        rules.noSharedState().because("a table that all patterns share breaks when two are used at once");
    }
}
