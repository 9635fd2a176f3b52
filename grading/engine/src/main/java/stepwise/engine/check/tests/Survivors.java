package stepwise.engine.check.tests;

import com.google.common.base.Suppliers;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.attempt.TestReport;
import stepwise.engine.compile.Bytecode;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.Evidence;
import stepwise.engine.sandbox.Suite;
import stepwise.engine.sandbox.SuiteResult;
import stepwise.kit.spi.Effort;

/**
 * Judges the mutants that the learner's tests let through. One counts only if a reasonable test of the task would kill
 * it, and the tame hidden tests stand for those.
 */
final class Survivors {
    /** How many of the tests that kill a mutant are asked for their input. Not every test notes it. */
    private static final int WITNESSES = 3;

    private final Attempt attempt;
    private final Supplier<Suite> tame;
    private final Supplier<SuiteResult> baseline;
    private final Supplier<MutantRunner> runner;
    private final Supplier<List<HashSlots>> slots;
    private final Supplier<TestReport> report;
    private final MutatedLines lines;

    Survivors(Attempt attempt) {
        this.attempt = attempt;
        tame = Suppliers.memoize(
                () -> attempt.hiddenSuite(Dimension.CORRECTNESS).at(Effort.TAME));
        baseline = Suppliers.memoize(() -> attempt.sandbox().run(tame.get()));
        runner = Suppliers.memoize(() -> new MutantRunner(attempt, tame.get(), baseline.get()));
        slots = Suppliers.memoize(() -> HashSlots.CONSTANTS.stream()
                .map(hash -> new HashSlots(attempt.sandbox(), tame.get(), baseline.get(), hash))
                .toList());
        report = Suppliers.memoize(
                () -> new TestReport(Bytecode.readAll(tame.get().classes()), attempt.places()));
        lines = new MutatedLines(attempt);
    }

    /** What the mutant changes, and an input on which that shows; nothing if it is excused. */
    Optional<Evidence> judge(Mutant mutant) {
        if (!MutantRunner.hidden(attempt, Dimension.CORRECTNESS).reaches(mutant)) {
            return Optional.empty();
        }
        return runner.get()
                .killer(mutant, Set.of())
                .filter(test -> slots.get().stream().noneMatch(moved -> moved.decide(mutant)))
                .flatMap(test -> witness(mutant, test))
                .map(witness -> Evidence.of(
                        lines.of(mutant, effect(witness)), witness.evidence().input()));
    }

    private Optional<Check> witness(Mutant mutant, String killer) {
        Optional<Check> first = failure(mutant, killer);
        Optional<Check> last = first;
        Set<String> asked = new HashSet<>(List.of(killer));
        while (last.filter(Survivors::showsInput).isEmpty() && asked.size() < WITNESSES) {
            Optional<String> next = runner.get().killer(mutant, asked);
            if (next.isEmpty()) {
                break;
            }
            asked.add(next.get());
            last = failure(mutant, next.get());
        }
        return last.filter(Survivors::showsInput).or(() -> first);
    }

    private Optional<Check> failure(Mutant mutant, String test) {
        return report.get().checks(runner.get().run(mutant, test).tests()).stream()
                .filter(check -> !check.passed())
                .findFirst();
    }

    private static boolean showsInput(Check check) {
        return !check.evidence().input().isEmpty();
    }

    private static String effect(Check witness) {
        return "fails \"" + witness.name() + "\": " + witness.message();
    }
}
