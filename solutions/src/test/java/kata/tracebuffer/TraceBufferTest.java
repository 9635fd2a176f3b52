package kata.tracebuffer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import kata.tracebuffer.TraceBuffer.Doubles;
import kata.tracebuffer.TraceBuffer.Ints;
import kata.tracebuffer.TraceBuffer.Longs;
import org.junit.jupiter.api.Test;

class TraceBufferTest {
    private final TraceBuffer buffer = new TraceBuffer();

    @Test
    void joinsBlocksAndKeepsTheLatestApart() {
        buffer.append("count", new Ints(new int[] {1, 2}));
        buffer.append("count", new Ints(new int[] {3}));
        assertArrayEquals(
                new double[] {1, 2, 3}, buffer.read("count").orElseThrow().toDoubles());
        assertArrayEquals(new long[] {3}, buffer.latest("count").orElseThrow().toLongs());
        assertEquals(Optional.empty(), buffer.read("volts"));
    }

    @Test
    void keepsTheTypeOfEachTrace() {
        buffer.append("time", new Longs(new long[] {Long.MAX_VALUE}));
        buffer.append("volts", new Doubles(new double[] {1.5}));
        assertThrows(IllegalArgumentException.class, () -> buffer.append("time", new Ints(new int[] {1})));
        assertArrayEquals(
                new long[] {Long.MAX_VALUE},
                assertInstanceOf(Longs.class, buffer.read("time").orElseThrow()).values());
        assertArrayEquals(
                new double[] {1.5},
                assertInstanceOf(Doubles.class, buffer.read("volts").orElseThrow())
                        .values());
    }

    @Test
    void convertsToLongsOnlyWithoutLoss() {
        assertArrayEquals(new double[] {7}, new Longs(new long[] {7}).toDoubles());
        assertArrayEquals(new long[] {-2}, new Doubles(new double[] {-2}).toLongs());
        assertThrows(ArithmeticException.class, new Doubles(new double[] {1.5})::toLongs);
        assertThrows(ArithmeticException.class, new Doubles(new double[] {0x1p63})::toLongs);
    }

    @Test
    void countsAnEmptyBlock() {
        buffer.append("count", new Ints(new int[] {1}));
        buffer.append("count", new Ints(new int[0]));
        assertArrayEquals(new long[0], buffer.latest("count").orElseThrow().toLongs());
    }

    @Test
    void copiesWhatIsAppended() {
        int[] reused = {1};
        buffer.append("count", new Ints(reused));
        reused[0] = 9;
        assertArrayEquals(new long[] {1}, buffer.read("count").orElseThrow().toLongs());
    }
}
