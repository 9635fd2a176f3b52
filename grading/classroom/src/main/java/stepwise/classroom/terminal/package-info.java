/** What an instructor reads in a terminal while a class is graded, and at the end. */
@NullMarked
package stepwise.classroom.terminal;

import org.jspecify.annotations.NullMarked;
