package stepwise.engine.lesson;

import java.util.List;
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

    static LessonText read(String path, byte[] bytes) {
        String markdown = withoutComments(Text.decode(bytes).text()).strip() + "\n";
        List<String> lines = markdown.lines().toList();
        if (!lines.get(0).matches("#[ \\t]+\\S.*")) {
            throw new Fault(path + ":1: a lesson starts with its title, as in `# Wildcards`.");
        }
        String summary = lines.stream()
                .skip(1)
                .dropWhile(String::isBlank)
                .takeWhile(line -> !line.isBlank() && !line.matches("(#+ |```|~~~|\\|).*"))
                .map(String::strip)
                .collect(Collectors.joining(" "));
        return new LessonText(lines.get(0).substring(1).replace("`", "").strip(), summary, markdown);
    }

    private static String withoutComments(String markdown) {
        if (!markdown.contains("<!--")) {
            return markdown;
        }
        Matcher found = CODE_OR_COMMENT.matcher(markdown);
        return found.replaceAll(match -> found.group("code") == null ? "" : "$0");
    }
}
