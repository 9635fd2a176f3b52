package kata.modvector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import kata.modvector.Modulus.Residues;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private static final int MAX = Integer.MAX_VALUE;
    private static final Gen<Integer> MODULI = Gen.oneOf(
            Numbers.ints(1, 30), Numbers.ints(1, MAX), Gen.of(7, 1_000_000_007, MAX, 1 << 30, 65_536, 46_342, MAX - 1));
    private static final Gen<Long> NUMBERS = Numbers.longs();
    private static final Gen<Long> EXPONENTS = Numbers.longs(0, Long.MAX_VALUE);

    /** A vector, the remainders that it should have, and the name that a failure calls it by. */
    private record Known(String name, Residues vector, int modulus, int[] remainders) {
        static Known draw(Trial trial, String name, int modulus, int length) {
            long[] numbers = new long[length];
            // Just below a multiple of the modulus lie the largest remainders.
            Arrays.setAll(
                    numbers,
                    i -> trial.pick(4) == 3 ? (long) modulus * trial.pick(3) - trial.pick(3) : trial.draw(NUMBERS));
            Residues vector = trial.call(name + " = of({}).vector({})", modulus, numbers)
                    .gives(() -> Modulus.of(modulus).vector(numbers.clone()));
            return new Known(
                    name,
                    vector,
                    modulus,
                    LongStream.of(numbers)
                            .mapToInt(number -> Math.floorMod(number, modulus))
                            .toArray());
        }

        Known extended(Trial trial, String result, Known other) {
            int[] expected = new int[remainders.length];
            Residues found;
            switch (trial.pick(3)) {
                case 0 -> {
                    Arrays.setAll(expected, i -> (int) (((long) remainders[i] + other.remainders[i]) % modulus));
                    found = trial.call(result + " = " + name + ".plus(" + other.name + ")")
                            .gives(() -> vector.plus(other.vector));
                }
                case 1 -> {
                    Arrays.setAll(expected, i -> (int) ((long) remainders[i] * other.remainders[i] % modulus));
                    found = trial.call(result + " = " + name + ".times(" + other.name + ")")
                            .gives(() -> vector.times(other.vector));
                }
                default -> {
                    long exponent = trial.pick(4) == 3
                            ? (modulus - 1L) * (1 + trial.pick(2)) + trial.pick(2)
                            : trial.draw(EXPONENTS);
                    Arrays.setAll(expected, i -> (int) power(remainders[i], exponent, modulus));
                    found = trial.call(result + " = " + name + ".pow", exponent).gives(() -> vector.pow(exponent));
                }
            }
            return new Known(result, found, modulus, expected);
        }

        void compare(Trial trial) {
            trial.call(name + ".toArray()").quietly().returns(remainders, vector::toArray);
        }
    }

    @Test
    @Why("every result is reduced again, element by element")
    void addsMultipliesAndRaises() {
        Residues a = vector(7, 10, 6, 5);
        assertValues("a.plus(b)", a.plus(vector(7, 4, 4, 4)), 0, 3, 2);
        assertValues("a.times(a)", a.times(a), 2, 1, 4);
        assertValues("a.pow(6)", a.pow(6), 1, 1, 1);
        assertValues("a.pow(5)", a.pow(5), 5, 6, 3);
    }

    @Test
    @Why("-1 % 7 is -1 in Java, while Math.floorMod(-1, 7) is 6")
    void reducesNegativeNumbers() {
        assertValues("toArray()", vector(7, -1, -7, -15), 6, 0, 6);
    }

    @Test
    @Why("a sum or product of two ints is computed as an int, unless one of them is cast to long first")
    void staysExactAtTheLargestModulus() {
        Residues a = vector(MAX, MAX - 1, MAX - 2);
        assertValues("a.plus(a)", a.plus(a), MAX - 2, MAX - 4);
        assertValues("a.times(a)", a.times(a), 1, 4);
        assertValues("a.pow(3)", a.pow(3), MAX - 1, MAX - 8);
    }

    @Test
    @Why("a power starts from 1, and that 1 has to be reduced like any other number")
    void raisesToThePowerOfZero() {
        assertValues("pow(0)", vector(7, 0, 3).pow(0), 1, 1);
        assertValues("pow(0)", vector(1, 5).pow(0), 0);
    }

    @Test
    @Why("two Modulus objects may stand for the same number, so compare the numbers and not the objects")
    void combinesEqualModuliFromDifferentCalls() {
        assertValues("a.times(b)", vector(1_000, 999).times(vector(1_000, 2)), 998);
    }

    @Test
    @Why(
            "every result is the exact remainder, for any modulus, numbers and exponent, and the operands stay as they are")
    void agreesWithExactArithmeticOnAnyNumbers() {
        Search.forAll(600, trial -> {
            int modulus = trial.draw(MODULI);
            int length = (1 + trial.pick(6)) % 6;
            List<Known> made = new ArrayList<>(List.of(Known.draw(trial, "a", modulus, length)));
            for (int steps = trial.pick(6); steps > 0; steps--) {
                String name = String.valueOf((char) ('a' + made.size()));
                made.add(
                        trial.pick(4) == 3
                                ? Known.draw(trial, name, modulus, length)
                                : anyOf(trial, made).extended(trial, name, anyOf(trial, made)));
            }
            made.forEach(known -> known.compare(trial));
        });
    }

    @Test
    @Why("vectors that differ in modulus or in length cannot be combined, even if they are empty or results themselves")
    void refusesMixedModuliAndLengths() {
        Search.forAll(trial -> {
            int modulus = trial.draw(MODULI);
            int length = trial.pick(3) + (trial.pick(8) == 7 ? 16 : 0);
            Gen<Integer> otherModuli = Gen.oneOf(MODULI, Gen.of(modulus - 1, 2 * modulus, modulus ^ (1 << 16)));
            Known a = operand(trial, "a", modulus, length);
            Known b = trial.pick(2) == 0
                    ? operand(
                            trial, "b", trial.draw(otherModuli.filter(other -> other > 0 && other != modulus)), length)
                    : operand(trial, "b", modulus, length - length % 16 + (length % 16 + 1 + trial.pick(2)) % 3);
            boolean plus = trial.pick(2) == 0;
            trial.call(a.name + (plus ? ".plus(" : ".times(") + b.name + ")")
                    .refuses(
                            () -> (plus ? a.vector.plus(b.vector) : a.vector.times(b.vector)).toArray(),
                            IllegalArgumentException.class);
        });
    }

    @Test
    @Why("a modulus below 1 and a negative exponent are refused, whatever the vector holds, even if it is empty")
    void refusesABadModulusOrExponent() {
        Gen<Integer> badModuli = Numbers.ints(Integer.MIN_VALUE, 0);
        Gen<Long> badExponents = Numbers.longs(Long.MIN_VALUE, -1);
        Search.forAll(trial -> {
            int modulus = trial.draw(badModuli);
            trial.call("of", modulus).quietly().refuses(() -> Modulus.of(modulus), IllegalArgumentException.class);
            Known a = Known.draw(trial, "a", trial.draw(MODULI), trial.pick(3));
            long exponent = trial.draw(badExponents);
            trial.call("a.pow", exponent).refuses(() -> a.vector.pow(exponent), IllegalArgumentException.class);
        });
    }

    @Test
    @Why("every result is exact, to the last element of a long vector and to the end of a long calculation")
    void computesWithLongVectorsAndChains() {
        for (int modulus : new int[] {251, 40_009}) {
            given("a", "-1000, -999, ..., 1002, modulo " + modulus);
            Residues a = Modulus.of(modulus)
                    .vector(LongStream.rangeClosed(-1_000, 1_002).toArray());
            assertArrayEquals(
                    LongStream.rangeClosed(-1_000, 1_002)
                            .mapToInt(x -> Math.floorMod(x * x * x * x + x, modulus))
                            .toArray(),
                    a.pow(3).times(a).plus(a).toArray(),
                    "a.pow(3).times(a).plus(a)");
        }
        given("a", "1, modulo 1000000007");
        Residues doubled = Modulus.of(1_000_000_007).vector(1);
        for (int round = 0; round < 100; round++) {
            doubled = doubled.plus(doubled);
        }
        assertValues("a = a.plus(a), 100 times", doubled, (int) power(2, 100, 1_000_000_007));
    }

    private static Known operand(Trial trial, String name, int modulus, int length) {
        Known plain = Known.draw(trial, name, modulus, length);
        return trial.pick(2) == 0 ? plain : plain.extended(trial, name + "2", plain);
    }

    /** The latest is the plainest choice. */
    private static Known anyOf(Trial trial, List<Known> made) {
        return made.get(made.size() - 1 - trial.pick(made.size()));
    }

    private static long power(long base, long exponent, int modulus) {
        if (exponent == 0) {
            return 1 % modulus;
        }
        long even = power(base * base % modulus, exponent / 2, modulus);
        return exponent % 2 == 0 ? even : even * base % modulus;
    }

    private static void assertValues(String what, Residues found, int... expected) {
        assertEquals(Arrays.toString(expected), Arrays.toString(found.toArray()), what);
    }

    private static Residues vector(int modulus, long... numbers) {
        after(Arrays.toString(numbers) + " modulo " + modulus);
        return Modulus.of(modulus).vector(numbers);
    }
}
