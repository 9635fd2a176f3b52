/** Whether a kata is fit to ship. */
@NullMarked
package stepwise.authoring.verify;

import org.jspecify.annotations.NullMarked;
