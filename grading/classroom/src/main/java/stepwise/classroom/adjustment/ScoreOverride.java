package stepwise.classroom.adjustment;

import java.math.BigDecimal;

/** An instructor's final score for one learner, out of 100. */
public record ScoreOverride(String id, BigDecimal score, String reason) {}
