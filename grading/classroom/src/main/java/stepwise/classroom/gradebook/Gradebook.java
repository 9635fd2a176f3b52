package stepwise.classroom.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import stepwise.classroom.adjustment.Lateness;
import stepwise.classroom.download.Delivery;
import stepwise.classroom.download.Platform;
import stepwise.classroom.enrolment.Enrolment;
import stepwise.classroom.gradebook.Scheme.Weighted;
import stepwise.engine.result.KataResult;

/** A class's rows, and what they add up to. */
public final class Gradebook {
    private final Scheme scheme;
    private final Platform platform;
    private final String downloadTitle;
    private final List<Submitted> submitted;
    private final Register register;
    private final Standings standings;
    private final List<Row> rows;
    /** The scheme, with the katas that count in this class. */
    private final Scheme settled;

    /** Of one download, with no roster, due date or override. */
    public Gradebook(Scheme scheme, Platform platform, List<Row> rows) {
        this(
                scheme,
                platform,
                "",
                rows.stream()
                        .map(row -> new Submitted(row, Delivery.UNKNOWN, 0, Confinement.NOTHING_RAN))
                        .toList(),
                Register.EMPTY,
                true);
    }

    /**
     * @param downloadTitle the assignment's name in the platform, or empty
     * @param whole false for a part of a class
     */
    public Gradebook(
            Scheme scheme,
            Platform platform,
            String downloadTitle,
            List<Submitted> submitted,
            Register register,
            boolean whole) {
        this.scheme = scheme;
        this.platform = platform;
        this.downloadTitle = downloadTitle;
        this.submitted = List.copyOf(submitted);
        this.register = register;
        standings = new Standings(platform, submitted, register, whole);
        rows = List.copyOf(standings.rows);
        settled = scheme.withKatas(scheme.counted(
                rows.stream().flatMap(row -> row.marks().stream()).toList()));
    }

    public Scheme scheme() {
        return scheme;
    }

    public Platform platform() {
        return platform;
    }

    public List<Row> rows() {
        return rows;
    }

    public Register register() {
        return register;
    }

    public Enrolment enrolment() {
        return standings.enrolment;
    }

    public Standing standing(Row row) {
        return Objects.requireNonNull(standings.byLearner.get(row.learner()));
    }

    Standings standings() {
        return standings;
    }

    List<Submitted> submitted() {
        return submitted;
    }

    String downloadTitle() {
        return downloadTitle;
    }

    /** The katas that count. */
    public List<Weighted> katas() {
        return settled.katas();
    }

    public List<Row> rows(Row.Status status) {
        return rows.stream().filter(row -> row.status() == status).toList();
    }

    /** The marks of those who attempted a kata. */
    public List<Row.Mark> attempts(String kata) {
        return rows.stream()
                .flatMap(row -> row.mark(kata).stream())
                .filter(Row.Mark::attempted)
                .toList();
    }

    /** A kata that was not handed in scores 0. One that could not be graded has no score. */
    public OptionalInt score(Row row, String kata) {
        Optional<Row.Mark> mark = row.mark(kata);
        if (mark.isEmpty()) {
            return standing(row).found() == Row.Status.GRADED ? OptionalInt.of(0) : OptionalInt.empty();
        }
        return mark.get().status() == KataResult.Status.ERROR
                ? OptionalInt.empty()
                : OptionalInt.of(mark.get().score());
    }

    /** The final grade, out of 100; nothing for someone who was not graded in full. */
    public Optional<BigDecimal> total(Row row) {
        return total(row, Scheme.HUNDRED);
    }

    /** Rounded down to hundredths, so that only full marks give the full number. */
    Optional<BigDecimal> total(Row row, BigDecimal outOf) {
        if (row.status() != Row.Status.GRADED) {
            return Optional.empty();
        }
        Standing standing = standing(row);
        BigDecimal penalty = standing.lateness().map(Lateness::penalty).orElse(BigDecimal.ZERO);
        BigDecimal points = standing.override()
                .map(override -> share(override.score(), outOf))
                .orElseGet(() -> settled.total(row.marks(), outOf).subtract(share(penalty, outOf)));
        return Optional.of(
                points.max(BigDecimal.ZERO).setScale(2, RoundingMode.DOWN).stripTrailingZeros());
    }

    /** What their code earned out of 100, before any penalty or override. */
    public Optional<BigDecimal> unadjusted(Row row) {
        return standing(row).found() == Row.Status.GRADED
                ? Optional.of(settled.total(row.marks(), Scheme.HUNDRED))
                : Optional.empty();
    }

    private static BigDecimal share(BigDecimal percent, BigDecimal outOf) {
        return percent.multiply(outOf).movePointLeft(2);
    }

    /** Nothing where there is no rule for a pass, or no total. */
    public Optional<Boolean> passed(Row row) {
        return total(row)
                .filter(total -> scheme.hasPassRule())
                .map(total -> shortfalls(row).isEmpty());
    }

    /** Why someone who has a total has not passed, a clause each. */
    public List<String> shortfalls(Row row) {
        // An override is the last word, so with a pass mark it decides alone.
        Scheme rule =
                standing(row).override().isPresent() && scheme.hasPassMark() ? settled.withKatas(List.of()) : settled;
        return total(row)
                .filter(total -> scheme.hasPassRule())
                .map(total -> rule.shortfalls(row.marks(), total))
                .orElse(List.of());
    }

    /** Of those who were graded. */
    public Optional<BigDecimal> median() {
        List<BigDecimal> totals =
                rows.stream().flatMap(row -> total(row).stream()).sorted().toList();
        return totals.isEmpty()
                ? Optional.empty()
                : Optional.of(totals.get((totals.size() - 1) / 2)
                        .add(totals.get(totals.size() / 2))
                        .divide(BigDecimal.valueOf(2), 2, RoundingMode.DOWN)
                        .stripTrailingZeros());
    }

    public long countPassed() {
        return rows.stream().filter(row -> passed(row).orElse(false)).count();
    }
}
