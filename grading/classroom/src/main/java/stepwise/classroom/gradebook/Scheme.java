package stepwise.classroom.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.Grade;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;

/**
 * How katas' scores add up to a learner's grade, in a class and for one submission. Changing it needs no grading.
 *
 * @param katas those that count; if there are none, every kata that someone started, with equal weight
 * @param passMark out of 100; 0 for none
 * @param points what a full score is worth in Canvas, Moodle or Gradescope
 * @param required what every kata of some weight has to pass, as far as it grades them
 */
public record Scheme(
        String title, List<Weighted> katas, BigDecimal passMark, BigDecimal points, List<Dimension> required) {
    public static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    public static final Scheme PLAIN = new Scheme("Katas", List.of(), BigDecimal.ZERO, HUNDRED);

    public record Weighted(String id, int weight) {}

    public Scheme {
        katas = List.copyOf(katas);
        required = required.stream().distinct().sorted().toList();
    }

    public Scheme(String title, List<Weighted> katas, BigDecimal passMark, BigDecimal points) {
        this(title, katas, passMark, points, List.of());
    }

    public Scheme withKatas(List<Weighted> chosen) {
        return new Scheme(title, chosen, passMark, points, required);
    }

    public boolean hasPassMark() {
        return passMark.signum() > 0;
    }

    public boolean hasPassRule() {
        return hasPassMark() || !required.isEmpty();
    }

    /** Such as "60 or more, and no fault in correctness or complexity". */
    public String passRule() {
        List<String> parts = new ArrayList<>();
        if (hasPassMark()) {
            parts.add(passMark.toPlainString() + " or more");
        }
        if (!required.isEmpty()) {
            parts.add("no fault in " + names(required, " or "));
        }
        return String.join(", and ", parts);
    }

    /** With the grade that this submission would get in a class. After a fault there is none. */
    public Result grade(Result result) {
        if (result.hasError()) {
            return result;
        }
        List<Row.Mark> marks = result.katas().stream().map(Row::markOf).toList();
        Scheme settled = withKatas(counted(marks));
        BigDecimal score = settled.total(marks, HUNDRED);
        return result.with(new Grade(
                title,
                score,
                settled.total(marks, points),
                points,
                settled.katas.stream().collect(Collectors.toMap(Weighted::id, Weighted::weight)),
                hasPassRule(),
                settled.shortfalls(marks, score)));
    }

    /** The katas that count, given everyone's marks. */
    List<Weighted> counted(List<Row.Mark> marks) {
        List<Weighted> started = found(marks, mark -> mark.status() != KataResult.Status.NOT_STARTED);
        return !katas.isEmpty() ? katas : started.isEmpty() ? found(marks, mark -> true) : started;
    }

    /** Rounded down to hundredths, so that only full marks give the full number. A kata without a mark scores 0. */
    BigDecimal total(List<Row.Mark> marks, BigDecimal outOf) {
        long earned = 0;
        long possible = 0;
        for (Weighted kata : katas) {
            earned += (long) kata.weight()
                    * find(marks, kata).map(Row.Mark::score).orElse(0);
            possible += kata.weight() * 100L;
        }
        return outOf.multiply(BigDecimal.valueOf(earned))
                .divide(BigDecimal.valueOf(Math.max(1, possible)), 2, RoundingMode.DOWN)
                .stripTrailingZeros();
    }

    /** What keeps these marks, with this {@code score} out of 100, from a pass. Without a rule, it takes every kata. */
    List<String> shortfalls(List<Row.Mark> marks, BigDecimal score) {
        List<String> shortfalls = new ArrayList<>();
        if (score.compareTo(passMark) < 0) {
            shortfalls.add("The score is below the pass mark of " + passMark.toPlainString());
        }
        for (Weighted kata : katas) {
            if (kata.weight() > 0) {
                shortfall(find(marks, kata)).ifPresent(words -> shortfalls.add(kata.id() + " " + words));
            }
        }
        return shortfalls;
    }

    private Optional<String> shortfall(Optional<Row.Mark> mark) {
        KataResult.Status status = mark.map(Row.Mark::status).orElse(KataResult.Status.NOT_STARTED);
        if (status == KataResult.Status.PASSED || (hasPassMark() && required.isEmpty())) {
            return Optional.empty();
        }
        if (required.isEmpty()) {
            return Optional.of("is not passed");
        }
        if (status != KataResult.Status.FAILED) {
            return Optional.of((status == KataResult.Status.NOT_STARTED ? "is not started" : "does not compile")
                    + ", and has to pass " + names(required, " and "));
        }
        List<Dimension> failed =
                required.stream().filter(mark.orElseThrow().failed()::contains).toList();
        return failed.isEmpty() ? Optional.empty() : Optional.of("has to pass " + names(failed, " and "));
    }

    private static Optional<Row.Mark> find(List<Row.Mark> marks, Weighted kata) {
        return marks.stream().filter(mark -> mark.kata().equals(kata.id())).findFirst();
    }

    private static List<Weighted> found(List<Row.Mark> marks, Predicate<Row.Mark> counts) {
        return marks.stream()
                .filter(counts)
                .map(Row.Mark::kata)
                .distinct()
                .sorted()
                .map(id -> new Weighted(id, 1))
                .toList();
    }

    private static String names(List<Dimension> dimensions, String beforeLast) {
        return dimensions.stream()
                .map(Dimension::key)
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?=\\w+$)", beforeLast);
    }
}
