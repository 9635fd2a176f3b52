package kata.eigenvalues;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("the arrays are the caller's: they are neither scratch space nor safe to keep")
    void sharesNoArrayWithItsCaller() {
        double[] d = given("d", new double[] {5, 5});
        double[] e = given("e", new double[] {2});
        SymmetricTridiagonal matrix = SymmetricTridiagonal.of(d, e);
        matrix.eigenvalue(1);
        assertEquals("[5.0, 5.0] [2.0]", Arrays.toString(d) + " " + Arrays.toString(e), "d and e after eigenvalue(1)");
        after("d[0] = 0 and e[0] = 0");
        d[0] = 0;
        e[0] = 0;
        assertEquals(3, matrix.eigenvalue(0), 5e-9, "eigenvalue(0)");
    }

    @Test
    void cannotBeChangedThroughAnyMethod() {
        AddedApi.ofImmutable(
                        SymmetricTridiagonal.class,
                        DesignTest::sample,
                        matrix -> IntStream.range(0, matrix.size())
                                .mapToDouble(matrix::eigenvalue)
                                .toArray())
                .arguments(new double[] {4, 6}, new double[] {3})
                .because(
                        "the matrix is immutable, so it copies the arrays that it takes and gives out none of its own");
    }

    @Test
    @Why("no status is kept for callers to look up, so nothing that a matrix tells depends on earlier calls")
    void keepsNoStatus() throws ReflectiveOperationException {
        for (Method method : SymmetricTridiagonal.class.getDeclaredMethods()) {
            Class<?> type = method.getReturnType();
            boolean plain = type.isPrimitive() || type.isEnum();
            if (plain && Modifier.isPublic(method.getModifiers()) && method.getParameterCount() == 0) {
                SymmetricTridiagonal matrix = sample();
                Object before = method.invoke(matrix);
                matrix.eigenvalue(1);
                assertEquals(before, method.invoke(matrix), method.getName() + "() after eigenvalue(1)");
                assertThrows(IndexOutOfBoundsException.class, () -> matrix.eigenvalue(-1), "eigenvalue(-1)");
                assertEquals(before, method.invoke(matrix), method.getName() + "() after eigenvalue(-1)");
            }
        }
    }

    private static SymmetricTridiagonal sample() {
        return SymmetricTridiagonal.of(new double[] {5, 7, 1}, new double[] {2, 3});
    }
}
