package stepwise.worker;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;
import stepwise.kit.spi.CostFailure;
import stepwise.kit.spi.Spot;
import stepwise.worker.wire.Event.Failure;

/** Turns what ended a test into words for the learner. */
final class Failures {
    private static final int LONGEST = 600;

    /** Identity hashes and lambda addresses, which would make two reports of the same code differ. */
    private static final Pattern ADDRESS = Pattern.compile("(?<=[\\w;])@[0-9a-f]{5,8}\\b|(\\$\\d+)?/0x[0-9a-f]+");

    private final Budget budget;
    private final Notes notes;

    Failures(Budget budget, Notes notes) {
        this.budget = budget;
        this.notes = notes;
    }

    static String shorten(String text) {
        return text.length() <= LONGEST ? text : text.substring(0, LONGEST) + " ...";
    }

    Failure ofHalt(HaltError halt) {
        String message = halt.why.describe(halt.detail);
        return plain(message, budget.frames().of(halt.trace));
    }

    Failure of(Throwable thrown) {
        try {
            return describe(thrown);
        } catch (RuntimeException | Error e) {
            // An exception's methods can be the learner's own, and as broken as the rest.
            String message = "threw " + thrown.getClass().getName();
            return plain(message, List.of());
        }
    }

    private Failure describe(Throwable thrown) {
        if (thrown instanceof MultipleFailuresError several && several.hasFailures()) {
            return describe(several.getFailures().get(0));
        }
        if (thrown instanceof CostFailure cost) {
            return new Failure(
                    tidy(cost.getMessage()),
                    "",
                    "",
                    cost.details(),
                    // A curve's details name its sizes.
                    notes.curves().isEmpty() ? input() : List.of(),
                    List.of(),
                    cost.spots(),
                    notes.output(),
                    cost.why(),
                    "");
        }
        List<Spot> frames = innermostFrames(thrown);
        for (Throwable cause : causes(thrown)) {
            if (cause instanceof StackOverflowError || cause instanceof OutOfMemoryError) {
                String message = cause instanceof StackOverflowError
                        ? Halt.DEPTH.describe("")
                        : "ran out of memory: something grows without end, or is far too big";
                return plain(message, frames);
            }
        }
        if (thrown instanceof AssertionFailedError failed && failed.isExpectedDefined() && failed.isActualDefined()) {
            return new Failure(
                    tidy(failed.getMessage()),
                    tidy(failed.getExpected().getStringRepresentation()),
                    tidy(failed.getActual().getStringRepresentation()),
                    List.of(),
                    input(),
                    frames,
                    List.of(),
                    notes.output(),
                    "",
                    "");
        }
        if (thrown instanceof AssertionError) {
            return plain(tidy(Objects.requireNonNullElse(thrown.getMessage(), "an assertion failed")), frames);
        }
        if (thrown instanceof ExceptionInInitializerError && thrown.getCause() != null) {
            return plain("a static initialiser threw " + name(thrown.getCause()), frames);
        }
        return plain("threw " + name(thrown), frames);
    }

    private List<Spot> innermostFrames(Throwable thrown) {
        List<Spot> frames = List.of();
        for (Throwable cause : causes(thrown)) {
            List<Spot> deeper = budget.frames().of(cause.getStackTrace());
            frames = deeper.isEmpty() ? frames : deeper;
        }
        return frames;
    }

    private static List<Throwable> causes(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .toList();
    }

    private Failure plain(String message, List<Spot> frames) {
        return new Failure(message, "", "", List.of(), input(), frames, List.of(), notes.output(), notes.why(), "");
    }

    private List<String> input() {
        return notes.input().stream().map(Failures::tidy).toList();
    }

    private static String name(Throwable thrown) {
        String message = thrown.getMessage();
        return thrown.getClass().getSimpleName() + (message == null ? "" : ": " + tidy(message));
    }

    static String tidy(@Nullable String text) {
        return ADDRESS.matcher(shorten(String.valueOf(text))).replaceAll("");
    }
}
