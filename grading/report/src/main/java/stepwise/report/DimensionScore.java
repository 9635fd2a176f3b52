package stepwise.report;

import java.util.ArrayList;
import java.util.List;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;

/**
 * One dimension of one kata, as a gradebook lists it. Points belong to dimensions and not to single checks, so the rows
 * add up to the grade exactly.
 */
record DimensionScore(String name, boolean passed, int score, int max, String output) {
    private static final int LONGEST_OUTPUT = 10_000;

    static List<DimensionScore> of(Result result) {
        List<DimensionScore> rows = new ArrayList<>();
        for (KataResult kata : result.katas()) {
            kata.dimensions().forEach((dimension, graded) -> {
                if (graded.max() > 0) {
                    boolean passed = graded.status() == DimensionResult.Status.PASSED;
                    String scaled = passed && graded.score() < graded.max()
                            ? "The points are scaled by the share of hidden tests passed.\n"
                            : "";
                    rows.add(new DimensionScore(
                            kata.id() + ": " + dimension.key(),
                            passed,
                            graded.score(),
                            graded.max(),
                            Wording.cut(Wording.account(kata, dimension) + scaled, LONGEST_OUTPUT)));
                }
            });
        }
        return rows;
    }

    /** Stands for all the points of the {@code assigned} katas, or of one if none was named. */
    static DimensionScore unreadable(String why, int assigned) {
        return new DimensionScore(
                Wording.UNREADABLE, false, 0, 100 * Math.max(1, assigned), Wording.cut(why, LONGEST_OUTPUT));
    }
}
