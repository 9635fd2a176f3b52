package stepwise.engine.attempt;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepwise.engine.base.JavaScanner;
import stepwise.engine.base.Source;
import stepwise.engine.compile.Problem;

/** The declarations of a source file that may not compile, found by its brackets alone. */
final class Members {
    static final Pattern ANNOTATION = Pattern.compile("@\\s*+(?!interface\\b)([\\w.$]++)");

    private static final Pattern TYPE = Pattern.compile("(?<![\\w.])(class|interface|enum|record)\\s++([\\p{L}\\w$]+)");
    private static final Pattern NAME = Pattern.compile("([\\p{L}\\w$]++)\\s*+[(=;]");
    private static final Pattern TEST =
            Pattern.compile("@[\\w.]*?\\b(Test|ParameterizedTest|RepeatedTest|TestFactory)\\b");
    private static final int TAB = 8;

    final String code;
    private final Source source;
    private final char[] text;

    enum Kind {
        IMPORT,
        /** One of a type's annotations. */
        ANNOTATION,
        TEST,
        /** A field, a type or a method that is no test. */
        OTHER
    }

    record Member(Kind kind, String name, int start, int end) {}

    Members(Source source) {
        this.source = source;
        code = JavaScanner.codeOnly(source.text());
        text = source.text().toCharArray();
    }

    /** The innermost declaration around an error; nothing if its brackets do not match. */
    Optional<Member> around(Problem error) {
        return error.line() == 0 ? Optional.empty() : around(offsetOf(error), 0, code.length());
    }

    /** Puts spaces in place of this part. Every line keeps its number. */
    void blank(int start, int end) {
        for (int at = start; at < end; at++) {
            text[at] = text[at] == '\n' ? '\n' : ' ';
        }
    }

    /** Without what was blanked. */
    Source rest() {
        return new Source(source.path(), source.name(), new String(text));
    }

    /** Past the arguments, if any, of the annotation whose name ends here. */
    int endOfAnnotation(int name) {
        int next = skipSpaces(name);
        int close = code.startsWith("(", next) ? closing(next, '(', ')') : -1;
        return close < 0 ? name : close + 1;
    }

    private Optional<Member> around(int offset, int from, int to) {
        for (int start = skipSpaces(from); start < to; ) {
            int head = pastAnnotations(start);
            int open = head;
            while (open < to && "{;=".indexOf(code.charAt(open)) < 0) {
                open = code.charAt(open) == '@' ? Math.max(open + 1, pastAnnotations(open)) : open + 1;
            }
            int end = open < to ? endOfMember(open, to) : -1;
            if (end < 0) {
                return Optional.empty();
            }
            if (offset < end) {
                return inMember(offset, start, head, open, end);
            }
            start = skipSpaces(end);
        }
        return Optional.empty();
    }

    private Optional<Member> inMember(int offset, int start, int head, int open, int end) {
        String header = code.substring(head, open + 1);
        Matcher type = TYPE.matcher(header);
        if (header.startsWith("import ") || header.startsWith("package ")) {
            String name = Source.squeeze(
                    header.replaceFirst("^import\\s+(static\\s)?", "").replace(";", ""));
            return Optional.of(new Member(Kind.IMPORT, name, start, end)).filter(line -> header.startsWith("import"));
        }
        if (!type.find()) {
            Matcher name = NAME.matcher(header);
            boolean isTest = TEST.matcher(code.substring(start, open)).find();
            return Optional.of(
                    new Member(isTest ? Kind.TEST : Kind.OTHER, name.find() ? name.group(1) : "a block", start, end));
        }
        for (Matcher each = ANNOTATION.matcher(code).region(start, head); each.find(); ) {
            if (offset < endOfAnnotation(each.end())) {
                return Optional.of(
                        new Member(Kind.ANNOTATION, "@" + each.group(1), each.start(), endOfAnnotation(each.end())));
            }
        }
        Member whole = new Member(Kind.OTHER, type.group(2), start, end);
        return offset > open && !type.group(1).equals("enum")
                ? around(offset, open + 1, end - 1).or(() -> Optional.of(whole))
                : Optional.of(whole);
    }

    /** Past the closing brace of a body, or past the semicolon of anything else; negative if there is none. */
    private int endOfMember(int open, int to) {
        for (int at = open; at >= 0 && at < to; at++) {
            if (code.charAt(at) == '{') {
                boolean isBody = at == open;
                at = closing(at, '{', '}');
                if (at < 0 || isBody) {
                    return at < 0 ? -1 : at + 1;
                }
            } else if (code.charAt(at) == ';') {
                return at + 1;
            }
        }
        return -1;
    }

    private int pastAnnotations(int start) {
        int at = start;
        Matcher annotation = ANNOTATION.matcher(code);
        while (annotation.region(at, code.length()).lookingAt()) {
            at = skipSpaces(endOfAnnotation(annotation.end()));
        }
        return at;
    }

    private int closing(int open, char in, char out) {
        int depth = 0;
        for (int at = open; at < code.length(); at++) {
            depth += code.charAt(at) == in ? 1 : code.charAt(at) == out ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    private int skipSpaces(int from) {
        int at = from;
        while (at < code.length() && Character.isWhitespace(code.charAt(at))) {
            at++;
        }
        return at;
    }

    /** javac counts a tab as up to eight columns. */
    private int offsetOf(Problem error) {
        String written = source.text();
        int at = 0;
        for (int line = 1; line < error.line(); line++) {
            at = written.indexOf('\n', at) + 1;
        }
        for (int column = 1; column < error.column() && at < written.length(); at++) {
            column = written.charAt(at) == '\t' ? ((column - 1) / TAB + 1) * TAB + 1 : column + 1;
        }
        return at;
    }
}
