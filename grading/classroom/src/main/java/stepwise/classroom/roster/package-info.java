/** Who is in a class, and what each of them handed in. */
@NullMarked
package stepwise.classroom.roster;

import org.jspecify.annotations.NullMarked;
