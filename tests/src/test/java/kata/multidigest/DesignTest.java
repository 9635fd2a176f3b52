package kata.multidigest;

import static kata.multidigest.HiddenHashes.all;
import static kata.multidigest.HiddenHashes.assertHashes;
import static kata.multidigest.HiddenHashes.bytes;
import static kata.multidigest.HiddenHashes.chunks;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Views.assertIsolated;

import java.nio.ByteBuffer;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kata.multidigest.MultiDigest.Algorithm;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("two computations may overlap, so each needs running hashes of its own")
    void letsTwoComputationsOverlap() throws NoSuchAlgorithmException {
        after("a source of \"a\" and \"bc\" that hashes \"other\" before it delivers each chunk");
        Iterable<ByteBuffer> source = () -> Stream.of("a", "bc")
                .map(text -> {
                    MultiDigest.of(List.of(ByteBuffer.wrap(bytes("other"))), all());
                    return ByteBuffer.wrap(bytes(text));
                })
                .iterator();
        assertHashes(bytes("abc"), all(), MultiDigest.of(source, all()));
    }

    @Test
    @Why("a fingerprint that one caller can edit proves nothing to the next")
    void cannotBeChangedFromOutside() {
        for (Set<Algorithm> chosen : List.of(
                all(),
                new TreeSet<>(Set.of(Algorithm.MD5)),
                EnumSet.noneOf(Algorithm.class),
                new TreeSet<Algorithm>())) {
            MultiDigest hashes = MultiDigest.of(chunks("abc"), given("algorithms", chosen));
            List<Object> before = state(hashes);
            for (Algorithm algorithm : chosen) {
                assertIsolated("bytes(" + algorithm + ")", () -> hashes.bytes(algorithm), () -> state(hashes));
            }
            toggleMd5(chosen);
            assertEquals(before, state(hashes), "after MD5 was added to or removed from the set that was passed in");
            try {
                toggleMd5(hashes.algorithms());
            } catch (UnsupportedOperationException refused) {
                // An unmodifiable set is as safe as a copy.
            }
            assertEquals(before, state(hashes), "after MD5 was added to or removed from algorithms()");
            assertIsolated("algorithms()", hashes::algorithms, () -> state(hashes));
        }
    }

    @Test
    void givesNoOtherWayIn() {
        AddedApi.ofImmutable(
                        MultiDigest.class,
                        () -> MultiDigest.of(List.of(ByteBuffer.wrap(bytes("abc"))), all()),
                        DesignTest::state)
                .because("the bytes have gone by, so their hashes have no reason to change");
    }

    private static void toggleMd5(Set<Algorithm> algorithms) {
        if (!algorithms.remove(Algorithm.MD5)) {
            algorithms.add(Algorithm.MD5);
        }
    }

    private static List<Object> state(MultiDigest hashes) {
        List<Object> state = new ArrayList<>(List.of(new TreeSet<>(hashes.algorithms())));
        for (Algorithm algorithm : all()) {
            try {
                state.add(hashes.hex(algorithm) + " " + HexFormat.of().formatHex(hashes.bytes(algorithm)));
            } catch (NoSuchElementException notChosen) {
                state.add("no " + algorithm);
            }
        }
        return state;
    }
}
