package kata.multidigest;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import kata.multidigest.MultiDigest.Algorithm;
import org.junit.jupiter.api.Test;

class MultiDigestTest {
    private final List<ByteBuffer> abc = List.of(chunk("a"), chunk("bc"));

    @Test
    void computesAllFourAtOnce() {
        MultiDigest hashes = MultiDigest.of(abc, EnumSet.allOf(Algorithm.class));
        assertEquals("352441c2", hashes.hex(Algorithm.CRC32));
        assertEquals("900150983cd24fb0d6963f7d28e17f72", hashes.hex(Algorithm.MD5));
        assertEquals("a9993e364706816aba3e25717850c26c9cd0d89d", hashes.hex(Algorithm.SHA_1));
        assertEquals("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", hashes.hex(Algorithm.SHA_256));
        assertEquals(List.of(chunk("a"), chunk("bc")), abc);
    }

    @Test
    void knowsOnlyWhatWasChosen() {
        MultiDigest hashes = MultiDigest.of(abc, Set.of(Algorithm.MD5));
        assertEquals(Set.of(Algorithm.MD5), hashes.algorithms());
        assertThrows(NoSuchElementException.class, () -> hashes.hex(Algorithm.SHA_1));
    }

    @Test
    void handsOutCopies() {
        MultiDigest hashes = MultiDigest.of(List.of(), Set.of(Algorithm.CRC32));
        hashes.bytes(Algorithm.CRC32)[0] = 1;
        assertArrayEquals(new byte[4], hashes.bytes(Algorithm.CRC32));
    }

    @Test
    void hashesOnlyFromThePositionOn() {
        List<ByteBuffer> window = List.of(chunk("..abc").position(2));
        assertEquals("352441c2", MultiDigest.of(window, Set.of(Algorithm.CRC32)).hex(Algorithm.CRC32));
    }

    @Test
    void keepsLeadingZeros() {
        assertEquals(
                "00000000", MultiDigest.of(List.of(), Set.of(Algorithm.CRC32)).hex(Algorithm.CRC32));
    }

    private static ByteBuffer chunk(String text) {
        return ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
    }
}
