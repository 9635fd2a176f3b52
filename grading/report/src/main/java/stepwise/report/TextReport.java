package stepwise.report;

import java.util.List;
import java.util.Locale;
import stepwise.engine.base.Text;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;

/** The report for a terminal. */
public final class TextReport {
    private static final int WIDTH = 76;
    private static final int SHOWN_IN_FULL = 3;
    private static final int LABEL_WIDTH = 10;
    private static final String INDENT = "        ";

    private final Palette palette;
    private final boolean verbose;

    /** Unless {@code verbose}, only the first few failures of a dimension are shown in full, and the rest by name. */
    public TextReport(Palette palette, boolean verbose) {
        this.palette = palette;
        this.verbose = verbose;
    }

    public String render(Result result) {
        StringBuilder out = new StringBuilder();
        result.adjustments()
                .forEach(note -> out.append(palette.faint("Note: " + disarm(Text.line(note))))
                        .append('\n'));
        boolean gap = !result.adjustments().isEmpty();
        for (KataResult kata : result.katas()) {
            boolean started = kata.status() != KataResult.Status.NOT_STARTED;
            out.append(gap || (started && !out.isEmpty()) ? "\n" : "").append(kata(kata));
            gap = started;
        }
        if (result.katas().size() > 1) {
            long passed = result.katas().stream()
                    .filter(kata -> kata.status() == KataResult.Status.PASSED)
                    .count();
            out.append('\n')
                    .append(palette.bold(passed + " of " + result.katas().size() + " katas passed"))
                    .append('\n');
        }
        result.grade().ifPresent(grade -> {
            out.append('\n')
                    .append(palette.bold(disarm(GradeWording.headline(grade))))
                    .append('\n');
            GradeWording.reasons(grade).forEach(reason -> lines(out, "  ", reason));
        });
        String next = next(result);
        return out.append(next.isEmpty() ? "" : "Next: " + palette.accent(next) + "\n")
                .toString();
    }

    public String kata(KataResult kata) {
        StringBuilder out = new StringBuilder();
        boolean graded = kata.status() == KataResult.Status.PASSED || kata.status() == KataResult.Status.FAILED;
        String score = (graded ? "" : kata.status().key().replace('-', ' ') + "   ") + kata.score() + " / 100";
        out.append(palette.bold(
                        kata.id() + " ".repeat(Math.max(1, WIDTH - kata.id().length() - score.length())) + score))
                .append('\n');
        if (graded) {
            kata.dimensions().forEach((dimension, result) -> out.append(dimension(dimension, result)));
            if (!kata.dimension(Dimension.CORRECTNESS).failures().isEmpty()
                    && kata.dimension(Dimension.CORRECTNESS).max() < 100) {
                out.append(palette.faint("  The other scores are scaled by the share of hidden tests passed."))
                        .append('\n');
            }
        } else if (kata.status() == KataResult.Status.ERROR) {
            lines(out, "  ", kata.message());
            out.append("  This is not your fault, and says nothing about your code.\n");
        } else {
            kata.failures().forEach(check -> out.append(failure(check, "  ")));
        }
        return out.toString();
    }

    private String dimension(Dimension dimension, DimensionResult result) {
        if (result.max() == 0) {
            return "";
        }
        String mark = switch (result.status()) {
            case PASSED -> palette.good("ok  ");
            case FAILED -> palette.bad("FAIL");
            case SKIPPED -> palette.faint("--  ");
        };
        String row = String.format(
                Locale.ROOT,
                "  %s  %-11s %3d/%-2d   %s",
                mark,
                dimension.key(),
                result.score(),
                result.max(),
                result.summary());
        StringBuilder out = new StringBuilder(row.stripTrailing()).append('\n');
        for (Check check : result.checks()) {
            String growth = check.passed() ? MeasuredGrowth.of(check) : "";
            if (!growth.isEmpty()) {
                out.append(INDENT)
                        .append(palette.faint(disarm(Text.line(check.name() + ": " + growth))))
                        .append('\n');
            }
        }
        List<Check> failures = result.failures();
        if (dimension == Dimension.TESTS && (verbose || !failures.isEmpty())) {
            Wording.testTerms(result)
                    .forEach(term ->
                            out.append(INDENT).append(palette.faint(term)).append('\n'));
        }
        for (int i = 0; i < failures.size(); i++) {
            Check check = failures.get(i);
            out.append(verbose || i < SHOWN_IN_FULL ? failure(check, INDENT) : heading(check, INDENT));
        }
        if (dimension == Dimension.TESTS && verbose && failures.isEmpty()) {
            result.checks().forEach(check -> lines(out, INDENT, check.message()));
        }
        return out.toString();
    }

