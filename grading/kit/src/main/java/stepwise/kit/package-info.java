/**
 * What kata authors write with: {@link stepwise.kit.Cases} and {@link stepwise.kit.Why} for hidden tests,
 * {@link stepwise.kit.Cost} and {@link stepwise.kit.Calls} for cost checks, {@link stepwise.kit.Rules},
 * {@link stepwise.kit.Shapes} and {@link stepwise.kit.AddedApi} for design.
 */
@NullMarked
package stepwise.kit;

import org.jspecify.annotations.NullMarked;
