/** The grader, packed up to run inside another system. */
@NullMarked
package stepwise.classroom.export;

import org.jspecify.annotations.NullMarked;
