package kata.commontype;

import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Tracked;

class CostTest {
    @Test
    void addsFloatsAndDoublesWithoutBoxing() {
        Cost.of(CostTest::floatHalves, rest -> CommonSum.sum(1f, rest))
                .returnsFor(n -> 1f + n / 2f)
                .allocationGrowsAtMost(CONSTANT)
                .because("a float total needs no objects, while a Float total or a list"
                        + " of boxes makes one per argument");

        Cost.of(CostTest::doubleHalves, rest -> CommonSum.sum(1.0, rest))
                .returnsFor(n -> 1.0 + n / 2.0)
                .allocationGrowsAtMost(CONSTANT)
                .because("handing the arguments on to boxedSum wraps each in an object, only to unwrap it again");
    }

    @Test
    void addsIntsAndLongsWithoutBoxing() throws ReflectiveOperationException {
        // The numbers are too large for the JDK's cache of small boxes.
        Method ofInts = overloadFor(int[].class);
        Cost.of(n -> IntStream.generate(() -> 1_000).limit(n).toArray(), rest -> sum(ofInts, rest))
                .returnsFor(n -> 1_000 * n)
                .allocationGrowsAtMost(CONSTANT)
                .because("an int total needs no objects, while an Integer total makes one per argument");

        Method ofLongs = overloadFor(long[].class);
        Cost.of(n -> LongStream.generate(() -> 1_000).limit(n).toArray(), rest -> sum(ofLongs, rest))
                .returnsFor(n -> 1_000L * n)
                .allocationGrowsAtMost(CONSTANT)
                .because("a long total needs no objects, while a Long total makes one per argument");
    }

    @Test
    void addsALinkedListInLinearTime() {
        Cost.of(n -> new LinkedList<Number>(ascendingInts(n)), numbers -> CommonSum.boxedSum(numbers))
                .usuallyUpTo(8_192)
                .returnsFor(n -> n * (n - 1) / 2)
                .growsAtMost(LINEAR)
                .because("each number is needed once, but get(i) walks a linked list anew for every index");
    }

    @Test
    void readsTheBoxesOnce() {
        Gen<List<Number>> lists = Gen.<Number>of(1, 2L, 0.5f, 0.25, (byte) 3).lists();
        Search.forAll(trial -> {
            Tracked<Number> numbers = Tracked.of(trial.draw("numbers", lists));
            CommonSum.boxedSum(numbers.asList());
            numbers.iterators().areAtMost(1).because("an Iterable may not offer a second pass");
        });
    }

    @Test
    void addsMixedTypesInLinearTime() {
        Cost.of(n -> halves(n, 0, 0.0), numbers -> CommonSum.boxedSum(numbers).doubleValue())
                .alsoOn("doubles and then ints", n -> halves(n, 0.0, 0))
                .alsoOn("longs and then floats", n -> halves(n, 0L, 0f))
                .usuallyUpTo(8_192)
                .returnsFor(n -> 1.0)
                .growsAtMost(LINEAR)
                .because("each number is needed once, whatever types came before it");
    }

    private static List<Number> halves(int n, Number first, Number second) {
        List<Number> numbers = new LinkedList<>(Collections.nCopies(n / 2, first));
        numbers.addAll(Collections.nCopies(n / 2, second));
        numbers.add(1);
        return numbers;
    }

    /** The stub lacks the overloads for int and long, so a call with an array of those would not compile. */
    private static Method overloadFor(Class<?> array) throws ReflectiveOperationException {
        Method overload = Arrays.stream(CommonSum.class.getMethods())
                .filter(method -> method.getName().equals("sum") && method.isVarArgs())
                .filter(method -> method.getParameterTypes()[method.getParameterCount() - 1] == array)
                .findAny()
                .orElseThrow(() -> new AssertionError(
                        "expected a sum that ends in " + array.getComponentType() + "..., found none"));
        // The JDK generates code for a reflective call once it has been made often. That is not the solution's cost.
        for (int i = 0; i < 200; i++) {
            sum(overload, Array.newInstance(array.getComponentType(), 1));
        }
        return overload;
    }

    /** Passes 0 for each parameter before the varargs. */
    private static Object sum(Method overload, Object rest) throws ReflectiveOperationException {
        Object[] arguments = new Object[overload.getParameterCount()];
        Arrays.fill(arguments, 0);
        arguments[arguments.length - 1] = rest;
        return overload.invoke(null, arguments);
    }

    private static float[] floatHalves(int n) {
        float[] halves = new float[n];
        Arrays.fill(halves, 0.5f);
        return halves;
    }

    private static double[] doubleHalves(int n) {
        double[] halves = new double[n];
        Arrays.fill(halves, 0.5);
        return halves;
    }
}
