package stepwise.classroom.adjustment;

import java.math.BigDecimal;

/**
 * How one hand-in stands to its due date.
 *
 * @param handedIn on the course's clock
 * @param days those that were begun after the due date; 0 if it was in time
 * @param penalty in points out of 100
 * @param extendedTo their own due date; empty if they have none
 */
public record Lateness(String handedIn, long days, BigDecimal penalty, String extendedTo) {}
