package stepwise.engine.submission;

import java.io.IOException;
import java.io.InputStream;
import stepwise.engine.base.Text;

/** What is left of the {@link Limits} for one submission. It counts what is really read, since an archive may lie. */
final class Allowance {
    private int files;
    private long held;
    private long passed;

    /** Counts a folder, a Java file, an archive or a link. Other files cost nothing. */
    void countFile() {
        if (++files > Limits.FILES) {
            throw Unreadable.tooMuch("has more than " + Text.count(Limits.FILES, "file") + " and folders");
        }
    }

    byte[] read(RawFile file, int limit) throws IOException {
        try (InputStream in = file.content().open()) {
            long room = Limits.UNPACKED_BYTES - held;
            byte[] bytes = in.readNBytes((int) Math.min(limit, room) + 1);
            pass(bytes.length);
            if (bytes.length > limit) {
                throw new Unreadable(
                        file.path() + " is larger than " + (limit >> 10) + " KiB",
                        "Hand in only the project's src folder.");
            }
            if (bytes.length > room && !FileNames.isSource(file.path())) {
                throw new Unreadable(
                        file.path() + " is too large to be held", "Hand in only the project's src folder.");
            }
            if (bytes.length > room) {
                throw unpacksTo(Limits.UNPACKED_BYTES);
            }
            held += bytes.length;
            return bytes;
        }
    }

    /** Gives back the room of bytes that are let go. */
    void release(long bytes) {
        held -= bytes;
    }

    /** Counts bytes that are unpacked, kept or not. */
    void pass(long bytes) {
        passed += Math.min(Math.max(0, bytes), Limits.PASSED_BYTES + 1L);
        if (passed > Limits.PASSED_BYTES) {
            throw unpacksTo(Limits.PASSED_BYTES);
        }
    }

    private static Unreadable unpacksTo(int bytes) {
        return Unreadable.tooMuch("unpacks to more than " + (bytes >> 20) + " MiB");
    }
}
