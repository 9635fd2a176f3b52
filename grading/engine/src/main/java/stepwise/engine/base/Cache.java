package stepwise.engine.base;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Files that are costly to make and depend only on this grader, this JDK and their name. They live in
 * {@code STEPWISE_CACHE}, by default {@code ~/.cache/stepwise}; where that cannot be written, in a temporary folder
 * that goes with the process. It is always safe to delete.
 */
public final class Cache {
    private static final Duration UNUSED_FOR = Duration.ofDays(14);
    private static final String PREFIX = "build-";

    /** The record that ends a zip. Its last field is the length of the comment that follows it. */
    private static final int ZIP_END_MARK = 0x06054b50;

    private static final int ZIP_END_BYTES = 22;

    private Cache() {}

    public static Path folder() {
        return Home.FOLDER.get();
    }

    /** The content stored under this name. A damaged entry counts as missing. */
    public static Optional<byte[]> read(String name) {
        try {
            byte[] stored = Files.readAllBytes(folder().resolve(name));
            int length = stored.length - Long.BYTES;
            return length >= 0 && ByteBuffer.wrap(stored).getLong(length) == checksum(stored, length)
                    ? Optional.of(Arrays.copyOf(stored, length))
                    : Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    public static void write(String name, byte[] content) {
        try {
            store(name, content);
        } catch (IOException full) {
            // It will be made again next time.
        }
    }

    /** The {@link Bundle} stored under this name, which is made and stored if it is missing. */
    public static Map<String, byte[]> bundle(String name, Supplier<Map<String, byte[]>> make) {
        return read(name).map(Bundle::unpack).orElseGet(() -> {
            Map<String, byte[]> parts = make.get();
            write(name, Bundle.pack(parts));
            return parts;
        });
    }

    /** For another process to read: the content, and then eight bytes of checksum. */
    public static synchronized Path file(String name, Supplier<byte[]> make) {
        try {
            if (read(name).isEmpty()) {
                store(name, make.get());
            }
            return folder().resolve(name);
        } catch (IOException e) {
            throw new Fault(
                    "Cannot write to " + folder() + ": " + Disk.explain(e)
                            + ". Set STEPWISE_CACHE to a folder with room.",
                    e);
        }
    }

    /** As {@link #file}, for a zip. Its comment is lengthened to take in the checksum, or javac would refuse it. */
    public static Path zip(String name, Supplier<byte[]> make) {
        return file(name, () -> {
            ByteBuffer zip = ByteBuffer.wrap(make.get().clone()).order(ByteOrder.LITTLE_ENDIAN);
            int end = zip.capacity() - ZIP_END_BYTES;
            while (end >= 0 && zip.getInt(end) != ZIP_END_MARK) {
                end--;
            }
            if (end >= 0) {
                int comment = zip.capacity() - end - ZIP_END_BYTES;
                zip.putShort(end + ZIP_END_BYTES - Short.BYTES, (short) (comment + Long.BYTES));
            }
            return zip.array();
        });
    }

    private static void store(String name, byte[] content) throws IOException {
        ByteBuffer stored = ByteBuffer.allocate(content.length + Long.BYTES);
        stored.put(content).putLong(checksum(content, content.length));
        Disk.writeAtomically(folder().resolve(name), stored.array());
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return crc.getValue() + 1;
    }

    private static final class Home {
        static final Supplier<Path> FOLDER = Suppliers.memoize(Home::open);

        private static Path open() {
            String jdk = System.getProperty("java.home") + System.getProperty("java.vm.version");
            Path folder = root().resolve(PREFIX + Build.id() + "-" + Integer.toHexString(jdk.hashCode()));
            try {
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                    prune();
                }
                Files.setLastModifiedTime(folder, FileTime.from(Instant.now()));
                return Files.isWritable(folder) ? folder : temporary();
            } catch (IOException unwritable) {
                return temporary();
            }
        }

        private static Path root() {
            String own = System.getenv().getOrDefault("STEPWISE_CACHE", "");
            String xdg = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
            String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
            if (!own.isEmpty()) {
                return Path.of(own).toAbsolutePath();
            }
            return (xdg.isEmpty() ? Path.of(home, ".cache") : Path.of(xdg))
                    .resolve("stepwise")
                    .toAbsolutePath();
        }

        private static void prune() throws IOException {
            Instant limit = Instant.now().minus(UNUSED_FOR);
            try (Stream<Path> folders = Files.list(root())) {
                for (Path old : folders.toList()) {
                    if (String.valueOf(old.getFileName()).matches(PREFIX + "[0-9a-f]+-[0-9a-f]+|archive-[0-9]+")
                            && Files.getLastModifiedTime(old).toInstant().isBefore(limit)) {
                        Disk.discard(old);
                    }
                }
            }
        }

        private static Path temporary() {
            try {
                Path folder = Files.createTempDirectory("stepwise-cache");
                Runtime.getRuntime().addShutdownHook(new Thread(() -> Disk.discard(folder)));
                return folder;
            } catch (IOException e) {
                throw new Fault(
                        "Cannot write a cache or a temporary folder. Set STEPWISE_CACHE to a writable folder.", e);
            }
        }
    }
}
