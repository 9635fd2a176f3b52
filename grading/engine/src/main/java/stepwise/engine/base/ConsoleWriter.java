package stepwise.engine.base;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;

/** Output is UTF-8, except to a console of Windows, which reads bytes in its code page. */
public final class ConsoleWriter extends FilterWriter {
    /** A question mark would not tell a pass from a failure. */
    private static final Map<Character, Character> PLAINER = Map.of('✓', '+', '✗', 'x');

    private final CharsetEncoder encoder;

    private ConsoleWriter(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset));
        encoder = charset.newEncoder();
    }

    /** {@code name} is {@code stdout} or {@code stderr}, and {@code system} the JVM's properties. */
    public static Writer writer(OutputStream stream, String name, boolean isTerminal, Properties system) {
        if (system.getProperty("os.name", "").startsWith("Windows")) {
            // Java 17 sets the first only for a console. Later ones set the second, and for a pipe too.
            String page = system.getProperty(
                    "sun." + name + ".encoding",
                    isTerminal ? system.getProperty(name + ".encoding", "UTF-8") : "UTF-8");
            if (!page.endsWith("65001") && Charset.isSupported(page)) {
                return new ConsoleWriter(stream, Charset.forName(page));
            }
        }
        return new OutputStreamWriter(stream, StandardCharsets.UTF_8);
    }

    @Override
    public void write(int character) throws IOException {
        Character plainer = PLAINER.get((char) character);
        out.write(plainer == null || encoder.canEncode((char) character) ? character : plainer);
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            write(text[i]);
        }
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        write(text.toCharArray(), offset, length);
    }
}
