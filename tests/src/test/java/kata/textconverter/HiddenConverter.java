package kata.textconverter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import kata.textconverter.TextConverter.Complex;
import kata.textconverter.TextConverter.Converted;
import kata.textconverter.TextConverter.Refused;
import stepwise.kit.Call;
import stepwise.kit.Callbacks;
import stepwise.kit.Gen;
import stepwise.kit.Texts;
import stepwise.kit.Trial;

/** A converter of the learner's, with what each parser that it was given is going to do. */
record HiddenConverter(String name, TextConverter actual, Map<Class<?>, Parser> added) {
    static final List<Class<?>> STANDARD =
            List.of(Integer.class, Double.class, Complex.class, Boolean.class, String.class);

    /** Also types above and below others, and two with one simple name. */
    private static final Gen<Class<?>> TYPES = Gen.of(
            Id.class,
            Integer.class,
            Double.class,
            String.class,
            Complex.class,
            Boolean.class,
            Number.class,
            Other.Id.class,
            Long.class,
            Object.class);

    private static final Gen<String> TEXTS = Gen.oneOf(Gen.of("1", "1.5+2i", "true", "", " 1 "), Texts.any());
    private static final Gen<Throwable> FAILURES = Gen.oneOf(
            Gen.from(trial -> new IllegalArgumentException()),
            Gen.from(trial -> new PatternSyntaxException("a subclass", "", -1)),
            Gen.from(trial -> new NumberFormatException(trial.draw(Texts.any()))),
            Gen.from(trial -> new IllegalArgumentException(new IllegalStateException("a cause"))),
            Gen.from(trial -> trial.planted(new IllegalStateException(new IllegalArgumentException("a cause")))),
            Callbacks.exceptions());

    record Id(int number) {}

    interface Other {
        record Id(int number) {}
    }

    /** Gives one value for every text, or throws. It notes the texts that it is given. */
    record Parser(Object value, Throwable failure, List<String> texts) {
        Object parse(String text) {
            texts.add(text);
            return failure == null ? value : Callbacks.raise(failure);
        }
    }

    static HiddenConverter standard(String name) {
        return new HiddenConverter(name, TextConverter.standard(), Map.of());
    }

    HiddenConverter withAnyParser(Trial trial, String newName) {
        Class<?> type = trial.draw(TYPES);
        Parser parser = new Parser(
                valueOf(type, 70 + trial.pick(9)), trial.pick(2) == 0 ? null : trial.draw(FAILURES), new ArrayList<>());
        Map<Class<?>, Parser> more = new LinkedHashMap<>(added);
        more.put(type, parser);
        String does = parser.failure == null ? trial.show(parser.value) : "throw " + parser.failure;
        Call call = trial.call(newName + " = " + name + ".with({}, text -> " + does + ")", shown(trial, type));
        return new HiddenConverter(newName, call.gives(() -> with(type, parser)), more);
    }

    void checkAnyConversion(Trial trial) {
        Class<?> type = added.isEmpty() || trial.pick(2) == 0
                ? trial.draw(TYPES)
                : trial.draw(Gen.among(List.copyOf(added.keySet())));
        check(trial, type, trial.draw(TEXTS));
    }

    void check(Trial trial, Class<?> type, String text) {
        Call call = trial.call(name + ".convert", shown(trial, type), text);
        Parser parser = added.get(type);
        if (parser == null && !STANDARD.contains(type)) {
            String message = call.refuses(() -> actual.convert(type, text), IllegalArgumentException.class)
                    .getMessage();
            trial.check(
                    message != null && message.contains(type.getSimpleName()),
                    "expected the message to hold {}, but it is {}",
                    type.getSimpleName(),
                    message);
        } else if (parser == null) {
            checkOutcome(trial, call, type, text, HiddenGrammar.read(type, text));
        } else if (parser.failure == null || parser.failure instanceof IllegalArgumentException) {
            parser.texts.clear();
            checkOutcome(trial, call, type, text, Optional.of(parser.value).filter(value -> parser.failure == null));
            trial.check(
                    parser.texts.stream().allMatch(text::equals),
                    "expected the parser to get {}, but it got {}",
                    text,
                    parser.texts);
        } else {
            call.agrees(() -> Callbacks.raise(parser.failure), () -> actual.convert(type, text));
        }
    }

    private void checkOutcome(Trial trial, Call call, Class<?> type, String text, Optional<?> expected) {
        if (expected.isPresent()) {
            call.returns(new Converted<>(expected.get()), () -> actual.convert(type, text));
            return;
        }
        call.by((any, outcome) -> outcome instanceof Refused<?> refused
                        && refused.reason() != null
                        && refused.reason().contains(text)
                        && refused.reason().contains(type.getSimpleName()))
                .returns(
                        trial.named(
                                "Refused, with the text and " + type.getSimpleName() + " in the reason", new Object()),
                        () -> actual.convert(type, text));
    }

    private <T> TextConverter with(Class<T> type, Parser parser) {
        Function<String, T> function = text -> type.cast(parser.parse(text));
        return actual.with(type, function);
    }

    private static Class<?> shown(Trial trial, Class<?> type) {
        return type == Other.Id.class ? trial.named("Other.Id.class", type) : type;
    }

    static Object valueOf(Class<?> type, int n) {
        return Stream.<Object>of(
                        n,
                        (double) n,
                        (long) n,
                        String.valueOf(n),
                        n % 2 == 0,
                        new Complex(n, 0),
                        new Id(n),
                        new Other.Id(n))
                .filter(type::isInstance)
                .findFirst()
                .orElseThrow();
    }
}
