package kata.textconverter;

import static stepwise.kit.Growth.LINEAR;

import java.util.List;
import java.util.function.Function;
import kata.textconverter.TextConverter.Complex;
import kata.textconverter.TextConverter.Refused;
import org.junit.jupiter.api.Test;
import stepwise.kit.Because;
import stepwise.kit.Callbacks;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Family;
import stepwise.kit.Gen;
import stepwise.kit.Search;

class CostTest {
    @Test
    void readsALongIntegerInLinearTime() {
        isLinear(
                        Integer.class,
                        List.of(
                                texts("zeros and then junk", "", "0", "7x"),
                                texts("zeros and then a digit", "", "0", "7"),
                                texts("a number that is too large", "", "9", "")))
                .because(
                        "each digit has to be read only once; 0*[0-9]+ tries every split, and a BigInteger grows as it reads");
    }

    @Test
    void refusesALongDecimalInLinearTime() {
        isLinear(
                        Double.class,
                        List.of(
                                texts("zeros and then junk", "", "0", "x"),
                                texts("a long fraction and then junk", "1.", "7", "x"),
                                texts("a long exponent and then junk", "1e", "0", "x"),
                                texts("a long fraction", "0.", "7", ""),
                                texts("a number that is too large", "", "9", "")))
                .because("each digit has to be read only once; if two repetitions can match the same digits, as in"
                        + " [0-9]*[.]?[0-9]+, a failing match tries every split");
    }

    @Test
    void readsALongComplexNumberInLinearTime() {
        isLinear(
                        Complex.class,
                        List.of(
                                Family.of(
                                        "two long parts and then junk",
                                        n -> "0".repeat(n) + "+" + "0".repeat(n) + "xi"),
                                Family.of("two long parts", n -> "0".repeat(n) + "3-2.5" + "0".repeat(n) + "i"),
                                texts("digits and then junk", "", "1", "x"),
                                texts("a long imaginary part alone", "", "0", "2i"),
                                texts("many signs", "", "1+", "1i")))
                .because(
                        "one scan finds where each part ends; trying every split, or gathering digits with +=, does not");
    }

    @Test
    void callsOnlyTheParserThatIsNeeded() {
        Gen<String> texts = Gen.of("1", "1", "x", "", "1.5+2i");
        List<Class<?>> types = List.of(Integer.class, Double.class, String.class, Complex.class, Long.class);
        Search.forAll(trial -> {
            Calls wanted = trial.counter("calls of the parser for the type");
            Calls other = trial.counter("calls of another parser");
            Class<?> type = trial.draw(Gen.among(types));
            boolean refusing = trial.draw("the type's parser refuses", Gen.booleans());
            TextConverter converter = TextConverter.standard();
            for (Class<?> known : types) {
                converter = with(converter, known, other, false);
            }
            TextConverter last = with(converter, type, wanted, refusing);
            trial.did("with, for five types, and once more for {}", type);
            for (int calls = 1; calls <= 3; calls++) {
                String text = trial.draw(texts);
                trial.call("convert", type, text).runs(() -> last.convert(type, text));
                wanted.areExactly(calls).because("a conversion calls the parser of its own type once");
                other.areExactly(0).because("the token says which parser is meant, so there is nothing to try out");
            }
        });
    }

    private static <T> TextConverter with(TextConverter converter, Class<T> type, Calls calls, boolean refusing) {
        Function<String, T> parser = calls.function(text -> refusing
                ? Callbacks.raise(new IllegalArgumentException("no"))
                : type.cast(HiddenConverter.valueOf(type, 1)));
        return converter.with(type, parser);
    }

    private static Family<String> texts(String name, String start, String repeated, String end) {
        return Family.of(name, n -> start + repeated.repeat(n) + end);
    }

    private static Because isLinear(Class<?> type, List<Family<String>> families) {
        return Cost.over(families, text -> TextConverter.standard().convert(type, text) instanceof Refused<?>)
                .usuallyUpTo(4_096)
                .returnsSameAs(text -> HiddenGrammar.read(type, text).isEmpty())
                .growsAtMost(LINEAR);
    }
}
