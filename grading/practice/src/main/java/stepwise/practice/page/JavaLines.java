package stepwise.practice.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import stepwise.engine.base.Text;
import stepwise.report.Palette;
import stepwise.report.Token;

/** Java source for a terminal, with its syntax coloured. */
final class JavaLines {
    private static final int HANGING_INDENT = 4;

    private final Palette palette;
    private final List<List<Token>> lines;

    JavaLines(String code, Palette palette) {
        this.palette = palette;
        lines = Token.byLine(Text.plain(code));
    }

    List<String> painted() {
        return lines.stream().map(line -> paint(line, 0, Integer.MAX_VALUE)).toList();
    }

    int longestLine() {
        return lines.stream()
                .mapToInt(line -> Columns.of(plain(line).stripTrailing()))
                .max()
                .orElse(0);
    }

    /** One line, counted from 1, as rows of exactly {@code width} columns. It is broken at spaces where it can be. */
    List<String> fold(int number, int width) {
        List<Token> line = lines.get(number - 1);
        String text = plain(line).stripTrailing();
        int depth = text.length() - text.stripLeading().length();
        List<String> rows = new ArrayList<>();
        int start = 0;
        do {
            int indent = start == 0 ? 0 : Math.min(depth + HANGING_INDENT, width / 2);
            int end = Columns.fitting(text, start, width - indent);
            int space = text.lastIndexOf(' ', end);
            if (end < text.length() && space > Math.max(start, depth)) {
                end = space;
            }
            rows.add(" ".repeat(indent)
                    + paint(line, start, end)
                    + " ".repeat(Math.max(0, width - indent - Columns.of(text.substring(start, end)))));
            start = text.startsWith(" ", end) ? end + 1 : end;
        } while (start < text.length());
        return rows;
    }

    private static String plain(List<Token> line) {
        return line.stream().map(Token::text).collect(Collectors.joining());
    }

    private String paint(List<Token> line, int start, int end) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        for (Token token : line) {
            int from = Math.max(0, start - at);
            int to = Math.min(token.text().length(), end - at);
            if (from < to) {
                String text = token.text().substring(from, to);
                out.append(
                        switch (token.kind()) {
                            case "comment" -> palette.faint(text);
                            case "keyword" -> palette.accent(text);
                            case "literal" -> palette.good(text);
                            default -> text;
                        });
            }
            at += token.text().length();
        }
        return out.toString();
    }
}
