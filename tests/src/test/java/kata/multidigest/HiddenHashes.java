package kata.multidigest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import kata.multidigest.MultiDigest.Algorithm;
import stepwise.kit.Gen;
import stepwise.kit.Trial;

/** Inputs, and the hashes that the JDK gives for them in one piece. */
final class HiddenHashes {
    private HiddenHashes() {}

    static Set<Algorithm> all() {
        return EnumSet.of(Algorithm.CRC32, Algorithm.MD5, Algorithm.SHA_1, Algorithm.SHA_256);
    }

    /** Any choice, in an EnumSet or in another kind of set. */
    static Set<Algorithm> drawAlgorithms(Trial trial) {
        Set<Algorithm> chosen = all();
        int left = trial.pick(16);
        chosen.removeIf(algorithm -> (left >> algorithm.ordinal() & 1) == 1);
        Set<Algorithm> reversed = new TreeSet<>(Comparator.<Algorithm>reverseOrder());
        reversed.addAll(chosen);
        return trial.draw(Gen.of(chosen, reversed, Collections.unmodifiableSet(new LinkedHashSet<>(reversed))));
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static List<ByteBuffer> chunks(String... texts) {
        return given("chunks", List.of(texts)).stream()
                .map(text -> ByteBuffer.wrap(bytes(text)))
                .toList();
    }

    static void assertHashes(byte[] content, Set<Algorithm> algorithms, MultiDigest hashes)
            throws NoSuchAlgorithmException {
        for (Algorithm algorithm : algorithms) {
            String hex = expected(content, algorithm);
            assertEquals(hex, hashes.hex(algorithm), algorithm.name());
            assertEquals(hex, HexFormat.of().formatHex(hashes.bytes(algorithm)), "the bytes of " + algorithm);
        }
    }

    static String expected(byte[] content, Algorithm algorithm) throws NoSuchAlgorithmException {
        if (algorithm == Algorithm.CRC32) {
            CRC32 crc = new CRC32();
            crc.update(content);
            return HexFormat.of().toHexDigits((int) crc.getValue());
        }
        return HexFormat.of()
                .formatHex(MessageDigest.getInstance(algorithm.name().replace('_', '-'))
                        .digest(content));
    }
}
