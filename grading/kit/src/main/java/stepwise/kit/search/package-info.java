/**
 * The search for counterexamples. Internal: katas use {@link stepwise.kit.Search}.
 *
 * <p>Every input is built from a recorded list of simple {@link stepwise.kit.search.Choices}. So one shrinker and one
 * way of varying a case serve all generators: both edit that list, and have the test build its input again. Knowledge of
 * hard values lies only in what is <em>proposed</em> for a choice, and is not recorded, so it never stands in the way of
 * shrinking.
 */
@NullMarked
package stepwise.kit.search;

import org.jspecify.annotations.NullMarked;
