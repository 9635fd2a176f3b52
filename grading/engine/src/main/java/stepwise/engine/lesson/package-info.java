/** The lessons: the bundled ones and those of packs, and which of them explains a failed check. */
@NullMarked
package stepwise.engine.lesson;

import org.jspecify.annotations.NullMarked;
