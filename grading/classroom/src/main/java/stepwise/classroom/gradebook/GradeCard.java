package stepwise.classroom.gradebook;

import com.google.common.html.HtmlEscapers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.engine.base.Text;

/**
 * A learner's final grade and its reasons, at the top of their report. It is put into the finished page, because an
 * override or a due date changes it without any grading.
 *
 * @param lines the first is the grade; there are none where the report says it all
 */
public record GradeCard(List<String> lines) {
    public static final GradeCard NONE = new GradeCard(List.of());

    private static final String START = "<section class=\"card\" id=\"final-grade\">";
    /** A learner's words are escaped in a report, so only our own markup matches. */
    private static final Pattern PLACE = Pattern.compile("(?s)(" + START + ".*?</section>\\n)?(?=<main[ >])");

    public static GradeCard of(Gradebook book, Row row) {
        List<String> adjustments = Remarks.adjustments(book, row);
        if (book.total(row).isEmpty()
                || (adjustments.isEmpty() && book.passed(row).isEmpty())) {
            return NONE;
        }
        List<String> lines = new ArrayList<>();
        lines.add(book.scheme().title() + ": " + book.total(row).orElseThrow().toPlainString() + " / 100"
                + book.passed(row)
                        .map(passed -> passed ? ", passed" : ", not passed")
                        .orElse(""));
        lines.addAll(adjustments);
        book.shortfalls(row).forEach(clause -> lines.add(clause + "."));
        return new GradeCard(lines);
    }

    /** The report with this card, in place of any that it had. */
    public String in(String report) {
        StringBuilder card = new StringBuilder();
        for (String line : lines) {
            String text = HtmlEscapers.htmlEscaper().escape(Text.plain(line));
            card.append(card.isEmpty() ? START + "<h2>" + text + "</h2>" : "<p>" + text + "</p>");
        }
        return PLACE.matcher(report)
                .replaceFirst(lines.isEmpty() ? "" : Matcher.quoteReplacement(card + "</section>\n"));
    }

    public String asText() {
        return lines.stream().map(line -> Text.line(line) + "\n").collect(Collectors.joining())
                + (lines.isEmpty() ? "" : "\n");
    }
}
