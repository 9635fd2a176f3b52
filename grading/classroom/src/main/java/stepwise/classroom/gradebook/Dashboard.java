package stepwise.classroom.gradebook;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepwise.engine.base.Build;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.report.Page;

/** The class on one page that works offline. Its script only sorts and filters. */
public final class Dashboard {
    private static final int MOST_LESSONS = 10;
    private static final Page PAGE = new Page(
            "classroom/gradebook/dashboard.jte",
            Build.text(Dashboard.class, "dashboard.css"),
            Build.text(Dashboard.class, "dashboard.js"));

    final Gradebook book;
    final List<CommonFailure> lessons;

    /** A square of the heat map. {@code rank} sorts it, and {@code look} is its CSS class. */
    record Cell(String text, String meaning, String look, String rank) {}

    /** How many passed a dimension, of those who were graded on it. */
    record Share(Dimension dimension, long passed, long graded) {}

    private Dashboard(Gradebook book) {
        this.book = book;
        lessons = CommonFailure.of(book).stream().limit(MOST_LESSONS).toList();
    }

    public static String render(Gradebook book) {
        return PAGE.render(book.scheme().title(), new Dashboard(book));
    }

    List<Row> notGraded() {
        return book.rows().stream()
                .filter(row -> row.status() != Row.Status.GRADED && row.status() != Row.Status.MISSING)
                .toList();
    }

    List<Row> adjusted() {
        return book.rows().stream()
                .filter(row -> !Remarks.adjustments(book, row).isEmpty())
                .toList();
    }

    boolean isOverridden(Row row) {
        return book.standing(row).override().isPresent();
    }

    Histogram totals() {
        return Histogram.of(
                book.rows().stream().flatMap(row -> book.total(row).stream()).mapToInt(BigDecimal::intValue));
    }

    Histogram scores(String kata) {
        return Histogram.of(book.attempts(kata).stream().mapToInt(Row.Mark::score));
    }

    List<Share> shares(String kata) {
        List<Row.Mark> marks = book.attempts(kata);
        List<Share> shares = new ArrayList<>();
        for (Dimension dimension : Dimension.values()) {
            long passed = marks.stream()
                    .filter(mark -> mark.passed().contains(dimension))
                    .count();
            long failed = marks.stream()
                    .filter(mark -> mark.failed().contains(dimension))
                    .count();
            if (passed + failed > 0) {
                shares.add(new Share(dimension, passed, passed + failed));
            }
        }
        return shares;
    }

    Cell total(Row row) {
        return book.total(row)
                .map(total -> new Cell(total.toPlainString(), "", heat(total.intValue()), total.toPlainString()))
                .orElseGet(() -> unknown(row));
    }

    Cell cell(Row row, String kata) {
        OptionalInt score = book.score(row, kata);
        if (score.isEmpty()) {
            return unknown(row);
        }
        Optional<Row.Mark> mark = row.mark(kata).filter(Row.Mark::attempted);
        if (mark.isEmpty()) {
            return new Cell("\u2013", "not started", "blank", "-2");
        }
        String text = String.valueOf(score.getAsInt());
        return mark.get().status() == KataResult.Status.NOT_COMPILED
                ? new Cell("\u00d7", "does not compile", heat(0), "-1")
                : new Cell(text, "", heat(score.getAsInt()), text);
    }

    /** The numbers of the lessons that concern the row at this place. */
    String lessonsOf(int row) {
        return IntStream.range(0, lessons.size())
                .filter(lesson -> lessons.get(lesson).failedBy().get(row))
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(" "));
    }

    /** To their report, from the folder of results. */
    public static String link(Row row) {
        return "reports/"
                + URLEncoder.encode(row.learner().key(), StandardCharsets.UTF_8).replace("+", "%20") + ".html";
    }

    /** What tells two learners of one name apart; empty where the name does. */
    static String tag(Row row) {
        return row.learner().id().isEmpty()
                        && !row.learner().key().equals(row.learner().name())
                ? row.learner().key()
                : row.learner().id();
    }

    static long percent(long part, long whole) {
        return 100 * part / whole;
    }

    private Cell unknown(Row row) {
        return book.standing(row).found() == Row.Status.MISSING
                ? new Cell("\u2013", "handed in nothing", "blank", "-2")
                : new Cell("?", "not graded", "blank", "-3");
    }

    private static String heat(int score) {
        return "heat" + score / 20;
    }
}
