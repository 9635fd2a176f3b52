package stepwise.classroom.gradebook;

import stepwise.classroom.download.Delivery;

/**
 * One graded submission, before the roster, lateness and overrides.
 *
 * @param download greater for a later one
 */
public record Submitted(Row row, Delivery delivery, int download, Confinement confinement) {}
