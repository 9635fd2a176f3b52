package stepwise.engine.submission;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * A file as it was handed in. It is opened only if it may hold Java code.
 *
 * @param path relative to the submission, with forward slashes
 */
public record RawFile(String path, Content content) {
    public RawFile(String path, byte[] bytes) {
        this(path, () -> new ByteArrayInputStream(bytes));
    }

    /** The bytes of a file. */
    public interface Content {
        InputStream open() throws IOException;
    }
}
