package kata.injective;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.forRandomCases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import kata.injective.Injectivity.Clash;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Why;

class HiddenTest {
    private static final int MIN = Integer.MIN_VALUE;
    private static final int MAX = Integer.MAX_VALUE;

    @Test
    @Why("the inputs always differ; it is the outputs that have to be remembered, and the first repeat counts")
    void namesTheFirstClash() {
        assertEquals(clash(-1, 1, 1), overRange(-3, 3, "x * x", x -> x * x));
    }

    @Test
    @Why("only inputs within the range count, whatever the function does elsewhere")
    void findsNoClashInAnInjectiveFunction() {
        assertEquals(Optional.empty(), overRange(0, 3, "x * x", x -> x * x));
        assertEquals(Optional.empty(), overRange(-200, 200, "-7 * x", x -> -7 * x));
    }

    @Test
    @Why("every int can be an input or an output, so none is free to mark an empty slot")
    void treatsNoNumberAsSpecial() {
        for (int special : new int[] {0, -1, MIN, MAX}) {
            assertEquals(clash(0, 2, special), overRange(0, 2, "x == 1 ? 5 : " + special, x -> x == 1 ? 5 : special));
        }
        assertEquals(clash(-1, 0, 9), overRange(-1, 0, "9", x -> 9));
    }

    @Test
    @Why("every int is <= Integer.MAX_VALUE, so an int counter wraps around and goes on")
    void endsAtTheLargestInt() {
        assertEquals(Optional.empty(), overRange(MAX - 2, MAX, "x", x -> x));
        assertEquals(clash(MAX - 2, MAX, 1), overRange(MAX - 2, MAX, "x % 2", x -> x % 2));
    }

    @Test
    @Why("last - first + 1 overflows here, and room for so many outputs is neither available nor needed")
    void findsAnEarlyClashInAHugeRange() {
        assertEquals(clash(MIN, MIN + 8, 0), overRange(MIN, MAX, "x & 7", x -> x & 7));
        assertEquals(clash(0, 8, 0), overRange(0, 1_000_000_000, "x & 7", x -> x & 7));
    }

    @Test
    @Why("the shorts go from -32,768 to 32,767, and an output need not fit in a short")
    void triesEveryShort() {
        after("overShorts(x -> (byte) x)");
        assertEquals(clash(-32_768, -32_512, 0), Injectivity.overShorts(x -> x << 24 >> 24));
        after("overShorts(x -> x == 32767 ? -98304 : 3 * x)");
        assertEquals(clash(-32_768, 32_767, -98_304), Injectivity.overShorts(x -> x == 32_767 ? -98_304 : 3 * x));
        after("overShorts(x -> 7 * (short) x), which repeats itself just outside the shorts");
        assertEquals(Optional.empty(), Injectivity.overShorts(x -> 7 * (x << 16 >> 16)));
        for (int special : new int[] {0, -1, MIN, MAX}) {
            after("overShorts(x -> x % 2 == 0 ? " + special + " : 5)");
            assertEquals(clash(-32_768, -32_766, special), Injectivity.overShorts(x -> x % 2 == 0 ? special : 5));
        }
    }

    @Test
    @Why("the answer is the first clash from first to last, both included, and f is never called outside that range")
    void findsTheFirstClashOfAnyFunction() {
        Gen<Integer> ints = Numbers.ints();
        Gen<List<Integer>> tables = Gen.oneOf(ints.lists(1, 300), ints.distinctLists(1, 300));
        Search.forAll(400, trial -> {
            List<Integer> outputs = trial.draw("outputs", tables);
            // Up to the end of the outputs, or round again to a repeat of an earlier one.
            int repeated = trial.pick(outputs.size());
            int span = outputs.size() - trial.pick(2);
            int first = trial.pick(4) == 3 ? MAX - span : Math.min(MAX - span, trial.draw(ints));
            int last = trial.pick(4) == 3 ? trial.draw(ints) : first + span;
            IntUnaryOperator f = x -> outputs.get((long) x - first < outputs.size() ? x - first : repeated);
            trial.call("overRange({}, {}, x -> the outputs in turn, and then {})", first, last, outputs.get(repeated))
                    .returns(
                            model(first, last, f),
                            () -> Injectivity.overRange(first, last, x -> {
                                if (x < first || x > last) {
                                    trial.check(false, "overRange({}, {}, f) called f with {}", first, last, x);
                                }
                                return f.applyAsInt(x);
                            }));
        });
    }

