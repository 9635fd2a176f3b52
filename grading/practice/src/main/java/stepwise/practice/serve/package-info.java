/** The practice loop as a page: a server on the loopback address for one learner. */
@NullMarked
package stepwise.practice.serve;

import org.jspecify.annotations.NullMarked;
