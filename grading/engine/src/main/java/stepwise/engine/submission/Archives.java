package stepwise.engine.submission;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** Lists the entries of a zip, jar, 7z or tar, the last also in gzip, bzip2 or xz. The bytes tell the format. */
final class Archives {
    /** Enough for the strongest presets of xz and 7-Zip. */
    private static final int DECODER_KIB = 96 << 10;

    private static final int TAR_BLOCK = 512;
    private static final int TAR_HEADER_BYTES = 256 << 10;
    private static final Pattern LEADING_DOTS = Pattern.compile("^(\\./)+");

    /** Stored, deflate, deflate64 and bzip2: the methods whose decoders need little memory. */
    private static final Set<Integer> ZIP_METHODS = Set.of(0, 8, 9, 12);

    private final String path;
    private final Allowance allowance;
    private final Entries entries;

    /** Takes each entry other than a folder. Its content can be read during the call only. */
    interface Entries {
        void accept(String name, boolean isLink, RawFile.Content content) throws IOException;
    }

    Archives(String path, Allowance allowance, Entries entries) {
        this.path = path;
        this.allowance = allowance;
        this.entries = entries;
    }

    void read(SeekableByteChannel bytes) {
        String format = "zip";
        try (bytes) {
            ByteBuffer first = ByteBuffer.allocate(TAR_BLOCK);
            bytes.read(first);
            bytes.position(0);
            String start = new String(first.array(), StandardCharsets.ISO_8859_1);
            InputStream in = new BufferedInputStream(Channels.newInputStream(bytes));
            if (start.startsWith("Rar!") || (path.endsWith(".rar") && !start.startsWith("PK"))) {
                throw new Unreadable(path + " is a rar, which cannot be read", "Hand in a zip.");
            } else if (start.startsWith("7z\u00bc\u00af")) {
                format = "7z archive";
                sevenZip(bytes);
            } else if (start.startsWith("\u001f\u008b")) {
                format = "gzip archive";
                stream(GzipCompressorInputStream.builder()
                        .setInputStream(in)
                        .setDecompressConcatenated(true)
                        .get());
            } else if (start.startsWith("BZh")) {
                format = "bzip2 archive";
                stream(new BZip2CompressorInputStream(in, true));
            } else if (start.startsWith("\u00fd7zXZ")) {
                format = "xz archive";
                stream(XZCompressorInputStream.builder()
                        .setInputStream(in)
                        .setDecompressConcatenated(true)
                        .setMemoryLimitKiB(DECODER_KIB)
                        .get());
            } else if (isTar(first.array())) {
                format = "tar";
                stream(in);
            } else {
                format = path.matches("(?is).*\\.(zip|jar)") ? "zip" : "archive";
                zip(bytes);
            }
        } catch (PasswordRequiredException e) {
            throw locked();
        } catch (MemoryLimitException e) {
            throw new Unreadable(path + " takes too much memory to unpack", "Hand in a zip.");
        } catch (Unreadable e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The decoders meet damage with all kinds of exceptions.
            throw new Unreadable(
                    path + " is not a readable " + format + "; it may be damaged or cut short",
                    "Make it anew and hand it in again.");
        }
    }

