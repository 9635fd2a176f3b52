/** A flawed answer that shows what the grader says, and the page that it leaves behind. */
@NullMarked
package stepwise.practice.demo;

import org.jspecify.annotations.NullMarked;
