package stepwise.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import stepwise.kit.Limit.Unit;
import stepwise.kit.spi.CostFailure;
import stepwise.kit.spi.Probe;
import stepwise.kit.spi.Probe.Mode;
import stepwise.kit.spi.Probe.Reading;
import stepwise.kit.spi.Spot;

/** Runs the work of a cost check on one family of input at one size: makes the input, measures, checks the answer. */
final class Experiment<I, R extends @Nullable Object> {
    /** For a run with no smaller one to go by. Room for any fixed set-up, yet an endless loop ends soon. */
    static final long OPEN_BUDGET = 200_000_000;

    private static final long PROFILE_BUDGET = 10_000_000;
    private static final int MOST_REPEATS = 3;

    private final Family<? extends I> family;
    private final Cost.Step<I, R> work;
    private final Cost.Answer<? super R> answer;
    private final String why;

    /** One run, with its cost in the unit that was asked for. */
    record Sample(Reading reading, long value) {
        long steps() {
            return reading.steps();
        }

        boolean stopped() {
            return reading.stopped();
        }
    }

    Experiment(Family<? extends I> family, Cost.Step<I, R> work, Cost.Answer<? super R> answer, String why) {
        this.family = family;
        this.work = work;
        this.answer = answer;
        this.why = why;
    }

    String family() {
        return family.name();
    }

    Sample measure(Unit unit, int n, long budget) {
        Sample sample = run(Mode.MEASURE, unit, n, budget);
        for (int i = 0; i < MOST_REPEATS && sample.reading().disturbed() && !sample.stopped(); i++) {
            sample = run(Mode.MEASURE, unit, n, budget);
        }
        return sample;
    }

    /** For a size that the check's author did not choose. Empty if the run was stopped or went wrong. */
    OptionalLong tryToMeasure(Unit unit, int n, long budget) {
        try {
            Sample sample = measure(unit, n, budget);
            return sample.stopped() ? OptionalLong.empty() : OptionalLong.of(sample.value());
        } catch (Exception | AssertionError invalidAtThisSize) {
            return OptionalLong.empty();
        }
    }

    /** One run that does not count, so that work done only on first use is left out. */
    Sample warmUp(int n) {
        return run(Mode.MEASURE, Unit.STEPS, n, OPEN_BUDGET);
    }

    List<Spot> profile(int n, long steps) {
        return run(Mode.PROFILE, Unit.STEPS, n, Math.min(steps, PROFILE_BUDGET))
                .reading()
                .spots();
    }

    void limitAllocation(Sizes sizes, LongUnaryOperator bytesForN) {
        int n = sizes.largest();
        Sample first = warmUp(sizes.smallest());
        Sample sample = first.stopped() ? first : measure(Unit.ALLOCATED, n, OPEN_BUDGET);
        long limit = bytesForN.applyAsLong(n);
        Probe.current().judged(List.of());
        if (sample.stopped() || sample.value() > limit) {
            String found = sample.stopped()
                    ? "but the run " + howStopped(sample.reading(), OPEN_BUDGET)
                    : format("measured %,d", sample.value());
            throw failure(
                    format("expected at most %,d allocated bytes for n = %,d, %s", limit, n, found),
                    List.of(),
                    List.of());
        }
    }

    CostFailure failure(String message, List<String> details, List<Spot> spots) {
        return new CostFailure(message + onFamily(), details, spots, why);
    }

    private String onFamily() {
        return family().isEmpty() ? "" : ", on " + family();
    }

    private Sample run(Mode mode, Unit unit, int n, long budget) {
        Probe probe = Probe.current();
        probe.beginCase();
        probe.explain(why);
        probe.note(format("n = %,d", n) + onFamily());
        List<I> made = new ArrayList<>(1);
        List<R> result = new ArrayList<>(1);
        List<HeldObjects> before = new ArrayList<>(1);
        unmeasured("building the input", n, () -> {
            made.add(family.input().apply(n));
            if (unit == Unit.ADDED) {
                before.add(HeldObjects.from(made.get(0)));
            }
        });
        Reading reading = probe.run(mode, budget, () -> result.add(work.apply(made.get(0))));
        long[] value = {unit == Unit.STEPS ? reading.steps() : reading.bytes()};
        if (!reading.stopped() && mode == Mode.MEASURE) {
            unmeasured("reading the answer", n, () -> {
                // Before the answer is checked, since reading it may fill a cache or use it up.
                if (unit == Unit.HELD || unit == Unit.ADDED) {
                    HeldObjects held = HeldObjects.from(result.get(0));
                    value[0] = unit == Unit.HELD ? held.bytes() : held.bytesBeyond(before.get(0));
                }
                answer.check(n, result.get(0));
            });
        }
        return new Sample(reading, value[0]);
    }

    private void unmeasured(String what, int n, Executable part) {
        Reading reading = Probe.current().run(Mode.PREPARE, OPEN_BUDGET, part);
        if (reading.stopped()) {
            throw failure(
                    format("%s for n = %,d with your code %s", what, n, howStopped(reading, OPEN_BUDGET)),
                    reading.spots().stream()
                            .map(spot -> "It was stopped at " + spot + ".")
                            .toList(),
                    reading.spots());
        }
    }

    /** The worker stops a loop before the budget is spent if it has found it to be endless. */
    static String howStopped(Reading reading, long budget) {
        return reading.steps() < budget
                ? "was stopped in an endless loop"
                : format("had not ended after %,d steps", budget);
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
