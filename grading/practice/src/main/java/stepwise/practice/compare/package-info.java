/** A learner's solution beside the reference, as data for a terminal or a page. */
@NullMarked
package stepwise.practice.compare;

import org.jspecify.annotations.NullMarked;
