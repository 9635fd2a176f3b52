package stepwise.engine.base;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a TOML file, as editors save it and as people paste it. */
final class TomlSource {
    /** A comment, or text in any of the four kinds of quotes. */
    private static final Pattern COMMENT_OR_TEXT = Pattern.compile(
            "(#[^\\n]*+)|\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{0,5}|'''(?:[^']++|'(?!''))*+'{0,5}"
                    + "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|'[^'\\n]*+'?",
            Pattern.DOTALL);

    /** What the Western and the Central European code page of Windows write alike, so that it cannot be misread. */
    private static final String UNMISTAKABLE =
            "\u00e1\u00e2\u00e4\u00e7\u00e9\u00eb\u00ed\u00ee\u00f3\u00f4\u00f6\u00fa"
                    + "\u00fc\u00df\u00c1\u00c4\u00c7\u00c9\u00cd\u00d3\u00d6\u00da\u00dc\u00a0\u2018\u2019\u201c\u201d\u201e"
                    + "\u2013\u2014\u2026\u20ac\u00ab\u00bb\u00a7\u00b0";

    private TomlSource() {}

    /** A title goes into a gradebook as it is read, so a code page that may be misread is refused, not guessed. */
    static String decode(String file, byte[] bytes, Function<String, RuntimeException> error) {
        Text.Decoded decoded = Text.decode(bytes);
        String text = decoded.text();
        boolean guessed = !decoded.encoding().isEmpty() && !decoded.encoding().startsWith("UTF-");
        boolean stray = decoded.encoding().startsWith("UTF-8")
                && withoutComments(new String(bytes, StandardCharsets.UTF_8)).indexOf(0xFFFD) >= 0;
        if (!guessed && !stray) {
            return text;
        }
        String values = withoutComments(text);
        boolean western = decoded.encoding().equals(CodePages.WESTERN) && CodePages.westernShare(values) == 1;
        for (int at = 0; at < values.length(); at++) {
            char c = values.charAt(at);
            if (c > 0x7F && !(western && UNMISTAKABLE.indexOf(c) >= 0)) {
                throw error.apply(file + ":" + Text.lineAt(values, at) + ": this file is not UTF-8"
                        + (guessed && !western ? " (it may be " + decoded.encoding() + ")" : "")
                        + ", so its text could be misread. Save it as UTF-8.");
            }
        }
        return text;
    }

    /** With plain spaces between the values, and without the fence of a Markdown block around it. Lines stay in place. */
    static String tidy(String text) {
        if (text.chars().noneMatch(c -> c == '`' || Text.isOddSpace(c))) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (Matcher kept = COMMENT_OR_TEXT.matcher(text); kept.find(); done = kept.end()) {
            out.append(tidyBetween(text.substring(done, kept.start()))).append(kept.group());
        }
        return out.append(tidyBetween(text.substring(done))).toString();
    }

    private static String tidyBetween(String text) {
        StringBuilder out = new StringBuilder();
        text.chars().forEach(c -> out.append(Text.isOddSpace(c) ? ' ' : (char) c));
        return out.toString().replaceAll("(?im)^ *```(toml)? *$", "");
    }

    private static String withoutComments(String text) {
        return COMMENT_OR_TEXT
                .matcher(text)
                .replaceAll(found -> found.group(1) == null ? Matcher.quoteReplacement(found.group()) : "");
    }
}
