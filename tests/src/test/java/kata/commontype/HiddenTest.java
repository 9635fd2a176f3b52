package kata.commontype;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;
import stepwise.kit.Call;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Widened BOXED_SUM = Widened.method(CommonSum.class, "boxedSum");

    /** The four ranks from low to high, and then bytes and shorts. */
    private static final List<Gen<Number>> KINDS = List.of(
            Gen.oneOf(Numbers.ints()),
            // The last is just over halfway between two floats, and exactly halfway once it is a double.
            Gen.<Number>oneOf(Numbers.longs()).orHard(Gen.of((1L << 60) + (1L << 36) + 1)),
            Gen.oneOf(Numbers.doubles().map(Double::floatValue), Numbers.ints().map(n -> n / 10f)),
            Gen.oneOf(Numbers.doubles(), Numbers.ints().map(n -> n / 10.0)),
            Gen.oneOf(
                    Numbers.ints(-128, 127).map(Integer::byteValue),
                    Numbers.ints(-32_768, 32_767).map(Integer::shortValue)));

    private static final Gen<Number> ANY = Gen.from(trial -> trial.draw(KINDS.get(trial.pick(KINDS.size()))));

    @Test
    @Why("floats stay floats, and one double among them makes the sum a double")
    void addsFloatingPointArgumentsInTheirCommonType() {
        assertNumber(3.5f, CommonSum.sum(1.5f, 2f), "sum(1.5f, 2f)");
        assertNumber(3.5, CommonSum.sum(1.5f, 2.0), "sum(1.5f, 2.0)");
        assertNumber(6.5f, CommonSum.sum(1, 5L, 0.5f), "sum(1, 5L, 0.5f)");
    }

    @Test
    @Why("without overloads of their own, ints and longs are widened to float and lose digits")
    void addsIntegerArgumentsExactly() {
        assertNumber(16_777_219, CommonSum.sum(16_777_216, 1, 2), "sum(16_777_216, 1, 2)");
        assertNumber(3L, CommonSum.sum(1, 2L), "sum(1, 2L)");
        assertNumber(Long.MAX_VALUE - 1, CommonSum.sum(Long.MAX_VALUE, -1), "sum(Long.MAX_VALUE, -1)");
        assertNumber(200, CommonSum.sum((byte) 100, (short) 100), "sum((byte) 100, (short) 100)");
    }

    @Test
    @Why("+ rounds after every step, from left to right; a wider total, or DoubleStream.sum, gives another answer")
    void roundsAsPlusDoes() {
        assertNumber(16_777_216f, CommonSum.sum(16_777_216f, 1f, 1f), "sum(16_777_216f, 1f, 1f)");
        assertNumber(1e16, CommonSum.sum(1e16, 1.0, 1.0), "sum(1e16, 1.0, 1.0)");
        assertBoxedSum(16_777_216f, 16_777_216f, 1f, 1f);
        assertBoxedSum(1e16, 1e16, 1.0, 1.0);
        assertBoxedSum(Float.POSITIVE_INFINITY, Float.MAX_VALUE, Float.MAX_VALUE);
        assertBoxedSum(Double.NaN, 1, Double.NaN);
    }

    @Test
    @Why("+ on ints and longs wraps around and keeps its type, so the sum must never pass through a wider one")
    void wrapsAroundOnOverflow() {
        assertNumber(Integer.MIN_VALUE, CommonSum.sum(Integer.MAX_VALUE, 1), "sum(Integer.MAX_VALUE, 1)");
        assertNumber(Long.MIN_VALUE, CommonSum.sum(Long.MAX_VALUE, 1), "sum(Long.MAX_VALUE, 1)");
        assertBoxedSum(Integer.MIN_VALUE, Integer.MAX_VALUE, 1);
        assertBoxedSum(Long.MIN_VALUE, Long.MAX_VALUE, 1);
    }

    @Test
    @Why("the highest rank decides, wherever it stands; mind that ?: promotes its branches, even if they are boxes")
    void returnsABoxOfTheCommonType() {
        assertBoxedSum(3, 1, 2);
        assertBoxedSum(200, (byte) 100, (byte) 100);
        assertBoxedSum(3L, 2L, 1);
        assertBoxedSum(3.5f, 1, 2L, 0.5f);
        assertBoxedSum(2.5f, 0.5f, 2L);
        assertBoxedSum(3.5, 1, 2.0, 0.5f);
    }

    @Test
    @Why("a double has 53 bits for digits and a long has 63, so a long does not survive the trip through double")
    void keepsEveryDigitOfBoxedLongs() {
        assertBoxedSum(9_007_199_254_740_993L, 9_007_199_254_740_992L, 1L);
    }

    @Test
    @Why("a number near the end decides the type of the additions before it too")
    void convertsAllNumbersBeforeAdding() {
        assertBoxedSum(2_147_483_649L, Integer.MAX_VALUE, 1, 1L);
        assertBoxedSum(16_777_218.0, 16_777_216f, 1f, 1.0);
        assertBoxedSum(16_777_216f, 16_777_216, 1, 1, 0f);
    }

    @Test
    @Why("16_777_217 becomes the float 16_777_216 before it is added; += with a double rounds only afterwards")
    void roundsAnIntegerToFloatBeforeAddingIt() {
        assertBoxedSum(16_777_216f, 1f, 16_777_217);
        assertBoxedSum(16_777_216f, 1f, 16_777_217L);
    }

    @Test
    @Why("with nothing to raise it, the common type is the lowest one")
    void sumsNoBoxesToIntegerZero() {
        assertBoxedSum(0);
    }

    @Test
    @Why("sum adds all of its arguments from left to right, with the + of their type, and only reads them")
    void addsAnyPrimitivesAsPlusDoes() {
        List<Gen<List<Number>>> lists =
                KINDS.subList(0, 4).stream().map(kind -> kind.lists(1, 300)).toList();
        Search.forAll(800, trial -> {
            int rank = trial.pick(4);
            List<Number> numbers = trial.draw(lists.get(rank));
            assertPrimitiveSum(trial.call("sum", numbers.toArray()), trial, numbers);
        });
    }

    @Test
    @Why("every number is converted to the highest type among them, and then they are added from left to right")
    void addsAnyBoxesInTheirCommonType() {
        List<Gen<Input<Iterable<Number>, Number>>> inputs = new ArrayList<>();
        KINDS.forEach(kind -> inputs.add(Inputs.iterablesReadOnce(kind.lists())));
        for (int top = 0; top < 4; top++) {
            Gen<Number> mixed = Gen.oneOf(KINDS.get(top), KINDS.get(top / 2), KINDS.get(0), KINDS.get(4));
            inputs.add(Inputs.iterablesReadOnce(mixed.lists()));
        }
        inputs.add(Inputs.iterablesReadOnce(ANY.lists()));
        Search.forAll(1_500, trial -> {
            Input<Iterable<Number>, Number> numbers = trial.draw(inputs.get(trial.pick(inputs.size())));
            trial.call("boxedSum", numbers)
                    .returns(plain(model(numbers.elements())), () -> plain(BOXED_SUM.call(numbers.get())));
            numbers.assertUnchanged();
        });
    }

    @Test
    @Why("however many numbers there are, they are added one by one, and the last can still decide the type")
    void addsThousandsOfNumbers() {
        Search.forAll(16, trial -> {
            Number repeated = trial.draw("5,000 times", Gen.<Number>of(0.1f, 0.1, 123_456_789, Long.MAX_VALUE / 7));
            List<Number> numbers = new ArrayList<>(Collections.nCopies(5_000, repeated));
            assertPrimitiveSum(trial.call("sum(those)"), trial, numbers);
            numbers.add(trial.draw("and then", ANY));
            trial.call("boxedSum(those)").returns(plain(model(numbers)), () -> plain(CommonSum.boxedSum(numbers)));
        });
    }

    @Test
    @Why("wherever it stands, null is refused, and so is another kind of Number, by the simple name of its class")
    void refusesNullAndOtherKindsOfNumber() {
        Gen<List<Number>> lists = ANY.lists(0, 40);
        Gen<Number> others = Gen.<Number>of(
                        BigDecimal.TEN,
                        BigDecimal.ZERO,
                        BigInteger.ONE,
                        BigInteger.ZERO,
                        new AtomicInteger(10),
                        new AtomicLong(),
                        new LongAdder(),
                        new DoubleAdder(),
                        new Half())
                .shownAs(other -> other.getClass().getSimpleName() + " " + other);
        Search.forAll(600, trial -> {
            List<Number> numbers = new ArrayList<>(trial.draw(lists));
            Number bad = trial.pick(3) == 0 ? null : trial.draw(others);
            numbers.add(numbers.size() - trial.pick(numbers.size() + 1), bad);
            Throwable thrown = trial.call("boxedSum", numbers)
                    .refuses(
                            () -> CommonSum.boxedSum(numbers),
                            bad == null ? NullPointerException.class : IllegalArgumentException.class);
            if (bad != null) {
                String name = bad.getClass().getSimpleName();
                trial.check(
                        String.valueOf(thrown.getMessage()).contains(name),
                        "expected a message that holds {}, found {}",
                        name,
                        thrown.getMessage());
            }
            trial.call("boxedSum([1, 2])").returns(3, () -> CommonSum.boxedSum(List.of(1, 2)));
        });
    }

    /** A few arguments are written out, since a learner may have overloads for them. More go in an array. */
    private static void assertPrimitiveSum(Call call, Trial trial, List<Number> numbers) {
        Number expected = model(numbers);
        if (numbers.size() <= 3) {
            call.returns(plain(expected), () -> plain(sumOfFew(numbers)));
            return;
        }
        Class<?> type = List.<Class<?>>of(int.class, long.class, float.class, double.class)
                .get(rank(expected));
        Method overload = Arrays.stream(CommonSum.class.getMethods())
                .filter(method -> method.getName().equals("sum") && method.isVarArgs())
                .filter(method -> method.getParameterTypes()[method.getParameterCount() - 1] == type.arrayType())
                .min(Comparator.comparingInt(Method::getParameterCount))
                .orElseThrow(() -> new AssertionError("expected a sum that ends in " + type + "..., found none"));
        int fixed = overload.getParameterCount() - 1;
        Object rest = Array.newInstance(type, numbers.size() - fixed);
        for (int i = fixed; i < numbers.size(); i++) {
            Array.set(rest, i - fixed, numbers.get(i));
        }
        Object[] arguments = Arrays.copyOf(numbers.toArray(), fixed + 1);
        arguments[fixed] = rest;
        call.returns(plain(expected), () -> {
            try {
                return plain(overload.invoke(null, arguments));
            } catch (InvocationTargetException wrapper) {
                throw wrapper.getCause();
            }
        });
        for (int i = fixed; i < numbers.size(); i++) {
            Object found = Array.get(rest, i - fixed);
            trial.check(
                    numbers.get(i).equals(found), "sum changed {} to {} in the caller's array", numbers.get(i), found);
        }
    }

    private static Object sumOfFew(List<Number> numbers) {
        Number a = numbers.get(0);
        Number b = numbers.get(numbers.size() / 2);
        Number c = numbers.get(numbers.size() - 1);
        List<Object> byRank = switch (numbers.size()) {
            case 1 ->
                List.of(
                        CommonSum.sum(a.intValue()),
                        CommonSum.sum(a.longValue()),
                        CommonSum.sum(a.floatValue()),
                        CommonSum.sum(a.doubleValue()));
            case 2 ->
                List.of(
                        CommonSum.sum(a.intValue(), b.intValue()),
                        CommonSum.sum(a.longValue(), b.longValue()),
                        CommonSum.sum(a.floatValue(), b.floatValue()),
                        CommonSum.sum(a.doubleValue(), b.doubleValue()));
            default ->
                List.of(
                        CommonSum.sum(a.intValue(), b.intValue(), c.intValue()),
                        CommonSum.sum(a.longValue(), b.longValue(), c.longValue()),
                        CommonSum.sum(a.floatValue(), b.floatValue(), c.floatValue()),
                        CommonSum.sum(a.doubleValue(), b.doubleValue(), c.doubleValue()));
        };
        return byRank.get(rank(a));
    }

    private static Number model(List<Number> numbers) {
        int rank = 0;
        int asInt = 0;
        long asLong = 0;
        float asFloat = 0;
        double asDouble = 0;
        for (Number number : numbers) {
            rank = Math.max(rank, rank(number));
            asInt += number.intValue();
            asLong += number.longValue();
            asFloat += number.floatValue();
            asDouble += number.doubleValue();
        }
        return List.<Number>of(asInt, asLong, asFloat, asDouble).get(rank);
    }

    private static int rank(Number number) {
        return number instanceof Double ? 3 : number instanceof Float ? 2 : number instanceof Long ? 1 : 0;
    }

    /** The task leaves the sign of a zero open. */
    private static Object plain(Object sum) {
        if (sum instanceof Float value) {
            return value + 0f;
        }
        return sum instanceof Double value ? (Object) (value + 0.0) : sum;
    }

    private static final class Half extends Number {
        private static final long serialVersionUID = 1;

        @Override
        public int intValue() {
            return 0;
        }

        @Override
        public long longValue() {
            return 0;
        }

        @Override
        public float floatValue() {
            return 0.5f;
        }

        @Override
        public double doubleValue() {
            return 0.5;
        }

        @Override
        public String toString() {
            return "1/2";
        }
    }

    private static void assertBoxedSum(Number expected, Number... numbers) {
        String shown = Arrays.stream(numbers).map(HiddenTest::withType).toList().toString();
        assertNumber(expected, CommonSum.boxedSum(List.of(numbers)), "boxedSum of " + shown);
    }

    private static void assertNumber(Number expected, Object found, String call) {
        assertEquals(withType(expected), withType(found), call);
    }

    private static String withType(Object number) {
        return number == null ? "null" : number.getClass().getSimpleName() + " " + number;
    }
}
