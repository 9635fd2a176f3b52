package kata.multidigest;

import static kata.multidigest.HiddenHashes.all;
import static kata.multidigest.HiddenHashes.assertHashes;
import static kata.multidigest.HiddenHashes.chunks;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kata.multidigest.MultiDigest.Algorithm;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Tracked;

class CostTest {
    @Test
    void copiesNoChunk() {
        Cost.of(n -> List.of(ByteBuffer.allocate(n), ByteBuffer.allocate(n)), CostTest::hashBesideAFixedAllocation)
                .alsoOn(
                        "windows of larger buffers",
                        n -> List.of(
                                ByteBuffer.allocate(n + 2).position(1).limit(n + 1),
                                ByteBuffer.allocate(n + 1).position(1).slice()))
                .alsoOn("direct buffers", n -> List.of(ByteBuffer.allocateDirect(n), ByteBuffer.allocateDirect(n)))
                .alsoOn("a lone chunk", n -> List.of(ByteBuffer.allocate(2 * n)))
                .satisfies((n, hashes) -> assertHashes(new byte[2 * n], all(), hashes))
                .allocationGrowsAtMost(CONSTANT)
                .because("the JDK's hashes read straight from a ByteBuffer, and duplicate() shares its bytes");
    }

    @Test
    void copiesNoReadOnlyChunk() {
        Cost.of(n -> List.of(ByteBuffer.allocate(n).asReadOnlyBuffer()), CostTest::hashBesideAFixedAllocation)
                .satisfies((n, hashes) -> assertHashes(new byte[n], all(), hashes))
                .allocationGrowsAtMost(CONSTANT)
                .because("a read-only buffer hides its array, but update(ByteBuffer) reads it all the same");
    }

    @Test
    void takesLinearTimeForManyChunks() {
        Cost.of(
                        n -> Stream.generate(() -> ByteBuffer.allocate(8))
                                .limit(n)
                                .toList(),
                        chunks -> MultiDigest.of(chunks, all()))
                .alsoOn("a LinkedList", n -> new LinkedList<>(Collections.nCopies(n, ByteBuffer.allocate(8))))
                .alsoOn(
                        "one long chunk",
                        n -> List.of(ByteBuffer.allocate(8 * n).asReadOnlyBuffer()))
                .usuallyUpTo(4_096)
                .satisfies((n, hashes) -> assertHashes(new byte[8 * n], all(), hashes))
                .growsAtMost(LINEAR)
                .because("a running hash takes each chunk in once, and never needs the earlier ones again");
    }

    @Test
    void readsTheSourceOnce() {
        Search.forAll(150, trial -> {
            Tracked<ByteBuffer> source =
                    Tracked.of(Collections.nCopies(trial.draw("chunks", Numbers.ints(0, 3)), ByteBuffer.allocate(2)));
            Iterable<ByteBuffer> chunks =
                    trial.draw("as a List", Gen.booleans()) ? source.asList() : source.asList()::iterator;
            Set<Algorithm> chosen = trial.given("algorithms", HiddenHashes.drawAlgorithms(trial));
            MultiDigest hashes = MultiDigest.of(chunks, chosen);
            chosen.forEach(hashes::hex);
            source.iterators()
                    .areAtMost(1)
                    .because("fetching a chunk is the costly part, so every algorithm has to share it");
        });
    }

    /** The fixed part keeps an iterator for each window of a scratch array from looking like a copy of the chunk. */
    private static MultiDigest hashBesideAFixedAllocation(List<ByteBuffer> chunks) {
        ByteBuffer.allocate(16_384);
        return MultiDigest.of(chunks, all());
    }
}
