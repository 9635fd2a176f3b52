package kata.tracebuffer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kata.tracebuffer.TraceBuffer.Block;
import kata.tracebuffer.TraceBuffer.Doubles;
import kata.tracebuffer.TraceBuffer.Ints;
import kata.tracebuffer.TraceBuffer.Longs;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Why;

class DesignTest {
    private final TraceBuffer buffer = new TraceBuffer();

    @Test
    @Why("the instrument fills the same array again for its next block")
    void copiesWhatIsAppended() {
        int[] ints = {1};
        long[] longs = {1};
        double[] doubles = {1};
        appendAll(ints, longs, doubles);
        after("write 9 into each of the three arrays");
        ints[0] = 9;
        longs[0] = 9;
        doubles[0] = 9;
        assertUnchanged();
    }

    @Test
    @Why("neither the instrument, which reuses its array, nor a reader who writes into one may change a trace")
    void doesNotLeakWhatItStores() {
        HiddenTraces.sequences(true).agree(120);
    }

    @Test
    void givesOutNoTrace() {
        AddedApi.ofMutable(TraceBuffer.class, DesignTest::sample, DesignTest::traces)
                .arguments("count", "time", new Ints(new int[] {7, 8}))
                .because("only append may change a trace, and two buffers share nothing");
    }

    private static TraceBuffer sample() {
        TraceBuffer sample = new TraceBuffer();
        sample.append("count", new Ints(new int[] {1, 2}));
        sample.append("count", new Ints(new int[] {3}));
        sample.append("time", new Longs(new long[] {4, 5}));
        return sample;
    }

    private static List<double[]> traces(TraceBuffer observed) {
        return Stream.of("count", "time")
                .flatMap(name -> Stream.of(observed.read(name), observed.latest(name)))
                .flatMap(Optional::stream)
                .map(Block::toDoubles)
                .toList();
    }

    private void appendAll(int[] ints, long[] longs, double[] doubles) {
        after("append [1] to the traces ints, longs and doubles");
        buffer.append("ints", new Ints(ints));
        buffer.append("longs", new Longs(longs));
        buffer.append("doubles", new Doubles(doubles));
    }

    private void assertUnchanged() {
        for (String name : List.of("ints", "longs", "doubles")) {
            assertEquals(1, buffer.read(name).orElseThrow().toLongs()[0], "read(\"" + name + "\")");
            assertEquals(1, buffer.latest(name).orElseThrow().toLongs()[0], "latest(\"" + name + "\")");
        }
    }
}