    private void zip(SeekableByteChannel bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(bytes)
                .setIgnoreLocalFileHeader(true)
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                offer(nameOf(entry), entry.isUnixSymlink(), () -> {
                    if (entry.getGeneralPurposeBit().usesEncryption()) {
                        throw locked();
                    }
                    if (!ZIP_METHODS.contains(entry.getMethod())) {
                        throw new Unreadable(path + " is packed by a rare method", "Hand in an ordinary zip.");
                    }
                    return new Verified(zip.getInputStream(entry), entry.getCrc());
                });
            }
        }
    }

    private void sevenZip(SeekableByteChannel bytes) throws IOException {
        try (SevenZFile archive = SevenZFile.builder()
                .setSeekableByteChannel(bytes)
                .setMaxMemoryLimitKiB(DECODER_KIB)
                .get()) {
            for (SevenZArchiveEntry entry : archive.getEntries()) {
                // To reach an entry, those before it are unpacked; the decoder stops at their stated sizes.
                allowance.pass(entry.getSize());
                boolean isLink = entry.getHasWindowsAttributes() && entry.getWindowsAttributes() >>> 28 == 0xA;
                if (!entry.isDirectory() && entry.getName() != null) {
                    offer(entry.getName(), isLink, () -> new LeftOpen(archive.getInputStream(entry)));
                }
            }
        }
    }

    /** A tar, or one file that was compressed by itself. */
    private void stream(InputStream unpacked) throws IOException {
        try (InputStream in = new BufferedInputStream(unpacked)) {
            in.mark(TAR_BLOCK);
            byte[] first = in.readNBytes(TAR_BLOCK);
            in.reset();
            Counted counted = new Counted(in);
            if (isTar(first)) {
                tar(counted);
            } else {
                String name = path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
                offer(name, false, () -> new LeftOpen(counted));
            }
            // The checksum is at the end.
            counted.transferTo(OutputStream.nullOutputStream());
        }
    }

    private void tar(Counted in) throws IOException {
        TarArchiveInputStream tar = new TarArchiveInputStream(in, StandardCharsets.UTF_8.name());
        while (true) {
            // The library holds a long name in memory, however long.
            in.room = TAR_HEADER_BYTES;
            TarArchiveEntry entry = tar.getNextEntry();
            in.room = Long.MAX_VALUE;
            if (entry == null && in.zeros < TAR_BLOCK) {
                throw new IOException("the block of zeros that ends a tar is missing");
            }
            if (entry == null) {
                return;
            }
            if (!entry.isCheckSumOK()) {
                throw new IOException("wrong checksum");
            }
            if (entry.isSparse()) {
                allowance.pass(entry.getRealSize());
            }
            if (!entry.isDirectory()) {
                offer(entry.getName(), entry.isSymbolicLink() || entry.isLink(), () -> new LeftOpen(tar));
                tar.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    /** Some tools write names with backslashes. */
    private void offer(String name, boolean isLink, RawFile.Content content) throws IOException {
        String tidy = LEADING_DOTS.matcher(name.replace('\\', '/')).replaceFirst("");
        if (!tidy.isEmpty() && !tidy.endsWith("/")) {
            entries.accept(tidy, isLink, content);
        }
    }

    private Unreadable locked() {
        return new Unreadable(path + " is protected by a password", "Hand it in without one.");
    }

    private static boolean isTar(byte[] block) {
        try {
            return block.length == TAR_BLOCK && block[0] != 0 && TarUtils.verifyCheckSum(block);
        } catch (IllegalArgumentException noChecksum) {
            return false;
        }
    }

    /** Windows writes names in its old code page. */
    private static String nameOf(ZipArchiveEntry entry) {
        String name = new String(entry.getRawName(), StandardCharsets.UTF_8);
        return name.indexOf(0xFFFD) < 0 ? name : new String(entry.getRawName(), Charset.forName("IBM437"));
    }

    /** All that comes out of a decoder costs time, whether it is kept or not. */
    private final class Counted extends InputStream {
        private final InputStream in;
        long room = Long.MAX_VALUE;

        /** How many zeros were read last. */
        int zeros;

        Counted(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            allowance.pass(Math.max(0, count));
            room -= Math.max(0, count);
            int run = 0;
            while (run < Math.min(count, TAR_BLOCK) && buffer[offset + count - 1 - run] == 0) {
                run++;
            }
            zeros = run < count ? run : zeros + run;
            if (room < 0) {
                throw new IOException("a header without end");
            }
            return count;
        }
    }

    private static final class LeftOpen extends FilterInputStream {
        LeftOpen(InputStream in) {
            super(in);
        }

        @Override
        public void close() {
            // The archive's next entry comes from the same stream.
        }
    }

    /** The zip library does not compare checksums, and a damaged entry must not be graded as if the learner wrote it. */
    private static final class Verified extends CheckedInputStream {
        private final long expected;

        Verified(InputStream in, long expected) {
            super(in, new CRC32());
            this.expected = expected;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count < 0 && getChecksum().getValue() != expected) {
                throw new IOException("wrong checksum");
            }
            return count;
        }
    }
}
