/** The first files of a new kata. */
@NullMarked
package stepwise.authoring.scaffold;

import org.jspecify.annotations.NullMarked;
