package kata.modvector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Growth.LOGARITHMIC;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kata.modvector.Modulus.Residues;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;

class CostTest {
    private static final int PRIME = 1_000_000_007;

    @Test
    void storesAPrimitivePerElement() {
        Cost.of(CostTest::thousands, numbers -> Modulus.of(PRIME).vector(numbers))
                .alsoOn(
                        "large negative numbers",
                        n -> LongStream.range(0, n)
                                .map(i -> 1_000 - (i << 16) * PRIME)
                                .toArray())
                .upTo(8_192)
                .satisfies((n, vector) -> assertAll(n, 1_000, vector))
                .allocatesAtMost(n -> 18 * n)
                .because("with the modulus stored once, an element needs no object of its own");
    }

    @Test
    void computesWithoutAnObjectPerElement() {
        assertLean(a -> a.plus(a), 2_000, "the sum of two ints fits in a long, which needs no box");
        assertLean(a -> a.times(a), 1_000_000, "the product of two ints fits in a long, so no BigInteger is needed");
        assertLean(
                a -> a.pow(1L << 33), power(1_000, 1L << 33), "a large exponent needs no more memory than a small one");
        assertLean(a -> a.pow(255), power(1_000, 255), "raise one element at a time, and the squares need no arrays");
    }

    @Test
    void raisesInLogarithmicTime() {
        Cost.of(
                        n -> (long) n,
                        exponent -> Modulus.of(PRIME).vector(3).pow(exponent).toArray()[0])
                .alsoOn("one below a power of two", n -> n - 1L)
                .alsoOn("just below Long.MAX_VALUE", n -> Long.MAX_VALUE - n)
                .returnsSameAs(exponent -> power(3, exponent))
                .growsAtMost(LOGARITHMIC)
                .because("squaring doubles the exponent in one step, where multiplying by the base adds only 1");
    }

    private static void assertLean(UnaryOperator<Residues> operation, int expected, String why) {
        Cost.of(n -> Modulus.of(PRIME).vector(thousands(n)), operation::apply)
                .upTo(8_192)
                .satisfies((n, vector) -> assertAll(n, expected, vector))
                .allocatesAtMost(n -> 18 * n)
                .because(why);
    }

    private static long[] thousands(int n) {
        long[] numbers = new long[n];
        Arrays.fill(numbers, 1_000);
        return numbers;
    }

    private static int power(long base, long exponent) {
        return BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(PRIME))
                .intValue();
    }

    private static void assertAll(int n, int expected, Residues vector) {
        assertEquals(
                n,
                IntStream.of(vector.toArray())
                        .filter(value -> value == expected)
                        .count(),
                "elements that are " + expected);
    }
}
