package stepwise.engine.result;

import java.util.List;
import java.util.Optional;

/**
 * What lies behind a check's message. A part that does not apply is empty.
 *
 * @param details further lines, to be shown as they are
 * @param frames the learner's own stack frames, innermost first
 * @param output what the code printed
 * @param curves the measurements of a cost check, passed or failed
 * @param mutation what a surviving mutant changes
 */
public record Evidence(
        List<String> input,
        String expected,
        String actual,
        List<String> details,
        List<Frame> frames,
        List<HotLine> hotLines,
        String output,
        List<Curve> curves,
        Optional<Mutation> mutation) {
    public static final Evidence NONE = details(List.of());

    public Evidence {
        input = List.copyOf(input);
        details = List.copyOf(details);
        frames = List.copyOf(frames);
        hotLines = List.copyOf(hotLines);
        curves = List.copyOf(curves);
    }

    public Evidence(
            List<String> input,
            String expected,
            String actual,
            List<String> details,
            List<Frame> frames,
            List<HotLine> hotLines,
            String output,
            List<Curve> curves) {
        this(input, expected, actual, details, frames, hotLines, output, curves, Optional.empty());
    }

    /** {@code input} tells the mutant from the learner's code. */
    public static Evidence of(Mutation mutation, List<String> input) {
        return new Evidence(input, "", "", List.of(), List.of(), List.of(), "", List.of(), Optional.of(mutation));
    }

    public static Evidence details(List<String> lines) {
        return new Evidence(List.of(), "", "", lines, List.of(), List.of(), "", List.of());
    }

    public Evidence withCurves(List<Curve> others) {
        return new Evidence(input, expected, actual, details, frames, hotLines, output, others);
    }

    /**
     * A line in which {@code original}, between {@code start} and {@code end}, has become {@code changed}.
     *
     * @param effect what goes wrong then
     */
    public record Mutation(String start, String original, String changed, String end, String effect) {
        public String before() {
            return start + original + end;
        }

        public String after() {
            return start + changed + end;
        }
    }

    public record Frame(Place place, String method) {}

    /** A line where {@code percent} of the steps start, most of them spent in {@code callee} if that is not empty. */
    public record HotLine(Place place, int percent, String callee) {}

    /**
     * Cost against size.
     *
     * @param unit {@code steps}, {@code bytes} or {@code bytes held}
     * @param bound the allowed growth in words
     * @param degree the power of n that the bound allows
     * @param measured the growth of the points in words
     * @param family the name of the input, or empty
     * @param each the operation that the points give the cost of, or empty if they give that of the whole work
     * @param reference the reference solution's points, if they were asked for
     * @param referenceMeasured their growth in words, or empty
     */
    public record Curve(
            String unit,
            String bound,
            int degree,
            String measured,
            String family,
            String each,
            List<Point> points,
            List<Point> reference,
            String referenceMeasured) {
        public Curve {
            points = List.copyOf(points);
            reference = List.copyOf(reference);
        }

        public Curve beside(List<Point> otherPoints, String otherMeasured) {
            return new Curve(unit, bound, degree, measured, family, each, points, otherPoints, otherMeasured);
        }
    }

    /** One run. If it was {@code stopped} at its budget, the true cost is higher than {@code value}. */
    public record Point(int n, long value, boolean stopped) {}
}
