package stepwise.classroom.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Scores by tens, with 100 in a bar of its own. */
record Histogram(List<Bar> bars) {
    /** {@code height} is in percent of the tallest. */
    record Bar(int from, int count, int height) {
        String range() {
            return from == 100 ? "100" : from + " to " + (from + 9);
        }
    }

    static Histogram of(IntStream scores) {
        int[] counts = new int[11];
        scores.forEach(score -> counts[score / 10]++);
        int most = Math.max(1, IntStream.of(counts).max().orElse(0));
        List<Bar> bars = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            // Rounded up, so that a single learner shows.
            bars.add(new Bar(10 * i, counts[i], (100 * counts[i] + most - 1) / most));
        }
        return new Histogram(bars);
    }
}
