package kata.tracebuffer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kata.tracebuffer.TraceBuffer.Block;
import kata.tracebuffer.TraceBuffer.Doubles;
import kata.tracebuffer.TraceBuffer.Ints;
import kata.tracebuffer.TraceBuffer.Longs;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Family;
import stepwise.kit.Memory;

class CostTest {
    private static final List<Block> EACH_TYPE =
            List.of(new Ints(new int[4]), new Longs(new long[4]), new Doubles(new double[4]));

    @Test
    void storesNumbersWithoutBoxes() {
        // Java shares the boxes of small numbers, so these are large.
        Block block = new Ints(IntStream.range(1_000, 1_128).toArray());
        Cost.of(n -> n / 128, blocks -> filled(block, blocks))
                .satisfies((n, buffer) -> assertEquals(n, length(buffer.read("trace")), "the length of the trace"))
                .allocatesAtMost(n -> 26 * n)
                .because("an Integer takes 16 bytes and the reference to it 4 more, where an int takes 4 in all");
    }

    @Test
    void appendsAndReadsInLinearTime() {
        Cost.over(
                        eachType(Map::entry),
                        run -> length(filled(run.getKey(), run.getValue() / 4).read("trace")))
                .usuallyUpTo(16_384)
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("a run of appends, and one read of them all, take time in proportion to the numbers");
    }

    @Test
    void appendsUnderManyNamesInLinearTime() {
        Cost.of(n -> IntStream.range(0, n).mapToObj(i -> "trace" + i).toList(), names -> {
                    TraceBuffer buffer = new TraceBuffer();
                    names.forEach(name -> buffer.append(name, EACH_TYPE.get(0)));
                    return length(buffer.latest(names.get(0)));
                })
                .usuallyUpTo(2_048)
                .returns(4)
                .growsAtMost(LINEAR)
                .because("a run of appends takes time in proportion to the numbers, however many traces they go to");
    }

    @Test
    void findsTheLatestBlockInConstantTime() {
        Cost.over(eachType((block, n) -> filled(block, n / 4)), buffer -> length(buffer.latest("trace")))
                .alsoOn("a trace that was read", n -> {
                    TraceBuffer buffer = filled(EACH_TYPE.get(0), n / 4);
                    buffer.read("trace");
                    return buffer;
                })
                .usuallyUpTo(8_192)
                .returns(4)
                .growsAtMost(CONSTANT)
                .because("a display asks for the latest block all the time, and should not pay for the whole history");
    }

    @Test
    void storesLongsWithoutBoxes() {
        // Java shares the boxes of small numbers, so a buffer that boxes this one holds this very object.
        Memory.of(filled(new Longs(new long[] {-77}), 1))
                .letsGoOf("a Long for a number that was appended", Long.valueOf(-77))
                .because("no number is boxed, whatever its type");
    }

    @Test
    void convertsWithoutBoxes() {
        Cost.of(
                        n -> (Block) new Ints(IntStream.range(1_000, 1_000 + n).toArray()),
                        block -> block.toLongs().length + block.toDoubles().length)
                .alsoOn(
                        "longs",
                        n -> new Longs(LongStream.range(1_000, 1_000 + n).toArray()))
                .alsoOn(
                        "doubles",
                        n -> new Doubles(LongStream.range(1_000, 1_000 + n)
                                .asDoubleStream()
                                .toArray()))
                .upTo(8_192)
                .returnsFor(n -> 2 * n)
                .allocatesAtMost(n -> 36 * n)
                .because("no number is boxed: toLongs and toDoubles each need an array, and no object for a number");
    }

    private static <I> List<Family<I>> eachType(BiFunction<Block, Integer, I> input) {
        return EACH_TYPE.stream()
                .map(block -> Family.<I>of("blocks of " + block.getClass().getSimpleName(), n -> input.apply(block, n)))
                .toList();
    }

    private static TraceBuffer filled(Block block, int times) {
        TraceBuffer buffer = new TraceBuffer();
        for (int i = 0; i < times; i++) {
            buffer.append("trace", block);
        }
        return buffer;
    }

    private static int length(Optional<Block> block) {
        return block.orElseThrow().toDoubles().length;
    }
}
