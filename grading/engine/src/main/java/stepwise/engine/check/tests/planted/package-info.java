/** The learner's own tests, against wrong answers that the kata's author planted. */
@NullMarked
package stepwise.engine.check.tests.planted;

import org.jspecify.annotations.NullMarked;
