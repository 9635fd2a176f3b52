package stepwise.engine.lesson;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Text;

/** A lesson's Markdown file. */
record LessonText(String title, String summary, String markdown) {
    /** Code is matched too, so that what looks like a comment inside it stays. */
    private static final Pattern CODE_OR_COMMENT = Pattern.compile(
            "(?sm)(?<code>^[ >]*+(?<fence>`{3,}+|~{3,}+)[^`\\n]*+\\n.*?^[ >]*+\\k<fence>|(?<ticks>`++)[^\\n]*?\\k<ticks>)"
                    + "|^ *+<!--(?>.*?-->) *+\\n|<!--.*?-->");

    /**
     * Throws if the file has no title. Where its first bytes show that it has one, the rest waits until it is asked for,
     * because most commands need no lesson's text, or only one.
     */
    static Supplier<LessonText> of(String path, byte[] bytes) {
        if (bytes.length > 2 && bytes[0] == '#' && bytes[1] == ' ' && bytes[2] > ' ' && bytes[2] != '<') {
            return Suppliers.memoize(() -> read(bytes));
        }
        if (!withoutComments(bytes).matches("(?s)#[ \\t]+\\S.*")) {
            throw new Fault(path + ":1: a lesson starts with its title, as in `# Wildcards`.");
        }
        return Suppliers.ofInstance(read(bytes));
    }

    private static LessonText read(byte[] bytes) {
        String markdown = withoutComments(bytes) + "\n";
        List<String> lines = markdown.lines().toList();
        String summary = lines.stream()
                .skip(1)
                .dropWhile(String::isBlank)
                .takeWhile(line -> !line.isBlank() && !line.matches("(#+ |```|~~~|\\|).*"))
                .map(String::strip)
                .collect(Collectors.joining(" "));
        return new LessonText(lines.get(0).substring(1).replace("`", "").strip(), summary, markdown);
    }

    private static String withoutComments(byte[] bytes) {
        String markdown = Text.decode(bytes).text();
        Matcher found = CODE_OR_COMMENT.matcher(markdown);
        return found.replaceAll(match -> found.group("code") == null ? "" : "$0")
                .strip();
    }
}
