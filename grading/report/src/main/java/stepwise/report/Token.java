package stepwise.report;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;
import stepwise.engine.base.JavaScanner;
import stepwise.engine.base.JavaScanner.Span;

/**
 * A piece of one line of Java, for syntax colouring.
 *
 * @param kind {@code comment}, {@code literal} or {@code keyword}; empty for all else
 */
public record Token(String kind, String text) {
    /** A list for each line. */
    public static List<List<Token>> byLine(String code) {
        List<Span> spans = new ArrayList<>();
        JavaScanner.scan(code, spans::add);
        List<List<Token>> lines = new ArrayList<>();
        lines.add(new ArrayList<>());
        int done = 0;
        for (Span span : spans) {
            String kind = kind(span, code);
            if (!kind.isEmpty()) {
                add(lines, "", code.substring(done, span.start()));
                add(lines, kind, span.in(code));
                done = span.end();
            }
        }
        add(lines, "", code.substring(done));
        return code.endsWith("\n") ? lines.subList(0, lines.size() - 1) : lines;
    }

    private static String kind(Span span, String code) {
        return switch (span.kind()) {
            case COMMENT -> "comment";
            case QUOTED, NUMBER -> "literal";
            case WORD -> SourceVersion.isKeyword(span.in(code)) ? "keyword" : "";
        };
    }

    private static void add(List<List<Token>> lines, String kind, String text) {
        String[] parts = text.split("\n", -1);
        for (int i = 0; i < parts.length; i++) {
            if (i > 0) {
                lines.add(new ArrayList<>());
            }
            if (!parts[i].isEmpty()) {
                lines.get(lines.size() - 1).add(new Token(kind, parts[i]));
            }
        }
    }
}
