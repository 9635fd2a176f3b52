package kata.textconverter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import kata.textconverter.TextConverter.Complex;
import kata.textconverter.TextConverter.Converted;
import kata.textconverter.TextConverter.Refused;
import org.junit.jupiter.api.Test;

class TextConverterTest {
    @Test
    void convertsAnInteger() {
        assertEquals(new Converted<>(-12), TextConverter.standard().convert(Integer.class, "-12"));
    }

    @Test
    void convertsAComplexNumber() {
        assertEquals(
                new Converted<>(new Complex(3, -2.5)), TextConverter.standard().convert(Complex.class, "3-2.5i"));
    }

    @Test
    void convertsTheOtherStandardTypes() {
        TextConverter converter = TextConverter.standard();
        assertEquals(new Converted<>("Ada Lovelace"), converter.convert(String.class, "Ada Lovelace"));
        assertEquals(new Converted<>(true), converter.convert(Boolean.class, "true"));
        assertEquals(new Converted<>(false), converter.convert(Boolean.class, "false"));
        assertEquals(new Converted<>(0.001), converter.convert(Double.class, "1e-3"));
    }

    @Test
    void convertsAComplexNumberWithOnePart() {
        assertEquals(
                new Converted<>(new Complex(3, 0)), TextConverter.standard().convert(Complex.class, "3"));
        assertEquals(
                new Converted<>(new Complex(0, 100)), TextConverter.standard().convert(Complex.class, "1e+2i"));
    }

    @Test
    void refusesWhatTheJdkWouldTake() {
        TextConverter converter = TextConverter.standard();
        assertInstanceOf(Refused.class, converter.convert(Boolean.class, "yes"));
        assertInstanceOf(Refused.class, converter.convert(Integer.class, "\u0663"));
        assertInstanceOf(Refused.class, converter.convert(Double.class, "1.5f"));
        assertInstanceOf(Refused.class, converter.convert(Double.class, "1e999"));
    }

    @Test
    void learnsATypeInANewConverterOnly() {
        TextConverter standard = TextConverter.standard();
        TextConverter wider = standard.with(BigInteger.class, BigInteger::new);
        assertEquals(new Converted<>(BigInteger.TEN), wider.convert(BigInteger.class, "10"));
        assertThrows(IllegalArgumentException.class, () -> standard.convert(BigInteger.class, "10"));
    }

    @Test
    void passesOnABugOfAParser() {
        TextConverter converter = TextConverter.standard().with(Long.class, text -> {
            throw new IllegalStateException("a bug");
        });
        assertThrows(IllegalStateException.class, () -> converter.convert(Long.class, "1"));
    }
}
