package kata.textconverter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.given;

import java.util.UUID;
import kata.textconverter.TextConverter.Complex;
import kata.textconverter.TextConverter.Converted;
import kata.textconverter.TextConverter.Outcome;
import kata.textconverter.TextConverter.Refused;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Texts;
import stepwise.kit.Why;

class HiddenTest {
    @Test
    @Why("Boolean.parseBoolean never fails: it ignores case, and takes everything else for false")
    void takesOnlyTrueAndFalseAsBooleans() {
        assertConverts(Boolean.class, "true", true);
        assertConverts(Boolean.class, "false", false);
        assertRefuses(Boolean.class, "yes", "TRUE", "False", "1", "true ", "");
    }

    @Test
    @Why("Double.parseDouble reads Java's literals, which are more than the task allows, so check the form first")
    void refusesWhatIsNoDecimal() {
        assertRefuses(
                Double.class,
                "1.5f",
                "2d",
                "1.e3",
                "-NaN",
                "-Infinity",
                "1e1.5",
                "1e+",
                "-.",
                "+",
                "NaN",
                "Infinity",
                "0x1p3",
                "1.",
                ".",
                "1e",
                "e3",
                "1,5",
                "",
                "\u0663");
    }

    @Test
    @Why("parseDouble does not fail on a number that is too large; it returns infinity")
    void refusesADecimalThatIsTooLarge() {
        assertRefuses(Double.class, "1e999", "-1e999");
        assertRefuses(Complex.class, "1e999+1i", "1+1e999i", "1e999i");
    }

    @Test
    @Why("a complex number is a decimal; a decimal and i; or a decimal, a decimal that has a sign, and i")
    void convertsComplexNumbers() {
        assertConverts(Complex.class, "3", new Complex(3, 0));
        assertConverts(Complex.class, "2i", new Complex(0, 2));
        assertConverts(Complex.class, "-12.5i", new Complex(0, -12.5));
        assertConverts(Complex.class, "3-2.5i", new Complex(3, -2.5));
        assertConverts(Complex.class, "-.5+4i", new Complex(-0.5, 4));
        assertConverts(Complex.class, "1e+2i", new Complex(0, 100));
        assertConverts(Complex.class, "1e-2+3E-1i", new Complex(0.01, 0.3));
        assertRefuses(
                Complex.class,
                "",
                "i",
                "-i",
                "1+i",
                "1+2",
                "2i+1",
                "1+-2i",
                "1.5.5i",
                "1.5.5e+1i",
                "1+2ii",
                "1 + 2i",
                "1+2I",
                "1+2+3i",
                "1i+2i",
                "NaN",
                "Infinityi",
                "1+NaNi");
    }

    @Test
    @Why("a conversion either accounts for every character, or is refused")
    void refusesAnythingBeforeOrAfterAValue() {
        assertRefuses(Integer.class, "12 kg", "12x", " 12", "12\n");
        assertRefuses(Double.class, "1.5 kg", "1.5.2", " 1.5", "1.5\n");
        assertRefuses(Complex.class, "1+2i and more", "1+2i3", " 1+2i", "1+2i\n");
    }

    @Test
    @Why("an exception from a parser that is no IllegalArgumentException reaches the caller unchanged")
    void passesOnOtherExceptionsFromAParser() {
        RuntimeException bug = given("the parser throws", new IllegalStateException("a bug"));
        TextConverter converter = TextConverter.standard().with(UUID.class, text -> {
            throw bug;
        });
        assertSame(bug, assertThrows(IllegalStateException.class, () -> converter.convert(UUID.class, "1")));
    }

    @Test
    @Why("an Integer is an optional sign and digits from 0 to 9, within the range of int; all else is refused")
    void convertsIntegers() {
        convertsAll(Integer.class, HiddenGrammar.around(HiddenGrammar.INTEGERS), 400);
    }

    @Test
    @Why("a decimal that is not too large has the value that Double.parseDouble gives; all else is refused")
    void convertsDecimals() {
        convertsAll(Double.class, HiddenGrammar.around(HiddenGrammar.DECIMALS), 500);
    }

    @Test
    @Why("each part of a complex number is a decimal, and one that is left out is 0.0; all else is refused")
    void convertsAnyComplexNumber() {
        Gen<String> jumbles =
                Texts.of(2, 7, "1", "1", "2", "+", "-", ".", "e", "i").map(text -> text + "i");
        Gen<String> near = HiddenGrammar.around(HiddenGrammar.COMPLEX_NUMBERS);
        convertsAll(Complex.class, Gen.oneOf(near, near, near, jumbles), 800);
    }

    @Test
    @Why("a String is the text as it is; whatever the table does not list is refused, with the text and the type")
    void convertsOrRefusesAnyText() {
        Gen<String> texts = Gen.oneOf(
                Texts.any(), Texts.near(Gen.of("true", "false")), Texts.any().map(text -> text + "long ".repeat(60)));
        Search.forAll(
                500,
                trial -> HiddenConverter.standard("standard()")
                        .check(trial, trial.draw(Gen.among(HiddenConverter.STANDARD)), trial.draw(texts)));
    }

    @Test
    @Exotic
    @Why("a text may have thousands of digits")
    void convertsVeryLongTexts() {
        String zeros = "0".repeat(6_000);
        assertConverts(Integer.class, "-" + zeros + "7", -7);
        assertConverts(Double.class, "1" + zeros + "e-6000", 1.0);
        assertConverts(Complex.class, zeros + "3-2.5" + zeros + "i", new Complex(3, -2.5));
        assertRefuses(Integer.class, "1" + zeros);
        assertRefuses(Double.class, "1" + zeros);
    }

    @Test
    @Why(
            "the latest parser for exactly that type decides; it refuses by IllegalArgumentException, and an unknown type throws one")
    void learnsAndReplacesParsers() {
        Sequences.against(() -> new HiddenConverter[] {HiddenConverter.standard("c")}, Object::new)
                .step((trial, latest, unused) -> latest[0] = latest[0].withAnyParser(trial, "c"))
                .step((trial, latest, unused) -> latest[0].checkAnyConversion(trial))
                .observe((trial, latest, unused) -> latest[0].checkAnyConversion(trial))
                .agree(120);
    }

    @Test
    @Why("a new parser decides for its own type alone, and every other standard type converts as before")
    void keepsTheOtherStandardTypes() {
        Gen<String> texts = Gen.of("1", "1.5", "1.5+2i", "2i", "true", "x");
        Search.forAll(trial -> {
            HiddenConverter converter = HiddenConverter.standard("standard()").withAnyParser(trial, "c");
            String text = trial.draw(texts);
            HiddenConverter.STANDARD.forEach(type -> converter.check(trial, type, text));
        });
    }

    private static void convertsAll(Class<?> type, Gen<String> texts, int cases) {
        Search.forAll(cases, trial -> HiddenConverter.standard("standard()").check(trial, type, trial.draw(texts)));
    }

    private static <T> void assertConverts(Class<T> type, String text, T expected) {
        assertEquals(new Converted<>(expected), TextConverter.standard().convert(noted(type), given("text", text)));
    }

    private static <T> void assertRefuses(Class<T> type, String... texts) {
        TextConverter converter = TextConverter.standard();
        for (String text : texts) {
            Outcome<?> outcome = converter.convert(noted(type), given("text", text));
            assertEquals(
                    "Refused", outcome instanceof Refused<?> ? "Refused" : String.valueOf(outcome), "the last outcome");
        }
    }

    private static <T> Class<T> noted(Class<T> type) {
        given("type", type.getSimpleName());
        return type;
    }
}
