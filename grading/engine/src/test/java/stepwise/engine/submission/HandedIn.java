package stepwise.engine.submission;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZMethod;
import org.apache.commons.compress.archivers.sevenz.SevenZMethodConfiguration;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;
import stepwise.engine.Fixtures;

/** Files as a learner might hand them in. */
final class HandedIn {
    static final String MAIN = "src/main/java/kata/minelement/MinElement.java";
    static final String TEST = "src/test/java/kata/minelement/MinElementTest.java";

    /** With accents in a name and in a comment, so that a wrong decoding would show. */
    static final String CODE = Fixtures.REFERENCE.replace("rest", "r\u00e9st") + "// \u201cna\u00efve\u201d \u20ac\n";

    final Map<String, byte[]> files = new LinkedHashMap<>();

    static HandedIn clean() {
        return new HandedIn().with(MAIN, CODE).with(TEST, Fixtures.MODEL_TESTS);
    }

    HandedIn with(String path, String text) {
        return with(path, text.getBytes(StandardCharsets.UTF_8));
    }

    HandedIn with(String path, byte[] bytes) {
        files.put(path, bytes);
        return this;
    }

    HandedIn under(String folder) {
        HandedIn moved = new HandedIn();
        files.forEach((path, bytes) -> moved.with(folder + "/" + path, bytes));
        return moved;
    }

    HandedIn zipped(String name, Charset names) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new HandedIn().with(name, bytes.toByteArray());
    }

    HandedIn zipped(String name) {
        return zipped(name, StandardCharsets.UTF_8);
    }

    Submission read() {
        return new Intake(Fixtures.CATALOG, List.of())
                .read(files.entrySet().stream()
                        .map(file -> new RawFile(file.getKey(), file.getValue()))
                        .toList());
    }

    /** Packed in the format that the name's ending tells. */
    HandedIn packed(String name) {
        if (name.endsWith(".zip") || name.endsWith(".jar")) {
            return zipped(name);
        }
        try {
            return new HandedIn().with(name, name.endsWith(".7z") ? sevenZip() : compress(name, tar()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    HandedIn plus(HandedIn other) {
        files.putAll(other.files);
        return this;
    }

    static byte[] compress(String name, byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = compressor(name, bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    static OutputStream compressor(String name, OutputStream out) throws IOException {
        if (name.endsWith("gz")) {
            return new GZIPOutputStream(out);
        }
        if (name.endsWith("xz")) {
            return new XZOutputStream(out, new LZMA2Options(0));
        }
        return name.endsWith("bz2") ? new BZip2CompressorOutputStream(out, 1) : out;
    }

    private byte[] tar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey(), true);
                entry.setSize(file.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    private byte[] sevenZip() throws IOException {
        SeekableInMemoryByteChannel bytes = new SeekableInMemoryByteChannel();
        try (SevenZOutputFile archive = new SevenZOutputFile(bytes)) {
            archive.setContentMethods(List.of(new SevenZMethodConfiguration(SevenZMethod.LZMA2, new LZMA2Options(0))));
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                SevenZArchiveEntry entry = new SevenZArchiveEntry();
                entry.setName(file.getKey());
                archive.putArchiveEntry(entry);
                archive.write(file.getValue());
                archive.closeArchiveEntry();
            }
            archive.finish();
            return Arrays.copyOf(bytes.array(), (int) bytes.size());
        }
    }
}
