package stepwise.classroom.overview;

import stepwise.classroom.gradebook.Gradebook;

/**
 * One graded assignment.
 *
 * @param link to its folder from the page, with a closing slash
 */
record Week(String title, String link, Gradebook book) {}
