package stepwise.engine.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * What the katas of one submission add up to under an assignment.
 *
 * @param score out of 100, rounded down to hundredths
 * @param points the same out of {@code maxPoints}
 * @param weights by kata id; a kata that is not here does not count
 * @param hasPassRule whether the assignment sets a pass mark or requires a dimension. If not, a pass takes every kata.
 * @param shortfalls what stands in the way of a pass, a clause each
 */
public record Grade(
        String title,
        BigDecimal score,
        BigDecimal points,
        BigDecimal maxPoints,
        Map<String, Integer> weights,
        boolean hasPassRule,
        List<String> shortfalls) {
    public Grade {
        weights = Map.copyOf(weights);
        shortfalls = List.copyOf(shortfalls);
    }

    public boolean passed() {
        return shortfalls.isEmpty();
    }

    public int weight(String kata) {
        return weights.getOrDefault(kata, 0);
    }
}
