package stepwise.engine.result;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import stepwise.engine.base.Source;

/**
 * The grade of one kata, out of 100.
 *
 * @param message why it was not graded in full; otherwise empty
 * @param dimensions all five, in order. Compile errors are failed checks of correctness.
 * @param sources the learner's files, as they were graded
 */
public record KataResult(
        String id,
        String title,
        Status status,
        String message,
        Map<Dimension, DimensionResult> dimensions,
        List<Source> sources) {
    public KataResult {
        dimensions = Collections.unmodifiableMap(new EnumMap<>(dimensions));
        sources = List.copyOf(sources);
    }

    public int score() {
        return dimensions.values().stream().mapToInt(DimensionResult::score).sum();
    }

    public DimensionResult dimension(Dimension dimension) {
        return Objects.requireNonNull(dimensions.get(dimension));
    }

    /** The failed checks, the most pressing first. */
    public List<Check> failures() {
        return dimensions.values().stream()
                .flatMap(dimension -> dimension.failures().stream())
                .toList();
    }

    /** With each check as {@code change} makes it, and the same scores. */
    public KataResult map(BiFunction<Dimension, Check, Check> change) {
        Map<Dimension, DimensionResult> changed = new EnumMap<>(Dimension.class);
        dimensions.forEach(
                (dimension, result) -> changed.put(dimension, result.map(check -> change.apply(dimension, check))));
        return new KataResult(id, title, status, message, changed, sources);
    }

    KataResult brief() {
        // A compile error's message speaks only of the learner's own files and of the stub. Its evidence may not,
        // and that has a part in the choice of its lesson.
        UnaryOperator<Check> cut = status == Status.NOT_COMPILED
                ? check -> Check.failed(check.name(), check.message(), check.place(), check.why())
                : Check::brief;
        Map<Dimension, DimensionResult> brief = new EnumMap<>(Dimension.class);
        dimensions.forEach((dimension, result) -> brief.put(dimension, result.map(cut)));
        return new KataResult(
                id,
                title,
                status,
                status == Status.ERROR ? "The kata or the grader has a fault." : message,
                brief,
                sources);
    }

    public enum Status {
        PASSED,
        FAILED,
        NOT_STARTED,
        NOT_COMPILED,
        ERROR;

        /** Its name in JSON, such as {@code not-started}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
