/** Makes katas of the exercises that a course already has. */
@NullMarked
package stepwise.authoring.importer;

import org.jspecify.annotations.NullMarked;
