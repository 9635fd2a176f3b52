/** The loop that grades on each save, and its two displays: a screen with keys, and plain output. */
@NullMarked
package stepwise.practice.watch;

import org.jspecify.annotations.NullMarked;
