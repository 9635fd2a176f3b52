package kata.textconverter;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.textconverter.TextConverter.Complex;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Texts;
import stepwise.kit.Trial;

/** The model of the five standard conversions, and texts to try them on. */
final class HiddenGrammar {
    private static final String UNSIGNED = "(?:[0-9]++(?:\\.[0-9]++)?|\\.[0-9]++)(?:[eE][+-]?[0-9]++)?";
    private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]+");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?" + UNSIGNED);
    private static final Pattern BOTH_PARTS = Pattern.compile("([+-]?" + UNSIGNED + ")([+-]" + UNSIGNED + ")i");

    private static final Gen<String> SIGNS = Gen.of("", "-", "+");
    private static final Gen<String> DIGITS = Gen.oneOf(
            Texts.of(1, 25, "0", "1", "9", "5", "2", "3", "4", "6", "7", "8"),
            Gen.of("0", "00"),
            Numbers.longs(0, Long.MAX_VALUE).map(String::valueOf));
    private static final Gen<String> EXPONENTS =
            Gen.oneOf(DIGITS, Gen.of("1", "2", "22", "23", "0010", "307", "308", "309", "324", "400"));
    private static final Gen<String> UNSIGNED_DECIMALS = Gen.oneOf(
                    Gen.from(HiddenGrammar::unsigned),
                    Gen.from(HiddenGrammar::unsigned),
                    Numbers.finiteDoubles().map(x -> new BigDecimal(Math.abs(x), new MathContext(17)).toString()))
            .orHard(Gen.of(
                    "1.7976931348623158e308",
                    "1.7976931348623159e308",
                    "2e-324",
                    "3e-324",
                    "9".repeat(309),
                    "0e99999999999",
                    "1e-99999999999",
                    "1e4294967296",
                    "9007199254740993"));

    static final Gen<String> INTEGERS = Gen.oneOf(
            Numbers.ints().map(String::valueOf),
            Gen.from(trial -> trial.draw(SIGNS) + trial.draw(DIGITS)),
            Gen.from(trial -> trial.draw(SIGNS)
                    + "0".repeat(trial.pick(24))
                    + trial.draw(Gen.of(
                            "2147483647",
                            "2147483648",
                            "2147483649",
                            "4294967297",
                            "9999999999",
                            "21474836470",
                            "18446744073709551617"))));
    static final Gen<String> DECIMALS = Gen.from(trial -> trial.draw(SIGNS) + trial.draw(UNSIGNED_DECIMALS));
    static final Gen<String> COMPLEX_NUMBERS = Gen.from(trial -> trial.draw(DECIMALS)
            + switch (trial.pick(4)) {
                case 0 -> "";
                case 1 -> "i";
                default -> trial.draw(Gen.of("+", "-")) + trial.draw(UNSIGNED_DECIMALS) + "i";
            });

    private static final Gen<String> SYMBOLS = Gen.of(
            "+", "-", ".", "e", "i", "1", "0", "E", " ", "f", "d", "I", "_", ",", "L", "j", "x", "/", ":", "\u0663",
            "\uff11", "\u2212");

    private HiddenGrammar() {}

    /** Well-formed texts, and ones with a symbol put in, left out or replaced. */
    static Gen<String> around(Gen<String> wellFormed) {
        Gen<String> slips = Gen.from(trial -> {
            String text = trial.draw(wellFormed);
            List<Integer> places = new ArrayList<>(List.of(0, text.length()));
            for (int at = 1; at < text.length(); at++) {
                if (!Character.isDigit(text.charAt(at)) || !Character.isDigit(text.charAt(at - 1))) {
                    places.add(at);
                }
            }
            int at = trial.draw(Gen.among(places));
            int kind = at == text.length() ? 0 : trial.pick(4);
            return text.substring(0, at)
                    + (kind < 2 ? trial.draw(SYMBOLS) : "")
                    + (kind == 3 ? "" : text.substring(kind == 0 ? at : at + 1));
        });
        return Gen.oneOf(wellFormed, wellFormed, slips, slips, Texts.near(wellFormed));
    }

    /** The value of a text, or nothing if it has to be refused. */
    static Optional<?> read(Class<?> type, String text) {
        if (type == String.class) {
            return Optional.of(text);
        }
        if (type == Boolean.class) {
            return Optional.of(text.equals("true")).filter(value -> value || text.equals("false"));
        }
        if (type == Integer.class) {
            return Optional.of(text)
                    .filter(INTEGER.asMatchPredicate())
                    .map(BigInteger::new)
                    .filter(value -> value.bitLength() < Integer.SIZE)
                    .map(BigInteger::intValue);
        }
        return type == Double.class ? decimal(text) : complex(text);
    }

    private static Optional<Double> decimal(String text) {
        return Optional.of(text)
                .filter(DECIMAL.asMatchPredicate())
                .map(Double::parseDouble)
                .filter(Double::isFinite);
    }

    private static Optional<Complex> complex(String text) {
        Matcher parts = BOTH_PARTS.matcher(text);
        if (parts.matches()) {
            return decimal(parts.group(1)).flatMap(re -> decimal(parts.group(2)).map(im -> new Complex(re, im)));
        }
        return text.endsWith("i")
                ? decimal(text.substring(0, text.length() - 1)).map(im -> new Complex(0, im))
                : decimal(text).map(re -> new Complex(re, 0));
    }

    private static String unsigned(Trial trial) {
        int form = trial.pick(3);
        String number = (form == 2 ? "" : trial.draw(DIGITS)) + (form == 0 ? "" : "." + trial.draw(DIGITS));
        return trial.pick(2) == 0
                ? number
                : number + trial.draw(Gen.of("e", "E")) + trial.draw(SIGNS) + trial.draw(EXPONENTS);
    }
}
