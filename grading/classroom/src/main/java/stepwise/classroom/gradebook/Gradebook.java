package stepwise.classroom.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import stepwise.classroom.gradebook.Scheme.Weighted;
import stepwise.classroom.roster.Platform;
import stepwise.engine.result.KataResult;

/** A class's rows, and what they add up to. */
public final class Gradebook {
    private final Scheme scheme;
    private final Platform platform;
    private final List<Row> rows;
    private final List<Weighted> katas;

    public Gradebook(Scheme scheme, Platform platform, List<Row> rows) {
        this.scheme = scheme;
        this.platform = platform;
        this.rows = List.copyOf(rows);
        List<Weighted> started = found(rows, mark -> mark.status() != KataResult.Status.NOT_STARTED);
        katas = !scheme.katas().isEmpty() ? scheme.katas() : started.isEmpty() ? found(rows, mark -> true) : started;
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

    /** The katas that count. */
    public List<Weighted> katas() {
        return katas;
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
            return row.status() == Row.Status.GRADED ? OptionalInt.of(0) : OptionalInt.empty();
        }
        return mark.get().status() == KataResult.Status.ERROR
                ? OptionalInt.empty()
                : OptionalInt.of(mark.get().score());
    }

    /** Out of 100; nothing for someone who was not graded in full. */
    public Optional<BigDecimal> total(Row row) {
        return total(row, Scheme.HUNDRED);
    }

    /** Rounded down to hundredths, so that only full marks give the full number. */
    Optional<BigDecimal> total(Row row, BigDecimal outOf) {
        if (row.status() != Row.Status.GRADED) {
            return Optional.empty();
        }
        long earned = 0;
        long possible = 0;
        for (Weighted kata : katas) {
            earned += (long) kata.weight() * score(row, kata.id()).orElse(0);
            possible += kata.weight() * 100L;
        }
        return Optional.of(outOf.multiply(BigDecimal.valueOf(earned))
                .divide(BigDecimal.valueOf(Math.max(1, possible)), 2, RoundingMode.DOWN)
                .stripTrailingZeros());
    }

    /** Nothing where there is no pass mark or no total. */
    public Optional<Boolean> passed(Row row) {
        return total(row).filter(total -> scheme.hasPassMark()).map(total -> total.compareTo(scheme.passMark()) >= 0);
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

    private static List<Weighted> found(List<Row> rows, Predicate<Row.Mark> counts) {
        return rows.stream()
                .flatMap(row -> row.marks().stream())
                .filter(counts)
                .map(Row.Mark::kata)
                .distinct()
                .sorted()
                .map(id -> new Weighted(id, 1))
                .toList();
    }
}
