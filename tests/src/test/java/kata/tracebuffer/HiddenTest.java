package kata.tracebuffer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import kata.tracebuffer.HiddenTraces.Contents;
import kata.tracebuffer.TraceBuffer.Block;
import kata.tracebuffer.TraceBuffer.Doubles;
import kata.tracebuffer.TraceBuffer.Ints;
import kata.tracebuffer.TraceBuffer.Longs;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Why;

class HiddenTest {
    private final TraceBuffer buffer = new TraceBuffer();

    @Test
    @Why("read gives every number in the order of arrival, and latest the whole of the last block")
    void joinsBlocksAndKeepsTheLatestApart() {
        append("count", ints(1, 2));
        append("count", ints(3));
        assertTrace("count", "Ints [1, 2, 3]", "Ints [3]");
        append("count", ints(4, 5));
        assertTrace("count", "Ints [1, 2, 3, 4, 5]", "Ints [4, 5]");
    }

    @Test
    @Why("an empty block still says that the trace exists, what type it has, and that nothing new came")
    void countsAnEmptyBlock() {
        append("time", longs());
        assertTrace("time", "Longs []", "Longs []");
        assertThrows(IllegalArgumentException.class, () -> append("time", ints(1)));
        append("time", longs(7));
        append("time", longs());
        assertTrace("time", "Longs [7]", "Longs []");
    }

    @Test
    @Why("the type of a block does not depend on its numbers, so one without any can have the wrong type too")
    void refusesAnEmptyBlockOfAnotherType() {
        append("count", ints(1));
        append("time", longs(7));
        append("volts", doubles(0.5));
        assertThrows(IllegalArgumentException.class, () -> append("count", longs()));
        assertThrows(IllegalArgumentException.class, () -> append("time", doubles()));
        assertThrows(IllegalArgumentException.class, () -> append("volts", ints()));
        assertTrace("count", "Ints [1]", "Ints [1]");
        assertTrace("time", "Longs [7]", "Longs [7]");
        assertTrace("volts", "Doubles [0.5]", "Doubles [0.5]");
    }

    @Test
    @Why("above 2^53 a double skips whole numbers, so a long must never pass through one")
    void keepsLargeLongsExact() {
        long odd = (1L << 53) + 1;
        append("time", longs(odd, Long.MAX_VALUE));
        assertArrayEquals(
                new long[] {odd, Long.MAX_VALUE},
                buffer.read("time").orElseThrow().toLongs());
    }

    @Test
    @Why("a whole number fits in a long from -2^63 up to just below 2^63, whatever type it came in")
    void convertsWholeNumbersToLongs() {
        assertArrayEquals(new long[] {-1, 3}, ints(-1, 3).toLongs(), "from Ints");
        assertArrayEquals(
                new long[] {-2, 0, 1L << 62, Long.MIN_VALUE},
                doubles(given("doubles", new double[] {-2, -0.0, 0x1p62, -0x1p63}))
                        .toLongs(),
                "from Doubles");
    }

    @Test
    @Why("a cast to long cuts off fractions, turns NaN into 0 and clamps what is too large, all in silence")
    void refusesToRoundADouble() {
        for (double bad : new double[] {1.5, Double.NaN, Double.NEGATIVE_INFINITY, -1e19, 0x1p63}) {
            assertThrows(ArithmeticException.class, () -> doubles(1, bad).toLongs(), "toLongs() of [1.0, " + bad + "]");
        }
    }

    @Test
    @Why(
            "each name has its own trace, of exactly the numbers appended; a block of another type is refused and leaves no mark")
    void keepsEveryTraceThroughAnyCalls() {
        HiddenTraces.sequences(false).agree(200);
    }

    @Test
    @Why("toDoubles gives the nearest doubles; toLongs gives the very same numbers, or throws an ArithmeticException")
    void convertsAnyBlock() {
        Gen<Double> edges = Gen.of(
                0.5,
                -0.5,
                0x1p31,
                0x1p53 + 2,
                0x1p63 - 1_024,
                -0x1p63 - 2_048,
                1e-20,
                1 + 1e-12,
                0x1p52 - 0.5,
                Double.MIN_VALUE,
                Double.POSITIVE_INFINITY);
        Gen<Block> blocks =
                HiddenTraces.BLOCKS.orHard(Gen.oneOf(HiddenTraces.BLOCKS, edges.map(edge -> doubles(1, edge, 2))));
        Search.forAll(trial -> {
            Block block = trial.draw(blocks);
            Contents contents = trial.given("block", Contents.of(block));
            List<Number> numbers = contents.numbers();
            trial.call("toDoubles")
                    .quietly()
                    .returns(numbers.stream().mapToDouble(Number::doubleValue).toArray(), block::toDoubles);
            trial.call("toLongs")
                    .agrees(
                            () -> numbers.stream()
                                    .mapToLong(HiddenTest::exactly)
                                    .toArray(),
                            block::toLongs);
            trial.call("values").returns(contents, () -> Contents.of(block));
        });
    }

    @Test
    @Why("blocks come in any size, from empty to many times the whole trace so far")
    void keepsLargeBlocksWhole() {
        List<Function<long[], Block>> types = List.of(
                numbers -> ints(
                        LongStream.of(numbers).mapToInt(number -> (int) number).toArray()),
                HiddenTest::longs,
                numbers -> doubles(LongStream.of(numbers).asDoubleStream().toArray()));
        for (Function<long[], Block> type : types) {
            String name = type.apply(new long[0]).getClass().getSimpleName();
            int total = 0;
            for (int length : new int[] {3, 1_021, 0, 3_072, 1, 9_000}) {
                long[] numbers = LongStream.range(total, total + length).toArray();
                total += length;
                after("append(\"" + name + "\", " + name + " with the next " + length + " of 0, 1, 2, ...)");
                buffer.append(name, type.apply(numbers));
                assertArrayEquals(numbers, buffer.latest(name).orElseThrow().toLongs(), "latest");
                assertArrayEquals(
                        LongStream.range(0, total).toArray(),
                        buffer.read(name).orElseThrow().toLongs(),
                        "read");
            }
        }
    }

    private static long exactly(Number number) {
        if (!(number instanceof Double value)) {
            return number.longValue();
        }
        if (value != Math.rint(value) || value < -0x1p63 || value >= 0x1p63) {
            throw new ArithmeticException();
        }
        return value.longValue();
    }

    private void append(String name, Block block) {
        after("append(\"" + name + "\", " + show(block) + ")");
        buffer.append(name, block);
    }

    private void assertTrace(String name, String all, String latest) {
        assertEquals(all, buffer.read(name).map(HiddenTest::show).orElse("nothing"), "read(\"" + name + "\")");
        assertEquals(latest, buffer.latest(name).map(HiddenTest::show).orElse("nothing"), "latest(\"" + name + "\")");
    }

    private static String show(Block block) {
        if (block instanceof Ints ints) {
            return "Ints " + Arrays.toString(ints.values());
        }
        return block instanceof Longs longs
                ? "Longs " + Arrays.toString(longs.values())
                : "Doubles " + Arrays.toString(((Doubles) block).values());
    }

    private static Block ints(int... values) {
        return new Ints(values);
    }

    private static Block longs(long... values) {
        return new Longs(values);
    }

    private static Block doubles(double... values) {
        return new Doubles(values);
    }
}
