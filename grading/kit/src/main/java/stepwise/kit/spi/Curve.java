package stepwise.kit.spi;

import java.util.List;

/**
 * Cost against size.
 *
 * @param unit {@code steps}, {@code bytes} or {@code bytes held}
 * @param bound the allowed growth in words
 * @param degree the power of n that the bound allows
 * @param measured the growth of the points in words
 * @param family the name of the input, or empty
 * @param each the operation that the points give the cost of, or empty if they give that of the whole work
 */
public record Curve(
        String unit, String bound, int degree, String measured, String family, String each, List<Point> points) {
    public Curve {
        points = List.copyOf(points);
    }

    /** One run. If it was {@code stopped} at its budget, the true cost is higher than {@code value}. */
    public record Point(int n, long value, boolean stopped) {}
}
