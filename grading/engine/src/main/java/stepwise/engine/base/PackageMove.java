package stepwise.engine.base;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts Java sources into other packages, and mends their references to one another. Every line keeps its number.
 *
 * @param moved by the name of the package that is left
 * @param inAllQuotes also mend names in strings; otherwise only JUnit's {@code Class#method} counts as a name there
 */
public record PackageMove(Map<String, Target> moved, boolean inAllQuotes) {
    /** A package line, in text without comments and quotes. The name is its first group. */
    public static final Pattern LINE = Pattern.compile("(?<![\\w.])package\\s+([\\p{L}\\w.\\s-]+?)\\s*;");

    /** Where the types of a package go. */
    public record Target(String name, Set<String> types) {}

    /** Empty if there is no package line. {@code code} has no comments and quotes. */
    public static String packageOf(String code) {
        Matcher line = LINE.matcher(code);
        return line.find() ? Source.squeeze(line.group(1)) : "";
    }

    /** {@code code} is the text as {@link JavaScanner#codeOnly} gives it. */
    public String apply(String text, String code, String target) {
        TreeMap<Integer, Map.Entry<Integer, String>> edits = new TreeMap<>();
        moved.forEach((from, to) -> {
            Matcher use = Pattern.compile("(?<![\\w.$])" + Pattern.quote(from) + "(?=\\.(\\*|[\\p{L}\\w$]+)(#?))")
                    .matcher(text);
            while (!from.isEmpty() && use.find()) {
                boolean isName = inAllQuotes
                        || code.charAt(use.start()) != ' '
                        || !use.group(2).isEmpty();
                if (isName && (use.group(1).equals("*") || to.types().contains(use.group(1)))) {
                    edits.put(use.start(), Map.entry(use.end(), to.name()));
                }
            }
        });
        Matcher line = LINE.matcher(code);
        if (!line.find()) {
            edits.put(0, Map.entry(0, "package " + target + "; "));
        } else if (!target.equals(Source.squeeze(line.group(1)))) {
            edits.put(
                    line.start(1), Map.entry(line.end(1), target + line.group(1).replaceAll("[^\n]", "")));
        }
        StringBuilder result = new StringBuilder(text);
        edits.descendingMap().forEach((start, edit) -> result.replace(start, edit.getKey(), edit.getValue()));
        return result.toString();
    }
}
