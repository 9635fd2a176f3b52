package stepwise.engine.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleWriterTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            Windows 11, sun.stdout.encoding, cp850,    false, IBM850, + x Zoë ?
            Windows 11, stdout.encoding,     cp437,    true,  IBM437, + x Zoë ?
            Windows 11, sun.stdout.encoding, cp65001,  true,  UTF-8,  ✓ ✗ Zoë 𝒳
            Windows 11, stdout.encoding,     UTF-8,    true,  UTF-8,  ✓ ✗ Zoë 𝒳
            Windows 11, stdout.encoding,     Cp1252,   false, UTF-8,  ✓ ✗ Zoë 𝒳
            Windows 11, sun.stdout.encoding, cp99999,  true,  UTF-8,  ✓ ✗ Zoë 𝒳
            Linux,      stdout.encoding,     US-ASCII, true,  UTF-8,  ✓ ✗ Zoë 𝒳
            """)
    void onlyAConsoleOfWindowsGetsItsCodePage(
            String os, String key, String page, boolean terminal, Charset readAs, String shown) throws IOException {
        Properties system = new Properties();
        system.setProperty("os.name", os);
        system.setProperty(key, page);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        try (Writer out = ConsoleWriter.writer(bytes, "stdout", terminal, system)) {
            out.write("✓ ✗ Zoë 𝒳");
        }

        assertThat(bytes.toString(readAs)).isEqualTo(shown);
    }
}
