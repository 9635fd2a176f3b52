/** What a learner reads in a terminal: tasks, hints, solutions and the list of katas. */
@NullMarked
package stepwise.practice.page;

import org.jspecify.annotations.NullMarked;
