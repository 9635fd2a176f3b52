package kata.tokenreader;

import java.util.ArrayList;
import java.util.List;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Texts;

/** The model: a token, the line that it stands on, and the index just behind it. */
record HiddenToken(String text, int line, int end) {
    private static final Gen<String> GAPS = Texts.of(1, 3, " ", "\n", "\t", "\r\n", "\r");
    private static final Gen<String> WORDS = Gen.oneOf(
                    Numbers.ints().map(String::valueOf),
                    Texts.mostlyOf("a", "x", "1", "7", ".", "-"),
                    Gen.of("1.5", "-2e3", "0.1", "1,5", "+7", "007", "-", "2147483648", "-2147483649"))
            .orHard(Gen.oneOf(
                    Gen.of(
                            "NaN",
                            "-Infinity",
                            "1.5f",
                            "2d",
                            "0x1p3",
                            "0x10",
                            "1_000",
                            "1e999",
                            "-0",
                            ".5",
                            "1.",
                            "\u0663",
                            "\f1",
                            "0.30000000000000004",
                            "1.1e-23",
                            "4294967297"),
                    Texts.of(
                            1, 3, "a", "\0", "\f", "\u000b", "\u001c", "\u0085", "\u00a0", "\u2003", "\u2028", "\ufeff",
                            "\uffff", "\u0120", "\u010a", "`", "J", "#", "\"")));

    static final Gen<String> TEXTS = Gen.from(trial -> {
        StringBuilder text = new StringBuilder(trial.pick(2) == 0 ? "" : trial.draw(GAPS));
        trial.draw(Gen.from(inner -> inner.draw(WORDS) + inner.draw(GAPS)).lists(0, 40))
                .forEach(text::append);
        return trial.pick(2) == 0 ? text.toString() : text + trial.draw(WORDS);
    });

    /** How many characters a source hands out for each read. */
    static final Gen<Integer> PIECES = Gen.of(Integer.MAX_VALUE, 1, 2, 3, 5);

    static List<HiddenToken> split(String text) {
        List<HiddenToken> tokens = new ArrayList<>();
        int line = 1;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char next = at < text.length() ? text.charAt(at) : ' ';
            if (next == ' ' || next == '\t' || next == '\r' || next == '\n') {
                if (start < at) {
                    tokens.add(new HiddenToken(text.substring(start, at), line, at));
                }
                start = at + 1;
                line += next == '\n' ? 1 : 0;
            }
        }
        return tokens;
    }
}
