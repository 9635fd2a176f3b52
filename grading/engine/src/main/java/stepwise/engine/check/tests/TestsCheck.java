package stepwise.engine.check.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.attempt.OwnRun;
import stepwise.engine.attempt.OwnTests;
import stepwise.engine.attempt.TestReport;
import stepwise.engine.base.Text;
import stepwise.engine.check.tests.planted.PlantedBugs;
import stepwise.engine.meter.Probes;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.Place;
import stepwise.engine.result.Verdict;
import stepwise.engine.sandbox.Suite;
import stepwise.engine.sandbox.SuiteResult;
import stepwise.worker.wire.Event;

/** How good the learner's tests are: the share of the kata's planted bugs that they catch, and of their own code's mutants that they kill. */
public final class TestsCheck {
    /** Several times what the longest kata needs. It keeps one submission from holding up a class. */
    private static final int MOST_MUTANTS = 400;

    private TestsCheck() {}

    /** {@code ahead} may make the next mutants while the worker runs one. */
    public static Verdict run(Attempt attempt, List<Mutant> mutants, Executor ahead) {
        OwnTests tests = attempt.ownTests();
        if (!tests.problems().isEmpty()) {
            return Verdict.nothing("your tests could not run", tests.problems());
        }
        Suite suite = attempt.ownSuite();
        OwnRun run = new OwnRun(attempt);
        SuiteResult baseline = run.result();
        if (baseline.anyFailed()) {
            List<Event.Finished> failed = baseline.tests().stream()
                    .filter(test -> test.status() == Event.Status.FAILED)
                    .toList();
            List<Check> checks = new TestReport(tests.nodes(), attempt.places())
                    .checks(failed).stream()
                            .map(check -> new Check(
                                    "your test passes: " + check.name(),
                                    false,
                                    check.message(),
                                    check.place(),
                                    "a test that fails anyway says nothing about a mutant; mend the test or the code",
                                    check.evidence()))
                            .toList();
            return Verdict.nothing(
                    failed.size() + " of your " + Text.count(baseline.tests().size(), "test") + " failed", checks);
        }
        if (baseline.tests().stream().noneMatch(test -> test.status() == Event.Status.PASSED)) {
            if (!run.whyNoneRan().isEmpty()) {
                return Verdict.nothing("your tests could not run", run.whyNoneRan());
            }
            String folder = "src/test/java/" + attempt.kata().packageName().replace('.', '/');
            return Verdict.nothing(
                    "no tests",
                    List.of(Check.failed(
                            "you wrote tests",
                            "expected @Test methods in " + folder + ", found none that ran",
                            Place.NOWHERE,
                            "your own tests are graded by the bugs that they would catch")));
        }
        MutantRunner own = new MutantRunner(attempt, suite, baseline);
        List<Mutant> sample = evenSample(mutants);
        PlantedBugs planted = new PlantedBugs(attempt);
        if (attempt.kata().hasPlantedBugs()) {
            ahead.execute(planted::prepare);
        }
        ahead.execute(() -> sample.stream().filter(own::reaches).forEach(mutant -> {
            var unused = mutant.guarded().get();
        }));
        Verdict ofMutants = ofMutants(attempt, own, sample, baseline);
        return attempt.kata().hasPlantedBugs() ? halves(planted.run(baseline), ofMutants) : ofMutants;
    }

    private static Verdict halves(Verdict first, Verdict second) {
        return new Verdict(
                first.earned() * second.possible() + second.earned() * first.possible(),
                2 * first.possible() * second.possible(),
                first.summary() + ", " + second.summary(),
                Stream.concat(first.checks().stream(), second.checks().stream()).toList());
    }

    private static Verdict ofMutants(Attempt attempt, MutantRunner own, List<Mutant> mutants, SuiteResult baseline) {
        Survivors survivors = new Survivors(attempt);
        List<Check> checks = new ArrayList<>();
        for (Mutant mutant : mutants) {
            String name = "kills the mutant at " + mutant.place() + ": " + mutant.change();
            if (own.kills(mutant)) {
                checks.add(new Check(name, true, "", mutant.place(), "", Evidence.NONE));
            } else {
                survivors
                        .judge(mutant)
                        .ifPresent(evidence -> checks.add(
                                survivor(name, mutant, own.reaches(mutant)).with(evidence)));
            }
        }
        if (checks.isEmpty()) {
            return withoutMutants(baseline);
        }
        Verdict verdict = Verdict.ofChecks(checks, "mutant");
        int excused = mutants.size() - checks.size();
        return new Verdict(
                verdict.earned(),
                verdict.possible(),
                verdict.summary() + " killed" + (excused == 0 ? "" : ", " + excused + " excused"),
                checks);
    }

    private static Check survivor(String name, Mutant mutant, boolean reached) {
        String message = "expected a test of yours to fail on this mutant, a copy of your code with one change, but "
                + (reached ? "all pass" : "none runs this line");
        return Check.failed(
                name, message, mutant.place(), "the change is a real bug, and your tests would let it through");
    }

    private static Verdict withoutMutants(SuiteResult baseline) {
        String name = "your tests run your code and assert something";
        if (Probes.reachedCode(baseline.reached()) && Probes.asserted(baseline.reached())) {
            return new Verdict(1, 1, "no mutants to kill", List.of(Check.passed(name)));
        }
        String found = Probes.asserted(baseline.reached()) ? "none calls your code" : "none reaches an assertion";
        return Verdict.nothing(
                "no mutants to kill",
                List.of(Check.failed(
                        name,
                        "expected a test that checks your code, but " + found,
                        Place.NOWHERE,
                        "a test that cannot fail protects nothing")));
    }

    private static List<Mutant> evenSample(List<Mutant> mutants) {
        int count = Math.min(mutants.size(), MOST_MUTANTS);
        return IntStream.range(0, count)
                .mapToObj(i -> mutants.get((int) ((long) i * mutants.size() / count)))
                .toList();
    }
}
