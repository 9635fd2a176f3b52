package stepwise.classroom.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import stepwise.classroom.adjustment.Lateness;
import stepwise.classroom.adjustment.ScoreOverride;
import stepwise.classroom.download.Platform;
import stepwise.engine.base.Text;

/** What has to be said about a grade or a class, in the same words in the terminal, the table and the pages. */
public final class Remarks {
    private static final int MOST_NAMED = 5;

    private Remarks() {}

    /** Why a learner's grade is not just what their code earned, a sentence each. The learner may read these. */
    public static List<String> adjustments(Gradebook book, Row row) {
        Standing standing = book.standing(row);
        List<String> said = new ArrayList<>();
        standing.override().ifPresent(override -> said.add(overridden(book, row, override)));
        standing.lateness()
                .filter(lateness ->
                        lateness.days() > 0 || !lateness.extendedTo().isEmpty())
                .ifPresent(lateness -> said.add(late(book, row, lateness)));
        return said;
    }

    /** All that the instructor is told about one row. */
    public static String note(Gradebook book, Row row) {
        Standing standing = book.standing(row);
        List<String> said = new ArrayList<>(adjustments(book, row));
        if (standing.lacksTime()) {
            said.add("No time of hand-in is known.");
        }
        if (isStranger(book, row)) {
            said.add("Not matched to anyone on the roster.");
        }
        if (!row.note().isEmpty()) {
            said.add(row.note());
        }
        return String.join(" ", said);
    }

    /** What to know before the grades go out, a sentence or two each. */
    public static List<String> warnings(Gradebook book) {
        List<String> said = new ArrayList<>();
        Map<Confinement, Long> confined = book.submitted().stream()
                .collect(Collectors.groupingBy(Submitted::confinement, TreeMap::new, Collectors.counting()));
        confined.forEach((confinement, count) -> {
            if (!confinement.why().isEmpty()) {
                said.add("The code of " + Text.count(count, "learner") + " ran without bubblewrap, " + confinement.why()
                        + ". The allow-list and the worker's limits were on.");
            }
        });
        List<Row> strangers = rows(book, row -> isStranger(book, row));
        if (!strangers.isEmpty()) {
            said.add("Not matched to anyone on the roster: " + keys(strangers)
                    + ". Put that into a column `folder` of the roster, in the row of its owner.");
        }
        List<Row> untimed = rows(book, row -> book.standing(row).lacksTime());
        if (!untimed.isEmpty()) {
            said.add("There is a due date, but no time of hand-in and so no penalty for " + names(untimed) + ". "
                    + whyNoTime(book.platform()));
        }
        if (!book.standings().strayOverrides.isEmpty()) {
            said.add("These overrides fit no one learner, and are not used: " + some(book.standings().strayOverrides)
                    + ".");
        }
        if (!book.standings().strayExtensions.isEmpty()) {
            said.add("These extensions fit no one learner, and are not used: " + some(book.standings().strayExtensions)
                    + ". Take the ids from grades.csv.");
        }
        return said;
    }

    /** The first few, and how many more there are. */
    public static String some(List<String> names) {
        return String.join("; ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
                + (names.size() > MOST_NAMED ? "; and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    static String names(List<Row> rows) {
        return some(rows.stream().map(row -> row.learner().name()).toList());
    }

    private static String keys(List<Row> rows) {
        return some(rows.stream().map(row -> row.learner().key()).toList());
    }

    private static String whyNoTime(Platform platform) {
        return switch (platform) {
            case CANVAS -> "Canvas marks late work but gives no times; use its own late policy, or --overrides.";
            case MOODLE -> "Moodle's download has no times; give its grading worksheet as --roster.";
            case FOLDERS -> "Only an unzipped git clone has a time, and reading it takes git on the PATH.";
            case BLACKBOARD, BRIGHTSPACE -> "Their files' names hold no time that is understood.";
        };
    }

    private static String overridden(Gradebook book, Row row, ScoreOverride override) {
        String was = book.unadjusted(row)
                .map(BigDecimal::toPlainString)
                .orElse(book.standing(row).found().key());
        return "Overridden from " + was + " to " + book.total(row).orElseThrow().toPlainString()
                + (override.reason().isEmpty() ? "." : ": " + override.reason());
    }

    private static String late(Gradebook book, Row row, Lateness lateness) {
        boolean costs =
                lateness.penalty().signum() > 0 && book.standing(row).override().isEmpty();
        return "Handed in " + lateness.handedIn()
                + (lateness.days() == 0 ? ", within" : ", " + Text.count(lateness.days(), "day") + " after")
                + (lateness.extendedTo().isEmpty() ? " the due date" : " the extension to " + lateness.extendedTo())
                + book.unadjusted(row)
                        .filter(score -> costs)
                        .map(score -> ": " + lateness.penalty().toPlainString() + " off " + score.toPlainString())
                        .orElse("")
                + ".";
    }

    private static boolean isStranger(Gradebook book, Row row) {
        return book.enrolment().hasRoster()
                && book.standing(row).member().person().isEmpty();
    }

    private static List<Row> rows(Gradebook book, Predicate<Row> test) {
        return book.rows().stream().filter(test).toList();
    }
}