    /** One failed check in full, with each line after {@code indent}. */
    public String failure(Check check, String indent) {
        StringBuilder out = new StringBuilder(heading(check, indent));
        String body = indent + "  ";
        Evidence evidence = check.evidence();
        boolean compared = !evidence.expected().isEmpty() || !evidence.actual().isEmpty();
        // JUnit's message is the author's words, if any, and then the two values.
        String subject = check.message().replaceFirst("(?s)( ==> )?expected: .*", "");
        lines(out, body, compared ? "" : check.message());
        evidence.details().forEach(line -> lines(out, body, line));
        lines(out, body, MeasuredGrowth.referenceOfFailure(check));
        evidence.mutation().ifPresent(mutation -> change(out, body, mutation));
        labelled(out, body, "input:", Wording.values(evidence));
        labelled(out, body, "calls:", Wording.earlierCalls(evidence));
        evidence.mutation().ifPresent(mutation -> labelled(out, body, "effect:", List.of(mutation.effect())));
        if (compared) {
            labelled(out, body, "checked:", subject.isEmpty() ? List.of() : List.of(subject));
            boolean lookAlike = evidence.expected().equals(evidence.actual());
            labelled(out, body, "expected:", List.of(visible(evidence.expected())));
            labelled(
                    out,
                    body,
                    "actual:",
                    List.of(visible(evidence.actual())
                            + (lookAlike ? "  (prints the same, but is another object or type)" : "")));
        }
        evidence.frames().forEach(frame -> lines(out, body, "at " + frame.place() + ", in " + frame.method()));
        labelled(
                out,
                body,
                "printed:",
                evidence.output().lines().limit(verbose ? Long.MAX_VALUE : 8).toList());
        lines(
                out,
                body,
                check.why().isEmpty()
                        ? ""
                        : "Why: " + check.why() + (check.why().matches("(?s).*[.?!]") ? "" : "."));
        check.lesson()
                .ifPresent(lesson -> out.append(body)
                        .append("Lesson: " + disarm(Text.line(lesson.title())) + " (")
                        .append(palette.accent("kata learn " + lesson.id()))
                        .append(")\n"));
        return out.toString();
    }

    private void change(StringBuilder out, String indent, Evidence.Mutation mutation) {
        String start = disarm(Text.line(mutation.start()));
        String changed = Text.line(mutation.changed());
        String marks = " ".repeat(start.codePointCount(0, start.length()))
                + "^".repeat(Math.max(1, changed.codePointCount(0, changed.length())));
        labelled(out, indent, "before:", List.of(mutation.before()));
        labelled(out, indent, "after:", List.of(mutation.after()));
        out.append(indent)
                .append(" ".repeat(LABEL_WIDTH))
                .append(palette.bad(marks))
                .append('\n');
    }

    private String heading(Check check, String indent) {
        String place = check.place().toString();
        boolean placeIsNews = check.place().exists()
                && !check.name().contains(place)
                && check.evidence().frames().isEmpty()
                && check.evidence().hotLines().isEmpty();
        return indent + palette.bad("x ") + palette.bold(disarm(Text.line(check.name())))
                + (placeIsNews ? " (" + disarm(Text.line(place)) + ")" : "") + "\n";
    }

    /** Quotes a value whose edges could not be seen. */
    private static String visible(String value) {
        return value.isEmpty() || !value.equals(value.strip()) ? '"' + value + '"' : value;
    }

    private void labelled(StringBuilder out, String indent, String label, List<String> values) {
        for (int i = 0; i < values.size(); i++) {
            out.append(indent)
                    .append(palette.faint(String.format(Locale.ROOT, "%-" + LABEL_WIDTH + "s", i == 0 ? label : "")));
            // A bar, so that no line of the learner's starts a line of ours, where a CI runner would obey it.
            out.append(label.equals("printed:") ? "| " : "")
                    .append(disarm(Text.line(values.get(i))))
                    .append('\n');
        }
    }

    private static void lines(StringBuilder out, String indent, String text) {
        Text.plain(text)
                .lines()
                .forEach(line -> out.append(indent).append(disarm(line)).append('\n'));
    }

    private static String disarm(String line) {
        return (line.strip().startsWith("::") ? "| " + line : line)
                .replace("##[", "## [")
                .replace("##vso[", "## vso[");
    }

    private static String next(Result result) {
        for (KataResult.Status status :
                List.of(KataResult.Status.NOT_COMPILED, KataResult.Status.FAILED, KataResult.Status.NOT_STARTED)) {
            for (KataResult kata : result.katas()) {
                if (kata.status() == status) {
                    return next(kata);
                }
            }
        }
        return "";
    }

    /** What the learner should do about this kata; empty if nothing. */
    public static String next(KataResult kata) {
        boolean codeIsSound = List.of(Dimension.CORRECTNESS, Dimension.COMPLEXITY, Dimension.DESIGN).stream()
                .allMatch(dimension -> kata.dimension(dimension).failures().isEmpty());
        return switch (kata.status()) {
            case NOT_STARTED -> "kata show " + kata.id();
            case NOT_COMPILED -> "mend the first error, then kata grade " + kata.id();
            case FAILED ->
                !codeIsSound
                        ? "kata hint " + kata.id()
                        : (kata.dimension(Dimension.TESTS).failures().isEmpty()
                                        ? "mend the style findings"
                                        : "improve your tests")
                                + ", then kata grade " + kata.id();
            case PASSED, ERROR -> "";
        };
    }
}
