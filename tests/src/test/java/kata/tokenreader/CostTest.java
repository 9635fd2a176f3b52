package kata.tokenreader;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Growth.LINEAR;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.function.Function;
import kata.tokenreader.TokenReader.BadTokenException;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Search;

class CostTest {
    private static final Function<String, Object> LENGTH = String::length;

    @Test
    void readsManyTokensInLinearTime() {
        Cost.of(n -> "12345 ".repeat(n), text -> {
                    TokenReader in = new TokenReader(new StringReader(text));
                    int characters = in.take(text.length() / 12, LENGTH).size() * 5;
                    while (in.hasNext()) {
                        characters += in.nextInt() % 10;
                    }
                    return characters;
                })
                .alsoOn("a token on each line", n -> "12345\n".repeat(n))
                .usuallyUpTo(8_192)
                .returnsFor(n -> 5 * n)
                .growsAtMost(LINEAR)
                .because("cutting a token off the front of a string copies all the rest; keep a position instead");
    }

    @Test
    void readsALongTokenInLinearTime() {
        Cost.<Reader, Object>of(n -> new StringReader("x".repeat(n)), source -> new TokenReader(source).next(LENGTH))
                .alsoOn(
                        "a source that delivers 3 characters at a time",
                        n -> new HiddenSource("x".repeat(n), 3, () -> {}))
                .alsoOn(
                        "a token behind a long gap",
                        n -> new HiddenSource(" \r\n".repeat(n) + "x".repeat(n), 16, () -> {}))
                .usuallyUpTo(8_192)
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("what has been read so far need not be copied or searched again for each new piece");
    }

    @Test
    void reportsManyBadTokensInLinearTime() {
        Cost.of(n -> (" ".repeat(60) + "oops\n").repeat(n), text -> {
                    TokenReader in = new TokenReader(new StringReader(text));
                    int line = 0;
                    while (in.hasNext()) {
                        line = assertThrows(BadTokenException.class, in::nextInt)
                                .line();
                    }
                    return line;
                })
                .usuallyUpTo(512)
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("lines can be counted as they go by, and not from the start for each report");
    }

    @Test
    void readsLittleAhead() throws IOException {
        for (String start : List.of("", "x".repeat(70_000) + " ")) {
            String text = start + "1234567 ".repeat(9_000);
            given(
                    "text",
                    (start.isEmpty() ? "" : "a token of 70,000 characters, and then ")
                            + "9,000 short tokens on one line");
            HiddenSource source = new HiddenSource(text, Integer.MAX_VALUE, () -> {});
            TokenReader in = new TokenReader(source);
            count("characters that the constructor read", source.delivered())
                    .areExactly(0)
                    .because("a constructor that reads would wait for input before any is wanted");
            int farthest = 0;
            for (HiddenToken token : HiddenToken.split(text)) {
                in.next(LENGTH);
                farthest = Math.max(farthest, source.delivered() - token.end() - 1);
            }
            count("characters read beyond the last token asked for", farthest)
                    .areAtMost(20_000)
                    .because("even a single line can be larger than memory");
        }
    }

    @Test
    void answersWithoutWaitingForMoreInput() {
        Gen<String> lines = Gen.from(trial ->
                        trial.draw(Gen.of("12", "7", "x")) + trial.draw(Gen.of("\n", " ", "\r", "\t", "\r\n", "  ")))
                .lists(1, 4)
                .map(pieces -> String.join("", pieces));
        Search.forAll(trial -> {
            String text = trial.draw("typed so far", lines);
            Calls waits = trial.counter("reads that waited for more than had been typed");
            TokenReader in = new TokenReader(
                    new HiddenSource(text, trial.draw("characters per read", HiddenToken.PIECES), waits::add));
            for (int left = HiddenToken.split(text).size(); left > 0; left--) {
                int way = trial.pick(5);
                int count = way == 3 ? left : 1;
                trial.call(
                                List.of(
                                                "next(...)",
                                                "nextInt()",
                                                "nextDouble()",
                                                "take({}, ...)",
                                                "hasNext() and take(1, ...)")
                                        .get(way),
                                count)
                        .runs(() -> {
                            try {
                                switch (way) {
                                    case 0 -> in.next(LENGTH);
                                    case 1 -> in.nextInt();
                                    case 2 -> in.nextDouble();
                                    case 3 -> in.take(count, LENGTH);
                                    default -> in.take(in.hasNext() ? 1 : 0, LENGTH);
                                }
                            } catch (BadTokenException refused) {
                                // A refusal is an answer too, and is waited for like any other.
                            }
                        });
                left -= count - 1;
                waits.areExactly(0)
                        .because(
                                "at a keyboard, looking past a token and one character of white space waits until more is typed");
            }
        });
    }

    private static Calls count(String what, int times) {
        Calls calls = Calls.of(what);
        for (int i = 0; i < times; i++) {
            calls.add();
        }
        return calls;
    }
}
