/** What changes a grade after the grader has given it: lateness, and an instructor's overrides. */
@NullMarked
package stepwise.classroom.adjustment;

import org.jspecify.annotations.NullMarked;
