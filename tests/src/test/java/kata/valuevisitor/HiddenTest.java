package kata.valuevisitor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.Callbacks;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Search;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<List<String>> TEXTS =
            Gen.of("flag true", "[]", "text \"\"").lists(0, 3);
    private static final HiddenVisitor ECHO = new HiddenVisitor(call -> call);

    @Test
    @Why("true, 1 and \"true\" are three kinds of value, and each has its own method")
    void callsTheMethodForEachKind() {
        assertEquals("flag(true)", Datum.of(true).accept(ECHO));
        assertEquals("flag(false)", Datum.of(false).accept(ECHO));
        assertEquals("number(1)", Datum.of(1).accept(ECHO));
        assertEquals("number(-9223372036854775808)", Datum.of(Long.MIN_VALUE).accept(ECHO));
        assertEquals("text(true)", Datum.of("true").accept(ECHO));
    }

    @Test
    @Why("a group's method needs the results of its items, so they go first")
    void visitsItemsInOrderBeforeTheirGroup() {
        List<String> calls = new ArrayList<>();
        settings().accept(new HiddenVisitor(call -> {
            calls.add(call);
            return "#" + calls.size();
        }));
        assertEquals(
                List.of("flag(true)", "number(1)", "text(hi)", "group[#2, #3]", "group[#1, #4]"),
                calls,
                "the calls, where #k is the result of call k");
    }

    @Test
    @Why("the description names each kind, and brackets show where a group begins and ends")
    void describesEveryKind() {
        assertEquals("[flag true, [number 1, text \"hi\"]]", settings().accept(Datum.describer()));
        assertEquals("[]", Datum.group(List.of()).accept(Datum.describer()), "an empty group");
        assertEquals("text \"a\"b\"", Datum.of("a\"b").accept(Datum.describer()), "a text with a quote in it");
    }

    @Test
    @Why("the wrapper has to stay in charge inside groups too, and reports each result when it is known")
    void reportsEveryResultToTheListener() {
        List<String> heard = new ArrayList<>();
        String result = settings().accept(Datum.watching(Datum.describer(), heard::add));
        assertEquals("[flag true, [number 1, text \"hi\"]]", result);
        assertEquals(
                List.of("flag true", "number 1", "text \"hi\"", "[number 1, text \"hi\"]", result),
                heard,
                "what the listener heard");
    }

    @Test
    @Why("a watching visitor is a visitor like any other, so it can be watched in turn")
    void watchesAWatchingVisitor() {
        List<String> heard = new ArrayList<>();
        Datum.Visitor<String> inner = Datum.watching(ECHO, result -> heard.add("inner " + result));
        Datum.group(List.of(Datum.of(7))).accept(Datum.watching(inner, result -> heard.add("outer " + result)));
        assertEquals(
                List.of("inner number(7)", "outer number(7)", "inner group[number(7)]", "outer group[number(7)]"),
                heard,
                "what two listeners heard of [7]");
    }

    @Test
    @Why("a visitor's results may be null, as those of one that only has effects are")
    void allowsNullResults() {
        List<String> heard = new ArrayList<>();
        HiddenVisitor groupsOnly = new HiddenVisitor(call -> call.startsWith("group") ? call : null);
        assertEquals("group[null, group[null, null]]", settings().accept(Datum.watching(groupsOnly, heard::add)));
        assertEquals(5, heard.size(), "the number of results that the listener heard");
    }

    @Test
    @Why("a group that shared the caller's list could even be made to hold itself")
    void keepsItsOwnItems() {
        List<Datum> items = new ArrayList<>(List.of(Datum.of(1)));
        Datum group = Datum.group(items);
        after("group(items) with [1], items.add(2)");
        items.add(Datum.of(2));
        assertEquals("group[number(1)]", group.accept(ECHO));
    }

    @Test
    @Why("a null text, or a null item at any place in a group, is refused when the value is made")
    void refusesNull() {
        assertThrows(NullPointerException.class, () -> Datum.of((String) null), "of(null)");
        Gen<Input<List<Datum>, Datum>> inputs = Inputs.lists(Gen.from(trial -> {
            List<Datum> items = new ArrayList<>(Collections.nCopies(trial.pick(4), trial.named("1", Datum.of(1))));
            items.add(trial.pick(items.size() + 1), null);
            return items;
        }));
        Search.forAll(30, trial -> {
            Input<List<Datum>, Datum> items = trial.draw(inputs);
            trial.call("group", items).refuses(() -> Datum.group(items.get()), NullPointerException.class);
        });
    }

    @Test
    @Why("a description has the shape of its value and the texts as they are, however often the describer is used")
    void describesAnyValue() {
        Search.forAll(trial -> {
            Datum.Visitor<String> describer = Datum.describer();
            for (int round = trial.pick(2); round >= 0; round--) {
                HiddenValue value = HiddenValue.draw(trial);
                trial.call("{}.accept(describer)", value)
                        .returns(
                                value.visit(new HiddenValue.Describer()),
                                () -> value.datum().accept(describer));
            }
            List<String> results = trial.draw(TEXTS);
            trial.call("describer.group", results).returns(results.toString(), () -> describer.group(results));
        });
    }

    @Test
    @Why("each value gets one call, after its items and with their very results; a listener hears each result at once")
    void visitsAndWatchesAnyValue() {
        Search.forAll(trial -> {
            HiddenValue value = trial.given("value", HiddenValue.draw(trial));
            HiddenRecorder expected = new HiddenRecorder();
            HiddenRecorder actual = new HiddenRecorder();
            int listeners = trial.draw("times wrapped in watching", Gen.of(0, 1, 2));
            Datum.Visitor<Object> visitor = actual;
            for (int i = 1; i <= listeners; i++) {
                visitor = Datum.watching(visitor, actual.listener(i));
            }
            Datum.Visitor<Object> outermost = visitor;
            expected.listeners = listeners;
            for (int round = trial.pick(3); round >= 0; round--) {
                HiddenRecorder.Answer answer = trial.draw(Gen.of(HiddenRecorder.Answer.values()));
                int at = trial.pick(4);
                int twist = trial.pick(5);
                Throwable failure = twist == 4 ? trial.draw(Callbacks.exceptions()) : null;
                expected.plan(
                        answer,
                        at,
                        () -> twist == 4 ? Callbacks.raise(failure) : twist == 3 ? value.visit(expected) : null);
                actual.plan(
                        answer,
                        at,
                        () -> twist == 4
                                ? Callbacks.raise(failure)
                                : twist == 3 ? value.datum().accept(outermost) : null);
                String how = twist < 3
                        ? ""
                        : ", and in call " + (at + 1) + (twist == 3 ? " visits the value again" : " throws");
                trial.call("accept(a visitor that " + answer.words + how + ")")
                        .agrees(() -> value.visit(expected), () -> value.datum().accept(outermost));
                trial.call("the calls of the visitor and the listeners (so far)")
                        .quietly()
                        .returns(expected.events, () -> actual.events);
            }
        });
    }

    @Test
    @Why("groups may nest 100 deep")
    void describesAHundredLevels() {
        Datum datum = Datum.of(given("inside 100 groups", 1));
        for (int depth = 0; depth < 100; depth++) {
            datum = Datum.group(List.of(datum));
        }
        assertEquals("[".repeat(100) + "number 1" + "]".repeat(100), datum.accept(Datum.describer()));
        List<String> heard = new ArrayList<>();
        assertEquals(
                "group[".repeat(100) + "number(1)" + "]".repeat(100),
                datum.accept(Datum.watching(ECHO, heard::add)),
                "the result of a watched visitor");
        assertEquals(101, heard.size(), "the number of results that the listener heard");
    }

    @Test
    @Why("a text is described as it is, even where it looks like a part of a description")
    void escapesAndTidiesNoText() {
        String text = given("text", " [, a, ], , [], [[ ]] \"\" \\ %s $1 {0} text \"flag true\"\n\t, ");
        String described = "text \"" + text + "\"";
        Datum group = Datum.group(List.of(Datum.of(text), Datum.group(List.of(Datum.of(text)))));
        assertEquals("[" + described + ", [" + described + "]]", group.accept(Datum.describer()), "[text, [text]]");
    }

    private static Datum settings() {
        after("the value [true, [1, \"hi\"]]");
        return Datum.group(List.of(Datum.of(true), Datum.group(List.of(Datum.of(1), Datum.of("hi")))));
    }
}
