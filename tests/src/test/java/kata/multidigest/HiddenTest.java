package kata.multidigest;

import static kata.multidigest.HiddenHashes.all;
import static kata.multidigest.HiddenHashes.assertHashes;
import static kata.multidigest.HiddenHashes.bytes;
import static kata.multidigest.HiddenHashes.chunks;
import static kata.multidigest.HiddenHashes.drawAlgorithms;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.given;

import java.nio.ByteBuffer;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import kata.multidigest.HiddenChunk.Kind;
import kata.multidigest.MultiDigest.Algorithm;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    @Test
    @Why("these are the published hashes of \"abc\", and the check value of CRC-32")
    void matchesThePublishedVectors() {
        Map<Algorithm, String> abc = new TreeMap<>(Map.of(
                Algorithm.CRC32,
                "352441c2",
                Algorithm.MD5,
                "900150983cd24fb0d6963f7d28e17f72",
                Algorithm.SHA_1,
                "a9993e364706816aba3e25717850c26c9cd0d89d",
                Algorithm.SHA_256,
                "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"));
        abc.forEach((algorithm, hex) -> assertEquals(
                hex, MultiDigest.of(chunks("abc"), Set.of(algorithm)).hex(algorithm), algorithm.name()));
        assertEquals(
                "cbf43926",
                MultiDigest.of(chunks("123456789"), Set.of(Algorithm.CRC32)).hex(Algorithm.CRC32),
                "CRC32");
    }

    @Test
    @Why("each algorithm hashes the content of all chunks, though reading a buffer moves its position")
    void givesEveryAlgorithmAllTheBytes() throws NoSuchAlgorithmException {
        assertHashes(bytes("abc"), all(), MultiDigest.of(chunks("a", "", "bc"), all()));
    }

    @Test
    @Why("a hash has a fixed length: two digits for each byte, also for zeros at either end")
    void keepsLeadingZeros() throws NoSuchAlgorithmException {
        assertEquals("00000000", MultiDigest.of(chunks(), all()).hex(Algorithm.CRC32), "CRC32");
        // For each algorithm in turn, a text whose hash starts with 0000, ends with 00, and starts with ff.
        for (String text : "16660 49 122 5329 345 373 16055 25 334 88484 403 70".split(" ")) {
            assertHashes(bytes(text), all(), MultiDigest.of(chunks(text), all()));
        }
    }

    @Test
    @Why("the caller may want to write the chunk somewhere next, and a consumed buffer looks empty")
    void leavesAChunkAsItWas() {
        ByteBuffer chunk = ByteBuffer.wrap(bytes("..abc.."), 2, 3);
        MultiDigest.of(List.of(chunk), all());
        assertEquals(List.of(2, 5), List.of(chunk.position(), chunk.limit()), "position and limit");
    }

    @Test
    @Why("a chunk is valid only until the iterator is asked for more, as the source may refill one buffer")
    void hashesEachChunkBeforeAskingForTheNext() throws NoSuchAlgorithmException {
        ByteBuffer buffer = ByteBuffer.allocate(4);
        List<String> texts = given("one buffer, refilled with", List.of("ab", "cde", "f"));
        Iterable<ByteBuffer> source = () -> texts.stream()
                .map(text -> buffer.clear().put(bytes(text)).flip())
                .iterator();
        assertHashes(bytes("abcdef"), all(), MultiDigest.of(source, all()));
    }

    @Test
    @Why("a null or an empty text would pass for a hash until much later")
    void refusesAnAlgorithmThatWasNotChosen() {
        MultiDigest hashes = MultiDigest.of(chunks("abc"), given("algorithms", Set.of(Algorithm.MD5)));
        assertThrows(NoSuchElementException.class, () -> hashes.hex(Algorithm.SHA_1), "hex(SHA_1)");
        assertThrows(NoSuchElementException.class, () -> hashes.bytes(Algorithm.CRC32), "bytes(CRC32)");
    }

    @Test
    @Why("each chosen hash is that of the chunks' content, in any kind of buffer, and the chunks stay as they were")
    void hashesAnyChunks() {
        Gen<List<HiddenChunk>> lists = HiddenChunk.ANY.lists(0, 40);
        Search.forAll(trial -> {
            List<HiddenChunk> chunks = trial.draw(lists);
            if (!chunks.isEmpty() && trial.pick(4) == 3) {
                chunks.add(chunks.get(0));
            }
            hashesAndLeaves(trial, chunks, drawAlgorithms(trial));
        });
    }

    @Test
    @Exotic
    @Why("a chunk may have any length")
    void hashesLongChunks() {
        Search.forAll(
                1,
                trial -> hashesAndLeaves(
                        trial,
                        List.of(
                                HiddenChunk.of(4_099, 1, 3, Kind.SLICE),
                                HiddenChunk.of(8_192, 2, 0, Kind.DIRECT),
                                HiddenChunk.of(66_001, 3, 2, Kind.READ_ONLY),
                                HiddenChunk.of(16_411, 4, 1, Kind.PLAIN)),
                        all()));
    }

    @Test
    @Why("a chunk is valid only until hasNext or next is called again, and two computations may overlap")
    void hashesASourceThatRefillsOneBuffer() {
        Gen<List<HiddenChunk>> lists = HiddenChunk.ANY.lists(0, 6);
        Search.forAll(150, trial -> {
            List<byte[]> contents =
                    trial.draw(lists).stream().map(HiddenChunk::content).toList();
            trial.given(
                    "one buffer, refilled with so many bytes",
                    contents.stream().map(content -> content.length).toList());
            boolean early = trial.draw("refilled in hasNext", Gen.booleans());
            boolean overlaps = trial.draw("the source uses MultiDigest too", Gen.booleans());
            Iterable<ByteBuffer> source = () -> new Refilling(contents.iterator(), early, overlaps);
            Set<Algorithm> chosen = drawAlgorithms(trial);
            MultiDigest hashes = trial.call("of(source, {})", chosen).gives(() -> MultiDigest.of(source, chosen));
            checkHashes(trial, contents, chosen, hashes);
        });
    }

    private static void hashesAndLeaves(Trial trial, List<HiddenChunk> chunks, Set<Algorithm> chosen)
            throws NoSuchAlgorithmException {
        List<ByteBuffer> buffers = chunks.stream().map(HiddenChunk::buffer).toList();
        Set<Algorithm> before = new TreeSet<>(chosen);
        MultiDigest hashes = trial.call("of", chunks, chosen).gives(() -> MultiDigest.of(buffers, chosen));
        chunks.forEach(chunk -> chunk.checkUnchanged(trial));
        if (trial.pick(2) == 1) {
            trial.did("the caller hashes something else, and reuses its buffers");
            MultiDigest.of(List.of(ByteBuffer.allocate(1)), all());
            buffers.forEach(buffer -> buffer.limit(0));
        }
        checkHashes(trial, chunks.stream().map(HiddenChunk::content).toList(), before, hashes);
    }

    private static void checkHashes(Trial trial, List<byte[]> contents, Set<Algorithm> chosen, MultiDigest hashes)
            throws NoSuchAlgorithmException {
        ByteBuffer whole = ByteBuffer.allocate(
                contents.stream().mapToInt(content -> content.length).sum());
        contents.forEach(whole::put);
        for (Algorithm algorithm : all()) {
            if (chosen.contains(algorithm)) {
                String hex = HiddenHashes.expected(whole.array(), algorithm);
                for (int round = 0; round < 2; round++) {
                    trial.call("hex", algorithm).quietly().returns(hex, () -> hashes.hex(algorithm));
                    trial.call("bytes({}) (in hexadecimal)", algorithm)
                            .quietly()
                            .returns(hex, () -> HexFormat.of().formatHex(hashes.bytes(algorithm)));
                }
            } else if (trial.pick(2) == 0) {
                trial.call("hex", algorithm)
                        .quietly()
                        .refuses(() -> hashes.hex(algorithm), NoSuchElementException.class);
            } else {
                trial.call("bytes", algorithm)
                        .quietly()
                        .refuses(() -> hashes.bytes(algorithm), NoSuchElementException.class);
            }
        }
        trial.call("algorithms").returns(chosen, hashes::algorithms);
    }

    private static final class Refilling implements Iterator<ByteBuffer> {
        private final ByteBuffer buffer = ByteBuffer.allocate(HiddenChunk.LONGEST + 1);
        private final Iterator<byte[]> contents;
        private final boolean early;
        private final boolean overlaps;
        private boolean filled;

        Refilling(Iterator<byte[]> contents, boolean early, boolean overlaps) {
            this.contents = contents;
            this.early = early;
            this.overlaps = overlaps;
        }

        @Override
        public boolean hasNext() {
            if (early && !filled) {
                buffer.limit(0);
                if (contents.hasNext()) {
                    fill();
                }
            }
            return filled || contents.hasNext();
        }

        @Override
        public ByteBuffer next() {
            if (!filled) {
                fill();
            }
            filled = false;
            return buffer;
        }

        private void fill() {
            if (overlaps) {
                MultiDigest.of(List.of(ByteBuffer.allocate(1)), all());
            }
            buffer.clear().put((byte) 1).put(contents.next()).flip().position(1);
            filled = true;
        }
    }
}
