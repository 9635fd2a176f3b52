package kata.weightedmean;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import kata.weightedmean.WeightedMean.Summary;
import org.junit.jupiter.api.Test;

class WeightedMeanTest {
    private record Course(double grade, double credits) {}

    @Test
    void summarisesWeightedValues() {
        Summary summary = summarise(new Course(2, 3), new Course(6, 1)).orElseThrow();
        assertEquals(4, summary.totalWeight(), 1e-9);
        assertEquals(3, summary.mean(), 1e-9);
        assertEquals(3, summary.variance(), 1e-9);
    }

    @Test
    void keepsTheVarianceOfLargeValues() {
        assertEquals(
                1,
                summarise(new Course(1e9, 2), new Course(1e9 + 2, 2))
                        .orElseThrow()
                        .variance(),
                1e-6);
    }

    @Test
    void ignoresItemsWithoutWeight() {
        assertEquals(Optional.empty(), summarise(new Course(5, 0)));
        assertEquals(Optional.of(new Summary(2, 7, 0)), summarise(new Course(Double.NaN, 0), new Course(7, 2)));
    }

    @Test
    void refusesBadWeights() {
        assertThrows(IllegalArgumentException.class, () -> summarise(new Course(1, -1)));
        assertThrows(IllegalArgumentException.class, () -> summarise(new Course(1, Double.NaN)));
    }

    @Test
    void givesAHugeLoneValueNoVariance() {
        assertEquals(Optional.of(new Summary(1, 1e200, 0)), summarise(new Course(1e200, 1)));
    }

    private static Optional<Summary> summarise(Course... courses) {
        return WeightedMean.of(List.of(courses), Course::grade, Course::credits);
    }
}
