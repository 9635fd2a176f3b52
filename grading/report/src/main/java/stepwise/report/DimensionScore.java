package stepwise.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.Grade;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;

/**
 * One dimension of one kata, as a gradebook lists it. Points belong to dimensions and not to single checks, so the rows
 * add up to the grade exactly.
 */
record DimensionScore(String name, boolean passed, BigDecimal score, BigDecimal max, String output) {
    static final int LONGEST_OUTPUT = 10_000;

    /** A kata is worth 100, or under an assignment its share of the points. */
    static List<DimensionScore> of(Result result) {
        List<DimensionScore> rows = new ArrayList<>();
        for (KataResult kata : result.katas()) {
            long weight = result.grade().map(grade -> grade.weight(kata.id())).orElse(1);
            kata.dimensions().forEach((dimension, graded) -> {
                if (graded.max() > 0) {
                    boolean passed = graded.status() == DimensionResult.Status.PASSED;
                    String scaled = passed && graded.score() < graded.max()
                            ? "The points are scaled by the share of hidden tests passed.\n"
                            : "";
                    rows.add(new DimensionScore(
                            kata.id() + ": " + dimension.key(),
                            passed,
                            BigDecimal.valueOf(weight * graded.score()),
                            BigDecimal.valueOf(weight * graded.max()),
                            Wording.cut(Wording.account(kata, dimension) + scaled, LONGEST_OUTPUT)));
                }
            });
        }
        return result.grade().map(grade -> inPoints(rows, grade)).orElse(rows);
    }

    /** Stands for all the points. */
    static DimensionScore unreadable(String why, BigDecimal max) {
        return new DimensionScore(Wording.UNREADABLE, false, BigDecimal.ZERO, max, Wording.cut(why, LONGEST_OUTPUT));
    }

    static BigDecimal total(List<DimensionScore> rows) {
        return rows.stream().map(DimensionScore::score).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What was lost is shared out, and not what was earned, so that a row without a fault keeps its full marks. */
    private static List<DimensionScore> inPoints(List<DimensionScore> rows, Grade grade) {
        List<BigDecimal> maxima =
                share(grade.maxPoints(), rows.stream().map(DimensionScore::max).toList());
        List<BigDecimal> missed = new ArrayList<>();
        for (DimensionScore row : rows) {
            missed.add(row.max.subtract(row.score));
        }
        List<BigDecimal> losses = share(grade.maxPoints().subtract(grade.points()), missed);
        // Rounding may have put more on a row than it is worth. The excess goes to those with room, the faulty first.
        BigDecimal excess = BigDecimal.ZERO;
        for (int i = 0; i < rows.size(); i++) {
            BigDecimal over = losses.get(i).subtract(maxima.get(i)).max(BigDecimal.ZERO);
            losses.set(i, losses.get(i).subtract(over));
            excess = excess.add(over);
        }
        for (int fault = 1; fault >= 0; fault--) {
            for (int i = 0; i < rows.size(); i++) {
                if (missed.get(i).signum() == fault) {
                    BigDecimal taken = excess.min(maxima.get(i).subtract(losses.get(i)));
                    losses.set(i, losses.get(i).add(taken));
                    excess = excess.subtract(taken);
                }
            }
        }
        List<DimensionScore> scaled = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            DimensionScore row = rows.get(i);
            scaled.add(new DimensionScore(
                    row.name, row.passed, maxima.get(i).subtract(losses.get(i)), maxima.get(i), row.output));
        }
        return scaled;
    }

    /** In hundredths. The running total is rounded, and not each share, so that they add up to the {@code whole}. */
    private static List<BigDecimal> share(BigDecimal whole, List<BigDecimal> parts) {
        BigDecimal all = parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        List<BigDecimal> shares = new ArrayList<>();
        BigDecimal counted = BigDecimal.ZERO;
        BigDecimal given = BigDecimal.ZERO;
        for (BigDecimal part : parts) {
            counted = counted.add(part);
            BigDecimal due = counted.compareTo(all) == 0
                    ? whole
                    : whole.multiply(counted).divide(all, 2, RoundingMode.DOWN);
            shares.add(due.subtract(given));
            given = due;
        }
        return shares;
    }
}
