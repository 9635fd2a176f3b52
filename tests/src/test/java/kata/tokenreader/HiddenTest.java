package kata.tokenreader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.given;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import kata.tokenreader.TokenReader.BadTokenException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import stepwise.kit.Call;
import stepwise.kit.Callbacks;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<Throwable> FAILURES = Callbacks.exceptions()
            .orHard(Gen.from(trial -> trial.pick(2) == 0
                    ? new UncheckedIOException(new IOException("from the parser"))
                    : assertThrows(BadTokenException.class, new TokenReader(new StringReader("\n\ninner"))::nextInt)));

    private static final Function<String, Object> WORD = token -> token;
    private static final Function<String, Object> NUMBER = Integer::parseInt;
    private static final Function<String, Object> SHORT_WORD = token -> token.length() > 1 ? null : token;

    @Test
    @Why("nextInt takes one whole token, as Integer.parseInt reads it")
    void readsWholeNumbers() throws IOException {
        assertEquals(7, reader("7").nextInt());
        assertEquals(-120, reader("-120 5").nextInt());
    }

    @Test
    @Why("each call goes on at the token where the one before it stopped")
    void readsValuesOfSeveralTypes() throws IOException {
        TokenReader in = reader("Ada 1.5 3\n10 20 30");
        assertEquals("Ada", in.next(WORD));
        assertEquals(1.5, in.nextDouble());
        assertEquals(List.of(10, 20, 30), in.take(in.nextInt(), NUMBER));
    }

    @Test
    @Exotic
    @Why("a token gives what the parser makes of it, even if that is null or the parser remembers its calls")
    void returnsWhateverTheParserMakes() throws IOException {
        TokenReader in = reader("- a b c long d");
        assertNull(in.next(token -> null), "next(token -> null)");
        assertEquals("a", in.next(WORD), "the token after that");
        int[] calls = {0};
        Function<String, Object> numbered = token -> ++calls[0] + token;
        assertEquals(List.of("1b", "2c"), in.take(2, numbered), "take(2, a parser that numbers its tokens)");
        assertEquals(Arrays.asList(null, "d"), in.take(2, SHORT_WORD), "take(2, a parser that makes null of long)");
    }

    @Test
    @Why("only spaces, tabs, \\r and \\n separate tokens, while Character.isWhitespace, trim and \\s know more")
    void keepsOtherCharactersInAToken() throws IOException {
        assertEquals(
                List.of("a", "b,c", "\fd\u2003e"),
                reader(" \t a\r\n\r\n  b,c\t\fd\u2003e\n").take(3, WORD));
    }

    @Test
    @Why("a count often comes from the input and may be absurd, so let the list grow as the values arrive")
    void setsNoRoomAsideForAHugeCount() {
        assertThrows(
                NoSuchElementException.class,
                () -> reader("1 2").take(Integer.MAX_VALUE, NUMBER),
                "take(Integer.MAX_VALUE, ...)");
    }

    @Test
    @Why("the line end behind a token does not move that token to the next line, and \\r\\n ends only one")
    void reportsABadTokenWithItsLine() throws IOException {
        TokenReader in = reader("1\r\n\n2 oops\n4");
        in.take(2, NUMBER);
        BadTokenException bad = assertBad("oops", 3, in::nextInt);
        assertInstanceOf(NumberFormatException.class, bad.getCause(), "the cause");
        String message = String.valueOf(bad.getMessage());
        assertTrue(
                message.contains("oops") && message.contains("3"),
                "the message should hold oops and 3, but is: " + message);
        assertEquals(4, in.nextInt(), "the token after the bad one");
    }

    @Test
    @Why("a decimal has a point, whatever the computer's language")
    void readsDecimalsTheSameEverywhere() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(given("locale", Locale.GERMANY));
        try {
            TokenReader in = reader("1.250 -2e3 1,5");
            assertEquals(1.25, in.nextDouble());
            assertEquals(-2000.0, in.nextDouble());
            assertBad("1,5", 1, in::nextDouble);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    @Why("each call uses up just its own tokens, and gives their values or reports a bad one with its line and cause")
    void readsAnyTextHoweverItArrives() {
        Gen<Integer> counts = Gen.oneOf(Numbers.ints(-1, 4), Numbers.ints(0, 4), Numbers.ints());
        Gen<Function<String, Object>> parsers = Gen.<Function<String, Object>>from(trial -> trial.pick(2) == 0
                        ? trial.named("token -> token", WORD)
                        : trial.named("Integer::parseInt", NUMBER))
                .orHard(Gen.from(trial -> trial.named("token -> token.length() > 1 ? null : token", SHORT_WORD)));
        Sequences.from(Gen.from(Model::new), model -> new TokenReader(model.source))
                .step((trial, model, in) ->
                        model.expect(trial, trial.call("next(token -> token)"), WORD, () -> in.next(WORD)))
                .step((trial, model, in) -> model.expect(trial, trial.call("nextInt"), NUMBER, in::nextInt))
                .step((trial, model, in) ->
                        model.expect(trial, trial.call("nextDouble"), Double::parseDouble, in::nextDouble))
                .step((trial, model, in) -> {
                    Throwable thrown = trial.planted(trial.draw(FAILURES));
                    Function<String, Object> parser = token -> Callbacks.raise(thrown);
                    boolean many = trial.pick(2) == 1;
                    Call call = trial.call(
                            many ? "take(1, a parser that throws {})" : "next(a parser that throws {})", thrown);
                    model.expect(trial, call, parser, () -> many ? in.take(1, parser) : in.next(parser));
                })
                .step((trial, model, in) -> {
                    int count = trial.draw(counts);
                    Function<String, Object> parser = trial.draw(parsers);
                    model.expectMany(
                            trial, trial.call("take", count, parser), count, parser, () -> in.take(count, parser));
                })
                .observe("hasNext", model -> !model.left.isEmpty(), TokenReader::hasNext)
                .agree(250);
    }

    @Test
    @Why(
            "an IOException from the source reaches the caller as it is: a broken connection ends neither a token nor the input")
    void letsAFailureOfTheSourceThrough() {
        Gen<String> texts = Texts.of(0, 6, "1", " ", "2", "\n", "\r");
        Search.forAll(trial -> {
            IOException broken = trial.planted(
                    switch (trial.pick(3)) {
                        case 0 -> new IOException("the line went dead");
                        case 1 -> new EOFException("the line went dead");
                        default -> new InterruptedIOException("the line went dead");
                    });
            String text = trial.draw("the source throws once it has delivered", texts);
            boolean[] thrown = {false};
            TokenReader in = new TokenReader(new HiddenSource(
                    text, trial.draw("characters per read", HiddenToken.PIECES), () -> {
                        if (!thrown[0]) {
                            thrown[0] = true;
                            throw broken;
                        }
                    }));
            List<String> ways =
                    List.of("next(...)", "nextInt()", "nextDouble()", "take(9, ...)", "hasNext() and next(...)");
            int way = trial.pick(ways.size());
            List<Object> read = new ArrayList<>();
            trial.call(ways.get(way) + " (again and again)").actsLike(() -> Callbacks.raise(broken), () -> {
                while (read.size() < 9 && (way != 4 || in.hasNext())) {
                    read.add(
                            way == 1
                                    ? (Object) in.nextInt()
                                    : way == 2
                                            ? (Object) in.nextDouble()
                                            : way == 3 ? in.take(9, WORD) : in.next(WORD));
                }
            });
            long whole = HiddenToken.split(text).stream()
                    .filter(token -> token.end() < text.length())
                    .count();
            trial.check(read.size() <= whole, "expected no token that the failure cut short, but got {}", read);
        });
    }

    @Test
    @Exotic
    @Why("a token, a gap and the number of lines may each be larger than any buffer")
    void readsPastTheEndOfAnyBuffer() throws IOException {
        given("text", "a token of 25,000 x, 12,000 times \\r\\n, the numbers 0 to 2,999 on a line each, and oops");
        StringBuilder text = new StringBuilder("x".repeat(25_000) + "\r\n".repeat(12_000));
        ascendingInts(3_000).forEach(number -> text.append(number).append('\n'));
        TokenReader in = new TokenReader(new StringReader(text + "oops"));
        assertEquals(List.of(25_000), in.take(1, String::length), "the length of the first token");
        assertEquals(ascendingInts(3_000), in.take(3_000, NUMBER), "take(3000, ...)");
        assertBad("oops", 15_001, in::nextInt);
        String token = given("text", "y".repeat(1_100));
        String message = assertBad(token, 1, new TokenReader(new StringReader(token))::nextInt)
                .getMessage();
        assertTrue(String.valueOf(message).contains(token), "the message should hold the whole token");
    }

    @Test
    @Exotic
    @Why("every character but the four of white space belongs to a token, wherever it stands, and ends no line")
    void keepsEveryOtherCharacter() throws IOException {
        for (char other :
                "\0\u0001\u000b\f\u001a\u001c\u001f\u007f\u0085\u00a0\u00ff\u0120\u2028\u3000\ufeff\uffff`IJM#\"'\\/,;"
                        .toCharArray()) {
            given("text", "?a?b? ? x, where ? is the character with the code " + (int) other);
            String token = other + "a" + other + "b" + other;
            TokenReader in = new TokenReader(new StringReader(token + " " + other + " x"));
            assertEquals(List.of(token, String.valueOf(other)), in.take(2, WORD), "take(2, ...)");
            assertBad("x", 1, in::nextInt);
        }
    }

    /** A drawn source, and the tokens that are left in it. */
    private static final class Model {
        final List<HiddenToken> left;
        final Reader source;

        Model(Trial trial) {
            String text = trial.draw("text", HiddenToken.TEXTS);
            int piece = trial.draw(HiddenToken.PIECES);
            left = HiddenToken.split(text);
            Reader plain = piece > text.length()
                    ? new StringReader(text)
                    : new HiddenSource(text, trial.given("characters per read", piece), () -> {});
            source = trial.pick(4) == 3
                    ? trial.given("read through", trial.named("a BufferedReader", new BufferedReader(plain, 16)))
                    : plain;
        }

        void expect(Trial trial, Call call, Function<String, Object> parser, ThrowingSupplier<?> read) {
            use(trial, call, 1, parser, read).ifPresent(values -> call.returns(values.get(0), read));
        }

        void expectMany(Trial trial, Call call, int count, Function<String, Object> parser, ThrowingSupplier<?> read) {
            use(trial, call, count, parser, read).ifPresent(values -> {
                Object[] kept = new Object[1];
                call.returns(values, () -> kept[0] = read.get());
                trial.later(() -> trial.call("an earlier result of take (read again)")
                        .quietly()
                        .returns(values, () -> kept[0]));
            });
        }

        /** The values of so many tokens. If there are none to be had, it checks that the call is refused. */
        private Optional<List<Object>> use(
                Trial trial, Call call, int count, Function<String, Object> parser, ThrowingSupplier<?> read) {
            List<Object> values = new ArrayList<>();
            while (values.size() < count && !left.isEmpty()) {
                HiddenToken token = left.remove(0);
                try {
                    values.add(parser.apply(token.text()));
                } catch (RuntimeException cause) {
                    checkReport(
                            trial, (BadTokenException) call.refuses(read::get, BadTokenException.class), token, cause);
                    return Optional.empty();
                }
            }
            if (values.size() != count) {
                call.refuses(read::get, count < 0 ? IllegalArgumentException.class : NoSuchElementException.class);
                return Optional.empty();
            }
            return Optional.of(values);
        }

        private static void checkReport(Trial trial, BadTokenException bad, HiddenToken token, RuntimeException cause) {
            trial.call("the exception's token()").quietly().returns(token.text(), bad::token);
            trial.call("the exception's line()").quietly().returns(token.line(), bad::line);
            // The model's own parse made its NumberFormatException; any other cause is the very one that the parser
            // threw.
            trial.check(
                    cause instanceof NumberFormatException
                            ? bad.getCause() instanceof NumberFormatException
                            : bad.getCause() == cause,
                    "expected the parser's {} as the cause, but found {}",
                    cause,
                    bad.getCause());
            String message = String.valueOf(bad.getMessage());
            trial.check(
                    message.contains(token.text()) && message.contains(String.valueOf(token.line())),
                    "expected the message to hold {} and {}, but it is {}",
                    token.text(),
                    token.line(),
                    message);
        }
    }

    private static TokenReader reader(String text) {
        show(text);
        return new TokenReader(new StringReader(text));
    }

    private static void show(String text) {
        given(
                "text",
                text.replace("\f", "\\f")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t"));
    }

    private static BadTokenException assertBad(String token, int line, Executable read) {
        BadTokenException bad = assertThrows(BadTokenException.class, read, "reading " + token);
        assertEquals(token, bad.token(), "token()");
        assertEquals(line, bad.line(), "the line() of " + token);
        return bad;
    }
}
