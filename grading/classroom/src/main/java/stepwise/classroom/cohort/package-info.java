/** Grading a whole class into a folder, in one go or in parts. */
@NullMarked
package stepwise.classroom.cohort;

import org.jspecify.annotations.NullMarked;