    @Test
    @Why("any output, and the input that gave it, has to be remembered however many inputs follow")
    void findsAClashLongAfterItsFirstInput() {
        Gen<Integer> gaps = Gen.of(40, 300, 1_100, 5_000);
        Gen<Integer> shared = Gen.of(0, -1, MIN, MAX, 1 << 20);
        Search.forAll(30, trial -> {
            int first = trial.draw(Numbers.ints(-100_000, 100_000));
            int earlier = first + trial.draw(Numbers.ints(0, 3_000));
            int later = earlier + trial.draw(gaps);
            int output = trial.draw(shared);
            trial.call(
                            "overRange({}, {}, x -> x == {} || x == {} ? {} : 8 * x + 3)",
                            first,
                            later + 1,
                            earlier,
                            later,
                            output)
                    .returns(
                            clash(earlier, later, output),
                            () -> Injectivity.overRange(
                                    first, later + 1, x -> x == earlier || x == later ? output : 8 * x + 3));
        });
        assertEquals(
                clash(66_000, 70_000, 66_000),
                overRange(0, 70_000, "x == 70000 ? 66000 : x", x -> x == 70_000 ? 66_000 : x));
    }

    @Test
    @Why("when the table grows, every output has to move to the new one, the first and the last too")
    void forgetsNoOutputWhenItGrows() {
        for (int earlier = 0; earlier < 130; earlier++) {
            assertRemembers(0, earlier, 130);
        }
        // A run can ask for only one output again, so in larger tables it asks for those at the usual limits of load.
        List<Integer> places = new ArrayList<>();
        for (int capacity = 256; capacity <= 32_768; capacity *= 2) {
            for (double load :
                    capacity <= 2_048 ? new double[] {0.6, 2.0 / 3, 0.7, 0.75, 0.8, 1} : new double[] {0.75, 1}) {
                places.addAll(List.of((int) (capacity * load) - 1, (int) (capacity * load)));
            }
        }
        Iterator<Integer> next = places.iterator();
        forRandomCases(places.size(), random -> {
            int place = next.next();
            assertRemembers(-random.nextInt(100), place, place + 3);
        });
    }

    private static void assertRemembers(int first, int earlierPlace, int laterPlace) {
        int earlier = first + earlierPlace;
        int later = first + laterPlace;
        assertEquals(
                clash(earlier, later, earlier),
                Injectivity.overRange(first, later, x -> x == later ? earlier : x),
                () -> "overRange(" + first + ", " + later + ", x -> x == " + later + " ? " + earlier + " : x)");
    }

    private static Optional<Clash> model(int first, int last, IntUnaryOperator f) {
        Map<Integer, Integer> inputs = new HashMap<>();
        for (long input = first; input <= last; input++) {
            int output = f.applyAsInt((int) input);
            Integer earlier = inputs.putIfAbsent(output, (int) input);
            if (earlier != null) {
                return clash(earlier, (int) input, output);
            }
        }
        return Optional.empty();
    }

    private static Optional<Clash> overRange(int first, int last, String formula, IntUnaryOperator f) {
        after("overRange(" + first + ", " + last + ", x -> " + formula + ")");
        return Injectivity.overRange(first, last, x -> {
            assertTrue(first <= x && x <= last, () -> "f was called with " + x + ", which is outside the range");
            return f.applyAsInt(x);
        });
    }

    private static Optional<Clash> clash(int earlier, int later, int output) {
        return Optional.of(new Clash(earlier, later, output));
    }
}
