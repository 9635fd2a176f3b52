package stepwise.authoring.importer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Ids;
import stepwise.engine.catalog.Kata;
import stepwise.engine.catalog.Needs;
import stepwise.engine.check.style.StyleCheck;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.sandbox.AllowList;
import stepwise.worker.wire.Event;

/** Turns an exercise that compiles into a kata, and says what that took and what is left. */
final class Conversion {
    private static final int MOST_NAMED = 3;

    /** Each of some hundred mutants runs the tests again. */
    private static final long MOST_STEPS_FOR_MUTANTS = 200_000_000;

    private final Trial trial;
    private final Draft draft;
    private final Outcome outcome;

    Conversion(Trial trial, Outcome outcome) {
        this.trial = trial;
        this.outcome = outcome;
        draft = trial.draft();
    }

    /** Returns how to sum the kata up. */
    String run() {
        TestSources tests = new TestSources(draft.tests);
        TestSources.Enabled enabled = tests.enableAll(Set.of());
        draft.tests = enabled.sources();
        Attempt solution = new Calibration(trial).run();
        Set<String> failing = failing(solution);
        int count = solution.hiddenChecks(Dimension.CORRECTNESS).size();
        // Where many fail, the solution is more likely wrong than the tests.
        if (!failing.isEmpty() && enabled.names().containsAll(failing) && 2 * failing.size() < count) {
            TestSources.Enabled fewer = tests.enableAll(failing);
            if (fewer.names().stream().noneMatch(failing::contains)) {
                failures(solution)
                        .forEach(check -> outcome.remark(
                                "Left a test disabled, because the solution fails it: " + describe(check)));
                enabled = fewer;
                draft.tests = fewer.sources();
                solution = new Calibration(trial).run();
                count -= failing.size();
            }
        }
        reportOn(solution, count);
        if (draft.stub.isEmpty()) {
            makeStub();
        }
        if (outcome.isReady()) {
            tryStub(count);
            addExample();
            turnOnTests();
        }
        turnOnStyle();
        return Text.count(count, "test")
                + (enabled.names().isEmpty()
                        ? ""
                        : " (enabled " + enabled.names().size() + " that "
                                + (enabled.names().size() == 1 ? "was" : "were") + " disabled)")
                + "; grades " + draft.dimensions.stream().map(Dimension::key).collect(Collectors.joining(", "));
    }

    private void reportOn(Attempt solution, int count) {
        List<Check> failures = failures(solution);
        failures.stream().limit(MOST_NAMED).forEach(check -> outcome.leave("The solution fails " + describe(check)));
        if (!failures.isEmpty()) {
            outcome.leave("Until the solution passes "
                    + (failures.size() > MOST_NAMED
                            ? "all " + failures.size() + " tests that it fails"
                            : failures.size() == 1 ? "that test" : "those tests")
                    + ", the kata grades nobody. Mend the solution, the tests or kata.toml in the pack.");
        }
        if (count == 0) {
            outcome.leave("None of its tests runs. Add JUnit tests under " + Kata.HIDDEN + Ids.folder(draft.id) + ".");
        }
        solution.unrunHiddenTests(Dimension.CORRECTNESS).forEach(test -> outcome.remark("Does not run " + test + "."));
        if (!draft.grants().isEmpty()) {
            outcome.remark("Its kata.toml has what the solution needs: " + String.join("; ", draft.grants()));
        }
        if (!draft.allow.isEmpty()) {
            outcome.remark(
                    "Every submission gets what `allow` grants, so check that line, and grade with --sandbox require.");
        }
    }

    private void makeStub() {
        draft.stub = Stubs.lean(draft.solution, draft.tests.values());
        if (!trial.stub().obstacles().isEmpty()) {
            draft.stub = Stubs.whole(draft.solution);
            outcome.remark(
                    "Made the stub from the solution. It has to keep the private declarations; see what they give away.");
        } else {
            outcome.remark("Made the stub from the solution.");
        }
    }

    private void tryStub(int count) {
        Attempt stub = trial.stub();
        if (!stub.main().succeeded()) {
            outcome.remark("The stub does not compile, which stops Maven in a workspace until this kata is begun.");
        } else if (stub.obstacles().isEmpty()) {
            long passed = stub.hiddenChecks(Dimension.CORRECTNESS).stream()
                    .filter(Check::passed)
                    .count();
            if (passed > 0) {
                outcome.remark("The stub already passes " + passed + " of " + Text.count(count, "test") + ".");
            }
        }
    }

    private void addExample() {
        draft.examples = TestSources.example(draft.tests);
        if (!draft.examples.isEmpty() && !trial.examplesWork()) {
            draft.examples = Map.of();
        }
    }

    /** The hidden tests stand in for a learner's. If not even they earn the points, nobody's can be expected to. */
    private void turnOnTests() {
        if (draft.steps > MOST_STEPS_FOR_MUTANTS
                || draft.threads > Needs.STANDARD.threads()
                || draft.allow.contains(AllowList.FILES)) {
            outcome.remark("Left `tests` off: "
                    + (draft.allow.contains(AllowList.FILES)
                            ? "learners' tests get no temporary folder."
                            : "its tests are too slow to run on every mutant."));
            return;
        }
        draft.dimensions.add(Dimension.TESTS);
        Attempt solution = trial.solution();
        List<Check> failures =
                trial.grader().grade(solution, Set.of(Dimension.TESTS)).failures();
        if (!failures.isEmpty()) {
            draft.dimensions.remove(Dimension.TESTS);
            outcome.remark("Left `tests` off, since its own tests would not earn the points as a learner's: "
                    + Trial.inBrief(solution.notes().stream()
                            .findFirst()
                            .orElse(failures.get(0).message())) + ".");
        }
    }

    private void turnOnStyle() {
        Kata kata = draft.kata();
        Optional<Check> finding = StyleCheck.run(kata.reference(), kata.stub()).checks().stream()
                .filter(check -> !check.passed())
                .findFirst();
        finding.ifPresentOrElse(
                check -> outcome.remark("Left `style` off, since the solution breaks a rule in "
                        + check.place().toString().replaceFirst(":\\d+$", "") + ": " + Trial.inBrief(check.message())
                        + "."),
                () -> draft.dimensions.add(Dimension.STYLE));
    }

    /** Each as {@code Class.method}. */
    private static Set<String> failing(Attempt solution) {
        return solution
                .hiddenResult(Dimension.CORRECTNESS)
                .ids(test -> test.status() == Event.Status.FAILED || test.status() == Event.Status.ABORTED)
                .stream()
                .map(id -> id.replaceFirst("^[^#]*[.$]", "")
                        .replaceFirst("\\(.*", "")
                        .replace('#', '.'))
                .collect(Collectors.toSet());
    }

    private static List<Check> failures(Attempt solution) {
        return solution.hiddenChecks(Dimension.CORRECTNESS).stream()
                .filter(check -> !check.passed())
                .toList();
    }

    private static String describe(Check check) {
        return "\"" + check.name() + "\": " + Trial.inBrief(check.message()) + ".";
    }
}
