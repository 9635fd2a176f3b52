package kata.placeholderformat;

import stepwise.kit.Design;
import stepwise.kit.Rules;
import stepwise.kit.Shapes;

final class DesignRules implements Design {
    @Override
    public void declare(Rules rules) {
        rules.compiles("formatAll takes any collection", """
                        PlaceholderTemplate template = PlaceholderTemplate.parse("{}");
                        Set<Integer> numbers = Set.of(1);
                        List<String> words = List.of("a");
                        template.formatAll(numbers);
                        template.formatAll(words);
                        """)
                .because("a List<String> is no List<Object>; Collection<?> fits, since the"
                        + " elements are only read and printed");
        rules.holds("a template is immutable", Shapes.immutableFamily("PlaceholderTemplate"))
                .because("a template that cannot change can be parsed once into a"
                        + " constant, and shared by every thread");
        rules.holds("a template's state is private", Shapes.privateFamilyState("PlaceholderTemplate"))
                .because("what parse has checked stays true only if nobody else can reach it");
    }
}
