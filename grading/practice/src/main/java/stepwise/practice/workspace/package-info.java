/** A learner's own Maven project: what is handed out, what is assigned, and how far the learner has come. */
@NullMarked
package stepwise.practice.workspace;

import org.jspecify.annotations.NullMarked;
