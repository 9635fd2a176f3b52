package kata.placeholderformat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Formattable;
import java.util.Formatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import stepwise.kit.Call;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Match;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Pattern NO_DIGITS = Pattern.compile("\\D+");

    private static final Widened FORMAT_ALL = Widened.method(PlaceholderTemplate.class, "formatAll");
    private static final Gen<String> WORDS = Texts.mostlyOf("a", "b", " ", "{}", "{", "}");
    private static final Gen<String> ESCAPED =
            WORDS.map(word -> word.replace("{", "{{").replace("}", "}}"));
    private static final Gen<String> TEMPLATES =
            Gen.oneOf(Gen.of("{}"), ESCAPED).lists().map(pieces -> String.join("", pieces));
    private static final Gen<Object> ARGUMENTS = Gen.<Object>oneOf(
                    WORDS, Values.objects(), WORDS.map(StringBuilder::new))
            .orHard(Gen.oneOf(Values.arrays(), Gen.of(new Price())))
            .orNull();

    @Test
    @Why("each placeholder takes the next argument, whatever its type")
    void fillsThePlaceholdersInOrder() {
        assertFormats("Ada owes 5 for 2.5 kg", "{} owes {} for {} kg", "Ada", 5, 2.5);
    }

    @Test
    @Why("once two braces have been read as a pair, neither can be part of another")
    void resolvesEscapesFromLeftToRight() {
        assertFormats("{}", "{{}}");
        assertFormats("{1}", "{{{}}}", 1);
        assertFormats("}{ {{", "}}{{ {{{{");
    }

    @Test
    @Why("only the template has placeholders and escapes, so text that was inserted must never be searched")
    void leavesBracesInArgumentsAlone() {
        assertFormats("{} owes 7", "{} owes {}", "{}", 7);
        assertFormats("{{ and }", "{} and {}", "{{", "}");
    }

    @Test
    @Why("an argument's text goes in as it is, whatever it holds")
    void leavesDollarsAndBackslashesInArgumentsAlone() {
        assertFormats("Ada owes $5", "{} owes {}", "Ada", "$5");
        assertFormats("in C:\\temp", "in {}", "C:\\temp");
    }

    @Test
    @Why("a null argument prints as null")
    void printsNullAsNull() {
        assertFormats("a null", "{} {}", "a", null);
    }

    @Test
    @Why("a mistake in the template should show when it is parsed, with its place, and not on some later use")
    void refusesAStrayBraceWhenParsing() {
        assertStray("name: {a}", 6);
        assertStray("open {", 5);
        assertStray("shut}", 4);
        assertStray("{} {}}", 5);
        assertStray("{{ {{{ } ", 5);
        assertStray("}{", 0);
    }

    @Test
    @Why("a missing or a spare argument means that the template and its caller disagree")
    void refusesAnotherNumberOfArguments() {
        PlaceholderTemplate three = PlaceholderTemplate.parse(given("template", "{} {} {}"));
        assertMentions("two arguments", () -> three.format("a", "b"), 3, 2);
        assertMentions("four arguments", () -> three.format("a", "b", "c", "d"), 3, 4);
        assertMentions("formatAll of one", () -> three.formatAll(List.of("a")), 3, 1);
        assertMentions("formatAll of four", () -> three.formatAll(List.of("a", "b", "c", "d")), 3, 4);
    }

    @Test
    @Why("read from left to right, a brace that is not part of {}, {{ or }} is stray, and the message has its index")
    void findsTheFirstStrayBrace() {
        Gen<String> braces = Texts.mostlyOf("{", "}", "{}", "{{", "}}", "a", " ");
        Gen<String> texts =
                Gen.oneOf(braces, Texts.near(TEMPLATES), Gen.from(trial -> trial.draw(TEMPLATES) + trial.draw(braces)));
        Search.forAll(trial -> {
            String text = trial.draw(texts);
            CharSequence source = trial.draw(Texts.charSequences(text));
            Model model = Model.of(text);
            if (model.stray < 0) {
                trial.call("parse({}).placeholders()", source)
                        .returns(
                                model.placeholders(),
                                () -> PlaceholderTemplate.parse(source).placeholders());
            } else {
                refusesMentioning(
                        trial, trial.call("parse", source), () -> PlaceholderTemplate.parse(source), model.stray);
            }
        });
    }

    @Test
    @Why("each use puts in its own arguments as String.valueOf prints them, or refuses them with both counts")
    void fillsAnyTemplateManyTimes() {
        Search.forAll(trial -> {
            String text = trial.draw(TEMPLATES);
            CharSequence source = trial.draw(Texts.charSequences(text));
            PlaceholderTemplate template = trial.call("parse", source).gives(() -> PlaceholderTemplate.parse(source));
            Model model = Model.of(text);
            int needed = model.placeholders();
            for (int uses = 1 + trial.pick(3); uses > 0; uses--) {
                int count = trial.pick(4) < 3 ? needed : trial.pick(needed + 3);
                Input<Collection<Object>, Object> arguments =
                        trial.draw(Inputs.collections(ARGUMENTS.lists(count, count)));
                Object[] array = arguments.elements().toArray();
                boolean all = trial.pick(2) == 1;
                Call call = all ? trial.call("formatAll", arguments) : trial.call("format", array);
                ThrowingSupplier<String> use =
                        () -> all ? FORMAT_ALL.callOn(template, arguments.get()) : template.format(array);
                if (array.length == needed) {
                    call.returns(model.fill(array), use);
                } else {
                    refusesMentioning(trial, call, use::get, needed, array.length);
                }
                arguments.assertUnchanged();
                trial.call("the array of arguments (after the call)")
                        .quietly()
                        .by(Match.IDENTICAL)
                        .returns(arguments.elements(), () -> Arrays.asList(array));
                trial.call("placeholders").quietly().returns(needed, template::placeholders);
            }
        });
    }

    @Test
    @Why("an argument goes in as it prints at the time of the call")
    void printsAnArgumentAnewForEachUse() {
        PlaceholderTemplate template = PlaceholderTemplate.parse(given("template", "<{}>"));
        StringBuilder word = new StringBuilder("a");
        Object[] array = {word};
        List<Object> list = Arrays.asList(array);
        for (String expected : List.of("<a>", "<ab>")) {
            assertEquals(expected, template.format(array), "format of a StringBuilder that holds " + word);
            assertEquals(expected, template.formatAll(list), "formatAll of a StringBuilder that holds " + word);
            word.append('b');
        }
    }

    @Test
    @Why("an argument is one argument, printed by String.valueOf, even if it holds others")
    void printsAContainerAsOneArgument() {
        Gen<Object> containers = Gen.of(
                List.of(7),
                List.of(),
                List.of("a", "b"),
                Set.of(7),
                Map.of(7, 8),
                Optional.of(7),
                new Object[] {7},
                new char[] {'a'},
                new int[] {7, 8});
        Search.forAll(60, trial -> {
            Object argument = trial.draw(containers);
            PlaceholderTemplate one = PlaceholderTemplate.parse("{}");
            trial.call("parse(one placeholder).format({})", argument)
                    .returns(String.valueOf(argument), () -> one.format(argument));
            trial.call("formatAll", List.of(argument))
                    .returns(String.valueOf(argument), () -> one.formatAll(List.of(argument)));
            refusesMentioning(
                    trial,
                    trial.call("parse(two placeholders).format({})", argument),
                    () -> PlaceholderTemplate.parse("{}{}").format(argument),
                    2,
                    1);
        });
    }

    @Test
    @Exotic
    @Why("the message has both counts, in digits, however large they are")
    void countsManyArguments() {
        PlaceholderTemplate many = PlaceholderTemplate.parse("{}".repeat(1_200));
        given("template", "1200 placeholders");
        assertEquals(
                "x".repeat(1_200), many.format(Collections.nCopies(1_200, "x").toArray()), "format of 1200 times x");
        assertMentions("format of 1300", () -> many.format(new Object[1_300]), 1_200, 1_300);
        assertMentions("formatAll of 1100", () -> many.formatAll(Collections.nCopies(1_100, "x")), 1_200, 1_100);
    }

    /** The texts between the placeholders, and the index of the first stray brace or -1. */
    private record Model(List<StringBuilder> pieces, int stray) {
        static Model of(String text) {
            List<StringBuilder> pieces = new ArrayList<>(List.of(new StringBuilder()));
            for (int at = 0; at < text.length(); at++) {
                char next = text.charAt(at);
                boolean brace = next == '{' || next == '}';
                if (text.startsWith("{}", at)) {
                    pieces.add(new StringBuilder());
                } else if (!brace || text.startsWith("{{", at) || text.startsWith("}}", at)) {
                    pieces.get(pieces.size() - 1).append(next);
                } else {
                    return new Model(pieces, at);
                }
                at += brace ? 1 : 0;
            }
            return new Model(pieces, -1);
        }

        int placeholders() {
            return pieces.size() - 1;
        }

        String fill(Object[] arguments) {
            StringBuilder text = new StringBuilder(pieces.get(0));
            for (int i = 0; i < arguments.length; i++) {
                text.append(arguments[i]).append(pieces.get(i + 1));
            }
            return text.toString();
        }
    }

    /** Prints one way for String.valueOf, and another for String.format. */
    private record Price() implements Formattable {
        @Override
        public void formatTo(Formatter formatter, int flags, int width, int precision) {
            formatter.format("the text for a Formatter");
        }
    }

    private static void refusesMentioning(Trial trial, Call call, Executable action, int... numbers) {
        String message = call.refuses(action, IllegalArgumentException.class).getMessage();
        for (int number : numbers) {
            trial.check(mentions(message, number), "expected the message to hold {}, but it is {}", number, message);
        }
    }

    private static boolean mentions(String message, int number) {
        return message != null && List.of(NO_DIGITS.split(message)).contains(String.valueOf(number));
    }

    private static void assertFormats(String expected, String text, Object... arguments) {
        PlaceholderTemplate template = PlaceholderTemplate.parse(given("template", text));
        List<Object> list = given("arguments", Arrays.asList(arguments));
        assertEquals(arguments.length, template.placeholders(), "placeholders()");
        assertEquals(expected, template.format(arguments), "format");
        assertEquals(expected, template.formatAll(list), "formatAll");
    }

    private static void assertStray(String text, int index) {
        assertMentions("parse(\"" + text + "\")", () -> PlaceholderTemplate.parse(text), index);
    }

    private static void assertMentions(String what, Executable call, int... numbers) {
        String message = String.valueOf(
                assertThrows(IllegalArgumentException.class, call, what).getMessage());
        for (int number : numbers) {
            assertTrue(
                    mentions(message, number), "the message for " + what + " should hold " + number + ": " + message);
        }
    }
}
