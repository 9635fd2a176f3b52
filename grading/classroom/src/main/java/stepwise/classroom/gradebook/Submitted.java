package stepwise.classroom.gradebook;

import stepwise.classroom.roster.Delivery;

/**
 * One graded submission, before the roster, lateness and overrides.
 *
 * @param download greater for a later one
 */
public record Submitted(Row row, Delivery delivery, int download, Confinement confinement) {}
