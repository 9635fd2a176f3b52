package stepwise.authoring.importer;

import java.util.List;
import java.util.stream.Stream;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.catalog.Needs;
import stepwise.engine.result.Dimension;
import stepwise.engine.sandbox.Grants;
import stepwise.worker.wire.Event;
import stepwise.worker.wire.Peaks;

/** Runs a draft's solution, and gives the draft the grants and limits that this takes. */
final class Calibration {
    /** Some minutes of work. A test that needs more is of no use for grading. */
    private static final long MOST_STEPS = 20_000_000_000L;

    private static final int MOST_THREADS = 20_000;
    private static final int MOST_HEAP_MB = 3072;

    /** A learner's sound answer is often several times slower than the author's. */
    private static final int MARGIN = 10;

    /** From here on the margin shrinks, since an endless loop costs the whole budget. */
    private static final long AMPLE_STEPS = 2_000_000_000;

    private final Trial trial;
    private final Draft draft;

    Calibration(Trial trial) {
        this.trial = trial;
        draft = trial.draft();
    }

    /** Returns the last run, in which tests may still fail. */
    Attempt run() {
        draft.steps = MOST_STEPS;
        draft.threads = MOST_THREADS;
        Attempt attempt = trial.solution();
        while (grantMore(attempt)) {
            attempt = trial.solution();
        }
        Peaks peaks = attempt.hiddenResult(Dimension.CORRECTNESS).peaks();
        if (peaks.steps() * MARGIN > Needs.STANDARD.steps() && peaks.steps() < Needs.STANDARD.steps() * 2) {
            // The first tests in a worker also pay for loading the libraries of assertions.
            peaks = trial.solution().hiddenResult(Dimension.CORRECTNESS).peaks();
        }
        long wanted = Math.max(Math.min(peaks.steps() * MARGIN, AMPLE_STEPS), peaks.steps() * 2);
        draft.steps = peaks.steps() >= MOST_STEPS ? MOST_STEPS : Math.max(Needs.STANDARD.steps(), roundUp(wanted));
        draft.threads = peaks.threads() * 2 <= Needs.STANDARD.threads()
                ? Needs.STANDARD.threads()
                : (int) Math.min(Needs.MOST.threads(), roundUp(peaks.threads() * 2L));
        return attempt;
    }

    private boolean grantMore(Attempt attempt) {
        List<String> failures = attempt.hiddenResult(Dimension.CORRECTNESS).tests().stream()
                .filter(test -> test.status() == Event.Status.FAILED)
                .map(test -> test.failure().message())
                .distinct()
                .toList();
        boolean more = draft.allow.addAll(failures.stream()
                .flatMap(failure -> Grants.curing(failure, attempt.main().classes(), attempt.allowList()).stream())
                .toList());
        if (draft.heapMb < MOST_HEAP_MB
                && failures.stream()
                        .anyMatch(failure -> failure.matches("(ran out of memory|brought down the JVM).*"))) {
            draft.heapMb *= 4;
            return true;
        }
        return more;
    }

    /** To 1, 2 or 5 times a power of ten, so that small differences between runs do not show. */
    private static long roundUp(long number) {
        long power = 1;
        while (power * 10 <= number) {
            power *= 10;
        }
        long unit = power;
        return Stream.of(1, 2, 5, 10)
                .mapToLong(factor -> factor * unit)
                .filter(round -> round >= number)
                .findFirst()
                .orElseThrow();
    }
}
