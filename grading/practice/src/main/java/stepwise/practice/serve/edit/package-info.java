/** What the page's editor may do to a workspace. Nothing that a learner wrote is lost, on the disk or in the page. */
@NullMarked
package stepwise.practice.serve.edit;

import org.jspecify.annotations.NullMarked;
