package kata.modvector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kata.modvector.Modulus.Residues;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Views;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("the caller's array is not yours to reduce in place, or to keep")
    void sharesNoArrayWithItsCaller() {
        long[] numbers = given("numbers, modulo 7", new long[] {10});
        Residues vector = Modulus.of(7).vector(numbers);
        assertEquals(10, numbers[0], "numbers[0]");
        after("numbers[0] = 99");
        numbers[0] = 99;
        assertEquals(3, vector.toArray()[0], "toArray()[0]");
    }

    @Test
    @Why("writing to the result of toArray changes no vector, whichever way the vector was made")
    void doesNotLeakItsArray() {
        Residues a = Modulus.of(7).vector(3, 5);
        Map.of("a", a, "a.plus(a)", a.plus(a), "a.times(a)", a.times(a), "a.pow(1)", a.pow(1), "a.pow(2)", a.pow(2))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(made -> Views.assertIsolated(made.getKey() + ".toArray()", made.getValue()::toArray));
    }

    @Test
    void letsNobodyPutInOtherRemainders() {
        AddedApi.ofImmutable(Residues.class, () -> Modulus.of(7).vector(3, 5, 6), Residues::toArray)
                .arguments(Modulus.of(7), 7, new int[] {3, 99, -1})
                .invariant("the remainders are in range", DesignTest::isReduced)
                .because("every operation relies on the remainders being in range, so a vector never changes");
        AddedApi.ofImmutable(
                        Modulus.class,
                        () -> Modulus.of(7),
                        modulus -> modulus.vector(-1, 100).toArray())
                .because("a modulus is immutable, and shares no array with a caller");
    }

    /** Multiplying by ones changes only what is out of range. */
    private static boolean isReduced(Residues vector) {
        int[] remainders = vector.toArray();
        return IntStream.of(remainders).allMatch(remainder -> remainder >= 0)
                && Arrays.equals(remainders, vector.times(vector.pow(0)).toArray());
    }

    @Test
    @Why(
            "nobody must be able to put in remainders that are out of range, by any method that makes a vector from an array")
    void reducesWhatAnyFactoryIsGiven() throws IllegalAccessException {
        Modulus seven = Modulus.of(7);
        for (Method method : Modulus.class.getMethods()) {
            if (method.getReturnType() == Residues.class
                    && List.of(method.getParameterTypes()).equals(List.of(int[].class))) {
                int[] numbers = {3, 99};
                try {
                    Residues made = (Residues) method.invoke(seven, (Object) numbers);
                    assertTrue(
                            isReduced(made),
                            () -> "Modulus.of(7)." + method.getName() + "(3, 99) holds "
                                    + Arrays.toString(made.toArray()));
                } catch (InvocationTargetException refused) {
                    // Refusing the numbers keeps them out too.
                }
            }
        }
    }
}
