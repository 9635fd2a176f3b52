package stepwise.engine.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stepwise.engine.Fixtures.MIN_ELEMENT;
import static stepwise.engine.Fixtures.MODEL_TESTS;
import static stepwise.engine.submission.HandedIn.CODE;
import static stepwise.engine.submission.HandedIn.MAIN;
import static stepwise.engine.submission.HandedIn.TEST;
import static stepwise.engine.submission.HandedIn.clean;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Source;

/** Each format is read, and within the same limits. */
class ArchivesTest {
    static final List<String> FORMATS = List.of("a.jar", "a.tar", "a.tgz", "a.tar.gz", "a.tar.bz2", "a.tar.xz", "a.7z");

    @ParameterizedTest
    @FieldSource("FORMATS")
    void isReadWhateverItIsCalled(String name) {
        byte[] bytes = clean().under("./work").packed(name).files.get(name);
        for (String called : List.of(name, "renamed.zip")) {
            Submission submission = new HandedIn().with(called, bytes).read();
            assertThat(texts(submission)).containsExactly(CODE, MODEL_TESTS);
            assertThat(submission.adjustments()).containsExactly("Read the files inside " + called + ".");
        }
    }

    @ParameterizedTest
    @FieldSource("FORMATS")
    void noEntryLeadsOutside(String name) {
        Submission submission = new HandedIn()
                .with("../" + MAIN, CODE)
                .with("/" + MAIN, CODE)
                .with(TEST, MODEL_TESTS)
                .packed(name)
                .read();
        assertThat(texts(submission)).containsExactly(MODEL_TESTS);
        assertThat(submission.adjustments())
                .filteredOn(note -> note.contains("leads outside"))
                .hasSize(2);
    }

    @ParameterizedTest
    @FieldSource("FORMATS")
    void keepsToTheLimitsOnDepthAndSize(String name) {
        assertRefused(clean().packed(name).packed(name).packed(name).packed(name), "nested more than 3 deep");
        assertRefused(clean().with(MAIN, new byte[Limits.SOURCE_BYTES + 1]).packed(name), "larger than 512 KiB");
    }

    @ParameterizedTest
    @FieldSource("FORMATS")
    void aCutArchiveIsRefusedAloneAndIgnoredBesideTheAnswer(String name) {
        byte[] bytes = clean().packed(name).files.get(name);
        byte[] cut = Arrays.copyOf(bytes, Math.min(bytes.length * 2 / 3, 2_400));
        assertRefused(new HandedIn().with(name, cut), name + " is not a readable");
        Submission submission = clean().with(name, cut).read();
        assertThat(texts(submission)).containsExactly(CODE, MODEL_TESTS);
        assertThat(submission.adjustments()).singleElement().asString().startsWith("Ignored " + name + ": it is not a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.tgz", "a.tar.bz2", "a.tar.xz", "a.7z"})
    void damageNeverChangesTheCode(String name) {
        byte[] sound = clean().packed(name).files.get(name);
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 40; i++) {
            byte[] bytes = sound.clone();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(texts(new HandedIn().with(name, bytes).read())).containsExactly(CODE, MODEL_TESTS);
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.tgz", "a.7z"})
    void aBombOfSourcesIsRefused(String name) {
        HandedIn bomb = new HandedIn();
        byte[] zeros = new byte[Limits.SOURCE_BYTES];
        IntStream.range(0, 130).forEach(i -> bomb.with(i + ".java", zeros));
        assertRefused(bomb.packed(name), "unpacks to more than 64 MiB");
    }

    /** Compressed streams may follow one another, which makes a bomb without packing all of it. */
    @ParameterizedTest
    @ValueSource(strings = {"a.tgz", "a.tar.bz2", "a.tar.xz"})
    void whatIsSkippedCountsToo(String name) throws IOException {
        TarArchiveEntry entry = new TarArchiveEntry("video.mp4");
        entry.setSize(1L << 30);
        byte[] header = new byte[512];
        entry.writeEntryHeader(header);
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        bomb.write(HandedIn.compress(name, header));
        byte[] zeros = HandedIn.compress(name, new byte[1 << 20]);
        for (int i = 0; i < 1024; i++) {
            bomb.write(zeros);
        }
        assertRefused(new HandedIn().with(name, bomb.toByteArray()), "unpacks to more than 256 MiB");
    }

    @Test
    void linksInATarAreNotFollowed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            for (byte kind : new byte[] {TarConstants.LF_SYMLINK, TarConstants.LF_LINK}) {
                TarArchiveEntry link = new TarArchiveEntry(kind + "/MinElement.java", kind);
                link.setLinkName("../elsewhere/MinElement.java");
                tar.putArchiveEntry(link);
                tar.closeArchiveEntry();
            }
        }
        assertRefused(new HandedIn().with("a.tar", bytes.toByteArray()), "it is a link");
    }

    @Test
    void aNameWithoutEndIsRefusedBeforeItFillsTheMemory() throws IOException {
        TarArchiveEntry name = new TarArchiveEntry("././@LongLink", TarConstants.LF_GNUTYPE_LONGNAME);
        name.setSize(1 << 20);
        byte[] tar = new byte[512 + (1 << 20)];
        Arrays.fill(tar, (byte) 'a');
        name.writeEntryHeader(tar);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(tar);
        bytes.write(clean().packed("a.tar").files.get("a.tar"));
        assertRefused(new HandedIn().with("a.tar", bytes.toByteArray()), "not a readable tar");
    }

    @Test
    void oneCompressedSourceIsRead() throws IOException {
        byte[] bytes = HandedIn.compress("gz", CODE.getBytes(StandardCharsets.UTF_8));
        assertThat(texts(new HandedIn().with("MinElement.java.gz", bytes).read()))
                .containsExactly(CODE);
    }

    private static List<String> texts(Submission submission) {
        return submission.answerTo(MIN_ELEMENT).sources().stream()
                .map(Source::text)
                .toList();
    }

    private static void assertRefused(HandedIn files, String cause) {
        assertThatThrownBy(files::read).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }
}
