package stepwise.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import stepwise.engine.base.Text;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.Grade;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;

/** A table of scores and the failures, for a step summary or a release. A learner's words stand only in code blocks. */
public final class MarkdownReport implements CiReport {
    /** A tenth of what a step summary holds, so that one step can grade several times. */
    private static final int MOST_BYTES = 100_000;

    private static final int LONGEST_BLOCK = 12_000;
    private static final String LEFT_OUT = "\nThe rest is left out for length; `kata grade` shows all.\n";
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    @Override
    public String render(Result result) {
        List<String> parts = new ArrayList<>();
        result.grade().ifPresent(grade -> parts.add(assignment(grade)));
        parts.add("## " + Wording.tally(result) + "\n\n| Kata | Status | Score |");
        for (Dimension dimension : Dimension.values()) {
            parts.add(" " + dimension.key() + " |");
        }
        parts.add("\n| --- | --- | ---: |" + " ---: |".repeat(Dimension.values().length) + "\n");
        result.katas().forEach(kata -> parts.add(row(kata)));
        TextReport text = new TextReport(Palette.PLAIN, false);
        for (KataResult kata : result.katas()) {
            if (kata.status() == KataResult.Status.ERROR) {
                parts.add(section(kata.id(), Wording.fault(kata)));
            } else if (!kata.failures().isEmpty()) {
                parts.add(section(kata.id(), text.kata(kata) + "Next: " + TextReport.next(kata)));
            }
        }
        if (!result.adjustments().isEmpty()) {
            parts.add(section("Notes on the files", String.join("\n", result.adjustments())));
        }
        return asManyAsFit(parts);
    }

    @Override
    public String unreadable(String why, Worth worth) {
        return section("The submission cannot be read", why);
    }

    private static String assignment(Grade grade) {
        String headline = GradeWording.headline(grade).replaceAll("[\\\\`*_\\[\\]<>&#~$@|]", "\\\\$0");
        StringBuilder out = new StringBuilder("## " + headline + "\n\n");
        GradeWording.reasons(grade)
                .forEach(reason -> out.append("- ").append(reason).append('\n'));
        return out + (GradeWording.reasons(grade).isEmpty() ? "" : "\n");
    }

    private static String row(KataResult kata) {
        boolean faulty = kata.status() == KataResult.Status.ERROR;
        StringBuilder row = new StringBuilder("| " + kata.id() + " | " + Wording.status(kata) + " | "
                + (faulty ? "" : "**" + kata.score() + "**") + " |");
        for (DimensionResult dimension : kata.dimensions().values()) {
            String mark = switch (dimension.status()) {
                case PASSED -> "✓ ";
                case FAILED -> "✗ ";
                case SKIPPED -> "";
            };
            row.append(
                    faulty || dimension.max() == 0
                            ? " |"
                            : " " + mark + dimension.score() + "/" + dimension.max() + " |");
        }
        return row.append('\n').toString();
    }

    /** The fence is longer than any run of backticks inside, so the text cannot close it. */
    private static String section(String heading, String content) {
        String text = Wording.cut(Text.plain(content), LONGEST_BLOCK);
        int longest = BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        return "\n### " + heading + "\n\n" + fence + "text\n" + text + "\n" + fence + "\n";
    }

    private static String asManyAsFit(List<String> parts) {
        StringBuilder out = new StringBuilder();
        int room = MOST_BYTES - LEFT_OUT.length();
        for (String part : parts) {
            room -= part.getBytes(StandardCharsets.UTF_8).length;
            if (room < 0) {
                return out + LEFT_OUT;
            }
            out.append(part);
        }
        return out.toString();
    }
}
