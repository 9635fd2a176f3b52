package stepwise.classroom.cohort;

import java.util.Map;
import stepwise.classroom.gradebook.Row;

/**
 * Proof that a learner's reports are complete. It is written after them.
 *
 * @param stamp a digest of all that the result depends on
 * @param katas the digest of each kata that was graded, by id
 */
record Receipt(int format, String stamp, Map<String, String> katas, Row row) {}
