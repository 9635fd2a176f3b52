/** Who is enrolled in a class, and which submission is whose. */
@NullMarked
package stepwise.classroom.enrolment;

import org.jspecify.annotations.NullMarked;
