package stepwise.engine.attempt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stepwise.engine.base.Text;
import stepwise.engine.compile.Bytecode;
import stepwise.engine.result.Check;
import stepwise.engine.result.Place;
import stepwise.engine.sandbox.EarlyHalts;
import stepwise.engine.sandbox.Refusals;
import stepwise.engine.sandbox.Suite;
import stepwise.engine.sandbox.SuiteResult;
import stepwise.kit.spi.Spot;
import stepwise.worker.wire.Event;

/** The learner's tests on their own code. Each test that does not count is named, with the reason. */
public final class OwnRun {
    private static final int MOST_NAMED = 20;

    private final OwnTests tests;
    private final List<LeftOut.Part> leftOut;
    private final SuiteResult result;

    /** Adds the notes to the attempt's. */
    public OwnRun(Attempt attempt) {
        tests = attempt.ownTests();
        leftOut = new ArrayList<>(tests.leftOut.parts());
        result = run(attempt, attempt.ownSuite());
        nameThoseThatJUnitPassedOver();
        tests.leftOut.notes().forEach(attempt::note);
        leftOut.stream().limit(MOST_NAMED).forEach(part -> attempt.note(part.note()));
        if (leftOut.size() > MOST_NAMED) {
            attempt.note("Left out " + Text.count(leftOut.size() - MOST_NAMED, "more part") + " of the tests of "
                    + attempt.kata().id() + ".");
        }
    }

    /** A test that was left out is in it as skipped. */
    public SuiteResult result() {
        return result;
    }

    /** Why no test counts, where there are tests; for a run in which none passed. */
    public List<Check> whyNoneRan() {
        if (!tests.compileErrors().isEmpty()) {
            return tests.compileErrors();
        }
        return leftOut.stream()
                .limit(MOST_NAMED)
                .map(part -> Check.failed(
                        "your tests run",
                        "expected a test that runs, but " + part.name() + " was left out: " + part.reason(),
                        part.place(),
                        "your own tests are graded by the bugs that they would catch"))
                .toList();
    }

    /** The rest run again without those that are left out, so that these lend them neither state nor coverage. */
    private SuiteResult run(Attempt attempt, Suite suite) {
        SuiteResult run = EarlyHalts.run(attempt.sandbox(), suite, Set.of(), attempt.runaways());
        List<Event.Finished> skipped = new ArrayList<>();
        Set<String> skip = new HashSet<>();
        for (int known = -1; known < skip.size(); ) {
            known = skip.size();
            for (Event.Finished test : run.tests()) {
                if (test.status() == Event.Status.FAILED && excuse(test).isPresent() && skip.add(test.test())) {
                    leaveOut(test, excuse(test).get());
                    skipped.add(new Event.Finished(
                            test.test(), Event.Status.SKIPPED, Event.Failure.NONE, false, List.of()));
                }
            }
            run = known < skip.size() ? EarlyHalts.run(attempt.sandbox(), suite, skip, run.runaways()) : run;
        }
        for (Event.Finished test : run.tests()) {
            if (test.status() == Event.Status.SKIPPED) {
                leaveOut(test, "it is disabled");
            } else if (test.status() == Event.Status.ABORTED) {
                leaveOut(test, "something that it assumes does not hold");
            }
        }
        return run.plus(skipped);
    }

    private Optional<String> excuse(Event.Finished test) {
        String message = test.failure().message();
        if (Refusals.isOne(message)) {
            return Optional.of("it " + message);
        }
        return tests.leftOut.excuses(TestReport.methodName(test))
                ? Optional.of("it fails without what was ignored ("
                        + message.lines().findFirst().orElse("") + ")")
                : Optional.empty();
    }

    private void leaveOut(Event.Finished test, String reason) {
        String type = TestReport.className(test);
        int line = test.failure().frames().stream()
                .filter(frame -> frame.className().equals(type))
                .mapToInt(Spot::line)
                .findFirst()
                .orElse(0);
        leftOut.add(new LeftOut.Part(TestReport.methodName(test), true, reason, tests.placeOf(type, line)));
    }

    private void nameThoseThatJUnitPassedOver() {
        for (PassedOver test : PassedOver.among(tests.nodes().values(), result)) {
            Place place = tests.placeOf(test.type().name, Bytecode.firstLine(test.method()));
            leftOut.add(new LeftOut.Part(test.method().name, true, test.why(), place));
        }
    }
}
