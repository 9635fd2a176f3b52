package stepwise.report;

import java.math.BigDecimal;

/**
 * What a full score would have been, for the report of a submission that cannot be read.
 *
 * @param whole in a system that takes only whole numbers
 */
public record Worth(BigDecimal points, int whole) {
    /** 100 for each kata that was named, or for one if none was. */
    public static Worth ofKatas(int named) {
        int points = 100 * Math.max(1, named);
        return new Worth(BigDecimal.valueOf(points), points);
    }

    public static Worth ofAssignment(BigDecimal points) {
        return new Worth(points, 100);
    }
}
