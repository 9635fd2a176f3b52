package stepwise.engine;

import static stepwise.engine.result.Dimension.COMPLEXITY;
import static stepwise.engine.result.Dimension.CORRECTNESS;
import static stepwise.engine.result.Dimension.DESIGN;
import static stepwise.engine.result.Dimension.STYLE;
import static stepwise.engine.result.Dimension.TESTS;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.check.design.DesignCheck;
import stepwise.engine.check.style.StyleCheck;
import stepwise.engine.check.tests.Mutant;
import stepwise.engine.check.tests.Mutants;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.Verdict;

/**
 * What runs ahead during one grade, and in which order the checks take their turns.
 *
 * <p>Each piece of work here is a value that is made once, by whichever thread asks first. Running ahead is only asking
 * early on another thread, so it changes when a verdict is ready and never what it is.
 */
final class Schedule {
    private final Attempt attempt;
    private final Set<Dimension> graded;
    private final Background background;
    private final boolean costApart;
    private final Supplier<Verdict> style;
    private final Supplier<List<Check>> inspection;
    private final Supplier<List<Mutant>> mutants;

    Schedule(Attempt attempt, Set<Dimension> graded, Background background, boolean twoWorkers) {
        this.attempt = attempt;
        this.graded = graded;
        this.background = background;
        costApart = twoWorkers && graded.contains(COMPLEXITY);
        style = Suppliers.memoize(
                () -> StyleCheck.run(attempt.answer().main(), attempt.kata().stub()));
        inspection = Suppliers.memoize(() -> DesignCheck.inspect(attempt));
        mutants = Suppliers.memoize(() -> Mutants.of(attempt));
        runAhead(STYLE, style);
    }

    /** Starts what needs the learner's classes. Call it only once they have compiled. */
    void compiled() {
        if (costApart) {
            runAhead(COMPLEXITY, () -> attempt.hiddenResult(COMPLEXITY));
        }
        runAhead(DESIGN, inspection);
        runAhead(TESTS, attempt::ownTests);
        runAhead(TESTS, mutants);
    }

    /** The graded dimensions. What is being done elsewhere comes last, so that the worker is never left waiting. */
    List<Dimension> order() {
        List<Dimension> all = costApart
                ? List.of(CORRECTNESS, TESTS, DESIGN, STYLE, COMPLEXITY)
                : List.of(CORRECTNESS, COMPLEXITY, TESTS, DESIGN, STYLE);
        return all.stream().filter(graded::contains).toList();
    }

    Verdict style() {
        return style.get();
    }

    List<Check> inspection() {
        return inspection.get();
    }

    List<Mutant> mutants() {
        return mutants.get();
    }

    /** For a check that runs ahead by itself. */
    Executor background() {
        return background;
    }

    private void runAhead(Dimension neededBy, Supplier<?> memoized) {
        if (graded.contains(neededBy)) {
            background.execute(() -> {
                var unused = memoized.get();
            });
        }
    }
}
