package kata.weightedmean;

import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The weighted mean and variance of any items, in one pass. */
public final class WeightedMean {
    /** The variance is that of the items themselves, with no correction for sampling. */
    public record Summary(double totalWeight, double mean, double variance) {}

    private WeightedMean() {}

    /** Empty if nothing has any weight. */
    public static <T> Optional<Summary> of(
            Iterable<? extends T> items, ToDoubleFunction<? super T> value, ToDoubleFunction<? super T> weight) {
        double total = 0;
        double mean = 0;
        double squares = 0;
        for (T item : items) {
            double itemWeight = checked(weight.applyAsDouble(item));
            if (itemWeight == 0) {
                continue;
            }
            double itemValue = value.applyAsDouble(item);
            // Only distances from the running mean are multiplied, and they are small even if the values are not.
            double distance = itemValue - mean;
            double earlierShare = total / (total + itemWeight);
            total += itemWeight;
            mean += distance * (itemWeight / total);
            // The share comes first: for the first item it is 0, while that item's square may be infinite.
            squares += earlierShare * distance * distance * itemWeight;
        }
        return total == 0 ? Optional.empty() : Optional.of(new Summary(total, mean, squares / total));
    }

    private static double checked(double weight) {
        if (!Double.isFinite(weight) || weight < 0) {
            throw new IllegalArgumentException("a weight must be finite and not negative, but is " + weight);
        }
        return weight;
    }
}
