package stepwise.practice.workspace;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Toml;

/** The workspace's own files as text. They are written by hand, because they carry comments and people read them. */
final class TomlText {
    private static final int MOST_BYTES = 1 << 20;

    private TomlText() {}

    /** Throws an {@link InputException}, now or when a value is asked for, if the file is not as it should be. */
    static Toml read(Path file) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
                throw new InputException(file + " is not a small text file.");
            }
            return Toml.read(file.toString(), Files.readAllBytes(file), InputException::new);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + Disk.explain(e) + ".", e);
        }
    }

    /** JSON's escapes are TOML's too. */
    static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    static String list(List<String> texts) {
        return texts.isEmpty()
                ? "[]"
                : texts.stream().map(text -> "  " + quote(text) + ",\n").collect(Collectors.joining("", "[\n", "]"));
    }
}
