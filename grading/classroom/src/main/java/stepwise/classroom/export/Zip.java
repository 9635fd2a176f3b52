package stepwise.classroom.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import stepwise.engine.base.Disk;

/** A zip that is being written. The same entries give the same bytes. */
final class Zip {
    private static final LocalDateTime STAMP = LocalDateTime.of(2026, 1, 1, 0, 0);

    private final ZipArchiveOutputStream out;

    interface Content {
        void addTo(Zip zip) throws IOException;
    }

    private Zip(ZipArchiveOutputStream out) {
        this.out = out;
    }

    /** The {@code file} appears whole or not at all. */
    static void write(Path file, Content content) throws IOException {
        Path partial = Disk.partialFor(file);
        try {
            try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(partial)) {
                content.addTo(new Zip(out));
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    void add(String name, byte[] content, boolean executable) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setUnixMode(UnixStat.FILE_FLAG | (executable ? 0755 : 0644));
        entry.setTime(STAMP.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        out.putArchiveEntry(entry);
        out.write(content);
        out.closeArchiveEntry();
    }
}
