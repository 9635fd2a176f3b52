package stepwise.classroom.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import stepwise.classroom.roster.Learner;
import stepwise.engine.base.Text;

/** A gradebook as CSV: for a spreadsheet, for Canvas and for Moodle. docs/instructors.md describes the columns. */
public final class GradebookCsv {
    /** Without it, Excel reads the file in the system's old code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** Where the comma is the decimal sign, a spreadsheet also starts a cell at each semicolon. */
    private static final Pattern FORMULA = Pattern.compile("(?<=^|;)(?=[\\h\"]*[-=+@\uFF0D\uFF1D\uFF0B\uFF20])");

    private GradebookCsv() {}

    public static String grades(Gradebook book) {
        List<String> header = new ArrayList<>(List.of("learner", "id", "status", "score", "passed"));
        book.katas().forEach(kata -> header.add(kata.id()));
        header.addAll(List.of("late", "note"));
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
            cells.addAll(List.of(learner.late() ? "yes" : "", row.note()));
            lines.add(cells);
        }
        return BYTE_ORDER_MARK + csv(lines);
    }

    /** The file that the platform imports, if it knows any of the learners. */
    public static Optional<String> forImport(Gradebook book) {
        if (book.rows().stream().allMatch(row -> row.learner().id().isEmpty())) {
            return Optional.empty();
        }
        return switch (book.platform()) {
            case CANVAS -> Optional.of(canvas(book));
            case MOODLE -> Optional.of(moodle(book));
            case FOLDERS -> Optional.empty();
        };
    }

    private static String canvas(Gradebook book) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of(
                "Student",
                "ID",
                "SIS User ID",
                "SIS Login ID",
                "Section",
                book.scheme().title()));
        lines.add(List.of(
                "Points Possible", "", "", "", "", book.scheme().points().toPlainString()));
        for (Row row : importable(book)) {
            lines.add(List.of(row.learner().name(), row.learner().id(), "", "", "", points(book, row)));
        }
        return csv(lines);
    }

    /** Moodle refuses a worksheet without the last column. Empty, it spares a grade that was given by hand. */
    private static String moodle(Gradebook book) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of("Identifier", "Full name", "Grade", "Last modified (grade)"));
        for (Row row : importable(book)) {
            lines.add(List.of("Participant " + row.learner().id(), row.learner().name(), points(book, row), ""));
        }
        return csv(lines);
    }

    /** Someone without a grade is left out, because to Canvas an empty cell is a change to the grade they have. */
    private static List<Row> importable(Gradebook book) {
        return book.rows(Row.Status.GRADED).stream()
                .filter(row -> !row.learner().id().isEmpty())
                .toList();
    }

    private static String points(Gradebook book, Row row) {
        return book.total(row, book.scheme().points()).orElseThrow().toPlainString();
    }

    /** No cell is taken for a formula. */
    public static String csv(List<List<String>> lines) {
        return lines.stream()
                .map(cells -> CSVFormat.RFC4180.format(cells.stream()
                                .map(cell -> FORMULA.matcher(Text.line(cell)).replaceAll("'"))
                                .toArray())
                        + "\r\n")
                .collect(Collectors.joining());
    }
}
