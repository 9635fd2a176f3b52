package stepwise.classroom.gradebook;

import java.math.BigDecimal;
import java.util.List;

/**
 * How katas' scores add up to a learner's grade. Changing it needs no grading.
 *
 * @param katas those that count; if there are none, every kata that someone started, with equal weight
 * @param passMark out of 100; 0 for none
 * @param points what a full score is worth in Canvas or Moodle
 */
public record Scheme(String title, List<Weighted> katas, BigDecimal passMark, BigDecimal points) {
    public static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    public static final Scheme PLAIN = new Scheme("Katas", List.of(), BigDecimal.ZERO, HUNDRED);

    public record Weighted(String id, int weight) {}

    public Scheme {
        katas = List.copyOf(katas);
    }

    public boolean hasPassMark() {
        return passMark.signum() > 0;
    }
}
