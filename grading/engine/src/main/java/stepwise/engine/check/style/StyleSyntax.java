package stepwise.engine.check.style;

import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepwise.engine.base.JavaScanner;
import stepwise.engine.base.Source;

/** Respells what javac reads and Checkstyle's grammar does not, so that the rest of the file can still be judged. */
final class StyleSyntax {
    private static final Pattern ESCAPE = Pattern.compile("\\\\u+([0-9a-fA-F]{4})");

    /** Checkstyle's lexer has no token for these, and complains on standard error. */
    private static final Pattern FOREIGN = Pattern.compile("[#`\\\\]|[^\\x00-\\x7F\\p{javaJavaIdentifierPart}]");

    private static final Pattern CHAINED_CONSTRUCTOR = Pattern.compile("(?<![\\w.])(super|this)(?=\\s*\\()");
    private static final Pattern MODULE_IMPORT = Pattern.compile("\\bimport\\s+module\\s+[\\w.]+\\s*;");

    private StyleSyntax() {}

    /** With the Unicode escapes outside quotes as the characters that they stand for. */
    static Source unescaped(Source source) {
        return source.text().contains("\\u")
                ? replace(source, ESCAPE, found -> {
                    char c = (char) Integer.parseInt(found.group(1), 16);
                    return c == '\n' || c == '\r' ? " " : String.valueOf(c);
                })
                : source;
    }

    /** Whether the lexer can take it. What it cannot does not compile either. */
    static boolean hasOnlyTokens(Source source) {
        String text = source.text();
        boolean[] closed = {true};
        JavaScanner.scan(
                text,
                span -> closed[0] &= span.kind() != JavaScanner.Kind.QUOTED
                        || (span.end() - span.start() > 1 && text.charAt(span.end() - 1) == text.charAt(span.start())));
        return closed[0] && !FOREIGN.matcher(JavaScanner.codeOnly(text)).find();
    }

    /** Without imports of modules, and with plain calls for {@code super(...)}, which Java 25 allows after a statement. */
    static Source older(Source source) {
        return replace(
                replace(source, CHAINED_CONSTRUCTOR, found -> found.group().substring(1) + "_"),
                MODULE_IMPORT,
                found -> found.group().replaceAll("[^\n]", " "));
    }

    private static Source replace(Source source, Pattern pattern, Function<MatchResult, String> replacement) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Matcher found = pattern.matcher(JavaScanner.codeOnly(source.text())); found.find(); done = found.end()) {
            text.append(source.text(), done, found.start()).append(replacement.apply(found));
        }
        return new Source(
                source.path(),
                source.name(),
                text.append(source.text().substring(done)).toString());
    }
}
