package stepwise.engine.base;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Text on its way in from a file, or out to a terminal. */
public final class Text {
    private Text() {}

    /**
     * A file's text with {@code \n} line ends.
     *
     * @param encoding what it was saved as, in words; empty for plain UTF-8
     */
    public record Decoded(String text, String encoding) {
        /** Empty for the forms of Unicode. */
        public Optional<Charset> codePage() {
            return CodePages.named(encoding);
        }
    }

    /** Goes by the byte-order mark; then by the zero bytes of UTF-16; then tries UTF-8, and else the old code pages. */
    public static Decoded decode(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return read(bytes, 3, StandardCharsets.UTF_8, "UTF-8 with a byte-order mark");
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return read(bytes, 0, Charset.forName("UTF-32"), "UTF-32");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return read(bytes, 0, StandardCharsets.UTF_16, "UTF-16");
        }
        if (mostlyZeroFrom(bytes, 1) != mostlyZeroFrom(bytes, 0)) {
            return read(
                    bytes,
                    0,
                    mostlyZeroFrom(bytes, 1) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE,
                    "UTF-16");
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return read(bytes, 0, StandardCharsets.UTF_8, "");
        } catch (CharacterCodingException notUtf8) {
            Decoded guess = CodePages.read(bytes);
            return tidy(guess.text(), guess.encoding());
        }
    }

    /** A space of any width, or an invisible mark, other than those of ASCII. */
    public static boolean isOddSpace(int c) {
        return c > 0x7F
                && (Character.isSpaceChar(c)
                        || c == 0x85
                        || c == 0x180E
                        || c == 0xFEFF
                        || c == 0x2060
                        || (c >= 0x200B && c <= 0x200F)
                        || (c >= 0x202A && c <= 0x202E));
    }

    /** The number of the line, from 1, that holds this index. */
    public static int lineAt(String text, int index) {
        return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
    }

    /** Spells out every character that could steer a terminal or reorder a line. Line feeds stay. */
    public static String plain(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (c == '\t') {
                out.append("    ");
            } else if (c != '\n' && steers(c)) {
                out.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    /** As {@link #plain}, and on one line. */
    public static String line(String text) {
        return plain(text).replace("\n", "\\n");
    }

    /** {@code List} for {@code java.util.List}, wherever the text names a class of the JDK's or of a kata's. */
    public static String withoutPackages(String text) {
        return text.replaceAll("\\b(?:java|kata)\\.(?:[a-z0-9]+\\.)+(?=[A-Z])", "");
    }

    /** "1 test", "2 tests". */
    public static String count(long n, String noun) {
        // Grouping digits loads the JDK's locale data, which would be a tenth of `kata list`.
        String number = Math.abs(n) < 1000 ? Long.toString(n) : String.format(Locale.ROOT, "%,d", n);
        return number + " " + noun + (n == 1 ? "" : "s");
    }

    private static boolean steers(int c) {
        return Character.isISOControl(c)
                || (c >= 0x2028 && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069)
                || c == 0xFFFE
                || c == 0xFFFF
                || Character.getType(c) == Character.SURROGATE;
    }

    private static Decoded read(byte[] bytes, int from, Charset charset, String encoding) {
        return tidy(new String(bytes, from, bytes.length - from, charset), encoding);
    }

    private static Decoded tidy(String raw, String encoding) {
        String text = raw.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == 0xFEFF) {
            start++;
        }
        // DOS ends a file with Ctrl-Z, and a crash can pad one with zeros.
        while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        return new Decoded(text.substring(start, end), encoding);
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        byte[] start = new byte[mark.length];
        for (int i = 0; i < mark.length; i++) {
            start[i] = (byte) mark[i];
        }
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    private static boolean mostlyZeroFrom(byte[] bytes, int first) {
        int zeros = 0;
        for (int i = first; i < bytes.length; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros * 4 > bytes.length;
    }
}
