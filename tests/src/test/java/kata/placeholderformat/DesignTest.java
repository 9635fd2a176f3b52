package kata.placeholderformat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Callbacks;
import stepwise.kit.Search;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("changing a StringBuilder after it was parsed does not change the template")
    void ignoresLaterChangesToTheParsedText() {
        for (String original : List.of("hello {}", "hello", "{} hello", "{{hello}}", "")) {
            StringBuilder text = given("template", new StringBuilder(original));
            PlaceholderTemplate template = PlaceholderTemplate.parse(text);
            text.replace(0, text.length(), given("which is then changed to", "howdy, {} and {}"));
            Object[] names = original.contains("{}") ? new Object[] {"Ada"} : new Object[0];
            assertEquals(names.length, template.placeholders(), "placeholders()");
            assertEquals(original.replace("{}", "Ada").replace("{{hello}}", "{hello}"), template.format(names));
            assertEquals("howdy, 1 and 2", PlaceholderTemplate.parse(text).format(1, 2), "parsing it again");
        }
    }

    @Test
    @Why("one use leaves nothing behind for the next, not even if an argument's toString throws or uses the template")
    void keepsNothingFromOneUseToTheNext() {
        Search.forAll(60, trial -> {
            PlaceholderTemplate template = PlaceholderTemplate.parse(trial.given("template", "<{}|{}>"));
            for (int uses = 2 + trial.pick(3); uses > 0; uses--) {
                boolean all = trial.pick(2) == 1;
                Function<List<Object>, String> fill =
                        list -> all ? template.formatAll(list) : template.format(list.toArray());
                List<Object> arguments = new ArrayList<>(List.of("a", "b"));
                int kind = trial.pick(3);
                if (kind == 1) {
                    Throwable thrown = trial.draw(Callbacks.exceptionsAndErrors());
                    arguments.set(
                            trial.pick(2),
                            trial.named("one whose toString throws", printing(() -> Callbacks.raise(thrown))));
                    trial.call(all ? "formatAll" : "format", arguments)
                            .refuses(() -> fill.apply(arguments), Throwable.class);
                    continue;
                }
                int at = trial.pick(2);
                if (kind == 2) {
                    arguments.set(
                            at,
                            trial.named(
                                    "one that prints the template with x and y",
                                    printing(() -> fill.apply(List.of("x", "y")))));
                }
                String expected = kind == 0 ? "<a|b>" : at == 0 ? "<<x|y>|b>" : "<a|<x|y>>";
                trial.call(all ? "formatAll" : "format", arguments).returns(expected, () -> fill.apply(arguments));
            }
        });
    }

    @Test
    void offersNoWayToChangeATemplate() {
        AddedApi.ofImmutable(
                        PlaceholderTemplate.class,
                        () -> PlaceholderTemplate.parse("a{}b{}c"),
                        template -> template.format(Collections.nCopies(template.placeholders(), "-")
                                .toArray()))
                .because("what parse has checked stays true only if nobody else can reach it");
    }

    private static Object printing(Supplier<String> text) {
        return new Object() {
            @Override
            public String toString() {
                return text.get();
            }
        };
    }
}
