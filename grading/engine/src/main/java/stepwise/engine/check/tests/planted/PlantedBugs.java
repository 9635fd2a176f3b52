package stepwise.engine.check.tests.planted;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.attempt.TestReport;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Recent;
import stepwise.engine.base.Source;
import stepwise.engine.base.Text;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.Place;
import stepwise.engine.result.Verdict;
import stepwise.engine.sandbox.SuiteResult;
import stepwise.worker.wire.Event;

/** Runs the learner's tests on each planted bug. Of these runs, nothing reaches the learner but whether a test failed. */
public final class PlantedBugs {
    private static final String CATCHES = "catches a bug that breaks the rule: ";
    private static final String WHY =
            "your tests ran on a solution that gets just this rule wrong; add a test of the rule";

    /** The learner's code does not run here, so a save that leaves the tests and the API alone changes nothing. */
    private static final Recent<Verdict> VERDICTS = new Recent<>(24);

    private final Attempt attempt;
    private final Supplier<PlantedCode> code;
    private final Supplier<Api> learner;
    private final Supplier<TestLinker.Linked> linked;
    private final String salt;

    public PlantedBugs(Attempt attempt) {
        this.attempt = attempt;
        salt = digest(attempt.answer().tests());
        code = Suppliers.memoize(() -> PlantedCode.of(attempt.kata(), attempt.javac()));
        learner = Suppliers.memoize(() -> new Api(attempt.main().classes(), name -> true));
        linked = Suppliers.memoize(() -> TestLinker.link(
                attempt.ownTests().guarded(), learner.get(), code.get().api()));
    }

    /** The name of the check for the bug that breaks this rule. */
    public static String checkName(String rule) {
        return CATCHES + rule;
    }

    public static boolean isPlantedBug(Check check) {
        return check.name().startsWith(CATCHES);
    }

    /** Does what needs no worker, so that another thread can. */
    public void prepare() {
        var unused = linked.get();
    }

    /** {@code onOwn} is how the tests did on the learner's code; none failed. */
    public Verdict run(SuiteResult onOwn) {
        Digest key = new Digest()
                .add(attempt.kata().digest())
                .add(String.valueOf(attempt.javac().release()))
                .add(salt)
                .add(onOwn.ids(test -> test.status() == Event.Status.PASSED).toString());
        new TreeMap<>(linked.get().classes()).values().forEach(key::add);
        if (signaturesDiffer()) {
            attempt.main().classes().values().forEach(key::add);
        }
        String name = key.hex();
        int timeOuts = attempt.sandbox().timeOuts() + attempt.javac().timeOuts();
        Verdict verdict = VERDICTS.get(name, () -> judge(onOwn));
        if (attempt.sandbox().timeOuts() + attempt.javac().timeOuts() != timeOuts) {
            VERDICTS.forget(name);
        }
        return verdict;
    }

    private boolean signaturesDiffer() {
        return !code.get().api().missingFrom(learner.get()).isEmpty();
    }

    private Verdict judge(SuiteResult onOwn) {
        ReferenceRun reference = onReference(onOwn);
        List<Check> notes = notes(reference.leftOut(), onOwn);
        List<String> rules = code.get().rules();
        List<Check> checks = new ArrayList<>();
        int caught = 0;
        for (int i = 0; i < rules.size(); i++) {
            if (attempt.sandbox()
                    .firstFailure(
                            reference.tests().with(code.get().bug(i, salt)),
                            reference.skip(),
                            reference.result().guestStepLimitForChangedCode())
                    .isPresent()) {
                checks.add(Check.passed(checkName(rules.get(i))));
                caught++;
            } else {
                checks.add(missed(rules.get(i), caught == i ? notes : List.of()));
            }
        }
        checks.addAll(notes);
        String summary = caught + " of " + Text.count(rules.size(), "planted bug") + " caught"
                + (notes.isEmpty() ? "" : " (" + Text.count(notes.size(), "test") + " left out)");
        return new Verdict(caught, rules.size(), summary, checks);
    }

    private ReferenceRun onReference(SuiteResult onOwn) {
        ReferenceRun quick = onReference(linked.get(), onOwn);
        if (quick.leftOut().isEmpty() || !signaturesDiffer()) {
            return quick;
        }
        ReferenceRun slow = onReference(Recompiled.link(attempt, code.get()), onOwn);
        if (slow.leftOut().size() >= quick.leftOut().size()) {
            return quick;
        }
        // Only linking can name what a test lacks.
        Map<String, String> leftOut = new TreeMap<>(slow.leftOut());
        leftOut.replaceAll(quick.leftOut()::getOrDefault);
        return new ReferenceRun(slow.tests(), slow.result(), slow.skip(), leftOut);
    }

    private ReferenceRun onReference(TestLinker.Linked tests, SuiteResult onOwn) {
        return ReferenceRun.of(tests, code.get().reference(salt), attempt.ownSuite(), onOwn, attempt.sandbox());
    }

    private List<Check> notes(Map<String, String> leftOut, SuiteResult onOwn) {
        TestReport report = new TestReport(attempt.ownTests().nodes(), attempt.places());
        List<Check> notes = new ArrayList<>();
        for (Event.Finished test : onOwn.tests()) {
            if (leftOut.containsKey(test.test())) {
                String name = report.checks(List.of(test)).get(0).name();
                String message = "your test \"" + name + "\" " + Objects.requireNonNull(leftOut.get(test.test()));
                notes.add(new Check(
                        "left out of the planted bugs: " + name, true, message, Place.NOWHERE, "", Evidence.NONE));
            }
        }
        return notes;
    }

    private static Check missed(String rule, List<Check> notes) {
        return Check.failed(
                        checkName(rule),
                        "expected a test of yours to fail on this planted bug, but all pass",
                        Place.NOWHERE,
                        WHY)
                .with(Evidence.details(notes.stream()
                        .map(note -> "left out: " + note.message())
                        .toList()));
    }

    private static String digest(List<Source> tests) {
        Digest digest = new Digest();
        tests.forEach(source -> digest.add(source.text()));
        return digest.hex();
    }
}
