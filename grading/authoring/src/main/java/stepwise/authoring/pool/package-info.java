/** Work on many katas at once. */
@NullMarked
package stepwise.authoring.pool;

import org.jspecify.annotations.NullMarked;
