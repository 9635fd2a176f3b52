package stepwise.engine.base;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Reads bytes that are not UTF-8. The detector is made for pages of prose, and a source file may hold one foreign word.
 * So its verdict is weighed with how ordinary the text looks in each code page.
 */
final class CodePages {
    static final String WESTERN = "Windows-1252";

    private static final Charset LATIN = Charset.forName("windows-1252");
    private static final Pattern FOREIGN = Pattern.compile("[^\\x00-\\x7F]+");
    private static final String SIGNS = "\u00a0\u2018\u2019\u201c\u201d\u201e\u2013\u2014\u2026\u2022\u20ac\u2122\u2116"
            + "\u00a9\u00ae\u00b0\u00b1\u00b2\u00b3\u00b5\u00b7\u00ab\u00bb\u00a3\u00a7\u00d7\u00f7\u00bf\u00a1\u00b4";

    /** What the detector's vote adds to the share of ordinary characters. */
    private static final double VOTE = 0.15;

    /** In the order that settles a tie. The ranges of two-byte codes hold each script's everyday characters. */
    private static final List<Page> PAGES = List.of(
            new Page("Windows-1251", "windows-1251", "WINDOWS-1251", code -> false),
            new Page("Shift-JIS", "windows-31j", "SHIFT_JIS", code -> code <= 0x8396 || within(code, 0x889F, 0x9872)),
            new Page("EUC-KR", "x-windows-949", "EUC-KR", code -> inRows(code, 0xA1, 0xA1) || inRows(code, 0xB0, 0xC8)),
            new Page("GBK", "GB18030", "GB18030", code -> inRows(code, 0xA1, 0xA3) || inRows(code, 0xB0, 0xD7)),
            new Page("Big5", "x-windows-950", "BIG5", code -> within(code, 0xA140, 0xC67E)),
            new Page("EUC-JP", "EUC-JP", "EUC-JP", code -> inRows(code, 0xA1, 0xA5) || inRows(code, 0xB0, 0xCF)),
            new Page("KOI8-R", "KOI8-R", "KOI8-R", code -> false),
            new Page("code page 866", "IBM866", "IBM866", code -> false),
            new Page("ISO 8859-5", "ISO-8859-5", "ISO-8859-5", code -> false));

    private CodePages() {}

    private record Page(String name, String charset, String detectedAs, IntPredicate everyday) {}

    static Text.Decoded read(byte[] bytes) {
        Optional<String> mixed = utf8WithStrayBytes(bytes);
        if (mixed.isPresent()) {
            return new Text.Decoded(mixed.get(), "UTF-8 with stray bytes of " + WESTERN);
        }
        Text.Decoded best = new Text.Decoded(new String(bytes, LATIN), WESTERN);
        double bestShare = westernShare(best.text());
        if (bestShare == 1) {
            return best;
        }
        String detected = detect(bytes);
        for (Page page : PAGES) {
            Optional<String> text = strictly(bytes, page);
            double share = text.map(read -> share(read, page) + (page.detectedAs.equals(detected) ? VOTE : 0))
                    .orElse(0.0);
            if (share > Math.max(bestShare, 0.5)) {
                best = new Text.Decoded(text.orElseThrow(), page.name);
                bestShare = share;
            }
        }
        return best;
    }

    /** The code page that {@link #read} gives this name. */
    static Optional<Charset> named(String name) {
        return name.equals(WESTERN)
                ? Optional.of(LATIN)
                : PAGES.stream()
                        .filter(page -> page.name.equals(name))
                        .findFirst()
                        .map(page -> Charset.forName(page.charset));
    }

    /** The share of foreign characters that stand as accents and signs do in a Western language. */
    static double westernShare(String text) {
        int ordinary = 0;
        int all = 0;
        for (Matcher run = FOREIGN.matcher(text); run.find(); ) {
            String found = run.group();
            boolean inWord = found.length() <= 3 && touchesLatin(text, run);
            boolean uniform = found.chars().distinct().count() == 1;
            // The second byte of an East Asian character is often a backslash.
            boolean cut = text.startsWith("\\", run.end()) && !text.startsWith("\\n", run.end());
            for (int at = run.start(); at < run.end(); at++) {
                char c = text.charAt(at);
                boolean letter = c >= 0xC0 && c <= 0xFF && (inWord || found.length() == 1);
                ordinary += !cut && (letter || (SIGNS.indexOf(c) >= 0 && (uniform || inWord))) ? 1 : 0;
                all++;
            }
        }
        return all == 0 ? 1 : (double) ordinary / all;
    }

    private static double share(String text, Page page) {
        Charset charset = Charset.forName(page.charset);
        double ordinary = 0;
        int all = 0;
        for (Matcher run = FOREIGN.matcher(text); run.find(); ) {
            for (int at = run.start(); at < run.end(); at++, all++) {
                byte[] code = text.substring(at, at + 1).getBytes(charset);
                if (code.length == 2) {
                    ordinary += page.everyday.test((code[0] & 0xFF) << 8 | (code[1] & 0xFF)) ? 1 : 0;
                } else if (!touchesLatin(text, run)) {
                    ordinary += asCyrillic(at == run.start() ? ' ' : text.charAt(at - 1), text.charAt(at));
                }
            }
        }
        return ordinary / Math.max(1, all);
    }

    /** The Cyrillic code pages differ in where the capitals are, so capitals inside a word speak against one. */
    private static double asCyrillic(char before, char c) {
        if (c < 0x401 || c > 0x491) {
            return SIGNS.indexOf(c) >= 0 ? 0.8 : 0;
        }
        double usual = c >= 0x410 && c <= 0x457 ? 1 : 0.5;
        if (Character.isUpperCase(c) && Character.isLetter(before)) {
            return Character.isUpperCase(before) ? 0.7 * usual : 0;
        }
        return usual;
    }

    private static boolean touchesLatin(String text, Matcher run) {
        return (run.start() > 0 && Character.isLetter(text.charAt(run.start() - 1)))
                || (run.end() < text.length() && Character.isLetter(text.charAt(run.end())));
    }

    private static String detect(byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        return String.valueOf(detector.getDetectedCharset());
    }

    private static Optional<String> strictly(byte[] bytes, Page page) {
        try {
            return Charset.isSupported(page.charset)
                    ? Optional.of(Charset.forName(page.charset)
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString())
                    : Optional.empty();
        } catch (CharacterCodingException otherPage) {
            return Optional.empty();
        }
    }

    /** A file that two editors wrote to: each stray byte stands alone, and there is more real UTF-8 than that. */
    private static Optional<String> utf8WithStrayBytes(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int stray = 0;
        while (decoder.decode(in, out, true).isError()) {
            int at = in.position();
            if ((at > 0 && bytes[at - 1] < 0) || (at + 1 < bytes.length && bytes[at + 1] < 0)) {
                return Optional.empty();
            }
            out.put(new String(new byte[] {in.get()}, LATIN));
            stray++;
        }
        String text = out.flip().toString();
        return text.chars().filter(c -> c > 0x7F).count() >= 2L * stray ? Optional.of(text) : Optional.empty();
    }

    private static boolean within(int code, int first, int last) {
        return code >= first && code <= last;
    }

    private static boolean inRows(int code, int first, int last) {
        return within(code >> 8, first, last) && (code & 0xFF) >= 0xA1;
    }
}
