/** A class's grades, and the files that show them. It knows nothing about grading. */
@NullMarked
package stepwise.classroom.gradebook;

import org.jspecify.annotations.NullMarked;
