/** The learner's own tests, against PIT's mutants and the kata's planted bugs. */
@NullMarked
package stepwise.engine.check.tests;

import org.jspecify.annotations.NullMarked;
