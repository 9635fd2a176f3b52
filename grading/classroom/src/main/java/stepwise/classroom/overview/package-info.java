/** One class over several assignments: who is falling behind, and on what. */
@NullMarked
package stepwise.classroom.overview;

import org.jspecify.annotations.NullMarked;
