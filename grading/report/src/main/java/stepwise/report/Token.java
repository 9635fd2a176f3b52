package stepwise.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * A piece of one line of Java, for syntax colouring.
 *
 * @param kind {@code comment}, {@code literal} or {@code keyword}; empty for all else
 */
record Token(String kind, String text) {
    /** It takes any text, since the code may not compile, and never backtracks, since the code may be huge. */
    private static final Pattern NOTABLE = Pattern.compile(
            "(?<comment>//[^\\n]*+|/\\*.*?(?:\\*/|\\z))"
                    + "|(?<literal>\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{0,3}"
                    + "|\"(?:[^\"\\\\\\n]++|\\\\[^\\n])*+\"?"
                    + "|'(?:[^'\\\\\\n]++|\\\\[^\\n])*+'?"
                    + "|\\d[\\w.]*+)"
                    + "|\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+",
            Pattern.DOTALL);

    /** A list for each line. */
    static List<List<Token>> byLine(String code) {
        List<List<Token>> lines = new ArrayList<>();
        lines.add(new ArrayList<>());
        int done = 0;
        for (Matcher match = NOTABLE.matcher(code); match.find(); ) {
            String kind = kind(match);
            if (!kind.isEmpty()) {
                add(lines, "", code.substring(done, match.start()));
                add(lines, kind, match.group());
                done = match.end();
            }
        }
        add(lines, "", code.substring(done));
        return code.endsWith("\n") ? lines.subList(0, lines.size() - 1) : lines;
    }

    private static String kind(Matcher match) {
        if (match.start("comment") >= 0) {
            return "comment";
        }
        if (match.start("literal") >= 0) {
            return "literal";
        }
        return SourceVersion.isKeyword(match.group()) ? "keyword" : "";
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
