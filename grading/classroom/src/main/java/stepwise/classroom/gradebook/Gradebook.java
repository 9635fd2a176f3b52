package stepwise.classroom.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import stepwise.classroom.gradebook.Scheme.Weighted;
import stepwise.classroom.roster.Platform;
import stepwise.engine.result.KataResult;

/** A class's rows, and what they add up to. */
public final class Gradebook {
    private final Scheme scheme;
    private final Platform platform;
    private final List<Row> rows;
    /** The scheme, with the katas that count in this class. */
    private final Scheme settled;

    public Gradebook(Scheme scheme, Platform platform, List<Row> rows) {
        this.scheme = scheme;
        this.platform = platform;
        this.rows = List.copyOf(rows);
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
        return Optional.of(settled.total(row.marks(), outOf));
    }

    /** Nothing where there is no rule for a pass, or no total. */
    public Optional<Boolean> passed(Row row) {
        return total(row)
                .filter(total -> scheme.hasPassRule())
                .map(total -> shortfalls(row).isEmpty());
    }

    /** Why someone who has a total has not passed, a clause each. */
    public List<String> shortfalls(Row row) {
        return total(row)
                .filter(total -> scheme.hasPassRule())
                .map(total -> settled.shortfalls(row.marks(), total))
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
