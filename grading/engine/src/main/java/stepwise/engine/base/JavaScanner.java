package stepwise.engine.base;

import java.util.function.Consumer;

/**
 * Finds the comments, literals and words of Java source. It takes any text, since the code may not compile, and reads it
 * once from left to right, since the code may be huge. What is left open ends with its line, or if it may span lines,
 * with the text.
 */
public final class JavaScanner {
    private static final String TEXT_BLOCK = "\"\"\"";

    private JavaScanner() {}

    /** Gives {@code each} the spans in order. Spaces, brackets and operators lie between them. */
    public static void scan(String text, Consumer<Span> each) {
        int at = 0;
        while (at < text.length()) {
            int first = text.codePointAt(at);
            Span span;
            if (text.startsWith("//", at) || text.startsWith("/*", at)) {
                span = new Span(Kind.COMMENT, at, endOfComment(text, at));
            } else if (first == '"' || first == '\'') {
                span = new Span(Kind.QUOTED, at, endOfQuoted(text, at));
            } else if (first >= '0' && first <= '9') {
                span = new Span(Kind.NUMBER, at, endOfNumber(text, at));
            } else if (Character.isJavaIdentifierStart(first)) {
                span = new Span(Kind.WORD, at, endOfWord(text, at));
            } else {
                at++;
                continue;
            }
            each.accept(span);
            at = span.end();
        }
    }

    /** The text with spaces for its comments and for what it quotes. Everything else, and each line, stays in place. */
    public static String codeOnly(String text) {
        char[] code = text.toCharArray();
        scan(text, span -> {
            if (span.kind() == Kind.COMMENT || span.kind() == Kind.QUOTED) {
                for (int i = span.start(); i < span.end(); i++) {
                    code[i] = code[i] == '\n' ? '\n' : ' ';
                }
            }
        });
        return new String(code);
    }

    private static int endOfComment(String text, int start) {
        boolean block = text.charAt(start + 1) == '*';
        int close = text.indexOf(block ? "*/" : "\n", start + 2);
        if (close < 0) {
            return text.length();
        }
        return block ? close + 2 : close;
    }

    private static int endOfQuoted(String text, int start) {
        boolean block = text.startsWith(TEXT_BLOCK, start);
        String close = block ? TEXT_BLOCK : text.substring(start, start + 1);
        boolean escaped = false;
        for (int at = start + close.length(); at < text.length(); at++) {
            if (!block && text.charAt(at) == '\n') {
                return at;
            }
            if (!escaped && text.startsWith(close, at)) {
                return at + close.length();
            }
            escaped = !escaped && text.charAt(at) == '\\';
        }
        return text.length();
    }

    private static int endOfNumber(String text, int start) {
        int at = start;
        while (at < text.length() && isInNumber(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isInNumber(char c) {
        return c == '.' || c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
    }

    private static int endOfWord(String text, int start) {
        int at = start;
        while (at < text.length() && Character.isJavaIdentifierPart(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        return at;
    }

    public enum Kind {
        COMMENT,
        /** A string, a text block or a character, with its quotes. */
        QUOTED,
        NUMBER,
        /** A keyword or a name. */
        WORD
    }

    /** The chars from {@code start} up to, and not including, {@code end}. */
    public record Span(Kind kind, int start, int end) {
        public String in(String text) {
            return text.substring(start, end);
        }
    }
}
