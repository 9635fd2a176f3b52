package stepwise.classroom.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import stepwise.classroom.adjustment.Lateness;
import stepwise.classroom.download.Learner;

/** A gradebook as CSV, for a spreadsheet. docs/instructors.md describes the columns. */
public final class GradebookCsv {
    /** Without it, Excel reads the file in the system's old code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private GradebookCsv() {}

    public static String grades(Gradebook book) {
        List<String> header = new ArrayList<>(List.of("learner", "id", "status", "score", "passed"));
        book.katas().forEach(kata -> header.add(kata.id()));
        header.addAll(List.of("late", "note"));
        boolean isDue = book.register().deadline().exists();
        boolean isAdjusted = isDue || !book.register().overrides().isEmpty();
        header.addAll(isAdjusted ? List.of("unadjusted") : List.of());
        header.addAll(isDue ? List.of("handed-in") : List.of());
        List<List<String>> lines = new ArrayList<>(List.of(header));
        for (Row row : book.rows()) {
            Learner learner = row.learner();
            List<String> cells = new ArrayList<>(List.of(
                    learner.name(),
                    learner.id().isEmpty() ? learner.key() : learner.id(),
                    row.status().key(),
                    book.total(row).map(BigDecimal::toPlainString).orElse(""),
                    book.passed(row).map(passed -> passed ? "yes" : "no").orElse("")));
            for (Scheme.Weighted kata : book.katas()) {
                OptionalInt score = book.score(row, kata.id());
                cells.add(score.isPresent() ? String.valueOf(score.getAsInt()) : "");
            }
            cells.addAll(List.of(learner.late() ? "yes" : "", Remarks.note(book, row)));
            if (isAdjusted) {
                cells.add(book.unadjusted(row).map(BigDecimal::toPlainString).orElse(""));
            }
            if (isDue) {
                cells.add(book.standing(row).lateness().map(Lateness::handedIn).orElse(""));
            }
            lines.add(cells);
        }
        return BYTE_ORDER_MARK + Csv.of(lines);
    }
}
