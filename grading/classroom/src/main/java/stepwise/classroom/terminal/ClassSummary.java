package stepwise.classroom.terminal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import stepwise.classroom.cohort.ResultsFolder;
import stepwise.classroom.download.Platform;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.ImportFile;
import stepwise.classroom.gradebook.Remarks;
import stepwise.classroom.gradebook.Row;
import stepwise.classroom.gradebook.Scheme;
import stepwise.engine.base.Text;
import stepwise.report.Palette;

/** What {@code cohort} and {@code merge} print at the end. */
public final class ClassSummary {
    private static final int MOST_NAMED = 10;

    private final Gradebook book;
    private final Palette palette;
    private final StringBuilder out = new StringBuilder();

    private ClassSummary(Gradebook book, Palette palette) {
        this.book = book;
        this.palette = palette;
    }

    /** {@code results} is the folder as the user typed it, in {@code workingDirectory}. */
    public static String render(Gradebook book, Path results, Path workingDirectory, Palette palette) {
        ClassSummary summary = new ClassSummary(book, palette);
        summary.totals();
        summary.notGraded(Row.Status.UNREADABLE, "Unreadable:");
        summary.notGraded(Row.Status.FLAGGED, "For you to decide, and left out of any import file:");
        summary.notGraded(Row.Status.ERROR, "Not graded, through a fault in a kata or in the grader:");
        summary.missing();
        summary.adjusted();
        Remarks.warnings(book)
                .forEach(warning -> summary.out
                        .append(palette.bad("Warning: "))
                        .append(Text.line(warning))
                        .append('\n'));
        summary.files(new ResultsFolder(results), workingDirectory);
        return summary.out.toString();
    }

    private void totals() {
        int graded = book.rows(Row.Status.GRADED).size();
        line("Graded " + graded + " of " + Text.count(book.rows().size(), "learner") + " on "
                + Text.count(book.katas().size(), "kata") + "."
                + book.median()
                        .map(median -> " The median is " + median.toPlainString() + ".")
                        .orElse("")
                + (!book.scheme().required().isEmpty()
                        ? " " + book.countPassed() + " passed, with "
                                + book.scheme().passRule() + "."
                        : book.scheme().hasPassMark()
                                ? " " + book.countPassed() + " reached the pass mark of "
                                        + book.scheme().passMark().toPlainString() + "."
                                : ""));
        List<String> rare = book.katas().stream()
                .map(Scheme.Weighted::id)
                .filter(kata -> 2 * book.attempts(kata).size() < graded)
                .toList();
        if (book.scheme().katas().isEmpty() && book.katas().size() > 1 && !rare.isEmpty()) {
            line("Fewer than half started " + String.join(", ", rare)
                    + ", which counts for everyone. Choose the katas with --only or --assignment.");
        }
    }

    private void missing() {
        List<String> names = book.rows(Row.Status.MISSING).stream()
                .map(row -> row.learner().name())
                .toList();
        if (!names.isEmpty()) {
            line("Missing, and left out of any import file: " + Remarks.some(names) + ".");
        }
    }

    private void adjusted() {
        list(
                palette.bold("Late or overridden:"),
                book.rows().stream()
                        .filter(row -> !Remarks.adjustments(book, row).isEmpty())
                        .toList(),
                row -> row.learner().name() + ": " + String.join(" ", Remarks.adjustments(book, row)));
    }

    private void notGraded(Row.Status status, String heading) {
        list(palette.bad(heading), book.rows(status), row -> row.learner().key() + ": " + row.note());
    }

    private void list(String heading, List<Row> rows, Function<Row, String> words) {
        if (!rows.isEmpty()) {
            out.append(heading).append('\n');
            rows.stream().limit(MOST_NAMED).forEach(row -> line("  " + words.apply(row)));
        }
        if (rows.size() > MOST_NAMED) {
            line("  and " + (rows.size() - MOST_NAMED) + " more, in grades.csv");
        }
    }

    private void files(ResultsFolder folder, Path workingDirectory) {
        line("Dashboard: " + folder.dashboard());
        line("Grades:    " + folder.grades());
        line("Reports:   " + folder.reports());
        ImportFile sheet = new ImportFile(book);
        if (sheet.csv().isPresent()) {
            line("To import: " + folder.importFile(sheet.platform()) + " (out of "
                    + sheet.outOf().toPlainString() + ")");
        }
        for (Platform platform : List.of(Platform.CANVAS, Platform.MOODLE)) {
            if (Files.exists(workingDirectory.resolve(folder.feedback(platform)).normalize())) {
                line("Feedback:  " + folder.feedback(platform));
            }
        }
        sheet.advice().forEach(this::line);
    }

    private void line(String text) {
        out.append(Text.line(text)).append('\n');
    }
}
